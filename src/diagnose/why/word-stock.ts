/** The words that `why` inserts, or tries in a word's place: the forms of one stem of each kind. */
import type { Vector } from "../../earley/filters/quick-check.js";
import type { Supply } from "../../earley/filters/rule-filter.js";
import type { Parser } from "../../earley/parser.js";
import { stoppedBy } from "../../earley/stopped.js";
import type { Category } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Rule } from "../../grammar/rule.js";
import { groupedBy } from "../../support/groups.js";
import { type BuiltChain, chainsCompleting } from "../../words/affix-chains.js";
import { type Form, WHOLE_WORD } from "../../words/forms.js";
import type { Inflected } from "../../words/inflector.js";
import type { Match } from "../../words/lattice.js";
import { hasStraySpace, Paradigm } from "../../words/paradigm.js";
import { kindsOf, MAX_CLOSED_CLASS } from "./stem-kinds.js";

export interface StockWord extends Omit<Match, "end"> {
  /** What phrases can take it as. `+0` rules may give it several categories. */
  readonly categories: Category[];
  /** The stems that `entry` stands for, itself included. */
  readonly stems: readonly Entry[];
  /** Its quick-check vector, as a summary of its features. */
  readonly vector: Vector;
}

/** A large kind is the commoner, but less than in proportion: the commonest words are each of a kind of their own. */
const frequencyOf = ({ stems }: StockWord): number => stems.length ** 0.4;

/** One word for each quick-check vector, the commonest first; then a second for each, and so on. */
function variedFirst(words: readonly StockWord[]): StockWord[] {
  const commonestFirst = words.toSorted((a, b) => frequencyOf(b) - frequencyOf(a));
  const total = (alike: readonly StockWord[]): number => alike.reduce((sum, word) => sum + frequencyOf(word), 0);
  return [...groupedBy(commonestFirst, ({ vector }) => vector.join()).values()]
    .sort((a, b) => total(b) - total(a))
    .flatMap((alike) => alike.map((word, round) => ({ word, round })))
    .sort((a, b) => a.round - b.round)
    .map(({ word }) => word);
}

/** How many derivations of a stem are looked at, those with the fewest affix rules first. */
const MAX_FORMS_OF_OWN_STEM = 1000;
const MAX_FORMS_OF_KIND = 300;
/** All kinds together get about this many. */
const MAX_FORMS_OF_STOCK = 6000;
const MIN_FORMS_OF_KIND = 12;
/** In a lexicon with no more stems than this, every word is a common one. */
const MAX_COMMON_STEMS = 100;

export class WordStock {
  readonly words: readonly StockWord[];
  readonly hasRareWords: boolean;
  private readonly frequencies = new Map<Category, number>();
  private readonly stemCounts = new Map<Category, number>();
  private readonly kindSizes = new Map<Entry, number>();
  private readonly turns = new Map<StockWord, number>();
  private readonly ofPhrases: ReadonlySet<Category>;
  private readonly forms = new Map<string, Form>();

  constructor(private readonly parser: Parser) {
    this.ofPhrases = new Set(parser.grammar.rules.flatMap(({ affix, category }) => (affix ? [] : category)));
    const kinds = kindsOf(parser.grammar);
    const most = Math.max(MIN_FORMS_OF_KIND, Math.min(MAX_FORMS_OF_KIND, MAX_FORMS_OF_STOCK / kinds.length));
    this.words = kinds.flatMap((stems) => this.inflected(stems, most));
    this.hasRareWords = kinds.reduce((sum, { length }) => sum + length, 0) > MAX_COMMON_STEMS;
    const add = (totals: Map<Category, number>, category: Category, amount: number): unknown =>
      totals.set(category, (totals.get(category) ?? 0) + amount);
    for (const stems of kinds) add(this.stemCounts, stems[0].category, stems.length);
    for (const stems of kinds) for (const stem of stems) this.kindSizes.set(stem, stems.length);
    for (const word of this.words)
      for (const category of word.categories) add(this.frequencies, category, frequencyOf(word));
    for (const words of groupedBy(this.words, ({ categories }) => categories[0]).values())
      for (const [turn, word] of variedFirst(words).entries()) this.turns.set(word, turn);
  }

