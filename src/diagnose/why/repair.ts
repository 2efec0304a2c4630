import { type Analysis, movesOf } from "../../earley/forest/analysis.js";
import type { Item, Items } from "../../earley/items.js";
import type { Category } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import { groupedBy } from "../../support/groups.js";

/** Tries other words in an analysis that fails, with the ordinary unifier. */
export class Repairer {
  private readonly entriesByCategory: ReadonlyMap<Category, Entry[]>;

  constructor(private readonly items: Items) {
    this.entriesByCategory = groupedBy(items.grammar.lexicon.entries(), ({ category }) => category);
  }

  /** The entries of the word's own category that, in its place, make the whole analysis hold. */
  repairsFor(analyses: readonly Analysis[], word: Analysis): Entry[] {
    this.items.clock.start(this.items.grammar.logic.limits.timeout);
    const mothers = new Map(analyses.flatMap((mother) => mother.daughters.map((daughter) => [daughter, mother])));
    const spine: Analysis[] = [];
    for (let above = mothers.get(word); above; above = mothers.get(above)) spine.push(above);
    const built = new Map<Analysis, Item | undefined>();
    for (const node of analyses.toReversed()) {
      if (node === word || spine.includes(node)) continue;
      built.set(node, node.entry ? this.items.itemOfEntry(node.entry) : this.build(node, built));
      if (!built.get(node)) return [];
    }
    return (this.entriesByCategory.get((word.entry as Entry).category) ?? []).filter((entry) => {
      built.set(word, this.items.itemOfEntry(entry));
      return spine.every((node) => built.set(node, this.build(node, built)).get(node));
    });
  }

  /** What share of the words of their category these entries are. */
  shareOf(entries: readonly Entry[]): number {
    const wordCount = (some: readonly Entry[]): number => new Set(some.map(({ word }) => word)).size;
    return wordCount(entries) / wordCount(this.entriesByCategory.get(entries[0].category) ?? entries);
  }

  private build(node: Analysis, built: ReadonlyMap<Analysis, Item | undefined>): Item | undefined {
    let item: Item | undefined;
    for (const { daughter, nth, step } of movesOf(node)) {
      [item] = daughter
        ? this.items.takeDaughter(item as Item, nth, built.get(daughter) as Item)
        : this.items.begin(step);
      if (!item) break;
    }
    return item;
  }
}
