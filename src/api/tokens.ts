/** Relating the tokens of a sentence to what the caller gave. */
import type { Sentence } from "../words/sentence.js";

/** Where each token stands in `line`. The sentence's own offsets are into the NFC of the line, which may be shorter. */
export function offsetsIn(line: string, { text, tokens }: Sentence): [start: number, end: number][] {
  if (text === line) return tokens.map((token) => [token.at, token.at + token.text.length]);
  const inLine: number[] = [];
  // Normalizing joins a character only with the marks, or the Hangul vowels and finals, that follow it.
  for (const { 0: cluster, index } of line.matchAll(/.[\p{M}\u1160-\u11ff]*/gsu)) {
    const { length } = cluster.normalize("NFC");
    for (let unit = 0; unit < length; unit++) inLine.push(index + Math.min(unit, cluster.length));
  }
  return tokens.map((token) => [inLine[token.at], inLine[token.at + token.text.length] ?? line.length]);
}
