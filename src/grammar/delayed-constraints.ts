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
import type { Structure } from "../features/store.js";
import type { Node, Workspace } from "../features/workspace.js";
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
  setList(workspace, root, arc, workspace.members(workspace.get(root, arc)).concat(workspace.members(added)));
}

export function pendingTestsOf(workspace: Workspace, root: Node, tests: readonly Test[]): PendingTest[] {
  return workspace.members(workspace.get(root, PENDING_TESTS)).map((member) => {
    workspace.open(member);
    const arc = workspace.first[member];
    return { test: tests[indexOfPosition(workspace.labels[arc])], host: workspace.find(workspace.values[arc]) };
  });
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
    else if (!carried.some((other) => other.test === check.test && other.host === check.host)) carried.push(check);
  }
  const members = withoutDuplicates(workspace, root, carried)
    .sort((a, b) => a.test.id - b.test.id || live.rankOf(a.host) - live.rankOf(b.host))
    .map(({ test, host }) => workspace.cellWith([[position(test.id), host]]));
  setList(workspace, root, PENDING_TESTS, members);
  return decided;
}

/**
 * Keeps one copy of a test that is on several equal dead nodes. Otherwise a cycle of rules would add copies for ever.
 */
function withoutDuplicates(workspace: Workspace, root: Node, checks: PendingTest[]): PendingTest[] {
  const dead = checks.filter(({ host }) => live.rankOf(host) < 0);
  if (dead.length < 2) return checks;
  const seen = new Set<string>();
  return checks.filter((check) => {
    const { test, host } = check;
    if (!dead.includes(check) || !dead.some((other) => other !== check && other.test === test)) return true;
    const key = `${test.id} ${freeze(workspace, workspace.list([host, workspace.get(root, MOTHER) as Node]))}`;
    return !seen.has(key) && seen.add(key);
  });
}

function readsLive(workspace: Workspace, test: Test, host: Node): boolean {
  if (live.rankOf(host) >= 0) return true;
  return patternsOf(test.predicate).some(({ structure }) => coversLive(workspace, structure, host));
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
