import type { Rule } from "../grammar/rule.js";
import { equalConstituents, unfoldCycles } from "./cycles.js";
import { mergeIdenticalProductions } from "./identical-productions.js";
import { replay } from "./replay.js";
import type { Derivation, State } from "./state.js";
import { StateObjects } from "./state-objects.js";
import { NONE, type StateId, type StateTable } from "./state-table.js";

/** All the parses of a sentence, packed. It has no cycles, and each derivation yields exactly its state's item. */
export interface Forest {
  /** The finished start rule. Its `count` is the number of parses. */
  readonly root: State;
  /** Each after its parts. */
  readonly states: readonly State[];
  /** A rule that rebuilt a constituent from itself, in derivations that are left out. */
  readonly cycle: Rule | undefined;
}

/** Undefined if every derivation fails once it is tried with its true structures. */
export function readForest(table: StateTable, accepted: StateId): Forest | undefined {
  const { items } = table;
  let top = accepted;
  let ids = table.statesUnder(top);
  if (ids.some((id) => table.hasSubsumed(id))) {
    top = replay(table, ids, top);
    if (top === NONE) return undefined;
    ids = table.statesUnder(top);
  }
  const objects = new StateObjects(table);
  objects.addAll(ids);
  let root = objects.stateOf(top);
  let survey = surveyFrom(root);
  if (items.grammar.declarations.notation === "nltk" && mergeIdenticalProductions(items, survey.states)) {
    survey = surveyFrom(root);
  }
  let cycle: Rule | undefined;
  const equals = equalConstituents(items, survey.states);
  if (survey.hasCycle || equals.size > 0) {
    ({ root, rule: cycle } = unfoldCycles(items, root, equals));
    survey = surveyFrom(root);
  }
  for (const state of survey.states) {
    items.clock.tick();
    let count = 0n;
    for (let it: Derivation | undefined = state.derivation; it; it = it.next) count += countOf(it);
    state.count = count;
  }
  return root.count > 0n ? { root, states: survey.states, cycle } : undefined;
}

/** The number of trees that a derivation of a counted forest stands for. */
export function countOf({ step, waiting, finished, entry }: Derivation): bigint {
  if (!step) return entry ? 1n : 0n;
  return waiting && finished ? step.ways * waiting.count * finished.count : step.ways;
}

let visits = 0;

/** A depth-first walk with a stack of its own, since a forest is as deep as its sentence is long. */
function surveyFrom(root: State): { states: State[]; hasCycle: boolean } {
  const entered = ++visits;
  const left = ++visits;
  const survey = { states: [] as State[], hasCycle: false };
  const path = [root];
  const cursors: (Derivation | undefined)[] = [root.derivation];
  root.visit = entered;
  while (path.length > 0) {
    const depth = path.length - 1;
    const derivation = cursors[depth];
    if (!derivation) {
      path[depth].visit = left;
      survey.states.push(path[depth]);
      path.pop();
      cursors.pop();
      continue;
    }
    const { waiting, finished } = derivation;
    const unseen =
      waiting && waiting.visit < entered ? waiting : finished && finished.visit < entered ? finished : undefined;
    if (unseen) {
      unseen.visit = entered;
      path.push(unseen);
      cursors.push(unseen.derivation);
    } else {
      survey.hasCycle ||= waiting?.visit === entered || finished?.visit === entered;
      cursors[depth] = derivation.next;
    }
  }
  return survey;
}