  /** How many words of its category should be tried before it, if not all can be. */
  turnOf(word: StockWord): number {
    return this.turns.get(word) ?? 0;
  }

  /** The negative logarithm of the word's share of its category. A mistake is likelier where many words would be right. */
  rarityOf(word: StockWord): number {
    const total = Math.min(...word.categories.map((category) => this.frequencies.get(category) ?? 1));
    return Math.log(Math.max(1, total / frequencyOf(word)));
  }

  kindSize(stem: Entry): number {
    return this.kindSizes.get(stem) ?? 1;
  }

  stemCount({ category }: Entry): number {
    return this.stemCounts.get(category) ?? 1;
  }

  /** Whether it is of a small category that no rule for a phrase builds, as a determiner is. */
  isFunctionWord({ entry, categories }: StockWord): boolean {
    return this.stemCount(entry) <= MAX_CLOSED_CLASS && !categories.some((category) => this.ofPhrases.has(category));
  }

  /** The forms of one stem. A known word is never taken as a form of a guessed stem. */
  formsOf(stem: Entry): StockWord[] {
    const { vocabulary } = this.parser;
    if (!vocabulary.hasAffixes || stem.declaration?.analysed) return [];
    const forms = this.inflected([stem], MAX_FORMS_OF_OWN_STEM);
    return stem.declaration?.guess ? forms.filter(({ text }) => !vocabulary.has(text)) : forms;
  }

  /** The whole words that are built on a match. */
  readingsOf({ entry, form = WHOLE_WORD }: Match): BuiltChain[] {
    return entry.declaration ? chainsCompleting(this.parser.vocabulary, { entry, form }) : [];
  }

  supplyOf(entry: Entry, { dag, category }: Inflected): Supply {
    const { ruleFilter, vocabulary } = this.parser;
    return ruleFilter.supplyFrom({ ...entry, dag, category, store: vocabulary.inflector.workspace.store });
  }

  private inflected(stems: readonly Entry[], most: number): StockWord[] {
    const { vocabulary, grammar, ruleFilter } = this.parser;
    const [entry] = stems;
    if (!vocabulary.hasAffixes || !entry.declaration) {
      const form = vocabulary.hasAffixes ? WHOLE_WORD : undefined;
      return [
        {
          entry,
          form,
          text: entry.word,
          categories: [entry.category],
          stems,
          vector: ruleFilter.supplyFrom(entry).vector,
        },
      ];
    }
    const words = new Map<Form, StockWord>();
    try {
      vocabulary.startSentence();
      for (const made of new Paradigm(vocabulary, entry).first(most)) {
        const supply = this.supplyOf(entry, made);
        const suitsPhrase = ruleFilter.demandsFilledBy(supply).some(({ dots }) => dots.some(({ rule }) => !rule.affix));
        if (hasStraySpace(made.text) || !suitsPhrase) continue;
        const form = this.formTaking(made.rules.filter(({ affix }) => affix?.spelling));
        const word = words.get(form) ?? { entry, form, text: made.text, categories: [], stems, vector: supply.vector };
        if (!word.categories.includes(made.category)) word.categories.push(made.category);
        words.set(form, word);
      }
    } catch (fault) {
      // A stem whose forms pass a limit is not tried. `stoppedBy` throws any other error again.
      stoppedBy(fault, grammar.logic.limits);
    }
    return [...words.values()];
  }

  /** The form of a stem that these rules make whole, innermost first. Its letters are known, so it needs none. */
  private formTaking(rules: readonly Rule[]): Form {
    if (rules.length === 0) return WHOLE_WORD;
    const key = rules.map(({ id }) => id).join();
    const form = this.forms.get(key) ?? {
      isWhole: false,
      next: new Map([[rules[0], [this.formTaking(rules.slice(1))]]]),
    };
    this.forms.set(key, form);
    return form;
  }
}
