import { describe, expect, test } from "vitest";
import { freeze } from "../../src/features/freeze.js";
import { generalize } from "../../src/features/generalize.js";
import { plainLogic } from "../../src/features/logic.js";
import { Store } from "../../src/features/store.js";
import { subsumes, subsumesAsItStands } from "../../src/features/subsume.js";
import { unify } from "../../src/features/unify.js";
import { Viewer } from "../../src/features/viewer.js";
import { Workspace } from "../../src/features/workspace.js";
import { arrayOf, atom, empty, label, matrixOf, record, weighted } from "../support/descriptions.js";
import { dagOfView, modelsOf, nodesUnder } from "../support/logic-oracle.js";
import { check } from "../support/properties.js";
import * as textbook from "../support/textbook-unifier.js";

const workspace = new Workspace(new Store(), plainLogic());
const { symbols } = workspace;

function stored(dag) {
  workspace.reset();
  const nodeFor = (node) => (textbook.atomOf(node) ? symbols.atom(textbook.atomOf(node)) : workspace.emptyCell());
  const nodes = new Map(nodesUnder(dag).map((node) => [node, nodeFor(node)]));
  for (const [node, cell] of nodes) {
    for (const [name, value] of textbook.arcsOf(node)) {
      workspace.set(cell, symbols.label(name), nodes.get(textbook.dereference(value)));
    }
  }
  return freeze(workspace, nodes.get(textbook.dereference(dag)));
}

function viewOf(structure) {
  workspace.reset();
  const names = { nameOf: (it) => symbols.labelName(it), rankOf: (it) => it };
  return new Viewer(workspace, names, "whole").view(workspace.load(structure));
}

const textOf = (structure) => textbook.canonical(dagOfView(viewOf(structure)));

function onLoaded(operation, ...structures) {
  workspace.reset();
  return structures.includes(undefined) ? undefined : operation(...structures.map((it) => workspace.load(it)));
}

const meet = (a, b) => onLoaded((x, y) => (unify(workspace, x, y) ? freeze(workspace, x) : undefined), a, b);
const join = (a, b) => onLoaded((x, y) => freeze(workspace, generalize(workspace, [x, y])), a, b);
const isAbove = (a, b) => onLoaded((x, y) => subsumes(workspace, x, y), a, b);

const path = arrayOf(label, 0, 3);
const value = weighted([2, atom], [1, empty], [1, matrixOf(atom)], [4, record({ path })]);
const dag = arrayOf(record({ path: arrayOf(label, 1, 3), value }), 0, 4)
  .map((equations) => modelsOf(equations)[0])
  .filter((model) => model !== undefined);
const isCyclic = (root) =>
  nodesUnder(root).some((node) => [...textbook.arcsOf(node).values()].some((it) => nodesUnder(it).includes(node)));

describe("on structures with sharing and cycles", () => {
  test("unification agrees with the textbook algorithm, and leaves its arguments unchanged", () => {
    const seen = { failed: 0, unified: 0, cyclic: 0 };
    check(400, dag, dag, (a, b) => {
      const expected = textbook.unify(a, b);
      const [first, second] = [stored(a), stored(b)];
      const result = meet(first, second);
      expect(result === undefined ? undefined : textOf(result)).toBe(expected && textbook.canonical(expected));
      expect(result).toBe(expected && stored(expected));
      expect([textOf(first), textOf(second)]).toEqual([textbook.canonical(a), textbook.canonical(b)]);
      seen[!expected ? "failed" : isCyclic(expected) ? "cyclic" : "unified"]++;
    });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(40);
  });

  test("unification is commutative, associative and idempotent", () => {
    check(300, dag, dag, dag, (...dags) => {
      const [a, b, c] = dags.map(stored);
      expect(meet(a, b)).toBe(meet(b, a));
      expect(meet(meet(a, b), c)).toBe(meet(a, meet(b, c)));
      expect(meet(a, a)).toBe(a);
    });
  });

  test("A subsumes B exactly when A unified with B is B", () => {
    let held = 0;
    check(400, dag, dag, dag, (a, b, c) => {
      for (const specific of [b, textbook.unify(b, c) ?? c, textbook.unify(a, c) ?? a]) {
        const [above, below] = [stored(a), stored(specific)];
        const expected = textbook.subsumes(a, specific);
        expect([isAbove(above, below), meet(above, below) === below]).toEqual([expected, expected]);
        if (expected && above !== below) held++;
      }
    });
    expect(held).toBeGreaterThan(200);
  });

  test("a generalization subsumes its arguments, and is the more general one where there is one", () => {
    check(300, dag, dag, (...dags) => {
      const [a, b] = dags.map(stored);
      expect([isAbove(join(a, b), a), isAbove(join(a, b), b)]).toEqual([true, true]);
      expect(join(a, b)).toBe(join(b, a));
      expect(join(a, meet(a, b) ?? a)).toBe(a);
    });
  });
});

describe("on structures 20,000 deep", () => {
  const DEPTH = 20_000;
  const [next, side] = [symbols.label("next"), symbols.label("side")];
  /** The last node is `end`, or the first node again. With `isLinked`, all nodes share their `side`. */
  function chain(end, isLinked = false) {
    workspace.reset();
    const root = workspace.emptyCell();
    const shared = workspace.emptyCell();
    let node = root;
    for (let depth = 1; depth < DEPTH; depth++) {
      if (isLinked) workspace.set(node, side, shared);
      node = workspace.ensure(node, [next]);
    }
    workspace.set(node, next, end === "loop" ? root : end ? symbols.atom(end) : workspace.emptyCell());
    return freeze(workspace, root);
  }

  test("every operation ends, with the right answer", () => {
    const [open, x, y, loop] = [chain(), chain("x"), chain("y"), chain("loop")];
    expect([meet(open, x), meet(open, loop), join(x, y)]).toEqual([x, loop, open]);
    expect(meet(chain(undefined, true), x)).toBe(chain("x", true));
    expect([isAbove(open, loop), isAbove(loop, open), isAbove(x, y)]).toEqual([true, false, false]);
    expect(meet(x, y)).toBeUndefined();
    expect(workspace.clash.path).toHaveLength(DEPTH);
    let depth = 0;
    for (let view = viewOf(x); view.kind === "matrix"; view = view.features[0][1]) depth++;
    expect(depth).toBe(DEPTH);
  });

  test("a comparison that runs out of budget says no", () => {
    const within = (budget) => onLoaded((a, b) => subsumesAsItStands(workspace, a, b, b, budget), chain(), chain("x"));
    expect([within(100), within(2 * DEPTH)]).toEqual([false, true]);
  });
});
