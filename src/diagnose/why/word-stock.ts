/** The other words that `why` tries in a word's place: the entries, and a bounded sample of what affix rules make. */
import type { Supply } from "../../earley/filters/rule-filter.js";
import type { Parser } from "../../earley/parser.js";
import type { Category } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Rule } from "../../grammar/rule.js";
import { addTo, groupedBy } from "../../support/groups.js";
import {
  type AffixChain,
  type BuiltChain,
  chainsCompleting,
  chainsFrom,
  spelledForms,
} from "../../words/affix-chains.js";
import { WHOLE_WORD } from "../../words/forms.js";
import type { Match } from "../../words/lattice.js";

export interface StockWord extends AffixChain {
  readonly text: string;
}

/** A chain of rules that some of these stems take. The stems are alike to the quick check. */
interface Inflection {
  readonly stems: readonly Entry[];
  readonly rules: readonly Rule[];
}

/** Of stems that are alike to the quick check, this many are inflected to find the chains that such stems take. */
const STEMS_SAMPLED = 12;
const MAX_CHAINS_OF_SAMPLED_STEM = 200;
const MAX_CHAINS_OF_OWN_STEM = 2000;
const MAX_INFLECTED_WORDS_OF_CATEGORY = 4000;

export class WordStock {
  private readonly entries: ReadonlyMap<Category, Entry[]>;
  private readonly inflections = new Map<Category, Inflection[]>();
  private readonly examples = new Map<Category, Map<Supply, StockWord>>();
  private readonly words = new Map<Category, readonly StockWord[]>();
  private readonly paradigms = new WeakMap<Entry, (StockWord & { readonly category: Category })[]>();

  constructor(private readonly parser: Parser) {
    const { grammar, ruleFilter, vocabulary } = parser;
    const all = grammar.lexicon.entries();
    this.entries = groupedBy(all, ({ category }) => category);
    const declared = all.filter(({ declaration }) => declaration);
    for (const [supply, stems] of groupedBy(declared, (entry) => ruleFilter.supplyFrom(entry))) {
      this.addExample(stems[0].category, supply, { entry: stems[0], rules: [], text: stems[0].word });
      if (vocabulary.hasAffixes) this.addInflections(stems);
    }
  }

  /** One word of the category for each quick-check vector. */
  examplesOf(category: Category): ReadonlyMap<Supply, StockWord> {
    return this.examples.get(category) ?? new Map();
  }

  /** Some may have a stem that refuses its affixes, so whoever uses one must apply its rules. */
  wordsOf(category: Category): readonly StockWord[] {
    let words = this.words.get(category);
    if (!words) {
      const inflections = this.inflections.get(category) ?? [];
      const total = inflections.reduce((sum, { stems }) => sum + stems.length, 0);
      const share = Math.min(1, MAX_INFLECTED_WORDS_OF_CATEGORY / total);
      words = [
        ...(this.entries.get(category) ?? []).map((entry) => ({ entry, rules: [], text: entry.word })),
        ...inflections.flatMap(({ stems, rules }) =>
          evenSample(stems, Math.ceil(stems.length * share)).flatMap((entry) => this.spelled({ entry, rules })),
        ),
      ];
      this.words.set(category, words);
    }
    return words;
  }

  /** The words of the category that have this stem. */
  formsOf(stem: Entry, category: Category): StockWord[] {
    const { vocabulary } = this.parser;
    if (!vocabulary.hasAffixes) return [];
    let paradigm = this.paradigms.get(stem);
    paradigm ??= chainsFrom(vocabulary, stem, MAX_CHAINS_OF_OWN_STEM)
      .flatMap((chain) => this.spelled(chain).map((word) => ({ ...word, category: chain.category })))
      // A known word is never taken as a form of a guessed stem.
      .filter(({ text }) => !stem.declaration?.guess || !vocabulary.has(text));
    this.paradigms.set(stem, paradigm);
    return paradigm.filter((word) => word.category === category);
  }

  /** The whole words that are built on a match. */
  readingsOf({ entry, form = WHOLE_WORD }: Match): BuiltChain[] {
    return entry.declaration ? chainsCompleting(this.parser.vocabulary, { entry, form }) : [];
  }

  supplyOf({ entry, rules, dag, category }: BuiltChain): Supply {
    const { ruleFilter, vocabulary } = this.parser;
    const { store } = vocabulary.inflector.workspace;
    return ruleFilter.supplyFrom(rules.length === 0 ? entry : { ...entry, dag, category, store });
  }

  private addInflections(stems: readonly Entry[]): void {
    const seen = new Set<string>();
    for (const stem of evenSample(stems, STEMS_SAMPLED)) {
      for (const chain of chainsFrom(this.parser.vocabulary, stem, MAX_CHAINS_OF_SAMPLED_STEM).slice(1)) {
        const { category, rules } = chain;
        const key = `${category} ${rules.map(({ id }) => id)}`;
        if (!seen.has(key)) addTo(this.inflections, category, { stems, rules });
        seen.add(key);
        const [word] = this.spelled(chain);
        if (word) this.addExample(category, this.supplyOf(chain), word);
      }
    }
  }

  private addExample(category: Category, supply: Supply, word: StockWord): void {
    const examples = this.examples.get(category) ?? new Map<Supply, StockWord>();
    if (!examples.has(supply)) this.examples.set(category, examples.set(supply, word));
  }

  private spelled({ entry, rules }: AffixChain): StockWord[] {
    return spelledForms(this.parser.vocabulary, entry.word, rules).map((text) => ({ entry, rules, text }));
  }
}

function evenSample<Member>(members: readonly Member[], size: number): readonly Member[] {
  if (members.length <= size) return members;
  return Array.from({ length: size }, (_, nth) => members[Math.floor((nth * members.length) / size)]);
}
