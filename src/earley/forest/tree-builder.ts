import { freeze } from "../../features/freeze.js";
import type { Label } from "../../features/labels.js";
import { atomOf } from "../../features/special-arcs.js";
import { evaluateExpressions } from "../../features/terms/nodes.js";
import { Viewer } from "../../features/viewer.js";
import type { Node } from "../../features/workspace.js";
import { ANY, MOTHER } from "../../grammar/layout.js";
import type { Dot } from "../../grammar/rule.js";
import type { Location } from "../../messages/source.js";
import type { Sentence } from "../../words/sentence.js";
import type { Items } from "../items.js";
import type { Analysis } from "./analysis.js";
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
  const textAt = (analysis: Analysis, label: Label): string | undefined => {
    const atom = atomOf(workspace, workspace.get(mothers.get(analysis), label));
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
      category: textAt(analysis, grammar.names.category) ?? "X",
      start: state.start,
      end: state.end,
      features,
      builtBy: entry ? (entry.declaration as Location) : steps[0].rule.declaration,
      children: entry
        ? [leafOf(sentence, analysis, textAt(analysis, grammar.names.gloss))]
        : daughters.map((daughter) => nodes.get(daughter) as Tree | Leaf),
    });
  }
  return nodes.get(analyses[0]) as Tree;
}

function applyRule(items: Items, { steps, daughters, state }: Analysis, roots: ReadonlyMap<Analysis, Node>): Node {
  const { workspace, applier } = items;
  const root = workspace.load(steps[0].rule.dag);
  for (const [index, step] of steps.entries()) {
    if (index > 0) {
      const daughter = daughters[index - 1];
      const dot = steps[index - 1].next as Dot;
      applier.consume(root, dot, roots.get(daughter) as Node, daughter.state.item.category !== ANY);
    }
    // Where a disjunction is split, this parse has the outcome that the chart recorded.
    const isRecorded = (): boolean => !applier.mayBeSplit(step) || freeze(workspace, root) === state.item.dag;
    if (!applier.take(root, step, isRecorded)) applier.take(root, step, () => true);
  }
  return root;
}

function leafOf({ tokens }: Sentence, { state: { start, end } }: Analysis, gloss: string | undefined): Leaf {
  const word = tokens
    .slice(start, end)
    .map(({ text }) => text)
    .join(" ");
  return gloss === undefined ? { kind: "word", word, start, end } : { kind: "word", word, gloss, start, end };
}
