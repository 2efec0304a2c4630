/**
 * Negations and kept disjunctions. Each waits on a host node, in the host's `CONDITIONS` list, and may mention further
 * nodes (`{$1 $2}`), its arguments. What it says is stored apart, as finished structures over the list
 * (host, argument, ...). An alternative thus has no effect on anything until it is unified in.
 */
import { CONDITIONS, NOT, OR, position } from "./labels.js";
import { cellsWith } from "./reach.js";
import { unbox } from "./special-arcs.js";
import type { Structure } from "./store.js";
import type { Atom } from "./symbols.js";
import { unify } from "./unify.js";
import type { Arc, Node, Workspace } from "./workspace.js";

export type ConditionKind = typeof NOT | typeof OR;

export interface Condition {
  readonly kind: ConditionKind;
  readonly host: Node;
  /** The member of the host's list. Lists are joined and never unified, so this identifies the condition. */
  readonly cell: Node;
  /** The one negated structure, or the alternatives. */
  readonly structures: readonly Structure[];
}

export function structuresAtom(workspace: Workspace, structures: readonly Structure[]): Atom {
  const sorted = [...new Set(structures)].sort((a, b) => a - b);
  return workspace.symbols.keyedAtom(`structures ${sorted}`, () => ({ kind: "structures", structures: sorted }));
}

/** A new node that holds nothing but the condition. */
export function conditionalCell(
  workspace: Workspace,
  kind: ConditionKind,
  structures: readonly Structure[],
  args: readonly Node[],
): Node {
  const arcs = args.map((argument, index): Arc => [position(index), argument]);
  workspace.mayHoldConditions = true;
  const condition = workspace.cellWith([[kind, structuresAtom(workspace, structures)], ...arcs]);
  return workspace.cellWithArc(CONDITIONS, workspace.list([condition]));
}

/** A new node that is one of the readings, each of which is stored as a list with one member. */
export function anyOf(workspace: Workspace, readings: readonly Structure[]): Node {
  if (readings.length === 1) return workspace.members(workspace.load(readings[0]))[0];
  workspace.logic.hasConditions = true;
  return conditionalCell(workspace, OR, readings, []);
}

export function conditionsOn(workspace: Workspace, host: Node): Condition[] {
  return workspace.members(workspace.get(host, CONDITIONS)).map((cell) => {
    const kind = workspace.get(cell, NOT) === undefined ? OR : NOT;
    const { structures } = workspace.symbols.meaningAs(workspace.get(cell, kind) as Atom, "structures");
    return { kind, host, cell, structures };
  });
}

export function conditionsUnder(workspace: Workspace, root: Node, kind: ConditionKind): Condition[] {
  if (!workspace.logic.hasConditions) return [];
  const all = cellsWith(workspace, root, CONDITIONS).flatMap((host) => conditionsOn(workspace, host));
  return all.filter((condition) => condition.kind === kind);
}

export function setConditions(workspace: Workspace, host: Node, cells: readonly Node[]): void {
  if (cells.length > 0) workspace.set(host, CONDITIONS, workspace.list(cells));
  else {
    workspace.remove(host, CONDITIONS);
    unbox(workspace, workspace.find(host));
  }
}

export function dismiss(workspace: Workspace, { host, cell }: Condition): void {
  const others = workspace.members(workspace.get(host, CONDITIONS)).filter((member) => member !== cell);
  setConditions(workspace, host, others);
}

/** The list (host, argument, ...) that the condition's structures describe. */
export function subjectOf(workspace: Workspace, { host, cell }: Condition): Node {
  return workspace.list([host, ...workspace.members(cell)]);
}

/** Replaces the condition by one of its structures. */
export function assume(workspace: Workspace, condition: Condition, structure: Structure): boolean {
  dismiss(workspace, condition);
  return unify(workspace, subjectOf(workspace, condition), workspace.load(structure));
}

/** Records that a condition and its host cannot both hold. */
export function blame(workspace: Workspace, condition: Condition): false {
  const { host, cell } = condition;
  const alone = workspace.cellWithArc(CONDITIONS, workspace.list([cell]));
  dismiss(workspace, condition);
  workspace.clash = { base: host, path: [], left: alone, right: host };
  return false;
}
