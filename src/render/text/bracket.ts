import type { Leaf, Tree } from "../../earley/forest/tree.js";
import { visible } from "../../support/terminal-text.js";
import { taggedInline } from "../inline.js";
import { type FeatureScope, showsFeatures, tagsOf } from "../phrases.js";
import { listed, unfold } from "../unfolding.js";

/** `(S (NP kim) (VP (V left)))`, with each matrix in scope after its category. */
export function bracketText(tree: Tree, features: FeatureScope): string {
  const tags = tagsOf(tree, features);
  return unfold<Tree | Leaf>(tree, (node) => {
    if (node.kind === "word") return [visible(node.word)];
    const matrix = showsFeatures(node, tree, features) ? taggedInline(node.features, tags) : "";
    const head = `(${visible(node.category)}${matrix === "" || matrix.startsWith("[") ? "" : " "}${matrix}`;
    return listed(node.children.length > 0 ? `${head} ` : head, node.children, " ", ")");
  });
}
