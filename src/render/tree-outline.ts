import type { Leaf, Tree } from "../earley/forest/tree.js";
import { visible } from "../support/terminal-text.js";
import { distinctGloss, EMPTY_MARK } from "./phrases.js";

/** One label of a drawn tree: a category, a word, or the mark under an empty constituent. Its text is `visible`. */
export interface Label {
  readonly text: string;
  readonly gloss?: string;
  /** Set for a category. */
  readonly phrase?: Tree;
  readonly depth: number;
  /** Indexes into the outline, all higher than this label's own. */
  readonly children: number[];
}

/** The labels of a tree in preorder. A loop forwards meets mothers first, and a loop backwards daughters first. */
export function outlineOf(tree: Tree, nameOf = (phrase: Tree): string => phrase.category): Label[] {
  const outline: Label[] = [];
  const pending: [node: Tree | Leaf, mother?: Label][] = [[tree]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, mother] = next;
    const depth = mother ? mother.depth + 1 : 0;
    mother?.children.push(outline.length);
    if (node.kind === "word") {
      const gloss = distinctGloss(node);
      outline.push({ text: visible(node.word), gloss: gloss && visible(gloss), depth, children: [] });
      continue;
    }
    const label: Label = { text: visible(nameOf(node)), phrase: node, depth, children: [] };
    outline.push(label);
    for (const child of node.children.toReversed()) pending.push([child, label]);
    if (node.children.length === 0) pending.push([{ ...node, kind: "word", word: EMPTY_MARK }, label]);
  }
  return outline;
}

/** How far something reaches to either side of its centre. */
export interface Reach {
  readonly left: number;
  readonly right: number;
}

/**
 * Where the centre of each label goes; all lengths are whole numbers. Every subtree has a strip of the page to itself,
 * `gap` away from its sisters', so nothing overlaps however tall a label is or at what height it is drawn.
 */
export function centresOf(
  outline: readonly Label[],
  reaches: readonly Reach[],
  gap: number,
): { centres: number[]; width: number } {
  const strips = reaches.slice();
  const centres = outline.map(() => 0);
  for (let index = outline.length - 1; index >= 0; index--) {
    const { children } = outline[index];
    if (children.length === 0) continue;
    let edge = -gap;
    for (const child of children) {
      centres[child] = edge + gap + strips[child].left;
      edge = centres[child] + strips[child].right;
    }
    // Over the middle daughter, or halfway between the middle two: a stem that just misses one looks like a mistake.
    const middle = (children.length - 1) / 2;
    const centre = Math.floor((centres[children[Math.floor(middle)]] + centres[children[Math.ceil(middle)]]) / 2);
    for (const child of children) centres[child] -= centre;
    strips[index] = {
      left: Math.max(centre, reaches[index].left),
      right: Math.max(edge - centre, reaches[index].right),
    };
  }
  centres[0] = strips[0].left;
  outline.forEach(({ children }, index) => {
    for (const child of children) centres[child] += centres[index];
  });
  return { centres, width: strips[0].left + strips[0].right };
}
