import { LimitReached } from "../support/limits.js";
import {
  assume,
  blame,
  type Condition,
  conditionsOn,
  conditionsUnder,
  dismiss,
  setConditions,
  structuresAtom,
  subjectOf,
} from "./conditions.js";
import { freeze } from "./freeze.js";
import { CONDITIONS, NOT, OR } from "./labels.js";
import { cellsWith } from "./reach.js";
import type { Structure } from "./store.js";
import { isConsistent, isSatisfiable, subsumesAsItStands } from "./subsume.js";
import type { Node, Workspace } from "./workspace.js";

/**
 * Finishes a unification in a grammar with types, negation or kept disjunction. Afterwards the structure is
 * satisfiable, every alternative left is part of some solution, and conditions that say nothing more are gone.
 * The outcome depends only on what was unified, not on the order.
 */
export function settle(workspace: Workspace, root: Node): boolean {
  const { hasConditions, types, expander } = workspace.logic;
  if (!hasConditions) return types === undefined || expander !== undefined || isConsistent(workspace, root);
  if (!types && cellsWith(workspace, root, CONDITIONS).length === 0) return true;
  if (!narrowDisjunctions(workspace, root)) return false;
  sortConditions(workspace, root);
  dismissSatisfied(workspace, root);
  return true;
}

function narrowDisjunctions(workspace: Workspace, root: Node): boolean {
  const narrowed = new Set<Node>();
  for (;;) {
    if (!isConsistent(workspace, root)) return false;
    // Disjunctions that fail by themselves are found first: they give the clearest message, and need no search.
    const open = conditionsUnder(workspace, root, OR).filter(({ cell }) => !narrowed.has(cell));
    if (open.length === 0) return true;
    const hopeless = open.find(
      (one) => !one.structures.some((it) => workspace.trial(() => assume(workspace, one, it))),
    );
    if (hopeless) return blame(workspace, hopeless);
    for (const disjunction of open) {
      const viable = disjunction.structures.filter((it) => canAssume(workspace, root, disjunction, it));
      if (viable.length === 0) return blame(workspace, disjunction);
      narrowed.add(disjunction.cell);
      if (viable.length === 1) {
        // Unifying can join hosts and bring new disjunctions, so look again.
        assume(workspace, disjunction, viable[0]);
        break;
      }
      if (viable.length < disjunction.structures.length) {
        workspace.set(disjunction.cell, OR, structuresAtom(workspace, viable));
      }
    }
  }
}

function canAssume(workspace: Workspace, root: Node, condition: Condition, structure: Structure): boolean {
  return workspace.trial(() => assume(workspace, condition, structure) && isSatisfiable(workspace, root));
}

/** Puts each host's conditions in one order, without repeats, so that equal structures are stored alike. */
function sortConditions(workspace: Workspace, root: Node): void {
  for (const host of cellsWith(workspace, root, CONDITIONS)) {
    const conditions = conditionsOn(workspace, host);
    if (conditions.length < 2) continue;
    const keyOf = ({ kind, structures, cell }: Condition): string => `${kind} ${structures} ${workspace.members(cell)}`;
    const distinct = new Map(conditions.map((condition) => [keyOf(condition), condition.cell]));
    const sorted = [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, cell]) => cell);
    setConditions(workspace, host, sorted);
  }
}

function dismissSatisfied(workspace: Workspace, root: Node): void {
  const { keepsSatisfiedDisjunctions, keepsSatisfiedNegations } = workspace.logic;
  for (const disjunction of keepsSatisfiedDisjunctions ? [] : conditionsUnder(workspace, root, OR)) {
    const holds = (alternative: Structure): boolean =>
      workspace.trial(() => {
        dismiss(workspace, disjunction);
        return subsumesAsItStands(workspace, workspace.load(alternative), subjectOf(workspace, disjunction), root);
      });
    if (disjunction.structures.some(holds)) dismiss(workspace, disjunction);
  }
  for (const negation of keepsSatisfiedNegations ? [] : conditionsUnder(workspace, root, NOT)) {
    if (!canAssume(workspace, root, negation, negation.structures[0])) dismiss(workspace, negation);
  }
}

/**
 * Calls `use` once for each way of choosing among the disjunctions that bear on the nodes from `read`. Each call sees
 * a settled structure; its changes are taken back afterwards unless it returns true, which ends the search with that
 * choice made. Returns whether that happened.
 */
export function splitDisjunctions(
  workspace: Workspace,
  root: Node,
  read: () => readonly (Node | undefined)[],
  use: () => boolean,
): boolean {
  const snapshot = (): string => {
    const nodes = read();
    const present = nodes.filter((node) => node !== undefined);
    return `${nodes.map((node) => node === undefined)} ${freeze(workspace, workspace.list(present))}`;
  };
  const bearsOnReading = (disjunction: Condition, before: string): boolean =>
    disjunction.structures.some(
      (alternative) =>
        // An alternative that links two nodes may let some other disjunction reach what is read.
        workspace.store.sharedCount(alternative) > 0 ||
        workspace.trial(
          () => assume(workspace, disjunction, alternative) && isConsistent(workspace, root) && snapshot() !== before,
        ),
    );
  let branches = 0;
  const split = (): boolean => {
    const open = conditionsUnder(workspace, root, OR);
    const before = open.length > 0 ? snapshot() : "";
    const disjunction = open.find((one) => bearsOnReading(one, before));
    if (!disjunction) return use();
    return disjunction.structures.some((alternative) => {
      if (++branches > workspace.logic.limits.maxExpansions) throw new LimitReached("maxExpansions");
      return workspace.keepIf(() => assume(workspace, disjunction, alternative) && settle(workspace, root) && split());
    });
  };
  return split();
}
