/** The words of a listing: the entries, and what affix rules make of them. */

import type { RuleFilter, Supply } from "../earley/filters/rule-filter.js";
import type { Item, Items } from "../earley/items.js";
import { Stopped } from "../earley/stopped.js";
import { categoriesMatch } from "../grammar/layout.js";
import type { Rule } from "../grammar/rule.js";
import { endlessForms } from "../messages/parsing.js";
import { LimitReached } from "../support/limits.js";
import { checkMemory } from "../support/memory.js";
import { isTooLong } from "../words/paradigm.js";
import { Speller } from "../words/speller.js";

/** The words that share an item. */
export interface WordGroup {
  readonly item: Item;
  /** That of the first entry or rule that made the item. */
  readonly supply: Supply;
  readonly texts: Set<string>;
}

interface Inflection {
  readonly rule: Rule;
  readonly results: readonly WordGroup[];
}

/**
 * Unlike a `Paradigm`, this works on restricted items, so each affix rule is unified once for all the stems that are
 * alike, and only the spelling is done for each form.
 */
export class WordForms {
  private readonly groups = new Map<Item, WordGroup>();
  private readonly inflections = new Map<WordGroup, readonly Inflection[]>();
  private readonly speller: Speller;
  private formCount = 0;

  constructor(
    private readonly items: Items,
    private readonly ruleFilter: RuleFilter,
    readonly affixRules: readonly Rule[],
    private readonly simplify: (item: Item) => Item,
  ) {
    this.speller = new Speller(items.grammar.logic.limits);
  }

  all(): Iterable<WordGroup> {
    return this.groups.values();
  }

  /** Adds a stem and its forms. It goes depth first, so that forms without end are found out early. */
  addStem(item: Item, supply: Supply, stem: string): void {
    const { limits } = this.items.grammar.logic;
    const agenda = [{ group: this.groupOf(item, supply), text: stem, rules: [] as Rule[] }];
    for (let form = agenda.pop(); form; form = agenda.pop()) {
      const { group, text, rules } = form;
      if (group.texts.has(text)) continue;
      if (rules.length > 0) {
        if (isTooLong(text, rules, limits.maxAffixes)) throw new Stopped(endlessForms(stem, limits), rules.at(-1));
        if (++this.formCount > limits.maxStates) throw new LimitReached("maxStates");
      }
      checkMemory();
      this.items.clock.tick();
      group.texts.add(text);
      // A word that a rule quotes takes no affix, since no symbol has its category.
      for (const { rule, results } of this.inflectionsOf(group)) {
        for (const spelt of this.speller.formsBy(rule, text))
          for (const result of results) agenda.push({ group: result, text: spelt, rules: [...rules, rule] });
      }
    }
  }

  private groupOf(item: Item, supply: Supply): WordGroup {
    const group = this.groups.get(item) ?? { item, supply, texts: new Set() };
    this.groups.set(item, group);
    return group;
  }

  private inflectionsOf(group: WordGroup): readonly Inflection[] {
    let inflections = this.inflections.get(group);
    if (!inflections) {
      inflections = this.affixRules.flatMap((rule) => {
        const supply = this.ruleFilter.supplyOf(rule);
        const results = this.apply(rule, group.item).map((item) => this.groupOf(this.simplify(item), supply));
        return results.length > 0 ? { rule, results } : [];
      });
      this.inflections.set(group, inflections);
    }
    return inflections;
  }

  private apply({ starts }: Rule, daughter: Item): Item[] {
    const { items } = this;
    return starts
      .flatMap((step) => items.begin(step))
      .filter((waiting) => categoriesMatch(waiting.category, daughter.category, items.grammar.lexicon))
      .flatMap((waiting) => items.unifyStates(waiting, 0, daughter));
  }
}
