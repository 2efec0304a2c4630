/** The right side of PC-PATR's logical test `<path> == ...`. */
import { isFeature, type Label } from "./labels.js";
import { atomOf } from "./special-arcs.js";
import type { Structure } from "./store.js";
import { subsumesAsItStands } from "./subsume.js";
import type { Atom } from "./symbols.js";
import type { Node, Workspace } from "./workspace.js";

export interface Pattern {
  readonly structure: Structure;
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

/**
 * `root` is the whole structure that `value` is part of. Variables bind from left to right, and stay bound
 * even if the rest of their matrix fails.
 */
export function satisfies(workspace: Workspace, root: Node, value: Node, predicate: Predicate): boolean {
  const bound: Atom[] = [];
  const matchesAt = (structure: Structure, path: readonly Label[]): boolean => {
    const general = workspace.follow(workspace.load(structure), path);
    const specific = workspace.follow(value, path);
    return general === undefined || (specific !== undefined && subsumesAsItStands(workspace, general, specific, root));
  };
  const matches = ({ structure, variables }: Pattern): boolean =>
    variables.every(({ index, path, preceding }) => {
      const atom = atomOf(workspace, workspace.follow(value, path));
      if (atom === undefined || !preceding.every((earlier) => matchesAt(structure, earlier))) return false;
      bound[index] ??= atom;
      return bound[index] === atom;
    }) && subsumesAsItStands(workspace, workspace.load(structure), value, root);
  const holds = (part: Predicate): boolean => {
    switch (part.kind) {
      case "subsumes":
        return part.anyOf.some(matches);
      case "not":
        return !holds(part.predicate);
      case "&":
        return holds(part.left) && holds(part.right);
      case "/":
        return holds(part.left) || holds(part.right);
      case "->": {
        // As in PC-PATR, the right side binds its variables even if the left side fails.
        const [left, right] = [holds(part.left), holds(part.right)];
        return !left || right;
      }
      case "<->":
        return holds(part.left) === holds(part.right);
    }
  };
  return holds(predicate);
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
