/** Whether the types, negations and disjunctions of a structure can all hold at once. */
import { assume, blame, type Condition, conditionsUnder, dismiss, subjectOf } from "./conditions.js";
import { NOT, OR } from "./labels.js";
import { subsumesAsItStands } from "./subsume.js";
import { fillTypes } from "./type-hierarchy.js";
import type { Node, Workspace } from "./workspace.js";

/** Fills in types and checks negations. Disjunctions are not looked at. */
export function isConsistent(workspace: Workspace, root: Node): boolean {
  const { types } = workspace.logic;
  if (types && !fillTypes(workspace, root, types)) return false;
  const broken = conditionsUnder(workspace, root, NOT).find((negation) => isBroken(workspace, root, negation));
  return broken === undefined || blame(workspace, broken);
}

function isBroken(workspace: Workspace, root: Node, negation: Condition): boolean {
  return workspace.trial(() => {
    // A negation inside the negated value is checked by unifying it in, which must not come back to this one.
    dismiss(workspace, negation);
    return subsumesAsItStands(workspace, workspace.load(negation.structures[0]), subjectOf(workspace, negation), root);
  });
}

/** Tries the first alternative of each that unifies. That walks the structure once, and the search once for each. */
function firstFitsHold(workspace: Workspace, root: Node, disjunctions: readonly Condition[]): boolean {
  workspace.watchdog();
  const chooses = (one: Condition): boolean =>
    one.structures.some((alternative) => workspace.keepIf(() => assume(workspace, one, alternative)));
  return workspace.trial(
    () =>
      disjunctions.every(chooses) && isConsistent(workspace, root) && conditionsUnder(workspace, root, OR).length === 0,
  );
}

/**
 * Whether some choice of alternatives is consistent. Call it inside a trial.
 *
 * Plain backtracking would try every choice for the disjunctions that have nothing to do with a failure. So the first
 * time that a disjunction runs out of alternatives, the search starts again with that one in front. Independent
 * disjunctions never run out, stay behind, and are chosen once each.
 */
export function isSatisfiable(workspace: Workspace, root: Node): boolean {
  if (!isConsistent(workspace, root)) return false;
  const disjunctions = conditionsUnder(workspace, root, OR);
  if (disjunctions.length === 0) return true;
  if (disjunctions.length > 1 && firstFitsHold(workspace, root, disjunctions)) return true;
  const outermost = new Set(disjunctions.map(({ cell }) => cell));
  const troublesome = new Set<Node>();

  const search = (): boolean | "again" => {
    workspace.watchdog();
    const open = conditionsUnder(workspace, root, OR);
    if (open.length === 0) return true;
    const next =
      open.find(({ cell }) => !outermost.has(cell)) ?? open.find(({ cell }) => troublesome.has(cell)) ?? open[0];
    for (const alternative of next.structures) {
      const outcome = workspace.trial(
        () => assume(workspace, next, alternative) && isConsistent(workspace, root) && search(),
      );
      if (outcome !== false) return outcome;
    }
    if (!outermost.has(next.cell) || troublesome.has(next.cell)) return false;
    troublesome.add(next.cell);
    return "again";
  };

  for (;;) {
    const outcome = search();
    if (outcome !== "again") return outcome;
  }
}
