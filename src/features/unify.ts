import { BOXED, DEFAULT, type Label } from "./labels.js";
import { mergeSpecialArcs } from "./special-arcs.js";
import type { Node, Workspace } from "./workspace.js";

/**
 * The pairs of nodes that must become one, breadth first. A queue, not recursion, because structures can be as deep as
 * a sentence is long. Pairs stay after they are done, so the path to a clash can be read back through `parents`.
 */
const lefts: Node[] = [];
const rights: Node[] = [];
const parents: number[] = [];
const labels: Label[] = [];
let pairCount = 0;

function enqueue(left: Node, right: Node, parent: number, label: Label): void {
  lefts[pairCount] = left;
  rights[pairCount] = right;
  parents[pairCount] = parent;
  labels[pairCount++] = label;
}

/**
 * Makes two nodes one for the rest of this generation, or sets `workspace.clash`. Types, negations and disjunctions are
 * only collected here: `settle` checks them.
 */
export function unify(workspace: Workspace, first: Node, second: Node): boolean {
  // A trial tests whether nodes unify, so the failure handler must not relax its clashes.
  const failureHandler = workspace.isInTrial ? undefined : workspace.failureHandler;
  pairCount = 0;
  enqueue(first, second, -1, 0);
  for (let pair = 0; pair < pairCount; pair++) {
    const left = workspace.find(lefts[pair]);
    const right = workspace.find(rights[pair]);
    if (left === right) continue;
    failureHandler?.meeting?.(pathTo(pair), left, right);
    if (merge(workspace, left, right, pair)) {
      if (left < 0 !== right < 0)
        keepBox(workspace, pair, left < 0 ? right : left, left < 0 ? lefts[pair] : rights[pair]);
      continue;
    }
    workspace.clash = { base: first, path: pathTo(pair), left, right };
    if (!failureHandler?.relaxes?.(workspace.clash, pair > 0 ? lefts[parents[pair]] : undefined)) return false;
  }
  return true;
}

/** If `cell` unified with an atom and stayed a cell (see `BOXED`), the arc to the atom must now lead to the cell. */
function keepBox(workspace: Workspace, pair: number, cell: Node, wayToAtom: Node): void {
  const box = workspace.find(cell);
  if (box < 0) return;
  if (wayToAtom >= 0) workspace.forwardTo(workspace.lastCell(wayToAtom), box);
  else if (pair > 0) workspace.set(lefts[parents[pair]], labels[pair], box);
}

/** Kept out of `merge`, where a closure would cost an allocation at every call. */
function enqueueUnder(pair: number): (left: Node, right: Node, label: Label) => void {
  return (left, right, label) => enqueue(left, right, pair, label);
}

function pathTo(pair: number): Label[] {
  const path: Label[] = [];
  for (let at = pair; at > 0; at = parents[at]) path.push(labels[at]);
  return path.reverse();
}

function merge(workspace: Workspace, left: Node, right: Node, pair: number): boolean {
  if (left < 0) return right < 0 ? workspace.symbols.match(left, right) : fillWithAtom(workspace, right, left, pair);
  if (right < 0) return fillWithAtom(workspace, left, right, pair);
  if (workspace.isEmpty(right) || workspace.areAlike(left, right)) workspace.forwardTo(right, left);
  else if (workspace.isEmpty(left)) workspace.forwardTo(left, right);
  else {
    workspace.open(left);
    workspace.open(right);
    if (workspace.hasSpecialArcs(left) || workspace.hasSpecialArcs(right)) {
      return mergeSpecialArcs(workspace, left, right, enqueueUnder(pair));
    }
    mergeArcs(workspace, left, right, pair);
  }
  return true;
}

function fillWithAtom(workspace: Workspace, cell: Node, atom: Node, pair: number): boolean {
  const isMereDefault = workspace.get(cell, DEFAULT) !== undefined && workspace.count[cell] === 1;
  if (!workspace.isEmpty(cell) && !isMereDefault) {
    return workspace.hasSpecialArcs(cell) && merge(workspace, cell, workspace.cellWith([[BOXED, atom]]), pair);
  }
  workspace.forwardTo(cell, atom);
  return true;
}

/** Gives `left` the arcs of both, and forwards `right` to it before any child is looked at, so that cycles end. */
function mergeArcs(workspace: Workspace, left: Node, right: Node, pair: number): void {
  const { first, count } = workspace;
  let a = first[left];
  let b = first[right];
  const endA = a + count[left];
  const endB = b + count[right];
  const start = workspace.reserve(count[left] + count[right]);
  const { labels, values } = workspace;
  let out = start;
  while (a < endA || b < endB) {
    const from = b === endB || (a < endA && labels[a] <= labels[b]) ? a++ : b++;
    const label = labels[from];
    const value = values[from];
    if (b < endB && labels[b] === label) {
      if (values[b] !== value) enqueue(value, values[b], pair, label);
      b++;
    }
    labels[out] = label;
    values[out++] = value;
  }
  workspace.setRun(left, start, out - start);
  workspace.forwardTo(right, left);
}
