/** The files that go into a page, under names that show no outer folder. */
import { existsSync } from "node:fs";
import { basename, dirname, join, parse, relative, resolve, sep } from "node:path";
import { decodeFiles } from "../../../api/load.js";
import type { Choice, PageFile } from "../../../explorer/setup.js";
import { Diagnostics } from "../../../messages/diagnostics.js";
import type { Source } from "../../../messages/source.js";
import { limitsFrom } from "../../../support/limits.js";
import { Failure } from "../../exit.js";
import { type InputFile, type LoadedFiles, loadFiles, printDiagnostics, readBytes } from "../../io/grammar-files.js";
import type { GrammarOptions } from "../../options.js";
import { bundledFile, bundledSummary, GRAMMARS } from "../../package-files.js";

/** `my.suite` beside `my.grm`, or beside or inside a TDL grammar's folder `my`. */
export function suiteBeside({ inputs: [{ path, name }] }: LoadedFiles): InputFile[] {
  const top = resolve(path).replace(/(?:[\\/]ace)?[\\/]config\.tdl$/, "");
  const { dir, name: stem } = parse(top);
  const found = [dir, top].map((folder) => join(folder, `${stem}.suite`)).find((place) => existsSync(place));
  return found ? [{ path: found, name: name === path ? relative("", found) : basename(found) }] : [];
}

export function readSuites(files: readonly InputFile[], options: GrammarOptions): Source[] {
  const diagnostics = new Diagnostics();
  const contents = files.map((file) => ({ name: file.name, content: readBytes(file, limitsFrom(options)) }));
  const suites = decodeFiles(contents, diagnostics, options.encoding);
  printDiagnostics(diagnostics.all);
  if (diagnostics.hasErrors) throw new Failure("");
  return suites;
}

export function pageFiles(
  { grammars, included, lexicons, linked }: LoadedFiles,
  suites: readonly Source[],
): PageFile[] {
  const sources = [...grammars, ...included, ...lexicons, ...suites];
  const folder = commonFolder([...linked].map(({ name }) => resolve(name)));
  const inRole = (role: PageFile["role"], some: readonly Source[]): PageFile[] =>
    some.map((source) => {
      const name = linked.has(source)
        ? relative(folder, source.name).replaceAll(sep, "/")
        : publicName(source, sources);
      return { name, role, text: source.text };
    });
  return [
    ...inRole("grammar", grammars),
    ...inRole("included", included),
    ...inRole("lexicon", lexicons),
    ...inRole("suite", suites),
  ];
}

export function bundledChoice(name: string): Choice {
  // By its path, since a bare name could mean a file in the working folder.
  const loaded = loadFiles({ grammar: [join(GRAMMARS, bundledFile(name))] });
  return { name, summary: bundledSummary(name), files: pageFiles(loaded, readSuites(suiteBeside(loaded), {})) };
}

/** Files that name each other are found by their paths from here. */
function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0] ?? ".");
  while (folder !== dirname(folder) && paths.some((path) => !path.startsWith(folder + sep))) folder = dirname(folder);
  return folder;
}

/** A page may be shared, so it shows no folder names. Files with the same name are numbered. */
function publicName(source: Source, sources: readonly Source[]): string {
  const name = basename(source.name);
  const namesakes = sources.filter((other) => basename(other.name) === name);
  return namesakes.length > 1 ? `${namesakes.indexOf(source) + 1}-${name}` : name;
}
