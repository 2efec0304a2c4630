import { type Analysis, movesOf } from "../../earley/forest/analysis.js";
import type { Item, Items } from "../../earley/items.js";
import type { AffixChain } from "../../words/affix-chains.js";
import { categoryOf, chainOf, isAffixNode, outsideWords } from "./word-nodes.js";
import type { StockWord, WordStock } from "./word-stock.js";

export interface Repair {
  readonly word: Analysis;
  /** Other forms of the word's own stem, if any fit; else all the words that do. */
  readonly replacements: readonly StockWord[];
  /** The share of the category's words that would fit. A mistake is likelier where many words would have been right. */
  readonly share: number;
}

const wordCount = (words: readonly StockWord[]): number => new Set(words.map(({ text }) => text)).size;

/** Tries other words in an analysis that fails, with the ordinary unifier. */
export class Repairer {
  private readonly itemsOfWords = new Map<AffixChain, Item | undefined>();

  constructor(
    private readonly items: Items,
    private readonly stock: WordStock,
  ) {}

  /** The words of the word's own category that, in its place, make the whole analysis hold. */
  repairOf(analyses: readonly Analysis[], word: Analysis): Repair | undefined {
    this.items.clock.start(this.items.grammar.logic.limits.timeout);
    const mothers = new Map(analyses.flatMap((mother) => mother.daughters.map((daughter) => [daughter, mother])));
    const spine: Analysis[] = [];
    for (let above = mothers.get(word); above; above = mothers.get(above)) spine.push(above);
    const built = new Map<Analysis, Item | undefined>();
    for (const node of outsideWords(analyses).reverse()) {
      if (node === word || spine.includes(node)) continue;
      built.set(node, node.entry || isAffixNode(node) ? this.itemOf(chainOf(node)) : this.build(node, built));
      if (!built.get(node)) return undefined;
    }
    const fits = (other: StockWord): boolean =>
      built.set(word, this.itemOf(other)).get(word) !== undefined &&
      spine.every((node) => built.set(node, this.build(node, built)).get(node));
    const others = this.stock.wordsOf(categoryOf(word)).filter((other) => this.itemOf(other));
    const fitting = others.filter(fits);
    const ownForms = this.stock.formsOf(chainOf(word).entry, categoryOf(word)).filter(fits);
    const replacements = ownForms.length > 0 ? ownForms : fitting;
    if (replacements.length === 0) return undefined;
    return { word, replacements, share: (wordCount(fitting) || 1) / (wordCount(others) || 1) };
  }

  /** Undefined if the stem refuses its affixes. */
  private itemOf(chain: AffixChain): Item | undefined {
    const { items, itemsOfWords } = this;
    if (itemsOfWords.has(chain)) return itemsOfWords.get(chain);
    let item: Item | undefined = items.itemOfEntry(chain.entry);
    for (const { starts } of chain.rules) {
      const [waiting] = items.begin(starts[0]);
      item = item && waiting && items.unifyStates(waiting, 0, item).at(0);
    }
    itemsOfWords.set(chain, item);
    return item;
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
