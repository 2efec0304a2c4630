/** Relating the tokens of a sentence to what the caller gave. */
import { SPACES } from "../grammar/lexicon.js";
import type { Sentence } from "../words/sentence.js";

const WORD = new RegExp(`[^${SPACES}]+`, "g");

/** `sentence` is the given tokens, split at white space. A token that holds a space becomes one token again. */
export function withWholeTokens(sentence: Sentence, given: readonly string[]): Sentence {
  const boundaries = [0];
  for (const token of given) boundaries.push(boundaries[boundaries.length - 1] + (token.match(WORD)?.length ?? 0));
  // A sentence that is past the limit on words has no matches.
  if (sentence.tokens.length === given.length || sentence.matches.length === 0) return sentence;
  const tokenAt = new Map(boundaries.map((word, token) => [word, token]));
  const unknown: number[] = [];
  let coveredUntil = 0;
  const matches = given.map((_, start) => {
    const whole = sentence.matches[boundaries[start]].flatMap((match) => {
      const end = tokenAt.get(match.end);
      return end === undefined ? [] : { ...match, end };
    });
    for (const { end } of whole) coveredUntil = Math.max(coveredUntil, end);
    if (coveredUntil <= start) unknown.push(start);
    return whole;
  });
  const tokens = given.map((_, index) => {
    const [first, last] = [sentence.tokens[boundaries[index]], sentence.tokens[boundaries[index + 1] - 1]];
    const text = sentence.text.slice(first.at, last.at + last.text.length);
    return { ...first, text, spellings: [text] };
  });
  return { ...sentence, tokens, matches, unknown };
}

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
