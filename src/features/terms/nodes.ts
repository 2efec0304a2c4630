/**
 * Terms, tuples and sets as nodes. One without holes is an atom. One with holes is a cell whose nth position is the
 * node that fills its nth hole, so a hole is filled by unification like any other shared value.
 */
import { EXPRESSION, FRESH, position } from "../labels.js";
import { cellsWith } from "../reach.js";
import { atomOf } from "../special-arcs.js";
import type { Atom } from "../symbols.js";
import type { Arc, Node, Workspace } from "../workspace.js";
import type { Expression } from "./expression.js";
import { alphaKey, printExpression } from "./print.js";
import { normalize } from "./reduce.js";
import { fillHoles, holesOf } from "./substitute.js";

export function expressionAtom(workspace: Workspace, expression: Expression): Atom {
  if (expression.kind === "constant") return workspace.symbols.atom(expression.text);
  const holes = holesOf(expression);
  const numbered = (name: string): Expression => ({ kind: "hole", name: `?${holes.indexOf(name)}` });
  const key = alphaKey(holes.length > 0 ? fillHoles(expression, numbered) : expression);
  return workspace.symbols.keyedAtom(`expression ${key} ${printExpression(expression)}`, () => ({
    kind: "expression",
    expression,
    alphaKey: key,
  }));
}

/** A cell that `evaluateExpressions` will reduce, even if it has no holes. */
export function expressionCell(workspace: Workspace, expression: Expression, holeNode: (name: string) => Node): Node {
  const holes = holesOf(expression).map((name, index): Arc => [position(index), holeNode(name)]);
  return workspace.cellWith([[EXPRESSION, expressionAtom(workspace, expression)], ...holes]);
}

export function freshCell(workspace: Workspace, name: string): Node {
  return workspace.cellWithArc(FRESH, workspace.symbols.atom(name));
}

/** A cell's expression, and the node behind each of its holes. */
export function expressionIn(
  workspace: Workspace,
  cell: Node,
): { expression: Expression; holes: Map<string, Node> } | undefined {
  const atom = workspace.get(cell, EXPRESSION);
  if (atom === undefined) return undefined;
  const { expression } = workspace.symbols.meaningAs(atom, "expression");
  const nodes = workspace.members(cell);
  return { expression, holes: new Map(holesOf(expression).map((name, index) => [name, nodes[index]])) };
}

export function expressionOfAtom(workspace: Workspace, atom: Atom): Expression {
  const meaning = workspace.symbols.meaning(atom);
  return meaning.kind === "expression" ? meaning.expression : { kind: "constant", text: workspace.symbols.text(atom) };
}

/** Fills the holes that have values by now and reduces the results, innermost first. */
export function evaluateExpressions(workspace: Workspace, root: Node): void {
  let waiting = cellsWith(workspace, root, EXPRESSION).reverse();
  const unevaluated = new Set(waiting);
  // An expression is evaluated after those in its holes, so one that contains itself stays unevaluated.
  for (let before = Number.POSITIVE_INFINITY; waiting.length < before; ) {
    before = waiting.length;
    waiting = waiting.filter((cell) => {
      if (workspace.members(cell).some((hole) => unevaluated.has(hole))) return true;
      evaluate(workspace, cell);
      return !unevaluated.delete(cell);
    });
  }
}

function evaluate(workspace: Workspace, cell: Node): void {
  const names = new Map<Node, string>();
  const nodes = new Map<string, Node>();
  /** Holes from different rules may have one name, and one node may stand behind two names. */
  const holeFor = (node: Node, written: string): Expression => {
    let name = names.get(node);
    if (name === undefined) {
      // A `?` marks a hole that may yet be filled, which keeps a concatenation waiting.
      const stem = workspace.isEmpty(node) || written[0] !== "?" ? written : `#${written.slice(1)}`;
      name = stem;
      for (let suffix = 2; nodes.has(name); suffix++) name = `${stem}${suffix}`;
      names.set(node, name);
      nodes.set(name, node);
    }
    return { kind: "hole", name };
  };
  const filled = (node: Node, written: string, opensCell: boolean): Expression => {
    const atom = atomOf(workspace, node);
    if (atom !== undefined) return expressionOfAtom(workspace, atom);
    const inner = opensCell ? expressionIn(workspace, node) : undefined;
    if (!inner) return holeFor(node, written);
    return fillHoles(inner.expression, (name) => filled(inner.holes.get(name) as Node, name, node === cell));
  };
  const result = normalize(filled(cell, "", true), workspace.logic.limits.maxReductions);
  if (holesOf(result).length === 0) workspace.forwardTo(cell, expressionAtom(workspace, result));
  else {
    const holeNode = (name: string): Node => nodes.get(name) as Node;
    workspace.forwardTo(cell, expressionCell(workspace, result, holeNode));
  }
}
