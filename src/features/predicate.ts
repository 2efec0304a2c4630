/** The right side of PC-PATR's logical test `<path> == ...`. */
import { isFeature, type Label } from "./labels.js";
import { atomOf } from "./special-arcs.js";
import { ARC, FLAG_BITS, HEADER, type Store, type Stored, type Structure } from "./store.js";
import { subsumesAsItStands } from "./subsume.js";
import type { Atom } from "./symbols.js";
import type { Node, Workspace } from "./workspace.js";

export interface Pattern {
  readonly structure: Structure;
  /** See `isSmallTree`. */
  readonly isSmallTree: boolean;
  /** In written order. */
  readonly variables: readonly PatternVariable[];
}

export interface PatternVariable {
  readonly index: number;
  /** Where `^n` stood. The structure has an empty node there. */
  readonly path: readonly Label[];
  /** The paths of the features that are written before it. It is bound only if these match. */
  readonly preceding: readonly (readonly Label[])[];
}

export type Predicate =
  | { readonly kind: "subsumes"; readonly anyOf: readonly Pattern[] }
  | { readonly kind: "not"; readonly predicate: Predicate }
  | { readonly kind: "&" | "/" | "->" | "<->"; readonly left: Predicate; readonly right: Predicate };

const MAX_NODES_IN_SMALL_TREE = 50;

/** Whether the structure has only features and atoms, a few, and no sharing. It can then be read where it is stored. */
export function isSmallTree(store: Store, structure: Structure): boolean {
  const nodes = [structure];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node <= 0) continue;
    if (index > MAX_NODES_IN_SMALL_TREE || !store.isClosedAndPlain(node)) return false;
    for (let arc = 0; arc < store.arcCount(node); arc++) nodes.push(store.valueAt(node, arc));
  }
  return true;
}

/**
 * `root` is the whole structure that `value` is part of. Variables bind from left to right, and stay bound
 * even if the rest of their matrix fails.
 */
export function satisfies(
  workspace: Workspace,
  root: Node,
  value: Node,
  predicate: Predicate,
  bound: Atom[] = [],
): boolean {
  if (predicate.kind === "subsumes") {
    const { anyOf } = predicate;
    for (let index = 0; index < anyOf.length; index++)
      if (matches(workspace, root, value, anyOf[index], bound)) return true;
    return false;
  }
  if (predicate.kind === "not") return !satisfies(workspace, root, value, predicate.predicate, bound);
  const { kind } = predicate;
  const left = satisfies(workspace, root, value, predicate.left, bound);
  if (kind === (left ? "/" : "&")) return left;
  // As in PC-PATR, the right side of `->` binds its variables even if the left side fails.
  const right = satisfies(workspace, root, value, predicate.right, bound);
  return kind === "->" ? !left || right : kind === "<->" ? left === right : right;
}

function matches(workspace: Workspace, root: Node, value: Node, pattern: Pattern, bound: Atom[]): boolean {
  if (pattern.variables.length > 0 && !binds(workspace, root, value, pattern, bound)) return false;
  // A type may have features that are not filled in yet.
  return pattern.isSmallTree && !workspace.logic.types
    ? treeSubsumes(workspace, pattern.structure, value)
    : subsumesAsItStands(workspace, workspace.load(pattern.structure), value, root);
}

function binds(workspace: Workspace, root: Node, value: Node, pattern: Pattern, bound: Atom[]): boolean {
  const matchesAt = (path: readonly Label[]): boolean => {
    const general = workspace.follow(workspace.load(pattern.structure), path);
    const specific = workspace.follow(value, path);
    return general === undefined || (specific !== undefined && subsumesAsItStands(workspace, general, specific, root));
  };
  return pattern.variables.every(({ index, path, preceding }) => {
    const atom = atomOf(workspace, workspace.follow(value, path));
    if (atom === undefined || !preceding.every(matchesAt)) return false;
    bound[index] ??= atom;
    return bound[index] === atom;
  });
}

function treeSubsumes(workspace: Workspace, tree: Stored, node: Node): boolean {
  if (tree < 0) {
    const atom = atomOf(workspace, node);
    return atom !== undefined && workspace.symbols.match(atom, tree);
  }
  const { heap } = workspace.store;
  for (let at = tree + HEADER, end = at + ARC * (heap[tree] >> FLAG_BITS); at < end; at += ARC) {
    const child = workspace.get(node, heap[at]);
    if (child === undefined || !treeSubsumes(workspace, heap[at + 1], child)) return false;
  }
  return true;
}

/** The parts of a value on which a test's verdict depends; undefined for each that is missing. */
export function nodesTested(workspace: Workspace, value: Node | undefined, predicate: Predicate): (Node | undefined)[] {
  if (value === undefined) return [undefined];
  const tested: (Node | undefined)[] = [];
  for (const { structure } of patternsOf(predicate)) {
    if (workspace.store.sharedCount(structure) > 0) return [value];
    const pairs: [pattern: Node, node: Node | undefined][] = [[workspace.load(structure), value]];
    for (const [pattern, node] of pairs) {
      const arcs = workspace.arcs(pattern);
      if (arcs.length === 0 || !arcs.every(([label]) => isFeature(label))) tested.push(node);
      else for (const [label, inner] of arcs) pairs.push([inner, workspace.get(node, label)]);
    }
  }
  // The first member only says that the value exists: a missing one passes every test.
  return [workspace.emptyCell(), ...tested];
}

export function patternsOf(predicate: Predicate): readonly Pattern[] {
  if (predicate.kind === "subsumes") return predicate.anyOf;
  if (predicate.kind === "not") return patternsOf(predicate.predicate);
  return patternsOf(predicate.left).concat(patternsOf(predicate.right));
}
