import type { Leaf, Tree } from "../earley/forest/tree.js";
import { preorder } from "../support/graph.js";
import { Tags } from "./tags.js";

/** Whose matrices are shown: the root's, every node's, or nobody's. */
export type FeatureScope = "top" | "all" | "none";

/** What stands under a constituent with no words. */
export const EMPTY_MARK = "∅";

/** The nodes of a tree in preorder, without its words. */
export function phrasesOf(tree: Tree): Tree[] {
  return preorder(tree, ({ children }) => children.filter((child) => child.kind === "phrase"));
}

export function showsFeatures(phrase: Tree, root: Tree, scope: FeatureScope): boolean {
  return scope === "all" || (scope === "top" && phrase === root);
}

/** Tags that hold across all the matrices in scope. */
export function tagsOf(tree: Tree, scope: FeatureScope): Tags {
  if (scope === "all") return new Tags(phrasesOf(tree).map((phrase) => phrase.features));
  return new Tags(scope === "top" ? [tree.features] : []);
}

/** The gloss with the word's affixes, as in `fly+plural`, unless it only repeats the word. */
export function distinctGloss({ word, gloss, stem, affixes }: Leaf): string | undefined {
  if (affixes?.length) return [gloss || stem, ...affixes].join("+");
  return gloss && gloss !== word ? gloss : undefined;
}
