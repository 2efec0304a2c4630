import { grown } from "../support/arrays.js";
import type { Label } from "./labels.js";
import { EMPTY } from "./store.js";
import type { Node, Workspace } from "./workspace.js";

/** For each cell: `entered` while the search is below it, and one more once it is done. Older numbers mean neither. */
let marks: Int32Array = new Int32Array(1 << 12);
let entered = 0;
const MAX_MARK = 1 << 30;
/** The cells on the way down, each with the next of its arcs to follow. */
const cells: Node[] = [];
const nextArcs: number[] = [];

/** Whether no node under `node` contains itself. If one does, sets `workspace.clash` with the path that comes back. */
export function isAcyclic(workspace: Workspace, node: Node): boolean {
  const { store } = workspace;
  entered += 2;
  if (entered > MAX_MARK) {
    marks.fill(0);
    entered = 2;
  }
  let depth = -1;
  for (let child = workspace.find(node); ; ) {
    // A closed skeleton is a tree of its own.
    if (child >= 0 && (workspace.skeleton[child] === EMPTY || !store.isClosed(workspace.skeleton[child]))) {
      if (child >= marks.length) marks = grown(marks, child + 1);
      if (marks[child] === entered) return blame(workspace, node, child, depth);
      if (marks[child] < entered) {
        marks[child] = entered;
        workspace.open(child);
        cells[++depth] = child;
        nextArcs[depth] = workspace.first[child];
      }
    }
    const { first, count } = workspace;
    while (depth >= 0 && nextArcs[depth] === first[cells[depth]] + count[cells[depth]]) marks[cells[depth--]]++;
    if (depth < 0) return true;
    child = workspace.find(workspace.values[nextArcs[depth]++]);
  }
}

function blame(workspace: Workspace, base: Node, repeated: Node, depth: number): false {
  const path = nextArcs.slice(0, depth + 1).map((arc): Label => workspace.labels[arc - 1]);
  workspace.clash = { base, path, left: repeated, right: repeated, isCyclic: true };
  return false;
}
