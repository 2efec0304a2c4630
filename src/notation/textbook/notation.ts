/** The textbook notation is PATR without `Rule`. Its own spellings are rewritten in place, so that offsets hold. */
import type { Declarations } from "../declarations.js";
import { blanks, withoutComments } from "../patr/comments.js";
import type { FileContext } from "../patr/context.js";
import { readStatements } from "../patr/reader.js";
import { ARROW, NAME_CHARACTER } from "../patr/scanner.js";
import { symbolOf } from "../patr/symbols.js";
import { DOUBLE_QUOTED, SINGLE_QUOTES } from "../patr/typography.js";

const LABELS = String.raw`[^<>=(){}[\]:;|\n]+`;
const ANY_PATH = String.raw`(?:<${LABELS}>|\(${LABELS}\))`;
/** A path and its operator: the start of a constraint. */
export const PATH_AND_OPERATOR = String.raw`${ANY_PATH}[ \t]*<?=`;
/** `'s N'` is two symbols. */
const SINGLE_QUOTED = String.raw`[${SINGLE_QUOTES}](?:(?!s )[^'|\n]{0,200}?|\|)[${SINGLE_QUOTES}]`;
export const QUOTED_WORD = String.raw`(?<![^\s|｜/({>→])(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED})(?![^\s|｜/)};:.#])`;

/** The text with spaces for its comments, and for each `;` that only separates constraints. */
export function withoutTextbookComments(text: string): string {
  const pattern = String.raw`(${QUOTED_WORD})|;(?=[ \t{]*${PATH_AND_OPERATOR})|(?:[;#]|//).*`;
  return text.replace(new RegExp(pattern, "g"), (found, quoted) => quoted ?? blanks(found));
}

function withAngleBrackets(text: string): string {
  const equation = new RegExp(String.raw`${ANY_PATH}[ \t]*(?:==|<?=(?:\s*${ANY_PATH})?)`, "g");
  const generalized = new RegExp(String.raw`(generalize\s*\()((?:[\s,]*${ANY_PATH}){1,100})`, "g");
  const angled = (paths: string): string => paths.replaceAll("(", "<").replaceAll(")", ">");
  return text.replace(equation, angled).replace(generalized, (_, call, paths) => call + angled(paths));
}

/** `plain` is the file's source with plain notation. Every name on a right side is a symbol until `settleWords` has run. */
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
