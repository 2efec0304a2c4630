/** The ways of changing one word of a sentence, each with its cost. */
import { closest, distance } from "fastest-levenshtein";
import { WHOLE_WORD } from "../../words/forms.js";
import type { Match } from "../../words/lattice.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import { type Budget, WORK } from "./budget.js";
import type { Repair, Span } from "./explanation.js";
import { COST } from "./weights.js";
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
  /** The inserted word is of a closed class. */
  readonly isFunctionWord?: boolean;
  /** How many likelier words are tried in the same way at the same place. */
  readonly rank: number;
}

/** Inflecting a word's own stem costs about as much as making this many objects for each form. */
const OBJECTS_PER_FORM = 50;

/** A word of a large category is less likely than one of a small category. */
export function costOfWord(stock: WordStock, { entry }: Pick<Match, "entry">): number {
  return COST.rarity * Math.log(stock.stemCount(entry));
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
      .map(([, last]): Edit => ({ kind: "swap", span: [start, last], middle: end, cost: COST.swap, rank: 0 }));
    return [{ kind: "delete", span, cost, isDouble, rank: 0 }, ...swaps];
  });
}

/** Any word of the stock, at any place. */
export function insertions({ matches }: Sentence, stock: WordStock, budget: Budget): Edit[] {
  budget.spend((matches.length + 1) * stock.words.length * WORK.derivation);
  const choices = stock.words.map((word) => {
    return { word, isFunctionWord: stock.isFunctionWord(word), cost: COST.missingWord + rarityInCategory(stock, word) };
  });
  const ranked = likeliestFirst(stock, choices);
  return Array.from({ length: matches.length + 1 }, (_, at) =>
    ranked.map((choice, rank): Edit => ({ kind: "insert", span: [at, at], ...choice, rank })),
  ).flat();
}

/** For each word, the other forms of its stems and the words of its categories. */
export function replacements(sentence: Sentence, stock: WordStock, budget: Budget): Edit[] {
  return wordSpansOf(sentence).flatMap((span) => {
    const own = matchesOver(sentence, span);
    const typed = own[0].text.toLowerCase();
    const categories = new Set(own.flatMap((match) => stock.readingsOf(match)).map(({ category }) => category));
    const isOther = (word: StockWord): boolean =>
      word.categories.some((category) => categories.has(category)) &&
      !own.some(({ entry, form }) => form === word.form && word.stems.includes(entry));
    const forms = [...new Set(own.map(({ entry }) => entry))].flatMap((entry) => stock.formsOf(entry));
    budget.spend(stock.words.length * WORK.derivation + forms.length * OBJECTS_PER_FORM * WORK.object);
    const others = stock.words.filter(isOther).map((other) => {
      const word = nearestOfKind(other, typed);
      const isOwnForm = areFormsOfOneWord(typed, word.text.toLowerCase());
      return { word, cost: isOwnForm ? COST.wrongForm : COST.wrongWord + rarityInCategory(stock, word) };
    });
    const choices = [...forms.filter(isOther).map((word) => ({ word, cost: COST.wrongForm })), ...others];
    return likeliestFirst(stock, choices).map((choice, rank): Edit => ({ kind: "replace", span, ...choice, rank }));
  });
}

function likeliestFirst<Choice extends { word: StockWord; cost: number }>(
  stock: WordStock,
  choices: Choice[],
): Choice[] {
  return choices.sort((a, b) => a.cost + costOfWord(stock, a.word) - b.cost - costOfWord(stock, b.word));
}

/** A mistake is likelier where many words would have been right. */
function rarityInCategory(stock: WordStock, { categories, stems }: StockWord): number {
  return Math.log(Math.max(1, Math.min(...categories.map((category) => stock.wordCount(category))) / stems.length));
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

/** A lexicon of full forms does not say which belong together, so this goes by their letters. */
function areFormsOfOneWord(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  const common = Math.max(2, shorter - 2);
  return a !== b && shorter > 2 && a.slice(0, common) === b.slice(0, common) && distance(a, b) <= 3;
}
