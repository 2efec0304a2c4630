import { LONG_RULE_NAME } from "./keywords.js";

export const DEFAULT_COMMENT_CHARACTER = ";";

export const blanks = (text: string): string => " ".repeat(text.length);

/** `|` or `;`, whichever starts more lines. Undefined for a file with no comment lines. */
export function commentCharacterOf(text: string): string | undefined {
  const bars = linesStartingWith("|", text);
  const semicolons = linesStartingWith(";", text);
  if (bars + semicolons === 0) return undefined;
  return bars > semicolons ? "|" : ";";
}

function linesStartingWith(character: string, text: string): number {
  return text.match(new RegExp(String.raw`[${character}](?<=^[ \t]*.)`, "gm"))?.length ?? 0;
}

/** The text with spaces for its comments, so that offsets hold. A rule's name in braces may hold the character. */
export function withoutComments(text: string, character: string): string {
  if (character === "" || !text.includes(character)) return text;
  const escaped = character.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const comments = new RegExp(String.raw`(\brule\s*(?:\{[^{}\n]*\}|${LONG_RULE_NAME}))|${escaped}.*`, "gi");
  return text.replace(comments, (found, ruleName) => ruleName ?? blanks(found));
}
