/** How two nodes merge when one of them is more than a matrix. See `labels.ts` for what each special arc means. */
import {
  BOXED,
  CONDITIONS,
  DEFAULT,
  EXPRESSION,
  FILLED,
  FRESH,
  isFeature,
  isSpecial,
  type Label,
  ORIGIN,
  TYPE,
} from "./labels.js";
import type { Atom } from "./symbols.js";
import type { Arc, Node, Workspace } from "./workspace.js";

/** A node can be only one of these. */
type Sort = "unknown" | "atom" | "expression" | "fresh" | "matrix";

function sortOf(arcs: readonly Arc[]): Sort {
  for (const [label] of arcs) {
    if (label === BOXED) return "atom";
    if (label === EXPRESSION) return "expression";
    if (label === FRESH) return "fresh";
    if (label === TYPE || !isSpecial(label)) return "matrix";
  }
  return "unknown";
}

/** The atom that a node is, boxed or not. */
export function atomOf(workspace: Workspace, node: Node | undefined): Atom | undefined {
  if (node === undefined) return undefined;
  const found = workspace.find(node);
  return found < 0 ? found : workspace.get(found, BOXED);
}

export function hasFeatures(workspace: Workspace, node: Node): boolean {
  const cell = workspace.find(node);
  if (cell < 0) return false;
  workspace.open(cell);
  for (let arc = workspace.first[cell], end = arc + workspace.count[cell]; arc < end; arc++) {
    if (isFeature(workspace.labels[arc])) return true;
  }
  return false;
}

/** Changes nothing if it fails. `unifyLater` is handed the children that both nodes have. */
export function mergeSpecialArcs(
  workspace: Workspace,
  left: Node,
  right: Node,
  unifyLater: (left: Node, right: Node, label: Label) => void,
): boolean {
  const leftArcs = workspace.arcs(left);
  const rightArcs = workspace.arcs(right);
  const leftSort = sortOf(leftArcs);
  const rightSort = sortOf(rightArcs);
  if (leftSort !== "unknown" && rightSort !== "unknown" && (leftSort !== rightSort || leftSort === "fresh")) {
    return false;
  }
  const merged = new Map(leftArcs);
  let defaultsDiffer = false;
  // Special arcs come first, so a clash between them is found before any child is handed on.
  for (const [label, value] of rightArcs) {
    const own = merged.get(label);
    if (own === undefined) merged.set(label, value);
    else if (own === value) continue;
    else if (!isSpecial(label)) unifyLater(own, value, label);
    else if (label === DEFAULT) defaultsDiffer = true;
    else if (label === ORIGIN) merged.set(label, leftSort === "unknown" && rightSort !== "unknown" ? value : own);
    else if (label === CONDITIONS) {
      merged.set(label, workspace.list([...workspace.members(own), ...workspace.members(value)]));
    } else if (label === TYPE) {
      const type = workspace.logic.types?.meet(workspace.symbols, own, value);
      if (type === undefined) return false;
      merged.set(label, type);
    } else if (label !== FILLED && !workspace.symbols.match(own, value)) return false;
  }
  // As in PC-PATR, two different defaults cancel each other.
  if (defaultsDiffer || leftSort !== "unknown" || rightSort !== "unknown") merged.delete(DEFAULT);
  if (merged.has(FILLED)) {
    const type = merged.get(TYPE);
    if (type !== undefined && [left, right].some((cell) => workspace.get(cell, FILLED) === type)) {
      merged.set(FILLED, type);
    } else merged.delete(FILLED);
  }
  const arcs = [...merged].sort(([a], [b]) => a - b);
  workspace.setArcs(left, arcs);
  workspace.forwardTo(right, left);
  unbox(workspace, left);
  return true;
}

/** A box that holds nothing but its atom is that atom. */
export function unbox(workspace: Workspace, cell: Node): void {
  const atom = workspace.get(cell, BOXED);
  if (atom !== undefined && workspace.count[cell] === 1) workspace.forwardTo(cell, atom);
}
