/** The work of `patr explore`: the built page, with the user's files put into it. */
import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { sentencesOfLexicon } from "../../../api/analysed-text.js";
import { type PageFile, pageWith } from "../../../explorer/setup.js";
import { noSuchSentence } from "../../../messages/ana.js";
import type { Source } from "../../../messages/source.js";
import { visible } from "../../../support/terminal-text.js";
import { Failure } from "../../exit.js";
import { refuseToOverwrite, writeWhole } from "../../io/file-output.js";
import { grammarIn, loadFiles, loadOptionsFrom, sentenceOptionsFrom } from "../../io/grammar-files.js";
import { requireReplaceable } from "../../io/replaceable.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { SentenceOptions } from "../../options.js";
import { PACKAGE_ROOT } from "../../package-files.js";

export interface ExploreOptions extends SentenceOptions {
  readonly output: string;
  readonly force?: boolean;
  readonly input?: string;
  readonly sentence?: number;
}

export function writePage(sentence: string, options: ExploreOptions): void {
  const { output } = options;
  const loaded = loadFiles(options);
  if (output !== "-") {
    refuseToOverwrite(output, loaded.inputs);
    if (!options.force) requireReplaceable(output, "page");
  }
  const { sources } = grammarIn(loaded);
  const { grammars, lexicons, linked } = loaded;
  const { finalPunctuation, sentence: chosen } = options;
  const text = sentencesOfLexicon(lexicons, finalPunctuation);
  if (chosen !== undefined && chosen > text.length)
    throw new Failure(noSuchSentence(text[0]?.file ?? "the input", chosen, text.length));
  const folder = commonFolder([...linked].map(({ name }) => resolve(name)));
  const files = sources.map((source): PageFile => {
    const role = grammars.includes(source) ? "grammar" : lexicons.includes(source) ? "lexicon" : "included";
    const name = linked.has(source) ? relative(folder, source.name).replaceAll(sep, "/") : publicName(source, sources);
    return { name, role, text: source.text };
  });
  const template = readFileSync(join(PACKAGE_ROOT, "dist", "explorer.html"), "utf8");
  const page = pageWith(template, {
    files,
    options: loadOptionsFrom(options),
    sentenceOptions: sentenceOptionsFrom(options),
    sentence,
    ...(text.length > 0 && { text: { finalPunctuation, chosen: chosen ?? (sentence ? undefined : 1) } }),
  });
  if (output === "-") stdout.write(page);
  else {
    writeWhole(output, page);
    stderr.line(`Wrote ${visible(output)}. Open it in a browser.`);
  }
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
