/** From the options -g and -l to a grammar. */
import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { basename, dirname, join, parse, resolve } from "node:path";
import {
  CONFIG_FILES,
  decodeFiles,
  type LoadedGrammar,
  type LoadResult,
  type LoadSettings,
  load,
  type SentenceOptions,
} from "../../api/load.js";
import { type Diagnostic, Diagnostics, firstFaults } from "../../messages/diagnostics.js";
import { moreFaults } from "../../messages/files.js";
import { didYouMean } from "../../messages/grammar.js";
import { pastLimit } from "../../messages/message.js";
import type { Source } from "../../messages/source.js";
import { diagnosticText } from "../../render/text/diagnostic.js";
import { type Limits, limitsFrom } from "../../support/limits.js";
import { nearSpellings } from "../../support/near-spellings.js";
import { visible } from "../../support/terminal-text.js";
import { Failure, systemFailure } from "../exit.js";
import { looksLikeGrammar } from "../misuse.js";
import type { GrammarOptions } from "../options.js";
import { bundledFile, bundledNames, GRAMMARS } from "../package-files.js";
import { restoreDefaults, tuneForLoading } from "../v8-settings.js";
import { stderr } from "./terminal.js";

export interface InputFile {
  readonly path: string;
  /** What messages call it: the path as given, or a bundled file's bare name. */
  readonly name: string;
}

export interface GrammarFiles {
  readonly grammars: readonly InputFile[];
  readonly lexicons: readonly InputFile[];
}

export const DEFAULT_GRAMMAR = "english";

export function findGrammarFiles({ grammar, lexicon }: GrammarOptions): GrammarFiles {
  const grammars = grammar?.map(findGrammar) ?? [bundled(DEFAULT_GRAMMAR)];
  const lexicons = lexicon?.map((path) => ({ path, name: path })) ?? grammars.flatMap(lexiconBeside);
  const distinct = (files: readonly InputFile[]): InputFile[] => [
    ...new Map(files.map((it) => [it.path, it])).values(),
  ];
  return { grammars: distinct(grammars), lexicons: distinct(lexicons) };
}

function bundled(name: string): InputFile {
  const file = bundledFile(name);
  return { path: join(GRAMMARS, file), name: file };
}

function findGrammar(path: string): InputFile {
  const isBareName = basename(path) === path && !path.includes(".");
  const config = CONFIG_FILES.map((file) => join(path, file)).find((file) => existsSync(file));
  if (config) return { path: config, name: config };
  if (!isBareName || statSync(path, { throwIfNoEntry: false })?.isFile()) return { path, name: path };
  const names = bundledNames();
  if (names.includes(path)) return bundled(path);
  if (existsSync(path)) return { path, name: path };
  const hint = `${didYouMean([...filesLike(path), ...nearSpellings(path, names)])}The bundled grammars are ${names.join(", ")}.`;
  throw new Failure(`there is no file or bundled grammar named "${path}". ${hint}`);
}

/** The files that a missing one may have been meant for: the same name with an extension, or a near spelling. */
function filesLike(path: string): string[] {
  const { dir, base } = parse(path);
  try {
    const files = readdirSync(dir || ".");
    const extended = files.filter((file) => parse(file).name === base && looksLikeGrammar(file));
    return (extended.length > 0 ? extended : nearSpellings(base, files)).map((file) => join(dir, file));
  } catch {
    return [];
  }
}

function lexiconBeside({ path, name }: InputFile): InputFile[] {
  const { dir, name: stem, ext } = parse(path);
  // NLTK's and TDL grammars hold their own words, and a lexicon given as grammar is not also its own lexicon.
  if ([".fcfg", ".cfg", ".pcfg", ".tdl", ".lex"].includes(ext.toLowerCase())) return [];
  const file = `${stem}${ext === ".GRM" ? ".LEX" : ".lex"}`;
  const found = [join(dir, file), join(dirname(path), "..", "lexicons", file)].find((place) => existsSync(place));
  return found ? [{ path: found, name: name === path ? found : file }] : [];
}

