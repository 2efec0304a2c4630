/** The ways of changing one word of a sentence, each with its cost. */
import { closest, distance } from "fastest-levenshtein";
import type { Vector } from "../../earley/filters/quick-check.js";
import { WHOLE_WORD } from "../../words/forms.js";
import type { Match } from "../../words/lattice.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import { type Budget, WORK } from "./budget.js";
import type { Repair, Span } from "./explanation.js";
import { COST, LEAD_COST } from "./weights.js";
import type { StockWord, WordStock } from "./word-stock.js";

export interface Edit {
  readonly kind: Repair["kind"];
  /** The tokens that it changes; none for an insertion. */
  readonly span: Span;
  readonly cost: number;
  /** What is inserted or put in the word's place. */
  readonly word?: StockWord;
  /** In a swap, where the second word starts. */
  readonly middle?: number;
  /** The deleted word repeats the one before it. */
  readonly isDouble?: boolean;
  /** How rare the replaced word is. */
  readonly typedRarity?: number;
  /** The inserted word is of a closed class. */
  readonly isFunctionWord?: boolean;
}

/** An insertion or replacement. There are too many to try at once, so those with the lowest `priority` go first. */
export interface WordEdit extends Edit {
  readonly word: StockWord;
  readonly priority: number;
}

/** So many of the quick-check vectors nearest to a word's own count as like it. */
const MAX_ALIKE = 12;
/** Inflecting a word's own stem costs about as much as making this many objects for each form. */
const OBJECTS_PER_FORM = 50;

/** A word of this many letters is neither rare nor common for its length. */
const USUAL_LENGTH = 3;

/** A word of a large category is less likely than one of a small category. */
export function costOfWord(stock: WordStock, { entry }: Pick<Match, "entry">): number {
  return COST.largeCategory * Math.log(stock.stemCount(entry));
}

function rarityOfTyped(stock: WordStock, { entry }: Match): number {
  const length = stock.hasRareWords ? Math.max(1, entry.word.length) : USUAL_LENGTH;
  return LEAD_COST.largeKind * Math.log(stock.kindSize(entry)) + LEAD_COST.longWord * Math.log(length / USUAL_LENGTH);
}

/** The matches that start at a token and end at another. */
export function matchesOver({ matches }: Sentence, [start, end]: Span): Match[] {
  return matches[start].filter((match) => match.end === end);
}

function wordSpansAt({ matches }: Sentence, start: number): Span[] {
  return [...new Set(matches.at(start)?.map(({ end }) => end))].map((end) => [start, end]);
}

const wordSpansOf = (sentence: Sentence): Span[] =>
  sentence.matches.flatMap((_, start) => wordSpansAt(sentence, start));

export function deletionsAndSwaps(sentence: Sentence, stock: WordStock): Edit[] {
  const textOf = (span: Span): string => wordsOf(sentence, ...span).toLowerCase();
  return wordSpansOf(sentence).flatMap((span): Edit[] => {
    const [start, end] = span;
    const isDouble = 2 * start >= end && textOf([2 * start - end, start]) === textOf(span);
    const saved = Math.min(...matchesOver(sentence, span).map((match) => costOfWord(stock, match)));
    const cost = isDouble ? COST.doubledWord : COST.extraWord + saved;
    const swaps = wordSpansAt(sentence, end)
      .filter((next) => textOf(next) !== textOf(span))
      .map(([, last]): Edit => ({ kind: "swap", span: [start, last], middle: end, cost: COST.swap }));
    return [{ kind: "delete", span, cost, isDouble }, ...swaps];
  });
}

/** Any word of the stock, at any place. */
export function insertions({ matches }: Sentence, stock: WordStock, budget: Budget): WordEdit[] {
  budget.spend((matches.length + 1) * stock.words.length * WORK.derivation);
  const choices = stock.words.map((word) => {
    const cost = COST.missingWord + stock.rarityOf(word);
    return { word, isFunctionWord: stock.isFunctionWord(word), cost, priority: cost + costOfWord(stock, word) };
  });
  return Array.from({ length: matches.length + 1 }, (_, at) =>
    choices.map(({ word, isFunctionWord, cost, priority }): WordEdit => {
      return { kind: "insert", span: [at, at], word, cost, priority, isFunctionWord };
    }),
  ).flat();
}

