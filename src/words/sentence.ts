/** From a line of text to words and their entries. */

import { type Entry, type Lexicon, SPACES } from "../grammar/lexicon.js";
import { plainForm } from "../notation/plain-form.js";

export interface Token {
  /** As typed. */
  readonly text: string;
  /** Its offset in the sentence. */
  readonly at: number;
  /** The words of the lexicon that it may be. */
  readonly spellings: readonly string[];
}

/** An entry, and where it ends if it starts at some token. */
export interface Match {
  readonly entry: Entry;
  readonly end: number;
}

export interface Sentence {
  /** In NFC. */
  readonly text: string;
  readonly tokens: readonly Token[];
  /** For each token, the entries that start there. */
  readonly matches: readonly (readonly Match[])[];
  /** The indexes of the tokens that no entry covers. */
  readonly unknown: readonly number[];
}

const WORD = new RegExp(`[^${SPACES}]+`, "g");
/** An underscore is punctuation to Unicode, but a letter to those who write grammars. */
const MARK = String.raw`[^\P{P}_]`;
/** Built on first use: as literals, their Unicode tables would cost every run milliseconds. */
let punctuation: { readonly leading: RegExp; readonly trailing: RegExp } | undefined;
/** How many marks at each edge of a word may turn out to belong to it. */
const MAX_MARKS_IN_A_WORD = 3;

/** With `exact`, splits at white space and matches words as written. Reading ends once past `mostWords`. */
export function sentenceOf(lexicon: Lexicon, line: string, exact: boolean, mostWords: number): Sentence {
  const text = line.normalize("NFC");
  const tokens: Token[] = [];
  const add = (at: number, end: number, spellings: readonly string[]): void => {
    tokens.push({ text: text.slice(at, end), at, spellings });
  };
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (tokens.length > mostWords) return { text, tokens: tokens.slice(0, mostWords + 1), matches: [], unknown: [] };
    if (exact || lexicon.has(word)) add(index, index + word.length, [word]);
    else
      for (const [from, to] of piecesOf(lexicon, word))
        add(index + from, index + to, spellingsOf(lexicon, word.slice(from, to)));
  }
  const isSpareStop = (token: Token | undefined): boolean =>
    token !== undefined && /^[.?!]$/.test(token.text) && !lexicon.has(token.text);
  while (!exact && isSpareStop(tokens.at(-1))) tokens.pop();

  const sentence = matched(lexicon, text, tokens);
  if (exact || sentence.unknown.length === 0) return sentence;
  // "The" may be known only from "The Hague". Where it is not part of that, letter case gets its turn after all.
  for (const index of sentence.unknown) {
    const { text: word, spellings } = tokens[index];
    tokens[index] = { ...tokens[index], spellings: [...new Set([...spellings, ...lexicon.wordsLike(word)])] };
  }
  return matched(lexicon, text, tokens);
}

/** The words of a span, for messages: the middle of a long one is left out. */
export function wordsOf({ tokens }: Sentence, start: number, end: number, most = 12): string {
  const words = tokens.slice(start, end).map(({ text }) => text);
  return (words.length > most ? [...words.slice(0, most / 2), "...", ...words.slice(1 - most / 2)] : words).join(" ");
}

/** Whether a line of a sentence file holds no sentence: it is blank, or a comment. */
export function isSkipped(lexicon: Lexicon, line: string): boolean {
  const first = /\S+/.exec(line)?.[0];
  return first === undefined || ((first[0] === "#" || first[0] === ";") && !lexicon.has(first));
}

function spellingsOf(lexicon: Lexicon, word: string): readonly string[] {
  return lexicon.has(word) ? [word] : lexicon.nearestSpellingsOf(word);
}

/** Splits off as little punctuation as leaves a known word, or all of it. Each mark split off is a piece of its own. */
function piecesOf(lexicon: Lexicon, word: string): [from: number, to: number][] {
  punctuation ??= { leading: new RegExp(`^${MARK}*`, "u"), trailing: new RegExp(`(?<!${MARK})${MARK}*$`, "u") };
  const plain = plainForm(word);
  const leading = punctuation.leading.exec(plain)?.[0].length ?? 0;
  const end = leading === word.length ? leading : plain.search(punctuation.trailing);
  let core: [number, number] = [leading, end];
  let longest = 0;
  for (let from = Math.max(0, leading - MAX_MARKS_IN_A_WORD); from <= leading; from++) {
    for (let to = end; to <= Math.min(word.length, end + MAX_MARKS_IN_A_WORD); to++) {
      if (to - from <= longest || spellingsOf(lexicon, word.slice(from, to)).length === 0) continue;
      core = [from, to];
      longest = to - from;
    }
  }
  const marks = (from: number, to: number): [number, number][] =>
    [...word.slice(from, to).matchAll(/./gsu)].map(({ 0: mark, index }) => [from + index, from + index + mark.length]);
  return [...marks(0, core[0]), ...(core[0] < core[1] ? [core] : []), ...marks(core[1], word.length)];
}

function matched(lexicon: Lexicon, text: string, tokens: readonly Token[]): Sentence {
  const unknown: number[] = [];
  let coveredUntil = 0;
  const matches = tokens.map(({ spellings }, start) => {
    if (spellings.length === 1 && lexicon.phrasesStartingWith(spellings[0]).length === 0) {
      const only = lexicon.entriesOf(spellings[0]).map((entry) => ({ entry, end: start + 1 }));
      if (only.length === 0 && coveredUntil <= start) unknown.push(start);
      return only;
    }
    const found: Match[] = [];
    const add = (word: string, end: number): void => {
      for (const entry of lexicon.entriesOf(word)) {
        // Spellings that differ in case alone can have equal entries.
        const isRepeat = ({ entry: other, end: to }: Match): boolean =>
          to === end && other.dag === entry.dag && other.category === entry.category;
        if (spellings.length === 1 || !found.some(isRepeat)) found.push({ entry, end });
        coveredUntil = Math.max(coveredUntil, end);
      }
    };
    for (const spelling of spellings) {
      add(spelling, start + 1);
      for (const { word, parts } of lexicon.phrasesStartingWith(spelling)) {
        const fits = parts.every((part, offset) => tokens[start + offset]?.spellings.includes(part));
        if (fits) add(word, start + parts.length);
      }
    }
    if (coveredUntil <= start) unknown.push(start);
    return found;
  });
  return { text, tokens, matches, unknown };
}
