/** What to say about words that the rules do not join into a sentence, whatever their features. */

import type { Observer } from "../../earley/chart.js";
import type { ParseOptions } from "../../earley/parser.js";
import type { State } from "../../earley/state.js";
import type { Grammar } from "../../grammar/grammar.js";
import { ANY, type Category, categoryName } from "../../grammar/layout.js";
import type { Rule } from "../../grammar/rule.js";
import { chainsCompleting } from "../../words/affix-chains.js";
import { WHOLE_WORD } from "../../words/forms.js";
import type { Match } from "../../words/lattice.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import { type Budget, type MeteredParser, WORK } from "./budget.js";
import type { Cause } from "./explanation.js";

const MAX_LISTED = 8;

/** `parser` has no lookahead, so that its chart shows all that could have come next. Throws at a limit. */
export class Fragments {
  private readonly grammar: Grammar;
  /** Every constituent that has words, wherever it starts. */
  private readonly phrases: readonly State[];
  private readonly takenByPhrases: ReadonlySet<Category>;

  constructor(
    private readonly parser: MeteredParser,
    private readonly sentence: Sentence,
    private readonly budget: Budget,
  ) {
    this.grammar = parser.grammar;
    this.takenByPhrases = new Set(this.grammar.dots.flatMap(({ rule, category }) => (rule.affix ? [] : category)));
    const isPhrase = ({ item, start, end }: State): boolean =>
      !item.dot &&
      item !== parser.items.accepted &&
      item.form?.isWhole !== false &&
      start < end &&
      !this.isOnlyStem(item.category);
    this.phrases = this.statesMade({ everywhere: true }).filter(isPhrase);
  }

  /** The whole sentence is a phrase, but of another category. */
  wrongStart(): Cause | undefined {
    const length = this.sentence.tokens.length;
    const top = this.grammar.top as Rule;
    const wanted = top.dots[0].category;
    const isOther = ({ item }: State): boolean =>
      item.category !== wanted && !this.grammar.lexicon.isQuotedWord(item.category);
    const names = this.namesOf(this.wholePhrases().filter(isOther));
    if (names.length === 0) return undefined;
    return {
      kind: "start",
      span: [0, length],
      message: `the words form a whole ${listed(names)}, but the start symbol is ${this.nameOf(wanted)}`,
      marks: { focus: [0, length] },
      rule: top.declaration,
      values: [],
      details: [`--start ${names[0]} parses them as that`],
    };
  }

  /** Whether the start symbol only stands for some other categories, and the whole sentence is a phrase of one of them. */
  hasStartCategory(): boolean {
    const wanted = (this.grammar.top as Rule).dots[0].category;
    const sides = this.grammar.rules.filter(({ category }) => category === wanted).map(({ categories }) => categories);
    const isAlone = ({ item }: State): boolean => sides.some(([only]) => only === item.category);
    return sides.every(({ length }) => length === 1) && this.wholePhrases().some(isAlone);
  }

  noRule(): Cause {
    const { sentence } = this;
    const length = sentence.tokens.length;
    // Words count as read once a rule for a phrase could go on after them, or they are a whole sentence.
    const isRead = ({ item }: State): boolean =>
      item.dot ? !item.dot.rule.affix : item === this.parser.items.accepted;
    const states = this.statesMade({}).filter(isRead);
    const reached = states.reduce((furthest, { end }) => Math.max(furthest, end), 0);
    const stuck = states.filter(({ item, end }) => item.dot && end === reached);
    const underWay = stuck.filter(({ start, item }) => start < reached || item.dot?.rule.isTop);
    const expected = listed(this.namesOf(underWay)) || "nothing more";
    const firstWords = this.namesOf(stuck.filter(({ item }) => this.isPartOfSpeech(item.category)));
    const place = reached === 0 ? "at the start" : `after "${wordsOf(sentence, Math.max(0, reached - 6), reached)}"`;
    const next = sentence.matches[reached] ?? [];
    const categories = next.flatMap((match) => this.categoriesOf(match));
    const names = new Set(categories.flatMap((category) => (category === ANY ? [] : this.nameOf(category))));
    const nextEnd = next.length > 0 ? Math.min(...next.map(({ end }) => end)) : reached + 1;
    const found = `"${wordsOf(sentence, reached, nextEnd)}"${names.size > 0 ? ` (${listed([...names])})` : ""}`;
    const isAwaited = stuck.some(({ item }) => item.category === ANY || names.has(this.nameOf(item.category)));
    const reason = isAwaited ? "its features fit no phrase that could go there" : `the parser expected ${expected}`;
    const message =
      reached < length
        ? `no rule can go on with ${found} ${place}; ${reason}`
        : `the sentence ends ${reached === 0 ? "before it starts" : place}; the parser expected ${expected}`;
    const cover = this.fewestPhrases();
    return {
      kind: "no-rule",
      span: reached < length ? [reached, reached + 1] : [0, length],
      message,
      marks: { context: [0, reached], focus: [reached, reached + 1] },
      values: [],
      details: [
        ...(firstWords.length > 0 && !isAwaited && listed(firstWords) !== expected
          ? [`the next word could have been ${listed(firstWords)}`]
          : []),
        ...(cover.length > 0 ? [`the fewest phrases that cover the words: ${cover.join(" ")}`] : []),
      ],
    };
  }