/** For each word, the other forms of its stems and the words of its categories. */
export function replacements(sentence: Sentence, stock: WordStock, budget: Budget): WordEdit[] {
  return wordSpansOf(sentence).flatMap((span) => {
    const own = matchesOver(sentence, span);
    const typed = own[0].text.toLowerCase();
    const readings = own.flatMap((match) => stock.readingsOf(match));
    const categories = new Set(readings.map(({ category }) => category));
    const vectors = readings.map((reading) => stock.supplyOf(reading.entry, reading).vector);
    const isOther = (word: StockWord): boolean =>
      word.categories.some((category) => categories.has(category)) &&
      !own.some(({ entry, form }) => form === word.form && word.stems.includes(entry));
    const forms = [...new Set(own.map(({ entry }) => entry))].flatMap((entry) => stock.formsOf(entry));
    budget.spend(stock.words.length * WORK.derivation + forms.length * OBJECTS_PER_FORM * WORK.object);
    const typedRarity = Math.min(...own.map((match) => rarityOfTyped(stock, match)));
    // Where affix rules give a word its forms, a likeness of letters is chance, as between "car" and "care".
    const isListedWhole = !forms.some(isOther);
    const others = stock.words.filter(isOther).map((other) => {
      const word = nearestOfKind(other, typed);
      const isOwnForm = isListedWhole && areFormsOfOneWord(typed, word.text.toLowerCase(), stock.isFunctionWord(word));
      return { word, cost: isOwnForm ? COST.wrongForm : COST.wrongWord + stock.rarityOf(word) };
    });
    const choices = [...forms.filter(isOther).map((word) => ({ word, cost: COST.wrongForm })), ...others];
    const all = new Set(choices.map(({ word }) => word.vector));
    const differences = [...all].map((vector) => ({
      vector,
      size: Math.min(...vectors.map((it) => differenceOf(it, vector))),
    }));
    const nearest = differences
      .filter(({ size }) => size > 0)
      .sort((a, b) => a.size - b.size)
      .slice(0, MAX_ALIKE);
    return choices.map(({ word, cost }): WordEdit => {
      // A word of a kind of its own is tried early if it is like the typed one, as "has" is like "have".
      const isNear = nearest.some(({ vector }) => vector === word.vector);
      const isAlike = word.stems.length === 1 && (isNear || word.text.slice(0, 2) === typed.slice(0, 2));
      return {
        kind: "replace",
        span,
        word,
        typedRarity,
        cost: cost + COST.letter * distance(typed, word.text),
        priority: isAlike ? COST.wrongWord : cost + costOfWord(stock, word),
      };
    });
  });
}

/** In how many bits two quick-check vectors differ. */
function differenceOf(a: Vector, b: Vector): number {
  let count = 0;
  for (let word = 0; word < a.length; word++) for (let bits = a[word] ^ b[word]; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/** The word of the kind that is spelt most like the typed one. Only one without affixes is known without spelling it. */
function nearestOfKind(word: StockWord, typed: string): StockWord {
  if (word.stems.length === 1 || (word.form ?? WHOLE_WORD) !== WHOLE_WORD) return word;
  const alike = word.stems.filter((stem) => stem.word[0] === typed[0]);
  if (alike.length === 0) return word;
  const texts = alike.map((stem) => stem.word);
  const text = closest(typed, texts);
  return { ...word, text, entry: alike[texts.indexOf(text)] };
}

/** A lexicon of full forms does not say which belong together, so this goes by letters. Short function words are all alike. */
function areFormsOfOneWord(a: string, b: string, isFunctionWord: boolean): boolean {
  const shorter = Math.min(a.length, b.length);
  const common = Math.max(isFunctionWord ? 5 : 3, shorter - 3);
  return a !== b && shorter >= common && a.slice(0, common) === b.slice(0, common) && distance(a, b) <= 3;
}
