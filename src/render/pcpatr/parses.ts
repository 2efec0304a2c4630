/** The parses of one sentence, laid out as PC-PATR's settings ask. */
import { type Constituent, constituentsOf, type NumberedParses } from "../../diagnose/pcpatr/parses.js";
import type { Leaf, Tree } from "../../earley/forest/tree.js";
import { emptyMatrix, type MatrixView, type View } from "../../features/view.js";
import { Source } from "../../messages/source.js";
import type { AnalysedSentence } from "../../notation/ana/records.js";
import type { Settings } from "../../notation/take/settings.js";
import { visible } from "../../support/terminal-text.js";
import { taggedInline } from "../inline.js";
import { Tags } from "../tags.js";
import { taggedMatrix } from "../text/matrix.js";
import { PLAIN } from "../text/style.js";
import { treeText } from "../text/tree.js";
import { unfold } from "../unfolding.js";
import { analysisXml, type FeatureOrder, writtenForms } from "../xml/analysis.js";

const MAX_INDENT = 100;
const NOWHERE = { source: new Source("", ""), at: 0 };

export function parsesText(
  parses: NumberedParses,
  settings: Settings,
  order: FeatureOrder,
  input?: AnalysedSentence,
): string {
  const { tree } = settings;
  if (tree === "xml") return analysisXml(parses, { order, features: settings.features, gloss: settings.gloss, input });
  const { count, roots } = parses;
  if (count === 0n) return "";
  const labels = new Labels(settings, writtenForms(input));
  const blocks = roots.flatMap((root, index) => [
    ...(tree === "off" ? [] : [`${index + 1}:\n${labels[tree](root)}`]),
    ...(settings.features ? featureBlocks(root, settings, order, labels) : []),
  ]);
  const printed = count > roots.length ? ` (${roots.length} printed)` : "";
  return `\n${[...blocks, `${count} ${count === 1n ? "parse" : "parses"} found${printed}`].join("\n\n")}\n`;
}

/** Has a method for each value of `set tree` that draws one. */
class Labels {
  constructor(
    private readonly settings: Settings,
    private readonly written: (text: string) => string,
  ) {}

  /** Numbers tell the nodes apart where each has its features printed. */
  name({ category, number }: Constituent): string {
    return visible(this.settings.allFeatures ? `${category}_${number}` : category);
  }

  flat(root: Constituent): string {
    return unfold(root, (node) => [`(${this.label(node)}${this.word(node)}`, ...node.daughters, ")"]);
  }

  indented(root: Constituent): string {
    const lines = unfold({ node: root, depth: 0 }, ({ node, depth }) => [
      `${"    ".repeat(Math.min(depth, MAX_INDENT))}${this.label(node)}${this.word(node)}\n`,
      ...node.daughters.map((daughter) => ({ node: daughter, depth: depth + 1 })),
    ]);
    return lines.slice(0, -1);
  }

  /** Drawn in ASCII, since the file may be in any encoding. */
  full(root: Constituent): string {
    const trees = new Map<Constituent, Tree>();
    const span = { start: 0, end: 0 };
    for (const node of constituentsOf(root).reverse()) {
      const children: (Tree | Leaf)[] = node.word
        ? [{ kind: "word", word: this.written(node.word.text), gloss: this.gloss(node), ...span }]
        : node.daughters.map((daughter) => trees.get(daughter) as Tree);
      const category = this.label(node).trimEnd();
      trees.set(node, { kind: "phrase", category, features: emptyMatrix(), builtBy: NOWHERE, children, ...span });
    }
    return treeText(trees.get(root) as Tree, { features: "none", columns: Number.POSITIVE_INFINITY, style: PLAIN })
      .replace(/[│┴┼├└]/g, "|")
      .replace(/[─┌┐┬]/g, "_");
  }

  private label(node: Constituent): string {
    return `${this.name(node)}${node.hasFailed ? "-" : node.isInAll ? "+" : ""} `;
  }

  private gloss({ word }: Constituent): string | undefined {
    return this.settings.gloss && word?.gloss ? this.written(word.gloss) : undefined;
  }

  private word(node: Constituent): string {
    const gloss = this.gloss(node);
    return node.word ? visible(` ${this.written(node.word.text)}${gloss ? `  '${gloss}'` : ""}`) : "";
  }
}

function featureBlocks(root: Constituent, settings: Settings, order: FeatureOrder, labels: Labels): string[] {
  const shown = (settings.allFeatures ? constituentsOf(root) : [root]).flatMap((node): [string, View][] => {
    const name = labels.name(node);
    const { features, word } = node;
    if (!features) return [];
    if (!word?.entry || word.entry === features) return [[node.hasFailed ? `${name} (failed)` : name, features]];
    return [
      [`${name} (unified)`, features],
      [`${name} (lexicon)`, word.entry],
    ];
  });
  const views = arranged(
    shown.map(([, view]) => view),
    order,
    settings.trimEmptyFeatures,
  );
  const tags = new Tags(views);
  return shown.map(([name], index) =>
    settings.flatFeatures
      ? `${name}: ${taggedInline(views[index], tags)}`
      : `${name}:\n${taggedMatrix(views[index], tags, PLAIN)}`,
  );
}

/** Copies, with their features in order. `trims` leaves out each feature that has no value anywhere below it. */
function arranged(roots: readonly View[], order: FeatureOrder, trims: boolean): View[] {
  const isMatrix = (view: View): view is MatrixView => view.kind === "matrix";
  const parents = new Map(roots.filter(isMatrix).map((view): [View, MatrixView[]] => [view, []]));
  const filled = new Set<View>();
  for (const view of parents.keys()) {
    if (!isMatrix(view) || view.type !== undefined || view.negations.length + view.disjunctions.length > 0)
      filled.add(view);
    if (!isMatrix(view)) continue;
    for (const [, value] of view.features) (parents.get(value) ?? parents.set(value, []).get(value))?.push(view);
  }
  for (const view of filled) for (const parent of parents.get(view) ?? []) filled.add(parent);
  const copies = new Map<View, MatrixView>(
    [...parents.keys()].filter(isMatrix).map((view) => [view, { ...view, features: [] }]),
  );
  for (const [view, copy] of copies) {
    for (const [label, value] of order((view as MatrixView).features))
      if (!trims || filled.has(value)) copy.features.push([label, copies.get(value) ?? value]);
  }
  return roots.map((view) => copies.get(view) ?? view);
}