export function readBytes({ path, name }: InputFile, limits: Limits): Uint8Array {
  try {
    const most = limits.maxFileSize * 2 ** 20;
    const stats = statSync(path);
    const bytes = stats.isFile() ? stats.size <= most && readFileSync(path) : readStream(path, most);
    if (bytes) return bytes;
  } catch (fault) {
    const { message } = systemFailure(`read ${name}`, fault);
    const near = existsSync(path)
      ? ""
      : didYouMean(filesLike(path).map((like) => join(dirname(name), basename(like)))).trim();
    throw new Failure(near ? `${message}. ${near}` : message);
  }
  const { message, hint } = pastLimit(name, "maxFileSize", limits);
  throw new Failure(`${message}. ${hint}`);
}

/** A pipe or device does not tell its size, and may have no end. Undefined if it has more than `most` bytes. */
function readStream(path: string, most: number): Uint8Array | undefined {
  const descriptor = openSync(path, "r");
  try {
    const buffer = Buffer.alloc(2 ** 16);
    const chunks: Buffer[] = [];
    for (let size = 0; size <= most; ) {
      const count = readSync(descriptor, buffer);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      size += count;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

export function loadOptionsFrom(options: GrammarOptions): LoadSettings {
  const { notation, commentChar, marker, start, lenient, rootGloss, propertyIsFeature, skipsClashes } = options;
  const analysis = { rootGloss, propertyIsFeature, skipsClashes };
  return { notation, commentChar, markers: marker, start, lenient, analysis, limits: limitsFrom(options) };
}

/** The sentence options alone, with none of the command's other options, such as the paths of files. */
export function sentenceOptionsFrom(options: SentenceOptions): SentenceOptions {
  const { exact, segment, guess, morphemes, rootGloss, propertyIsFeature, skipsClashes } = options;
  return { exact, segment, guess, morphemes, rootGloss, propertyIsFeature, skipsClashes };
}

export interface LoadedFiles extends LoadResult {
  /** Every file that loading read or looked for. */
  readonly inputs: readonly InputFile[];
}

/** Prints nothing. Throws a `Failure` only for a file that cannot be opened. */
export function loadFiles(options: GrammarOptions, allowsNoRules = false, more: LoadSettings = {}): LoadedFiles {
  const files = findGrammarFiles(options);
  const diagnostics = new Diagnostics();
  let size = 0;
  const read = (file: InputFile): Source[] => {
    const content = readBytes(file, limitsFrom(options));
    // A grammar's size is known only as its includes are read.
    size += content.length;
    tuneForLoading(size);
    return decodeFiles([{ name: file.name, content }], diagnostics, options.encoding);
  };
  const grammars = files.grammars.flatMap(read);
  const lexicons = files.lexicons.flatMap(read);
  const inputs = [...files.grammars, ...files.lexicons];
  const open = (name: string, path: string, from: Source): Source | string | undefined => {
    const folder = dirname(inputs.find((file) => file.name === from.name)?.path ?? from.name);
    const file = { name, path: resolve(folder, path.replaceAll("\\", "/")) };
    inputs.push(file);
    try {
      // A pipe or a terminal could keep the command waiting.
      if (existsSync(file.path) && !statSync(file.path).isFile()) return `cannot read ${name}: it is not a file`;
      return read(file)[0];
    } catch (fault) {
      if (fault instanceof Failure) return fault.message;
      throw fault;
    }
  };
  const loaded = load(
    { grammars, lexicons, open },
    { ...loadOptionsFrom(options), allowsNoRules, ...more },
    diagnostics,
  );
  restoreDefaults();
  return { ...loaded, inputs };
}

/** The first faults of each file, and how many more it has. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const { shown, rest } of firstFaults(diagnostics)) {
    for (const diagnostic of shown) stderr.line(diagnosticText(diagnostic, stderr.style));
    if (rest.length === 0) continue;
    const isLinted = rest.every(({ code }) => code !== "cannot-convert");
    stderr.line(`${visible(moreFaults(rest))}${isLinted ? ", which patr lint lists" : ""}.`);
  }
}

/** Prints what loading has to say, and ends the command if there is an error. */
export function requireGrammar(options: GrammarOptions, allowsNoRules = false): LoadedGrammar {
  return grammarIn(loadFiles(options, allowsNoRules));
}

/** The same, for files that have been loaded. */
export function grammarIn({ grammar, diagnostics }: LoadResult): LoadedGrammar {
  printDiagnostics(diagnostics);
  if (!grammar) throw new Failure("");
  return grammar;
}
