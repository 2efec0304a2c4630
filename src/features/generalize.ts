import { assume, conditionalCell, conditionsOn, conditionsUnder } from "./conditions.js";
import { freeze } from "./freeze.js";
import { CONDITIONS, isFeature, NOT, OR, position, TYPE } from "./labels.js";
import { cellsWith, pathBetween } from "./reach.js";
import { atomOf } from "./special-arcs.js";
import { isSatisfiable } from "./subsume.js";
import { unify } from "./unify.js";
import type { Node, Workspace } from "./workspace.js";

/**
 * A new structure with what all the values have in common, and with the negations of each (Karttunen 1984).
 * Disjunctions are passed over: split them first, or use `withoutDisjunctions`.
 */
export function generalize(workspace: Workspace, values: readonly Node[]): Node {
  // Boxed in a list, so that a result that is an atom can still take negations.
  const result = workspace.list([values.reduce((common, value) => commonPart(workspace, common, value), values[0])]);
  for (const value of values) inheritNegations(workspace, result, value);
  return workspace.members(result)[0];
}

function commonPart(workspace: Workspace, first: Node, second: Node): Node {
  const { symbols, logic } = workspace;
  /** Two paths share in the result exactly if they share in both values. */
  const made = new Map<string, Node>();
  const unbuilt: { cell: Node; a: Node; b: Node }[] = [];
  const nodeFor = (a: Node, b: Node): Node => {
    const atomA = atomOf(workspace, a);
    const atomB = atomOf(workspace, b);
    // Atoms have no identity, so meeting the same two again is no sign of sharing.
    if (atomA !== undefined && atomB !== undefined) return symbols.match(atomA, atomB) ? atomA : workspace.emptyCell();
    const key = `${atomA ?? a} ${atomB ?? b}`;
    let cell = made.get(key);
    if (cell === undefined) {
      cell = workspace.emptyCell();
      made.set(key, cell);
      unbuilt.push({ cell, a, b });
    }
    return cell;
  };
  const root = nodeFor(workspace.find(first), workspace.find(second));
  for (const { cell, a, b } of unbuilt) {
    workspace.checkUnfolded(made.size);
    for (const [label, value] of workspace.arcs(a)) {
      const other = workspace.get(b, label);
      if (other === undefined) continue;
      const type = label === TYPE ? logic.types?.join(symbols, value, other) : undefined;
      if (type !== undefined) workspace.set(cell, TYPE, type);
      else if (isFeature(label)) workspace.set(cell, label, nodeFor(value, other));
    }
  }
  return root;
}

function inheritNegations(workspace: Workspace, boxedResult: Node, value: Node): void {
  if (!workspace.logic.hasConditions) return;
  for (const host of cellsWith(workspace, value, CONDITIONS)) {
    const path = pathBetween(workspace, value, host);
    for (const { kind, cell, structures } of conditionsOn(workspace, host)) {
      // A negation that mentions other nodes is about this very value, and has no meaning elsewhere.
      if (!path || kind !== NOT || workspace.members(cell).length > 0) continue;
      const parent = workspace.ensure(boxedResult, [position(0), ...path].slice(0, -1));
      const label = path.at(-1) ?? position(0);
      const negated = conditionalCell(workspace, NOT, structures, []);
      unify(workspace, negated, workspace.get(parent, label) ?? negated);
      workspace.set(parent, label, negated);
    }
  }
}

/** A new structure that says, of each disjunction in `value`, only what all its alternatives have in common. */
export function withoutDisjunctions(workspace: Workspace, value: Node, outer: ReadonlySet<Node> = new Set()): Node {
  const open = conditionsUnder(workspace, value, OR).filter(({ cell }) => !outer.has(cell));
  const seen = new Set([...outer, ...open.map(({ cell }) => cell)]);
  const result = workspace.list([generalize(workspace, [value])]);
  for (const disjunction of open) {
    const cases = disjunction.structures.flatMap((alternative) =>
      workspace.trial(() =>
        assume(workspace, disjunction, alternative) && isSatisfiable(workspace, value)
          ? [freeze(workspace, withoutDisjunctions(workspace, value, seen))]
          : [],
      ),
    );
    const loaded = cases.map((structure) => workspace.load(structure));
    if (loaded.length > 0) unify(workspace, result, workspace.list([generalize(workspace, loaded)]));
  }
  return workspace.members(result)[0];
}
