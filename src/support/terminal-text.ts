import { eastAsianWidth } from "get-east-asian-width";

const PRINTABLE_ASCII = /^[ -~]*$/;
/** Printable ASCII, and the box-drawing characters of trees. */
const ONE_COLUMN_EACH = /^[ -~\u2500-\u257f]*$/;

/** Controls, line separators, bidirectional overrides, and what XML forbids: lone surrogates, U+FFFE and U+FFFF. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
export const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]/gu;

/** Combining marks, joiners, the tails of Hangul syllables and of emoji sequences. */
const ZERO_WIDTH = String.raw`\u200d\p{Extended_Pictographic}|[\p{Emoji_Modifier}\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]`;
/** Compiled at first use, since Unicode properties cost start-up time. */
let zeroWidth: RegExp | undefined;

/** Users' text with each character that would act on a terminal shown as an escape, such as `\x1b`. */
export function visible(text: string): string {
  return PRINTABLE_ASCII.test(text) ? text : text.replace(UNPRINTABLE, escaped);
}

export function visibleLines(text: string): string {
  return text.split("\n").map(visible).join("\n");
}

export function linesText(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join("");
}

function escaped(character: string): string {
  if (character === "\t") return "\\t";
  if (character === "\n") return "\\n";
  const digits = character.charCodeAt(0).toString(16);
  return digits.length <= 2 ? `\\x${digits.padStart(2, "0")}` : `\\u${digits}`;
}

/** The terminal columns that a text takes. It must be `visible` and hold no colour codes. */
export function widthOf(text: string): number {
  if (ONE_COLUMN_EACH.test(text)) return text.length;
  zeroWidth ??= new RegExp(ZERO_WIDTH, "gu");
  let width = 0;
  for (const character of text.replace(zeroWidth, "")) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

export function padTo(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - widthOf(text)));
}
