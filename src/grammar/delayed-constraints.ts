/**
 * Constraints on daughters that a state has dropped. A state keeps only the nodes that later unifications can reach:
 * the live ones. But a constraint on a dead node still matters while it reads a live one, so it stays in the state's
 * DAG, and is decided once it reads no live node. That keeps counts exact without ever looking at a whole tree.
 */
import { conditionsOn, subjectOf } from "../features/conditions.js";
import { freeze } from "../features/freeze.js";
import { CONDITIONS, indexOfPosition, type Label, position } from "../features/labels.js";
import { patternsOf } from "../features/predicate.js";
import { cellsWith, Reach } from "../features/reach.js";
import type { Stored, Structure } from "../features/store.js";
import type { Node, Workspace } from "../features/workspace.js";
import { PairTable } from "../support/pair-table.js";
import { HIDDEN_HOSTS, MOTHER, PENDING_TESTS } from "./layout.js";
import type { Test } from "./rule.js";

/** A test on a mother, which must hold again once no value can reach it from above. */
export interface PendingTest {
  readonly test: Test;
  /** Where the test's path starts. */
  readonly host: Node;
}

const live = new Reach();
const below = new Reach();

/** Appends the delayed constraints of a daughter to those of the state that consumes it. */
export function inheritDelayedConstraints(workspace: Workspace, root: Node, daughter: Node): void {
  inheritList(workspace, root, daughter, PENDING_TESTS);
  inheritList(workspace, root, daughter, HIDDEN_HOSTS);
}

function inheritList(workspace: Workspace, root: Node, daughter: Node, arc: Label): void {
  const added = workspace.get(daughter, arc);
  if (added === undefined) return;
  const own = workspace.get(root, arc);
  if (own === undefined) workspace.set(root, arc, added);
  else setList(workspace, root, arc, workspace.members(own).concat(workspace.members(added)));
}

export function pendingTestsOf(workspace: Workspace, root: Node, tests: readonly Test[]): PendingTest[] {
  const members = workspace.members(workspace.get(root, PENDING_TESTS));
  const pending: PendingTest[] = [];
  for (let index = 0; index < members.length; index++) {
    workspace.open(members[index]);
    const arc = workspace.first[members[index]];
    pending.push({ test: tests[indexOfPosition(workspace.labels[arc])], host: workspace.find(workspace.values[arc]) });
  }
  return pending;
}

/**
 * Stores in the finished `root` the tests that the mother can still affect, and returns the others, to be decided now.
 * With `isTop`, nothing is live.
 */
export function carryTests(
  workspace: Workspace,
  root: Node,
  pending: readonly PendingTest[],
  isTop: boolean,
): PendingTest[] {
  live.walk(workspace, isTop ? workspace.emptyCell() : (workspace.get(root, MOTHER) as Node));
  const decided: PendingTest[] = [];
  const carried: PendingTest[] = [];
  for (let index = 0; index < pending.length; index++) {
    let { test } = pending[index];
    let node: Node | undefined = workspace.find(pending[index].host);
    // The arcs of a dead node are final, so the test can move down past it.
    while (node !== undefined && test.below && live.rankOf(node) < 0) {
      node = workspace.get(node, test.path[0]);
      test = test.below;
    }
    if (node === undefined) continue;
    const check = { test, host: node };
    if (!readsLive(workspace, test, node)) decided.push(check);
    else insertInOrder(carried, check);
  }
  setList(workspace, root, PENDING_TESTS, distinctMembers(workspace, root, carried));
  return decided;
}

/** By test, and then by the host's rank. Most come in that order, from the daughters' own lists. */
function insertInOrder(checks: PendingTest[], check: PendingTest): void {
  const { test, host } = check;
  let index = checks.length;
  for (; index > 0; index--) {
    const before = checks[index - 1];
    if ((before.test.id - test.id || live.rankOf(before.host) - live.rankOf(host)) <= 0) break;
    checks[index] = before;
  }
  checks[index] = check;
}

/**
 * The members of the stored list, for checks that are in order. It keeps one copy of a test that is on several equal dead
 * nodes. Otherwise a cycle of rules would add copies for ever.
 */
