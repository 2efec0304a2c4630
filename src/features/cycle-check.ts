import { grown } from "../support/arrays.js";
import type { Label } from "./labels.js";
import { ARC, EMPTY, FLAG_BITS, HAS_TAGS, HEADER } from "./store.js";
import type { Node, Workspace } from "./workspace.js";

/** For each cell: `entered` while the search is below it, and one more once it is done. Older numbers mean neither. */
let marks: Int32Array = new Int32Array(1 << 12);
let entered = 0;
const MAX_MARK = 1 << 30;
/**
 * The nodes on the way down. As in `freeze`, a part of an unopened cell is visited without getting a cell of its own.
 * Each has the place of its next arc and the end of its arcs: in the workspace if it is `OPENED`, else in the store.
 */
const cells: Node[] = [];
const nextArcs: number[] = [];
const ends: number[] = [];
/** The cell of the node's tag 0, or `OPENED`. */
const tagCells: Node[] = [];
const NO_CELL = -1;
const OPENED = -1;

/** Whether no node under `node` contains itself. If one does, sets `workspace.clash` with the path that comes back. */
export function isAcyclic(workspace: Workspace, node: Node): boolean {
  const { forward, skeleton: skeletons, first, count, values } = workspace;
  const { heap } = workspace.store;
  entered += 2;
  if (entered > MAX_MARK) {
    marks.fill(0);
    entered = 2;
  }
  if (workspace.cellCount > marks.length) marks = grown(marks, workspace.cellCount);
  let depth = -1;
  // The node to visit next: a cell, or else a skeleton under the node at `depth`. With neither, there is none.
  let cell = node;
  let skeleton = EMPTY;
  for (;;) {
    while (cell >= 0 && forward[cell] !== cell) cell = forward[cell];
    if (cell >= 0) {
      if (marks[cell] === entered) return blame(workspace, node, cell, depth);
      if (marks[cell] < entered) skeleton = skeletons[cell];
      else cell = NO_CELL;
    }
    // A closed skeleton is a tree of its own.
    if (skeleton === EMPTY ? cell >= 0 : (heap[skeleton] & HAS_TAGS) !== 0) {
      if (cell >= 0) marks[cell] = entered;
      cells[++depth] = cell;
      tagCells[depth] = skeleton === EMPTY ? OPENED : cell >= 0 ? first[cell] : tagCells[depth - 1];
      nextArcs[depth] = skeleton === EMPTY ? first[cell] : skeleton + HEADER;
      ends[depth] = nextArcs[depth] + (skeleton === EMPTY ? count[cell] : (heap[skeleton] >> FLAG_BITS) * ARC);
    }
    for (; depth >= 0 && nextArcs[depth] === ends[depth]; depth--) if (cells[depth] >= 0) marks[cells[depth]]++;
    if (depth < 0) return true;
    skeleton = EMPTY;
    if (tagCells[depth] === OPENED) cell = values[nextArcs[depth]++];
    else {
      const value = heap[nextArcs[depth] + 1];
      nextArcs[depth] += ARC;
      cell = value > 0 && (value & 1) === 1 ? tagCells[depth] + (value >> 1) : NO_CELL;
      if (value > 0 && cell === NO_CELL) skeleton = value;
    }
  }
}

function blame(workspace: Workspace, base: Node, repeated: Node, depth: number): false {
  const labelBefore = (arc: number, level: number): Label =>
    tagCells[level] === OPENED ? workspace.labels[arc - 1] : workspace.store.heap[arc - ARC];
  const path = nextArcs.slice(0, depth + 1).map(labelBefore);
  workspace.clash = { base, path, left: repeated, right: repeated, isCyclic: true };
  return false;
}