  private fewestPhrases(): string[] {
    const length = this.sentence.tokens.length;
    const endingAt: State[][] = Array.from({ length: length + 1 }, () => []);
    for (const phrase of this.phrases) endingAt[phrase.end].push(phrase);
    const best: { pieces: number; last: State | undefined }[] = [{ pieces: 0, last: undefined }];
    for (let end = 1; end <= length; end++) {
      best[end] = { pieces: best[end - 1].pieces + 1, last: undefined };
      for (const phrase of endingAt[end]) {
        const { pieces, last } = best[end];
        const own = best[phrase.start].pieces + 1;
        // Over the same words, the higher phrase says more.
        const isHigher = !last || (last.start === phrase.start && phrase.height > last.height && !hasEmptyPart(phrase));
        if (own < pieces || (own === pieces && isHigher)) best[end] = { pieces: own, last: phrase };
      }
    }
    const cover: string[] = [];
    for (let end = length; end > 0; ) {
      const { last } = best[end];
      const start = last?.start ?? end - 1;
      const words = wordsOf(this.sentence, start, end);
      const isBare = !last || this.grammar.lexicon.isQuotedWord(last.item.category);
      cover.push(
        isBare ? words : `[${last.item.category === ANY ? "" : `${this.nameOf(last.item.category)} `}${words}]`,
      );
      end = start;
    }
    return cover.reverse();
  }

  private wholePhrases(): State[] {
    return this.phrases.filter(({ start, end }) => end - start === this.sentence.tokens.length);
  }

  private statesMade(options: ParseOptions): State[] {
    const states: State[] = [];
    const added = (state: State): void => {
      this.budget.spend(WORK.object);
      states.push(state);
    };
    const observer: Observer = { added, packed: () => {}, failed: () => {} };
    this.parser.parseWithin(this.budget, this.sentence, { ...options, observer, countsOnly: true });
    return states;
  }

  private isPartOfSpeech(category: Category): boolean {
    const { lexicon, affixRules, rules } = this.grammar;
    if (this.sentence.analysed) return !rules.some((rule) => rule.category === category);
    return lexicon.categories.has(category) || affixRules.some((rule) => rule.category === category);
  }

  /** Whether affix rules take the category, and no other rule does. */
  private isOnlyStem(category: Category): boolean {
    const takes = ({ dots }: Rule): boolean => dots.some((dot) => dot.category === category);
    return this.grammar.affixRules.some(takes) && !this.takenByPhrases.has(category);
  }

  /** The categories of the whole words that are built on a match. */
  private categoriesOf({ entry, form = WHOLE_WORD }: Match): Category[] {
    if (entry.declaration?.analysed) return [this.parser.items.itemOfEntry(entry).category];
    const chains = entry.declaration ? chainsCompleting(this.parser.vocabulary, { entry, form }) : [];
    const all = chains.map(({ category }) => category);
    const ofWords = all.filter((category) => !this.isOnlyStem(category));
    return ofWords.length > 0 ? ofWords : all;
  }

  private namesOf(states: readonly State[]): string[] {
    return [...new Set(states.map(({ item }) => item.category))].map((category) => this.nameOf(category));
  }

  private nameOf(category: Category): string {
    const name = categoryName(this.parser.items.store.symbols, category, "any phrase");
    return this.grammar.lexicon.isQuotedWord(category) ? `'${name}'` : name;
  }
}

function hasEmptyPart({ derivation: { waiting, finished } }: State): boolean {
  return (
    finished?.start === finished?.end || (waiting?.derivation.finished !== undefined && waiting.start === waiting.end)
  );
}

/** "A, B or C" */
function listed(names: readonly string[]): string {
  const shown =
    names.length > MAX_LISTED ? [...names.slice(0, MAX_LISTED), `${names.length - MAX_LISTED} others`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} or ${shown.at(-1)}`;
}
