import type { Diagnostic, Message } from "./diagnostics.js";
import { error, note, warning } from "./message.js";

const shown = (encoding: string): string => encoding.replace(/^utf.*/, (name) => name.toUpperCase()).replace(/^w/, "W");

export const unknownEncoding = (label: string): Message =>
  error(
    "unknown-encoding",
    `there is no encoding named "${label}"`,
    "Some names are utf-8, utf-16le, windows-1252, iso-8859-2, koi8-r, macintosh and gbk.",
  );

export const guessedEncoding = (encoding: string): Message =>
  note(
    "guessed-encoding",
    `this is not UTF-8, so it was read as ${shown(encoding)}`,
    "If letters look wrong, name the encoding with --encoding, or save the file as UTF-8.",
    "If letters look wrong, set the option encoding, or save the file as UTF-8.",
  );

export const undecodable = (encoding: string): Message =>
  warning(
    "undecodable",
    `a character here could not be read as ${shown(encoding)}`,
    "Name the right encoding with --encoding, or type the character again.",
    "Set the option encoding to the right one, or type the character again.",
  );

export const binaryFile = (): Message =>
  error("binary-file", "this is not a text file", "Check the file name. From a word processor, save as plain text.");

export const richText = (): Message =>
  error("rich-text", "this file is rich text (RTF), not plain text", "Save it again as plain text.");

export const emptyGrammar = (): Message =>
  error("empty-file", "this grammar file is empty", 'A grammar needs a rule, such as "Rule S -> NP VP".');

export const emptyLexicon = (): Message =>
  warning("empty-file", "this lexicon file is empty", 'An entry is a line "\\w word" and then a line "\\c category".');

export const mergeMarker = (): Message =>
  error(
    "merge-marker",
    "a merge conflict was left in this file",
    "Keep one version, and delete the lines of <<<<<<<, ======= and >>>>>>>.",
  );

export const lexiconAsGrammar = (): Message =>
  error(
    "lexicon-as-grammar",
    "this is a lexicon, but it was given as a grammar",
    "Give the grammar with -g and the lexicon with -l.",
    "Give the lexicon in the option lexicon.",
  );

export const grammarAsLexicon = (): Message =>
  error(
    "grammar-as-lexicon",
    "this is a grammar, but it was given as a lexicon",
    "Give each file of rules or Word statements with -g, and a file of \\w records with -l.",
    "Give each file of rules or Word statements as a grammar. The option lexicon is for files of \\w records.",
  );

export const mixedNotations = (other: string): Message =>
  error(
    "mixed-notations",
    `this file is in NLTK's notation, but ${other} is not`,
    "Rewrite one of them with patr convert, or name the notation of both with --notation.",
    "Convert one of them, or name the notation of both in the option notation.",
  );

/** `rest` holds the faults of one file that were not shown. */
export function moreFaults(rest: readonly Diagnostic[]): string {
  const counts = (["error", "warning"] as const).flatMap((kind) => {
    const { length } = rest.filter(({ severity }) => severity === kind);
    return length === 0 ? [] : `${length} more ${kind}${length === 1 ? "" : "s"}`;
  });
  return `${rest[0].source.name} has ${counts.join(" and ")}`;
}

/** `reason` is the system's, and undefined where the files were handed over and this one is not among them. */
export const missingFile = (name: string, reason: string | undefined): Message =>
  reason === undefined
    ? error("missing-file", `${name} is not among the grammar's files`, "Give it with the others, under this name.")
    : error("missing-file", reason, "A file's name is relative to the file that names it.");

export const includeLoop = (names: readonly string[]): Message =>
  error("include-loop", `a file includes itself: ${names.join(" -> ")}`, "Remove one of these includes.");

export const badInclude = (): Message =>
  error("bad-include", "this Include cannot be read", 'Write Include "file", on a line of its own.');

export const includedTdl = (): Message =>
  error(
    "mixed-notations",
    "this file is TDL, which cannot be mixed with another notation",
    "Load it as a grammar of its own.",
  );
