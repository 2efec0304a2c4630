/** The words that `why` inserts, or tries in a word's place: the forms of one stem of each kind. */
import type { Parser } from "../../earley/parser.js";
import { stoppedBy } from "../../earley/stopped.js";
import type { Category } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Rule } from "../../grammar/rule.js";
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
}

/** How many derivations of a stem are looked at, those with the fewest affix rules first. */
const MAX_FORMS_OF_OWN_STEM = 1000;
const MAX_FORMS_OF_KIND = 300;
/** All kinds together get about this many. */
const MAX_FORMS_OF_STOCK = 6000;
const MIN_FORMS_OF_KIND = 12;

export class WordStock {
  readonly words: readonly StockWord[];
  /** How many words of each category the stock stands for. */
  private readonly wordCounts = new Map<Category, number>();
  private readonly stemCounts = new Map<Category, number>();
  private readonly ofPhrases: ReadonlySet<Category>;
  private readonly forms = new Map<string, Form>();

  constructor(private readonly parser: Parser) {
    this.ofPhrases = new Set(parser.grammar.rules.flatMap(({ affix, category }) => (affix ? [] : category)));
    const kinds = kindsOf(parser.grammar);
    const most = Math.max(MIN_FORMS_OF_KIND, Math.min(MAX_FORMS_OF_KIND, MAX_FORMS_OF_STOCK / kinds.length));
    this.words = kinds.flatMap((stems) => this.inflected(stems, most));
    const add = (counts: Map<Category, number>, category: Category, stems: readonly Entry[]): unknown =>
      counts.set(category, (counts.get(category) ?? 0) + stems.length);
    for (const stems of kinds) add(this.stemCounts, stems[0].category, stems);
    for (const { categories, stems } of this.words)
      for (const category of categories) add(this.wordCounts, category, stems);
  }

  wordCount(category: Category): number {
    return this.wordCounts.get(category) ?? 1;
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

  private inflected(stems: readonly Entry[], most: number): StockWord[] {
    const { vocabulary, grammar } = this.parser;
    const [entry] = stems;
    if (!vocabulary.hasAffixes || !entry.declaration) {
      const form = vocabulary.hasAffixes ? WHOLE_WORD : undefined;
      return [{ entry, form, text: entry.word, categories: [entry.category], stems }];
    }
    const words = new Map<Form, StockWord>();
    try {
      let seen = 0;
      vocabulary.startSentence();
      for (const made of new Paradigm(vocabulary, entry)) {
        if (++seen > most) break;
        if (hasStraySpace(made.text) || !this.suitsPhrase(entry, made)) continue;
        const form = this.formTaking(made.rules.filter(({ affix }) => affix?.spelling));
        const word = words.get(form) ?? { entry, form, text: made.text, categories: [], stems };
        if (!word.categories.includes(made.category)) word.categories.push(made.category);
        words.set(form, word);
      }
    } catch (fault) {
      // The forms that were made before a limit will do. `stoppedBy` throws any other error again.
      stoppedBy(fault, grammar.logic.limits);
    }
    return [...words.values()];
  }

  /** False if only affix rules could take it. */
  private suitsPhrase(entry: Entry, { dag, category }: Inflected): boolean {
    const { ruleFilter, vocabulary } = this.parser;
    const supply = ruleFilter.supplyFrom({ ...entry, dag, category, store: vocabulary.inflector.workspace.store });
    return ruleFilter.demandsFilledBy(supply).some(({ dots }) => dots.some(({ rule }) => !rule.affix));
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
