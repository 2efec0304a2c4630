import type { Tree } from "../../earley/forest/tree.js";
import { type FeatureScope, tagsOf } from "../phrases.js";
import { centresOf, outlineOf } from "../tree-outline.js";
import { type Box, beside, grouped, point, stacked, stroke, textBox } from "./box.js";
import { matrixBox } from "./matrix.js";

const SISTER_GAP = 18;
const MATRIX_GAP = 32;
/** Branches drop further the wider they spread, within these bounds, so that they never lie flat. */
const MIN_DROP = 18;
const MAX_DROP = 90;
const SLOPE = 0.22;
/** Between a label and the branches that touch it. */
const CLEARANCE = 2;

/** A tree with a matrix in every node, or with the root's matrix beside it. */
export function treeBox(tree: Tree, features: FeatureScope): Box {
  const tags = tagsOf(tree, features);
  const outline = outlineOf(tree);
  let phrases = 0;
  const labels = outline.map(({ text, gloss, phrase }) => {
    const lines = [textBox(text, phrase ? "category" : "word", "middle")];
    if (gloss) lines.push(textBox(gloss, "gloss", "middle"));
    if (phrase && features === "all") lines.push(matrixBox(phrase.features, tags));
    return grouped(phrase ? `class="node" data-node="${phrases++}"` : 'class="leaf"', stacked(lines, 0, 0.5));
  });
  const reaches = labels.map(({ width }) => ({ left: Math.ceil(width / 2), right: Math.ceil(width / 2) }));
  const { centres, width } = centresOf(outline, reaches, SISTER_GAP);

  // All the branches of one level drop alike, so that cousins stand side by side.
  const spreads = outline.map(() => 0);
  outline.forEach(({ children, depth }, index) => {
    for (const child of children) spreads[depth] = Math.max(spreads[depth], Math.abs(centres[child] - centres[index]));
  });

  const tops = outline.map(() => 0);
  const bottomOf = (index: number): number => tops[index] + labels[index].height;
  let height = 0;
  outline.forEach(({ children, depth }, index) => {
    const drop = Math.min(MAX_DROP, MIN_DROP + spreads[depth] * SLOPE);
    for (const child of children) tops[child] = bottomOf(index) + drop;
    height = Math.max(height, bottomOf(index));
  });

  const draw = (x: number, y: number): string =>
    outline
      .map(({ children }, index) => {
        const fork = point(x + centres[index], y + bottomOf(index) + CLEARANCE);
        const branches = children.map((child) => `M${fork}L${point(x + centres[child], y + tops[child] - CLEARANCE)}`);
        const label = labels[index].draw(x + centres[index] - labels[index].width / 2, y + tops[index]);
        return branches.length > 0 ? label + stroke("branch", branches.join("")) : label;
      })
      .join("");
  const drawing = { width, height, draw };
  return features === "top" ? beside([drawing, matrixBox(tree.features, tags)], MATRIX_GAP, 0) : drawing;
}
