import type { Tree } from "../../earley/forest/tree.js";
import { widthOf } from "../../support/terminal-text.js";
import { EMPTY_MARK, type FeatureScope, tagsOf } from "../phrases.js";
import { centresOf, type Label, outlineOf, type Reach } from "../tree-outline.js";
import { taggedMatrix } from "./matrix.js";
import { mrsText } from "./mrs.js";
import type { Style } from "./style.js";

const GAP = 2;
/** A drawn tree takes rows times words characters, so a deeper one is indented even where any width is allowed. */
const MAX_DRAWN_DEPTH = 100;
/** Past this many levels, indentation starts again from the margin. */
const MAX_INDENT = 24;
/** A heading shows this many words from each end of a long phrase. */
const WORDS_AT_AN_END = 5;

/** A parse for the terminal: the tree, drawn if it fits in `columns` and indented if not, then the matrices in scope. */
export function treeText(tree: Tree, options: { features: FeatureScope; columns: number; style: Style }): string {
  const { features, columns, style } = options;
  const outline = outlineOf(tree, labelAndInstance);
  const sections = [drawn(outline, columns, style) ?? indented(outline, style)];
  const tags = tagsOf(tree, features);
  if (tree.mrs) sections.push(mrsText(tree.mrs, "lines"));
  if (features === "top") sections.push(taggedMatrix(tree.features, tags, style));
  if (features === "all") {
    const yields = yieldsOf(outline);
    outline.forEach(({ text, phrase }, index) => {
      if (phrase) sections.push(`${style.bold(text)}: ${yields[index]}\n${taggedMatrix(phrase.features, tags, style)}`);
    });
  }
  return sections.join("\n\n");
}

/** Many rules share a label, so the name of the instance follows it, unless it only repeats the label or the word. */
function labelAndInstance({ category, instance, children: [child] }: Tree): string {
  const isRepeat = instance === category || (child?.kind === "word" && child.word === instance);
  return instance === undefined || isRepeat ? category : `${category} (${instance})`;
}

/** The words stand on one line, and each category on the line just above its highest daughter. */
function drawn(outline: readonly Label[], columns: number, style: Style): string | undefined {
  const reaches = outline.map(({ text, gloss = "" }) => reachOf(Math.max(1, widthOf(text), widthOf(gloss))));
  const { centres, width } = centresOf(outline, reaches, GAP);
  if (width > columns || outline.some(({ depth }) => depth > MAX_DRAWN_DEPTH)) return undefined;

  const heights = outline.map(() => 0);
  for (let index = outline.length - 1; index >= 0; index--) {
    for (const child of outline[index].children) heights[index] = Math.max(heights[index], heights[child] + 1);
  }
  const rowOf = (index: number): number => 2 * (heights[0] - heights[index]);
  const rows = Array.from({ length: 2 * heights[0] + 2 }, () => ({ text: "", width: 0 }));
  // Preorder fills every row from left to right.
  const put = (row: number, column: number, text: string, paint?: (text: string) => string): void => {
    rows[row].text += " ".repeat(column - rows[row].width) + (paint ? paint(text) : text);
    rows[row].width = column + widthOf(text);
  };

  const stemTops = outline.map(() => 0);
  outline.forEach(({ text, gloss, phrase, children }, index) => {
    const row = rowOf(index);
    const centre = centres[index];
    for (let above = stemTops[index]; above < row; above++) put(above, centre, "│", style.dim);
    put(row, centre - reachOf(widthOf(text)).left, text, phrase && style.bold);
    if (gloss) put(row + 1, centre - reachOf(widthOf(gloss)).left, gloss, style.dim);
    if (!phrase) return;
    const tines = children.map((child) => centres[child]);
    put(row + 1, tines[0], fork(centre, tines), style.dim);
    for (const child of children) stemTops[child] = row + 2;
  });
  return rows
    .map(({ text }) => text)
    .join("\n")
    .trimEnd();
}

/** How far a label reaches from its centre. The centre column counts as part of the right side. */
function reachOf(width: number): Reach {
  const left = Math.max(0, (width - 1) >> 1);
  return { left, right: width - left };
}

/** The line that joins a mother's column to her daughters'. */
function fork(stem: number, tines: readonly number[]): string {
  if (tines.length === 1) return "│";
  const first = tines[0];
  const cells = new Array<string>(tines[tines.length - 1] - first + 1).fill("─");
  for (const tine of tines) cells[tine - first] = "┬";
  cells[stem - first] = tines.includes(stem) ? "┼" : "┴";
  return `┌${cells.slice(1, -1).join("")}┐`;
}

/** A line for each category. A word that is an only daughter shares its mother's line. */
function indented(outline: readonly Label[], style: Style): string {
  const lines: string[] = [];
  const labelText = ({ text, gloss, phrase }: Label): string =>
    phrase ? style.bold(text) : text + (gloss ? ` ${style.dim(`‘${gloss}’`)}` : "");
  const pending = [{ index: 0, branch: "", guides: "" }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const label = outline[next.index];
    const { children, depth } = label;
    const line = (next.branch && style.dim(next.branch)) + labelText(label);
    if (children.length === 1 && !outline[children[0]].phrase) {
      lines.push(`${line}  ${labelText(outline[children[0]])}`);
      continue;
    }
    lines.push(line);
    const guides = depth > 0 && depth % MAX_INDENT === 0 ? `+${depth} ` : next.guides;
    children.toReversed().forEach((index, fromEnd) => {
      pending.push({ index, branch: guides + (fromEnd ? "├─" : "└─"), guides: guides + (fromEnd ? "│ " : "  ") });
    });
  }
  return lines.join("\n");
}

/** The words under each label, with the middle of a long run left out. */
function yieldsOf(outline: readonly Label[]): string[] {
  const runs: string[][] = outline.map(() => []);
  for (let index = outline.length - 1; index >= 0; index--) {
    const { text, phrase, children } = outline[index];
    if (phrase?.children.length === 0) continue;
    const words = phrase ? children.flatMap((child) => runs[child]) : [text];
    const long = words.length > 2 * WORDS_AT_AN_END + 1;
    runs[index] = long ? [...words.slice(0, WORDS_AT_AN_END), "…", ...words.slice(-WORDS_AT_AN_END)] : words;
  }
  return runs.map((words) => words.join(" ") || EMPTY_MARK);
}
