import { grown } from "../support/arrays.js";
import { CONDITIONS, isSpecial, type Label } from "./labels.js";
import { EMPTY } from "./store.js";
import type { Node, Workspace } from "./workspace.js";

/**
 * The cells that can be reached from a root, in breadth-first order. That order depends only on the shape of the
 * structure. An unopened closed cell holds no shared node and has not changed, so the walk need not go into it.
 */
export class Reach {
  cells: Int32Array = new Int32Array(256);
  /** For each of `cells`: 1 if it was reached more than once. */
  isShared: Int32Array = new Int32Array(256);
  size = 0;
  /** For each cell, its index in `cells`. Never cleared: an entry counts only if `cells` points back. */
  private ranks: Int32Array = new Int32Array(256);

  /** With `intoSpecial`, also opens the closed cells that have special arcs somewhere below. */
  walk(workspace: Workspace, root: Node, intoSpecial = false): this {
    const store = workspace.store;
    this.size = 0;
    this.visit(workspace.find(root));
    for (let rank = 0; rank < this.size; rank++) {
      const cell = this.cells[rank];
      const skeleton = workspace.skeleton[cell];
      if (skeleton !== EMPTY) {
        if (intoSpecial ? store.isClosedAndPlain(skeleton) : store.isClosed(skeleton)) continue;
        workspace.open(cell);
      }
      const values = workspace.values;
      for (let arc = workspace.first[cell], end = arc + workspace.count[cell]; arc < end; arc++) {
        if (values[arc] >= 0) this.visit(workspace.find(values[arc]));
      }
    }
    return this;
  }

  /** The index of a found node in `cells`, or -1. */
  rankOf(node: Node): number {
    if (node < 0 || node >= this.ranks.length) return -1;
    const rank = this.ranks[node];
    return rank < this.size && this.cells[rank] === node ? rank : -1;
  }

  private visit(node: Node): void {
    if (node < 0) return;
    const rank = this.rankOf(node);
    if (rank >= 0) {
      this.isShared[rank] = 1;
      return;
    }
    if (node >= this.ranks.length) this.ranks = grown(this.ranks, node + 1);
    if (this.size === this.cells.length) {
      this.cells = grown(this.cells, 0);
      this.isShared = grown(this.isShared, 0);
    }
    this.ranks[node] = this.size;
    this.isShared[this.size] = 0;
    this.cells[this.size++] = node;
  }
}

const scratch = new Reach();

/** Every cell under `root` that has the special arc, outermost first. */
export function cellsWith(workspace: Workspace, root: Node, label: Label): Node[] {
  if (label === CONDITIONS && !workspace.mayHoldConditions) return [];
  const { cells, size } = scratch.walk(workspace, root, true);
  const found: Node[] = [];
  for (let rank = 0; rank < size; rank++) {
    const cell = cells[rank];
    if (workspace.skeleton[cell] !== EMPTY || !workspace.hasSpecialArcs(cell)) continue;
    if (workspace.get(cell, label) !== undefined) found.push(cell);
  }
  return found;
}

/** A shortest path from `root` to a cell, for messages. */
export function pathBetween(workspace: Workspace, root: Node, target: Node): Label[] | undefined {
  const goal = workspace.find(target);
  const arrivals = new Map<Node, { from: Node; label: Label } | undefined>([[workspace.find(root), undefined]]);
  for (const cell of arrivals.keys()) {
    if (cell === goal) {
      const path: Label[] = [];
      for (let step = arrivals.get(cell); step; step = arrivals.get(step.from)) path.push(step.label);
      return path.reverse();
    }
    // The target has a cell, so every cell above it has been opened or has tags.
    if (cell < 0 || (workspace.skeleton[cell] !== EMPTY && workspace.store.isClosed(workspace.skeleton[cell])))
      continue;
    for (const [label, value] of workspace.arcs(cell)) {
      if (!isSpecial(label) && !arrivals.has(value)) arrivals.set(value, { from: cell, label });
    }
  }
  return undefined;
}
