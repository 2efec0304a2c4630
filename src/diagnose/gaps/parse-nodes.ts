/** One parse, with what each node had from below and what it has in the whole tree, and where each value came from. */
import type { Analysis } from "../../earley/forest/analysis.js";
import type { Tree } from "../../earley/forest/tree.js";
import { buildTree } from "../../earley/forest/tree-builder.js";
import type { Items } from "../../earley/items.js";
import type { Label } from "../../features/labels.js";
import { followView, type View } from "../../features/view.js";
import { briefly } from "../../features/viewer.js";
import type { Grammar } from "../../grammar/grammar.js";
import { type Category, MOTHER } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import type { FeatureFlow } from "../flow/feature-flow.js";
import { isValue, labelsOf, MAX_DEPTH, overlap, type Path } from "../flow/paths.js";
import { type Statements, sameAs, viewsIn } from "../flow/statements.js";

export interface ParseNode {
  readonly category: Category;
  readonly span: readonly [start: number, end: number];
  /** The word, as typed, if this is an entry or an affix rule. */
  readonly word: string | undefined;
  readonly entry: Entry | undefined;
  readonly statements: Statements | undefined;
  readonly own: View;
  readonly final: View;
  readonly parent: { readonly node: ParseNode; readonly slot: Label } | undefined;
  /** The node for each symbol of its rule that is present: itself for the mother. */
  readonly symbols: Map<Label, ParseNode>;
}

/** Mothers come before their daughters. */
export function nodesOf(flow: FeatureFlow, items: Items, sentence: Sentence, analyses: Analysis[]): ParseNode[] {
  const nodes: ParseNode[] = [];
  const pending: [Analysis, Tree, ParseNode["parent"]][] = [
    [analyses[1], buildTree(items, sentence, analyses, { morphemes: true }), undefined],
  ];
  for (const [{ entry, steps, daughters, state }, tree, parent] of pending) {
    const rule = entry ? undefined : steps[0].rule;
    const node: ParseNode = {
      category: entry?.category ?? state.item.category,
      span: [state.start, state.end],
      word: entry || rule?.affix ? wordsOf(sentence, state.start, state.end) : undefined,
      entry,
      statements: rule && flow.of(rule),
      own: viewsIn(items.workspace, flow.grammar, entry ? items.lateEntries.dagOf(entry) : state.item.dag, [MOTHER])[0],
      final: tree.features,
      parent,
      symbols: new Map(),
    };
    nodes.push(node);
    node.symbols.set(MOTHER, node);
    parent?.node.symbols.set(parent.slot, node);
    for (const [index, daughter] of daughters.entries()) {
      const [child, slot] = [tree.children[index], steps[index].next?.slot];
      if (child?.kind === "phrase" && slot !== undefined) pending.push([daughter, child, { node, slot }]);
    }
  }
  return nodes;
}

/** The words and glosses of a parse. Values that are these differ from word to word, and are seldom meant to agree. */
export function namesIn({ names }: Grammar, nodes: readonly ParseNode[]): Set<string> {
  const labels = [names.lexical, names.gloss].map((label) => names.nameOf(label, 0) ?? "");
  const views = nodes.flatMap(({ entry, own }) => (entry ? labels.map((label) => followView(own, [label])) : []));
  return new Set(views.flatMap((view) => (view?.kind === "atom" ? view.text : [])));
}

export const viewAt = (view: View, path: Path): View | undefined => followView(view, labelsOf(path));

/** Whether there is a value at the path or below it. */
export function hasValue(view: View, path: Path): boolean {
  const pending = new Set([viewAt(view, path)]);
  for (const it of pending) {
    if (it && isValue(it)) return true;
    if (it?.kind === "matrix") for (const [, value] of it.features) pending.add(value);
  }
  return false;
}

export interface Clash {
  readonly path: Path;
  readonly values: readonly [string, string];
}

const MAX_COMPARED = 300;

/** Where two values could not unify, shallowest first. */
export function clashesOf(first: View | undefined, second: View | undefined): Clash[] {
  const clashes: Clash[] = [];
  const pending: [Path, View, View][] = first && second ? [["", first, second]] : [];
  for (const [path, a, b] of pending) {
    if (a === b) continue;
    if (refuses(a, b) || refuses(b, a)) clashes.push({ path, values: [briefly(a), briefly(b)] });
    if (a.kind !== "matrix" || b.kind !== "matrix" || pending.length > MAX_COMPARED) continue;
    for (const [label, value] of a.features) {
      const other = followView(b, [label]);
      if (other) pending.push([`${path}${label} `, value, other]);
    }
  }
  return clashes;
}

function refuses(view: View, atom: View): boolean {
  if (atom.kind !== "atom") return false;
  if (view.kind !== "matrix") return view.kind === "atom" && view.text !== atom.text;
  return (
    view.features.length > 0 ||
    view.negations.some((it) => it.kind === "atom" && it.text === atom.text) ||
    view.disjunctions.some((members) => members.every((it) => refuses(it, atom)))
  );
}

/** The entry or rule of `node` gives a value at `path` of `holder`, which is that node or one of its daughters. */
export interface ValueSource {
  readonly node: ParseNode;
  readonly holder: ParseNode;
  readonly path: Path;
}

const MAX_PLACES = 200;

/** All that gives a value to a path of a node, through the equations of the whole tree, nearest first. */
export function sourcesOf(start: ParseNode, startPath: Path): ValueSource[] {
  const sources: ValueSource[] = [];
  const places: [ParseNode, Path][] = [[start, startPath]];
  const reach = (node: ParseNode | undefined, path: Path): void => {
    const isNew = node && !places.some(([other, otherPath]) => other === node && otherPath === path);
    if (isNew && places.length < MAX_PLACES && labelsOf(path).length <= MAX_DEPTH) places.push([node, path]);
  };
  for (const [holder, path] of places) {
    if (holder.entry) {
      if (hasValue(holder.own, path)) sources.push({ node: holder, holder, path });
      for (const shared of pathsSharing(holder.own, path)) reach(holder, shared);
    }
    for (const { node, slot } of [{ node: holder, slot: MOTHER }, ...(holder.parent ? [holder.parent] : [])]) {
      if (!node.statements) continue;
      if (node.statements.settings.some((it) => it.slot === slot && overlap(it.path, path)))
        sources.push({ node, holder, path });
      for (const other of sameAs(node.statements, { slot, path })) reach(node.symbols.get(other.slot), other.path);
    }
  }
  return sources;
}

const firstPaths = new WeakMap<View, Map<View, Path[]>>();

/** The other paths of an entry that lead to the same node. */
function pathsSharing(root: View, path: Path): Path[] {
  let paths = firstPaths.get(root);
  if (!paths) {
    paths = new Map([[root, [""]]]);
    firstPaths.set(root, paths);
    for (const [view, [first]] of paths)
      for (const [label, value] of view.kind === "matrix" ? view.features : [])
        paths.set(value, [...(paths.get(value) ?? []), `${first}${label} `]);
  }
  const labels = labelsOf(path);
  return labels.flatMap((_, index) => {
    const view = followView(root, labels.slice(0, index + 1));
    const rest = labels.slice(index + 1).map((label) => `${label} `);
    return ((view && paths.get(view)) ?? []).map((other) => other + rest.join(""));
  });
}
