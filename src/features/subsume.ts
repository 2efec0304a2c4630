/**
 * Subsumption is entailment: everything that the general structure says, its sharing included, follows from the
 * specific one. The two must not share cells. Satisfiability is here too, since each is defined by the other: a
 * negation fails where its value subsumes the node, and is entailed where unifying that value in is unsatisfiable.
 */
import { assume, blame, type Condition, conditionsOn, conditionsUnder, dismiss, subjectOf } from "./conditions.js";
import { BOXED, CONDITIONS, FILLED, isSpecial, NOT, OR, ORIGIN, TYPE } from "./labels.js";
import { atomOf } from "./special-arcs.js";
import type { Structure } from "./store.js";
import { fillType, fillTypes } from "./types.js";
import { unify } from "./unify.js";
import type { Node, Workspace } from "./workspace.js";

/** True or false, or undefined where the answer may depend on which alternatives of the specific side hold. */
type Verdict = boolean | undefined;
/** Turns a check that may be undecided into an answer. */
type Prover = (check: () => Verdict) => boolean;

export function subsumes(workspace: Workspace, general: Node, specific: Node): boolean {
  const prove: Prover = (check) => holdsInEveryCase(workspace, specific, check);
  return prove(() => compare(workspace, general, specific, specific, prove, Number.POSITIVE_INFINITY));
}

/**
 * Does not reason by cases, and gives up after `budget` nodes: a "yes" is certain, and a "no" is exact if the specific
 * side has no disjunction. `root` is the whole structure that `specific` is part of.
 */
export function subsumesAsItStands(
  workspace: Workspace,
  general: Node,
  specific: Node,
  root: Node,
  budget = Number.POSITIVE_INFINITY,
): boolean {
  return compare(workspace, general, specific, root, (check) => check() === true, budget) === true;
}

function compare(
  workspace: Workspace,
  general: Node,
  specific: Node,
  root: Node,
  prove: Prover,
  budget: number,
): Verdict {
  const check = (): Verdict => {
    const conditions: Condition[] = [];
    const images = embed(workspace, general, specific, conditions, budget);
    if (!images) return undefined;
    return conditions.every((condition) => {
      const subject = [condition.host, ...workspace.members(condition.cell)].map((node) =>
        node < 0 ? node : images.get(node),
      );
      if (!subject.every((node) => node !== undefined)) return false;
      return prove(() => follows(workspace, condition, subject, root, prove));
    });
  };
  // Embedding may fill in types on the specific side.
  return workspace.logic.types && !workspace.logic.expander ? workspace.trial(check) : check();
}

/** Maps each cell of `general` to the node at the same path of `specific`, and collects the conditions met. */
function embed(
  workspace: Workspace,
  general: Node,
  specific: Node,
  conditions: Condition[],
  budget: number,
): Map<Node, Node> | undefined {
  const { symbols, logic } = workspace;
  const images = new Map<Node, Node>();
  const generals = [workspace.find(general)];
  const specifics = [specific];
  const isAtom = (node: Node, atom: Node | undefined): boolean => {
    const own = atomOf(workspace, node);
    return own !== undefined && atom !== undefined && symbols.match(own, atom);
  };
  for (let pair = 0; pair < generals.length; pair++) {
    if (pair > budget) return undefined;
    workspace.checkUnfolded(pair);
    const from = generals[pair];
    const to = workspace.find(specifics[pair]);
    if (from < 0) {
      if (!isAtom(to, from)) return undefined;
      continue;
    }
    const image = images.get(from);
    if (image !== undefined) {
      if (workspace.find(image) !== to && !isAtom(to, atomOf(workspace, image))) return undefined;
      continue;
    }
    images.set(from, to);
    if (workspace.isEmpty(from) || (to >= 0 && workspace.areAlike(from, to))) continue;
    if (logic.types && !logic.expander) fillType(workspace, to, logic.types, true);
    workspace.open(from);
    for (let arc = workspace.first[from], end = arc + workspace.count[from]; arc < end; arc++) {
      const label = workspace.labels[arc];
      const value = workspace.find(workspace.values[arc]);
      if (label === CONDITIONS) conditions.push(...conditionsOn(workspace, from));
      else if (label === BOXED) {
        if (!isAtom(to, value)) return undefined;
      } else if (label !== FILLED && label !== ORIGIN) {
        const other = workspace.get(to, label);
        if (other === undefined) return undefined;
        if (other === value) continue;
        if (!isSpecial(label)) {
          generals.push(value);
          specifics.push(other);
        } else if (!(label === TYPE ? logic.types?.subsumes(symbols, value, other) : symbols.match(value, other))) {
          return undefined;
        }
      }
    }
  }
  return images;
}

function follows(workspace: Workspace, condition: Condition, subject: Node[], root: Node, prove: Prover): Verdict {
  const { kind, structures } = condition;
  if (kind === NOT) {
    return !workspace.trial(
      () => unify(workspace, workspace.list(subject), workspace.load(structures[0])) && isSatisfiable(workspace, root),
    );
  }
  const [host, ...args] = subject.map((node) => workspace.find(node));
  const isNarrower = (other: Condition): boolean =>
    other.kind === OR &&
    other.structures.every((alternative) => structures.includes(alternative)) &&
    String(workspace.members(other.cell)) === String(args);
  const holds = (alternative: Structure): boolean =>
    compare(workspace, workspace.load(alternative), workspace.list(subject), root, prove, Number.POSITIVE_INFINITY) ===
    true;
  return conditionsOn(workspace, host).some(isNarrower) || structures.some(holds) || undefined;
}

/** Settles an undecided check by splitting the disjunctions under `root`: one if that is enough, else all in turn. */
function holdsInEveryCase(workspace: Workspace, root: Node, check: () => Verdict): boolean {
  workspace.watchdog();
  const verdict = check();
  if (verdict !== undefined) return verdict;
  const open = conditionsUnder(workspace, root, OR);
  const inEachCase = (disjunction: Condition, isPossible: typeof isConsistent, holds: () => boolean): boolean =>
    disjunction.structures.every((alternative) =>
      workspace.trial(() => !assume(workspace, disjunction, alternative) || !isPossible(workspace, root) || holds()),
    );
  if (open.length === 0) return false;
  return (
    open.some((disjunction) => inEachCase(disjunction, isConsistent, () => check() === true)) ||
    inEachCase(open[0], isSatisfiable, () => holdsInEveryCase(workspace, root, check))
  );
}

/** Fills in types and checks negations. Disjunctions are not looked at. */
export function isConsistent(workspace: Workspace, root: Node): boolean {
  const { types, expander } = workspace.logic;
  if (types && !expander && !fillTypes(workspace, root, types)) return false;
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

/** A quick try before the search: takes the first alternative of each disjunction that unifies, and checks once. */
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
