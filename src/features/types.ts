/** Well-typedness: gives each typed node the type that its features call for, and the constraints of that type. */

import { FILLED, isFeature, TYPE } from "./labels.js";
import { cellsWith } from "./reach.js";
import { hasFeatures } from "./special-arcs.js";
import type { Structure } from "./store.js";
import type { Atom } from "./symbols.js";
import { MAX_CONSTRAINTS_IN_TURN, type TypeHierarchy } from "./type-hierarchy.js";
import { EndlessType, unify } from "./unify.js";
import type { Node, Workspace } from "./workspace.js";

export function typedCell(workspace: Workspace, type: Atom): Node {
  return workspace.cellWithArc(TYPE, type);
}

/** Narrows every typed node under `root` to fit its features, and unifies in the constraints of its type. */
export function fillTypes(workspace: Workspace, root: Node, types: TypeHierarchy): boolean {
  for (let round = 0; ; round++) {
    if (round > workspace.logic.limits.maxNesting) throw new EndlessType();
    let changed = false;
    for (const cell of cellsWith(workspace, root, TYPE)) {
      const state = (): string => `${workspace.get(cell, TYPE)} ${workspace.get(cell, FILLED)}`;
      const old = state();
      if (!narrow(workspace, cell, types) || !fillType(workspace, cell, types, false)) {
        workspace.clash &&= { ...workspace.clash, isIllTyped: true };
        return false;
      }
      changed ||= state() !== old;
    }
    if (!changed) return true;
  }
}

function narrow(workspace: Workspace, cell: Node, types: TypeHierarchy): boolean {
  const { symbols } = workspace;
  for (const [label, value] of workspace.arcs(cell)) {
    if (!isFeature(label) || types.universal.has(label)) continue;
    const type = workspace.get(cell, TYPE) as Atom;
    const introducer = types.introducers.get(label);
    const narrowed = introducer && types.meet(symbols, type, types.atomFor(symbols, introducer.index));
    if (narrowed === undefined) {
      const feature = workspace.cellWithArc(label, value);
      workspace.clash = { base: cell, path: [], left: typedCell(workspace, type), right: feature };
      return false;
    }
    if (narrowed !== type) workspace.set(cell, TYPE, narrowed);
  }
  return true;
}

/** With `evenIfBare`, also fills in a recursive type that has no features yet. */
export function fillType(workspace: Workspace, cell: Node, types: TypeHierarchy, evenIfBare: boolean): boolean {
  const type = workspace.get(cell, TYPE);
  if (type === undefined || workspace.get(cell, FILLED) === type) return true;
  const { symbols } = workspace;
  if (!evenIfBare && types.isRecursive(symbols, type) && !hasFeatures(workspace, cell)) return true;
  const constraints = types.constraintsOn(symbols, type);
  if (constraints.length === 0) return true;
  workspace.set(cell, FILLED, type);
  return unifyAll(workspace, cell, constraints);
}

/** Each unification takes time for all the features that the cell has, so a long run of them would be quadratic. */
function unifyAll(workspace: Workspace, cell: Node, constraints: readonly Structure[]): boolean {
  if (constraints.length <= MAX_CONSTRAINTS_IN_TURN)
    return constraints.every((constraint) => unify(workspace, cell, workspace.load(constraint)));
  const half = constraints.length >> 1;
  const other = workspace.emptyCell();
  if (!unifyAll(workspace, cell, constraints.slice(0, half))) return false;
  if (unifyAll(workspace, other, constraints.slice(half))) return unify(workspace, cell, other);
  // The clash is to be reported at its path from the cell.
  if (workspace.clash?.base === other) workspace.clash = { ...workspace.clash, base: cell };
  return false;
}
