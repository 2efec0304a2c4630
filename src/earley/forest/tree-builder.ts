import { hardenDefaults } from "../../features/defaults.js";
import { freeze } from "../../features/freeze.js";
import type { Label } from "../../features/labels.js";
import { atomOf } from "../../features/special-arcs.js";
import type { Atom } from "../../features/symbols.js";
import { evaluateExpressions } from "../../features/terms/nodes.js";
import { emptyMatrix, type View } from "../../features/view.js";
import { Viewer } from "../../features/viewer.js";
import type { Node } from "../../features/workspace.js";
import { ANY, categoryName, MOTHER } from "../../grammar/layout.js";
import type { Affix } from "../../grammar/spelling.js";
import type { Location } from "../../messages/source.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import type { Items } from "../items.js";
import { type Analysis, movesOf } from "./analysis.js";
import { Labeller } from "./labeller.js";
import { MrsReader } from "./mrs.js";
import type { Leaf, Tree } from "./tree.js";

export interface TreeOptions {
  /** Trees show the affix rules inside each word. They always do where rules are instances. */
  readonly morphemes?: boolean;
  /** Whose features are wanted. The other nodes get an empty matrix, which saves most of the time that a tree takes. */
  readonly features?: "top" | "all" | "none";
  /** Of instances, only the names and the MRS are wanted. The forest has the root's structure, so no rule is applied. */
  readonly namesOnly?: boolean;
}

const NO_FEATURES: View = emptyMatrix();

/**
 * The tree of a parse, given as by `analysisAt`. All its rules are applied again within one generation, so each node
 * ends up with what the whole tree says about it. The start rule is left out, and adds nothing. A word is one node,
 * that of its outermost affix rule, unless `morphemes` is set.
 */
export function buildTree(
  items: Items,
  sentence: Sentence,
  [, ...analyses]: readonly Analysis[],
  { morphemes: showsMorphemes, features: scope = "all", namesOnly }: TreeOptions = {},
): Tree {
  const { workspace, grammar } = items;
  const labeller = Labeller.of(workspace, grammar);
  const mrsReader = MrsReader.of(workspace, grammar.definitions?.settings);
  const morphemes = showsMorphemes || labeller !== undefined;
  workspace.reset();
  const roots = new Map<Analysis, Node>();
  const mothers = new Map<Analysis, Node>();
  for (const analysis of analyses.toReversed()) {
    const root = analysis.entry
      ? workspace.load(items.lateEntries.dagOf(analysis.entry))
      : namesOnly
        ? workspace.load(analysis.state.item.dag)
        : applyRule(items, analysis, roots);
    roots.set(analysis, root);
    const mother = workspace.get(root, MOTHER);
    if (mother !== undefined) mothers.set(analysis, mother);
  }
  if (grammar.declarations.parameters.keepsDefaults) hardenDefaults(workspace, workspace.list([...mothers.values()]));
  if (grammar.logic.hasExpressions) evaluateExpressions(workspace, workspace.list([...mothers.values()]));

  // Viewed from the root down, so that `@x` is numbered in reading order.
  const viewer = new Viewer(workspace, grammar.names, "whole");
  const insideWords = new Set(analyses.flatMap((it) => (affixOf(it) ? it.daughters : [])));
  const shown = morphemes ? analyses : analyses.filter((it) => !insideWords.has(it));
  const viewOf = (analysis: Analysis, mother = mothers.get(analysis)): View | undefined => {
    if (mother === undefined) return undefined;
    return scope === "all" || (scope === "top" && analysis === analyses[0]) ? viewer.view(mother) : NO_FEATURES;
  };
  const views = new Map(shown.map((it) => [it, viewOf(it)]));
  const atomAt = (analysis: Analysis, label: Label): Atom | undefined =>
    atomOf(workspace, workspace.get(mothers.get(analysis), label));
  const glossOf = (analysis: Analysis): string | undefined => {
    const atom = atomAt(analysis, grammar.names.gloss);
    return atom !== undefined && workspace.symbols.isText(atom) ? workspace.symbols.text(atom) : undefined;
  };
  /** Each word, under the node that shows it. */
  const leaves = new Map<Analysis, Leaf>();
  for (const outermost of analyses) {
    if (insideWords.has(outermost) || !(outermost.entry || affixOf(outermost))) continue;
    const layers = [outermost];
    while (!layers[0].entry) layers.unshift(layers[0].daughters[0]);
    const leaf = leafOf(sentence, layers, layers.map(glossOf).findLast(Boolean) ?? glossOf(layers[0]));
    leaves.set(morphemes ? layers[0] : outermost, leaf);
  }
  const nodes = new Map<Analysis, Tree | Leaf>();
  for (const analysis of shown.toReversed()) {
    const { entry, steps, daughters, state } = analysis;
    const features = views.get(analysis);
    const leaf = leaves.get(analysis);
    if (!features) {
      nodes.set(analysis, leaf as Leaf);
      continue;
    }
    const mother = mothers.get(analysis) as Node;
    const instance = (entry ? entry.declaration : steps[0].rule.declaration)?.instance?.name;
    nodes.set(analysis, {
      kind: "phrase",
      category:
        (namesOnly ? undefined : labeller?.labelOf(mother)) ??
        instance ??
        categoryName(workspace.symbols, atomAt(analysis, grammar.names.category) ?? ANY),
      ...(instance !== undefined && { instance }),
      ...(mrsReader && analysis === analyses[0] && { mrs: mrsReader.read(mother) }),
      start: state.start,
      end: state.end,
      features,
      builtBy: entry ? (entry.declaration as Location) : steps[0].rule.declaration,
      analysis,
      children: leaf ? [leaf] : daughters.map((daughter) => nodes.get(daughter) as Tree | Leaf),
    });
  }
  return nodes.get(analyses[0]) as Tree;
}

/** `roots` has the DAGs of the daughters. */
export function applyRule(items: Items, analysis: Analysis, roots: ReadonlyMap<Analysis, Node>): Node {
  const { workspace, applier } = items;
  const root = workspace.load(analysis.steps[0].rule.dag);
  for (const { dot, daughter, step } of movesOf(analysis)) {
    if (dot) applier.consume(root, dot, roots.get(daughter) as Node, daughter.state.item.category !== ANY);
    // Where a disjunction is split, this parse has the alternative that the chart recorded.
    const isRecorded = (): boolean => !applier.mayBeSplit(step) || freeze(workspace, root) === analysis.state.item.dag;
    if (!applier.take(root, step, isRecorded)) applier.take(root, step, () => true);
  }
  return root;
}

const affixOf = ({ steps }: Analysis): Affix | undefined => steps[0]?.rule.affix;

/** `layers` are the entry, and then the affix rules around it. */
function leafOf(sentence: Sentence, layers: readonly Analysis[], gloss: string | undefined): Leaf {
  const { entry, state } = layers[0];
  const { start, end } = state;
  const match = sentence.matches[start].find((it) => it.entry === entry && it.end === end);
  const affixes = layers.flatMap((layer) => affixOf(layer)?.spelling?.name ?? []);
  return {
    kind: "word",
    word: match?.text ?? wordsOf(sentence, start, end),
    ...(gloss !== undefined && { gloss }),
    ...(layers.length > 1 && { stem: entry?.word, affixes }),
    start,
    end,
  };
}
