import { isAcyclic } from "./cycle-check.js";
import { BOXED, DEFAULT, type Label } from "./labels.js";
import { mergeSpecialArcs } from "./special-arcs.js";
import { ARC, EMPTY, FLAG_BITS, HAS_TAGS, HEADER } from "./store.js";
import type { Atom } from "./symbols.js";
import { constraintOf, meetOf } from "./well-formed.js";
import type { Node, Workspace } from "./workspace.js";

/** Thrown when the constraints of types keep making nodes that need more constraints. */
export class EndlessType extends Error {}

/**
 * The pairs of nodes that must become one, breadth first. A queue, not recursion, because structures can be as deep as
 * a sentence is long. Pairs stay after they are done, so the path to a clash can be read back through `parents`.
 */
const lefts: Node[] = [];
const rights: Node[] = [];
const parents: number[] = [];
const labels: Label[] = [];
let pairCount = 0;
/** Where the current unification's pairs begin. It is 0 unless another one is waiting for a type to be expanded. */
let firstPair = 0;
/** How many constraints of types the current unification has applied. */
let applied = 0;

function enqueue(left: Node, right: Node, parent: number, label: Label): void {
  lefts[pairCount] = left;
  rights[pairCount] = right;
  parents[pairCount] = parent;
  labels[pairCount++] = label;
}

/**
 * Makes two nodes one for the rest of this generation, or sets `workspace.clash`. Well-formed structures stay well
 * formed, and may not become cyclic. In others, types, negations and disjunctions are only collected: `settle` checks them.
 */
export function unify(workspace: Workspace, first: Node, second: Node): boolean {
  if (!equate(workspace, first, second)) return false;
  // Restricted structures are unified again in full, and checked then. Any new cycle lies under the two nodes.
  return !workspace.logic.expander || workspace.restrictor !== undefined || isAcyclic(workspace, first);
}

/** `unify`, with no check for cycles. */
export function equate(workspace: Workspace, first: Node, second: Node): boolean {
  // A trial tests whether nodes unify, so the failure handler must not relax its clashes.
  const failureHandler = workspace.isInTrial ? undefined : workspace.failureHandler;
  pairCount = firstPair;
  applied = 0;
  enqueue(first, second, -1, 0);
  for (let pair = firstPair; pair < pairCount; pair++) {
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
    if (!failureHandler?.relaxes?.(workspace.clash, pair > firstPair ? lefts[parents[pair]] : undefined)) return false;
  }
  return true;
}

/** If `cell` unified with an atom and stayed a cell (see `BOXED`), the arc to the atom must now lead to the cell. */
function keepBox(workspace: Workspace, pair: number, cell: Node, wayToAtom: Node): void {
  const box = workspace.find(cell);
  if (box < 0) return;
  if (wayToAtom >= 0) workspace.forwardTo(workspace.lastCell(wayToAtom), box);
  else if (pair > firstPair) workspace.set(lefts[parents[pair]], labels[pair], box);
}

/** Kept out of `merge`, where a closure would cost an allocation at every call. */
function enqueueUnder(pair: number): (left: Node, right: Node, label: Label) => void {
  return (left, right, label) => enqueue(left, right, pair, label);
}

function pathTo(pair: number): Label[] {
  const path: Label[] = [];
  for (let at = pair; at > firstPair; at = parents[at]) path.push(labels[at]);
  return path.reverse();
}

function merge(workspace: Workspace, left: Node, right: Node, pair: number): boolean {
  if (left < 0) return right < 0 ? workspace.symbols.match(left, right) : fillWithAtom(workspace, right, left, pair);
  if (right < 0) return fillWithAtom(workspace, left, right, pair);
  if (workspace.isEmpty(right) || workspace.areAlike(left, right)) workspace.forwardTo(right, left);
  else if (workspace.isEmpty(left)) workspace.forwardTo(left, right);
  else {
    if (workspace.logic.expander) {
      const leftType = workspace.leadingType(left);
      const rightType = workspace.leadingType(right);
      if (leftType !== 0 && rightType !== 0) return mergeTyped(workspace, left, leftType, right, rightType, pair);
    }
    if (workspace.hasSpecialArcs(left) || workspace.hasSpecialArcs(right)) {
      return mergeSpecialArcs(workspace, left, right, enqueueUnder(pair));
    }
    mergeArcs(workspace, left, right, pair, 0);
  }
  return true;
}

