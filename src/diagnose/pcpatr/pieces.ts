/** All the phrases that a grammar can build in a sentence: what PC-PATR's `set failures on` draws from. */
import type { Observer } from "../../earley/chart.js";
import { analysisAt } from "../../earley/forest/analysis.js";
import type { Leaf, Tree } from "../../earley/forest/tree.js";
import { buildTree } from "../../earley/forest/tree-builder.js";
import type { Parser } from "../../earley/parser.js";
import type { State } from "../../earley/state.js";
import { emptyMatrix, followView } from "../../features/view.js";
import { categoryName } from "../../grammar/layout.js";
import { addTo } from "../../support/groups.js";
import type { Sentence } from "../../words/sentence.js";
import { type NumberedParses, numberedParses, type Overlay, structureOf, wordOf } from "./parses.js";

export class Pieces {
  /** By the token at which they start, in the order in which they were made. */
  private readonly phrases = new Map<number, State[]>();
  /** A limit cut the search short, so a phrase that is missing may yet be possible. */
  private readonly isCutShort: boolean;

  /** `parser` has no lookahead, and must not parse again while this is in use. */
  constructor(
    private readonly parser: Parser,
    private readonly sentence: Sentence,
    timeout: number,
  ) {
    const added = (state: State): void => {
      const { item } = state;
      if (!item.dot && item !== parser.items.accepted && item.form?.isWhole !== false)
        addTo(this.phrases, state.start, state);
    };
    const observer: Observer = { added, packed: () => {}, failed: () => {} };
    this.isCutShort =
      parser.parse(sentence, { observer, everywhere: true, countsOnly: true, timeout }).status === "limit";
  }

  /**
   * For a tree of the bare rules. A node gets the features of the first phrase of its category over its words. If there
   * is no such phrase, although there is one for each daughter, the node has failed.
   */
  readonly overlay: Overlay = (node) => {
    const state = this.phraseLike(node);
    if (!state) {
      const isLowest = node.children.every((child) => child.kind === "word" || this.phraseLike(child));
      return { hasFailed: isLowest && !this.isCutShort };
    }
    const { items, grammar } = this.parser;
    const features = structureOf(items, state.item);
    const leaf = wordOf(node);
    if (!leaf) return { features };
    const gloss = features && followView(features, [grammar.store.symbols.labelName(grammar.names.gloss)]);
    return {
      features,
      word: { text: leaf.word, gloss: gloss?.kind === "atom" ? gloss.text : undefined, entry: features },
    };
  };

  /** The longest phrases, from left to right, under a node `?`. */
  bush(): NumberedParses {
    const { sentence } = this;
    const { items, grammar } = this.parser;
    const children: (Tree | Leaf)[] = [];
    for (let start = 0; start < sentence.tokens.length; start = children[children.length - 1].end) {
      let best: State | undefined;
      for (const state of this.phrases.get(start) ?? [])
        if (state.end > (best?.end ?? start) || (state.end === best?.end && state.height > best.height)) best = state;
      if (!best) {
        children.push({ kind: "word", word: sentence.tokens[start].text, start, end: start + 1 });
        continue;
      }
      const analyses = analysisAt(best, 0n, ({ derivation }) => ({ derivation, waitingIndex: 0n, finishedIndex: 0n }));
      // The tree builder passes over the first analysis, which it takes for the start rule.
      children.push(buildTree(items, sentence, [analyses[0], ...analyses]));
    }
    const builtBy = grammar.rules[0].declaration;
    const end = sentence.tokens.length;
    const root: Tree = { kind: "phrase", category: "?", start: 0, end, features: emptyMatrix(), builtBy, children };
    const overlay: Overlay = (node) => (node === root ? { features: undefined } : {});
    return numberedParses(items, { count: 1n, forest: undefined }, [root], overlay);
  }

  private phraseLike({ category, start, end }: Tree): State | undefined {
    const { symbols } = this.parser.items.store;
    return this.phrases
      .get(start)
      ?.find((it) => it.end === end && categoryName(symbols, it.item.category) === category);
  }
}
