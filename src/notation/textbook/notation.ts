/** The textbook notation is PATR without `Rule`. Its other forms are rewritten to PATR's, keeping all offsets. */

import { DEFAULT_CONVENTIONS } from "../conventions.js";
import type { Declarations } from "../declarations.js";
import { blanks, withoutComments } from "../patr/comments.js";
import { FileContext } from "../patr/context.js";
import { hasWordStatement } from "../patr/keywords.js";
import { patr } from "../patr/notation.js";
import { normalizePrimes } from "../patr/primes.js";
import { readStatements } from "../patr/reader.js";
import { ARROW, NAME_CHARACTER } from "../patr/scanner.js";
import { symbolOf } from "../patr/token.js";
import { DOUBLE_QUOTED, SINGLE_QUOTES } from "../patr/typography.js";
import type { NotationReader } from "../reader.js";
import { pairFeatures } from "./matrices.js";
import { resolveWords } from "./words.js";

const LABELS = String.raw`[^<>=(){}[\]:;|\n]+`;
const ANY_PATH = String.raw`(?:<${LABELS}>|\(${LABELS}\))`;
/** A path and its operator: the start of a constraint. */
const PATH_AND_OPERATOR = String.raw`${ANY_PATH}[ \t]*<?=`;
/** A word in single quotes. `'s N'` is not one: it is the symbols `'s` and `N'`. */
const SINGLE_QUOTED = String.raw`[${SINGLE_QUOTES}](?:(?!s )[^'|\n]{0,200}?|\|)[${SINGLE_QUOTES}]`;
const QUOTED_WORD = String.raw`(?<![^\s|｜/({>→])(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED})(?![^\s|｜/)};:.#])`;

const COMMENT = new RegExp(String.raw`(${QUOTED_WORD})|;(?=[ \t{]*${PATH_AND_OPERATOR})|(?:[;#]|//).*`, "g");

export const textbook: NotationReader = {
  conventions: { ...DEFAULT_CONVENTIONS, readsUndefinedSymbolsAsWords: true },
  mixesWith: ["patr"],
  recognizes: (_name, text) => hasPathEquation(text) || hasWordStatement(text),
  read({ source, text }, { commentChar, declarations, diagnostics, limits }) {
    readTextbook(text, commentChar, declarations, new FileContext(source, diagnostics, limits));
  },
  finish({ declarations, diagnostics }, own, all) {
    normalizePrimes(declarations, all, own);
    pairFeatures(declarations, own, diagnostics);
    resolveWords(declarations, own);
  },
  readStart: patr.readStart,
};

/** Whether a line that holds a match of the global pattern `clue` passes a test. Comments are left out of it. */
export function someLine(text: string, clue: RegExp, passes: (line: string) => boolean): boolean {
  for (let found = clue.exec(text); found; found = clue.exec(text)) {
    const end = text.indexOf("\n", found.index);
    clue.lastIndex = end < 0 ? text.length : end;
    if (passes(withoutTextbookComments(text.slice(text.lastIndexOf("\n", found.index) + 1, clue.lastIndex))))
      return true;
  }
  return false;
}

export function hasPathEquation(text: string): boolean {
  // Inside NLTK's brackets, `f(x) = y` is logic.
  return someLine(text, /[>)][ \t]*<?=/g, (line) =>
    new RegExp(String.raw`(?<![^\s:{])${PATH_AND_OPERATOR}`).test(line.split("[", 1)[0]),
  );
}

export function hasQuotedWord(text: string): boolean {
  return someLine(text, /["']/g, (line) => new RegExp(QUOTED_WORD).test(line));
}

/** The text with spaces for its comments, and for each `;` that only separates constraints. */
function withoutTextbookComments(text: string): string {
  return text.replace(COMMENT, (found, quoted) => quoted ?? blanks(found));
}

function withAngleBrackets(text: string): string {
  const equation = new RegExp(String.raw`${ANY_PATH}[ \t]*(?:==|<?=(?:\s*${ANY_PATH})?)`, "g");
  const generalized = new RegExp(String.raw`(generalize\s*\()((?:[\s,]*${ANY_PATH}){1,100})`, "g");
  const angled = (paths: string): string => paths.replaceAll("(", "<").replaceAll(")", ">");
  return text.replace(equation, angled).replace(generalized, (_, call, paths) => call + angled(paths));
}

/** `plain` is the file's source with plain notation. Every name on a right side is a symbol until `resolveWords` has run. */
export function readTextbook(
  plain: string,
  commentCharacter: string | undefined,
  declarations: Declarations,
  context: FileContext,
): void {
  const uncommented = withoutTextbookComments(withoutComments(plain, commentCharacter ?? "").replaceAll("｜", "|"));
  const text = withAngleBrackets(uncommented).replace(/^([ \t]*%[ \t]*start[ \t]+)(\S+)/gm, (line, head, name, at) => {
    const symbol = symbolOf({ text: name, at: at + head.length });
    declarations.parameters.start = { source: context.source, at: symbol.at, symbol };
    return blanks(line);
  });
  const leftSides = text.matchAll(new RegExp(String.raw`^[ \t]*(${NAME_CHARACTER}+?)[ \t]*${ARROW}`, "gm"));
  context.slashedSymbols = new Set(Array.from(leftSides, ([, name]) => name).filter((name) => name.includes("/")));
  context.textbook = true;
  readStatements(text, declarations, context);
}