/** Each node carries the constraint of its own type, so only a meet that is below both brings a new one. */
function mergeTyped(workspace: Workspace, left: Node, a: Atom, right: Node, b: Atom, pair: number): boolean {
  const type = a === b ? a : meetOf(workspace, a, b);
  if (type === 0) return false;
  // A node that is still exactly its type's constraint adds nothing to one that is at least as specific.
  if (type === a && isMereType(workspace, right, b)) workspace.forwardTo(right, left);
  else if (type === b && isMereType(workspace, left, a)) workspace.forwardTo(left, right);
  else if (type === a || type === b) mergeTypedArcs(workspace, left, right, pair, type);
  else {
    const constraint = workspace.constraints.get(type) > 0 ? workspace.constraints.get(type) : expand(workspace, type);
    if (constraint === undefined) return false;
    if (++applied > workspace.logic.limits.maxExpansions) throw new EndlessType();
    mergeTypedArcs(workspace, left, right, pair, type);
    mergeTypedArcs(workspace, left, workspace.load(constraint), pair, type);
  }
  return true;
}

/**
 * `mergeArcs`, without opening `right`. Most of its children are then equal to those of `left`, or are bare constraints of
 * their types, and since nothing else can reach them they need no cells. A debugger must see them meet all the same.
 */
function mergeTypedArcs(workspace: Workspace, left: Node, right: Node, pair: number, type: Atom): void {
  const skeleton = workspace.skeleton[right];
  if (skeleton === EMPTY || workspace.failureHandler) {
    mergeArcs(workspace, left, right, pair, type);
    return;
  }
  workspace.open(left);
  const { heap } = workspace.store;
  const { constraints } = workspace;
  const tags = workspace.first[right];
  const countB = heap[skeleton] >> FLAG_BITS;
  let a = workspace.first[left];
  const endA = a + workspace.count[left];
  const start = workspace.reserve(endA - a + countB);
  const { labels, values } = workspace;
  labels[start] = labels[a++];
  values[start] = type;
  let out = start + 1;
  for (let b = skeleton + HEADER + ARC, endB = b + (countB - 1) * ARC; b < endB; b += ARC) {
    const label = heap[b];
    const value = heap[b + 1];
    for (; a < endA && labels[a] < label; a++) {
      labels[out] = labels[a];
      values[out++] = values[a];
    }
    labels[out] = label;
    if (a === endA || labels[a] !== label) {
      values[out++] = workspace.nodeFor(value, tags);
      continue;
    }
    const own = values[a++];
    values[out++] = own;
    if (value === EMPTY) continue;
    if (value > 0 && (value & 1) === 0 && (heap[value] & HAS_TAGS) === 0 && own >= 0) {
      if (workspace.skeleton[own] === value) continue;
      const childType = heap[value + HEADER + 1];
      if (value === constraints.get(childType) && workspace.leadingType(own) === childType) continue;
    }
    enqueue(own, workspace.nodeFor(value, tags), pair, label);
  }
  for (; a < endA; a++) {
    labels[out] = labels[a];
    values[out++] = values[a];
  }
  workspace.setRun(left, start, out - start);
  workspace.forwardTo(right, left);
}

function isMereType(workspace: Workspace, cell: Node, type: Atom): boolean {
  const skeleton = workspace.skeleton[cell];
  return skeleton !== 0 && skeleton === workspace.constraints.get(type);
}

/** Expanding a type takes unifications of its own, which must leave this one's pairs alone. */
function expand(workspace: Workspace, type: Atom): number | undefined {
  const outer = [firstPair, pairCount, applied];
  firstPair = pairCount;
  try {
    return constraintOf(workspace, type);
  } finally {
    [firstPair, pairCount, applied] = outer;
  }
}

function fillWithAtom(workspace: Workspace, cell: Node, atom: Node, pair: number): boolean {
  const isMereDefault = workspace.get(cell, DEFAULT) !== undefined && workspace.count[cell] === 1;
  if (!workspace.isEmpty(cell) && !isMereDefault) {
    return workspace.hasSpecialArcs(cell) && merge(workspace, cell, workspace.cellWithArc(BOXED, atom), pair);
  }
  workspace.forwardTo(cell, atom);
  return true;
}

/**
 * Gives `left` the arcs of both, and forwards `right` to it before any child is looked at, so that cycles end. Unless
 * `type` is 0, it replaces the types that both have as their first arcs.
 */
function mergeArcs(workspace: Workspace, left: Node, right: Node, pair: number, type: Atom): void {
  workspace.open(left);
  workspace.open(right);
  const { first, count } = workspace;
  let a = first[left];
  let b = first[right];
  const endA = a + count[left];
  const endB = b + count[right];
  const start = workspace.reserve(count[left] + count[right]);
  const { labels, values } = workspace;
  let out = start;
  if (type !== 0) {
    labels[out] = labels[a++];
    values[out++] = type;
    b++;
  }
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