function distinctMembers(workspace: Workspace, root: Node, checks: readonly PendingTest[]): Node[] {
  const members: Node[] = [];
  let seen: PairTable | undefined;
  for (let index = 0; index < checks.length; index++) {
    const { test, host } = checks[index];
    const isAgain = index > 0 && checks[index - 1].test === test;
    if (isAgain && checks[index - 1].host === host) continue;
    const next = index + 1 < checks.length ? checks[index + 1] : undefined;
    if (live.rankOf(host) < 0 && (isAgain || (next?.test === test && live.rankOf(next.host) < 0))) {
      seen ??= new PairTable();
      const withMother = freeze(workspace, workspace.list([host, workspace.get(root, MOTHER) as Node]));
      if (!seen.isFirst(test.id, withMother)) continue;
    }
    members.push(workspace.cellWithArc(position(test.id), host));
  }
  return members;
}

function readsLive(workspace: Workspace, test: Test, host: Node): boolean {
  if (live.rankOf(host) >= 0) return true;
  return patternsOf(test.predicate).some(({ structure, isSmallTree }) =>
    (isSmallTree ? treeCoversLive : coversLive)(workspace, structure, host),
  );
}

/** `coversLive` for a small tree. */
function treeCoversLive(workspace: Workspace, tree: Stored, host: Node): boolean {
  const { store } = workspace;
  for (let arc = 0, count = tree > 0 ? store.arcCount(tree) : 0; arc < count; arc++) {
    const child = workspace.get(host, store.labelAt(tree, arc));
    if (child === undefined || child < 0) continue;
    if (live.rankOf(child) >= 0 || treeCoversLive(workspace, store.valueAt(tree, arc), child)) return true;
  }
  return false;
}

/** Whether some path of `structure`, followed from the dead node `host`, comes to a live one. */
function coversLive(workspace: Workspace, structure: Structure, host: Node): boolean {
  const read = new Map([[workspace.load(structure), host]]);
  for (const [pattern, node] of read) {
    if (workspace.get(pattern, CONDITIONS) !== undefined && reachesLive(workspace, node)) return true;
    for (const [label, value] of workspace.arcs(pattern)) {
      const child = workspace.get(node, label);
      if (child === undefined || child < 0) continue;
      if (live.rankOf(child) >= 0) return true;
      if (value >= 0 && !read.has(value)) read.set(value, child);
    }
  }
  return false;
}

/** Sharing in a condition, or a type, can pass a value on to any node under the host. */
function bearsOnLive(workspace: Workspace, host: Node): boolean {
  const { store, logic } = workspace;
  if (!reachesLive(workspace, host)) return false;
  return conditionsOn(workspace, host).some((condition) =>
    condition.structures.some(
      (it) => logic.types || store.sharedCount(it) > 0 || coversLive(workspace, it, subjectOf(workspace, condition)),
    ),
  );
}

/** The nodes with negations or disjunctions. Ask before dropping daughters, and pass the answer to `carryHosts`. */
export function conditionHosts(workspace: Workspace, root: Node): Node[] {
  return cellsWith(workspace, root, CONDITIONS);
}

/** Stores in `root` the dead hosts whose conditions bear on a live node, or on a node that such a host reaches. */
export function carryHosts(workspace: Workspace, root: Node, hosts: readonly Node[]): void {
  const carried: Node[] = [];
  for (let before = -1; carried.length > before; ) {
    before = carried.length;
    setList(workspace, root, HIDDEN_HOSTS, carried);
    if (hosts.length === 0) return;
    live.walk(workspace, root);
    const linked = hosts.find((host) => live.rankOf(host) < 0 && bearsOnLive(workspace, host));
    if (linked !== undefined) carried.push(linked);
  }
}

function reachesLive(workspace: Workspace, node: Node): boolean {
  const { cells, size } = below.walk(workspace, node);
  return cells.subarray(0, size).some((cell) => live.rankOf(cell) >= 0);
}

function setList(workspace: Workspace, root: Node, arc: Label, members: readonly Node[]): void {
  if (members.length > 0) workspace.set(root, arc, workspace.list(members));
  else if (workspace.get(root, arc) !== undefined) workspace.remove(root, arc);
}
