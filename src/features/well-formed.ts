/**
 * Well-formed typed structures (Copestake 2002): every node carries the whole constraint of its type. A node with no
 * type is of the most general one, and a string is a type whose atom is text. Each type is expanded once in a store.
 */
import { TYPE } from "./labels.js";
import type { TypeExpander } from "./logic.js";
import { EMPTY, type Structure } from "./store.js";
import type { Atom } from "./symbols.js";
import type { TypeHierarchy } from "./type-hierarchy.js";
import type { Node, Workspace } from "./workspace.js";

const IMPOSSIBLE = -1;
const NO_MEET = 1;

/** Undefined for a node of the most general type. */
export function typeOf(workspace: Workspace, node: Node | undefined): Atom | undefined {
  return workspace.get(node, TYPE);
}

/** The most general common subtype of two different types, or 0 if they have none. */
export function meetOf(workspace: Workspace, a: Atom, b: Atom): Atom {
  const { meets } = workspace;
  let meet = meets.get(a, b);
  if (meet === 0) {
    meet = (workspace.logic.types as TypeHierarchy).meet(workspace.symbols, a, b) ?? NO_MEET;
    meets.set(a, b, meet);
  }
  return meet === NO_MEET ? 0 : meet;
}

/** The whole constraint of a type, less what the workspace's restrictor cuts. Undefined if nothing can have the type. */
export function constraintOf(workspace: Workspace, type: Atom): Structure | undefined {
  const { constraints, restrictor } = workspace;
  let constraint = constraints.get(type);
  if (constraint === EMPTY) {
    const expander = workspace.logic.expander as TypeExpander;
    const whole = workspace.aside(() =>
      restrictor ? constraintOf(workspace, type) : expander.expand(workspace, type),
    );
    constraint = whole === undefined ? IMPOSSIBLE : (restrictor?.restrict(whole) ?? whole);
    constraints.set(type, constraint);
  }
  return constraint === IMPOSSIBLE ? undefined : constraint;
}
