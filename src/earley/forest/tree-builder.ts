import { freeze } from "../../features/freeze.js";
import type { Label } from "../../features/labels.js";
import { atomOf } from "../../features/special-arcs.js";
import type { Atom } from "../../features/symbols.js";
import { evaluateExpressions } from "../../features/terms/nodes.js";
import { Viewer } from "../../features/viewer.js";
import type { Node } from "../../features/workspace.js";
import { ANY, categoryName, MOTHER } from "../../grammar/layout.js";
import type { Location } from "../../messages/source.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import type { Items } from "../items.js";
import { type Analysis, movesOf } from "./analysis.js";
import type { Leaf, Tree } from "./tree.js";

/**
 * The tree of a parse, given as by `analysisAt`. All its rules are applied again within one generation, so each node
 * ends up with what the whole tree says about it. The start rule is left out, and adds nothing.
 */
export function buildTree(items: Items, sentence: Sentence, [, ...analyses]: readonly Analysis[]): Tree {
  const { workspace, grammar } = items;
  workspace.reset();
  const roots = new Map<Analysis, Node>();
  const mothers = new Map<Analysis, Node>();
  for (const analysis of analyses.toReversed()) {
    const root = analysis.entry ? workspace.load(analysis.entry.dag) : applyRule(items, analysis, roots);
    roots.set(analysis, root);
    const mother = workspace.get(root, MOTHER);
    if (mother !== undefined) mothers.set(analysis, mother);
  }
  if (grammar.logic.hasExpressions) evaluateExpressions(workspace, workspace.list([...mothers.values()]));

  // Viewed from the root down, so that `@x` is numbered in reading order.
  const viewer = new Viewer(workspace, grammar.names, "whole");
  const views = new Map(analyses.map((it) => [it, mothers.has(it) ? viewer.view(mothers.get(it) as Node) : undefined]));
  const atomAt = (analysis: Analysis, label: Label): Atom | undefined =>
    atomOf(workspace, workspace.get(mothers.get(analysis), label));
  const glossOf = (analysis: Analysis): string | undefined => {
    const atom = atomAt(analysis, grammar.names.gloss);
    return atom !== undefined && workspace.symbols.isText(atom) ? workspace.symbols.text(atom) : undefined;
  };
  const nodes = new Map<Analysis, Tree | Leaf>();
  for (const analysis of analyses.toReversed()) {
    const { entry, steps, daughters, state } = analysis;
    const features = views.get(analysis);
    if (!features) {
      nodes.set(analysis, leafOf(sentence, analysis, undefined));
      continue;
    }
    nodes.set(analysis, {
      kind: "phrase",
      category: categoryName(workspace.symbols, atomAt(analysis, grammar.names.category) ?? ANY),
      start: state.start,
      end: state.end,
      features,
      builtBy: entry ? (entry.declaration as Location) : steps[0].rule.declaration,
      children: entry
        ? [leafOf(sentence, analysis, glossOf(analysis))]
        : daughters.map((daughter) => nodes.get(daughter) as Tree | Leaf),
    });
  }
  return nodes.get(analyses[0]) as Tree;
}

function applyRule(items: Items, analysis: Analysis, roots: ReadonlyMap<Analysis, Node>): Node {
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

function leafOf(sentence: Sentence, { state: { start, end } }: Analysis, gloss: string | undefined): Leaf {
  const word = wordsOf(sentence, start, end);
  return gloss === undefined ? { kind: "word", word, start, end } : { kind: "word", word, gloss, start, end };
}
