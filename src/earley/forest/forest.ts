import type { Rule } from "../../grammar/rule.js";
import type { Derivation, State } from "../state.js";
import { StateObjects } from "../state-objects.js";
import { NONE, type StateId, type StateTable } from "../state-table.js";
import { equalConstituents, unfoldCycles } from "./cycles.js";
import { mergeIdenticalProductions } from "./identical-productions.js";
import { type Survey, surveyFrom } from "./post-order.js";
import { replay } from "./replay.js";

/** All the parses of a sentence, packed. It has no cycles, and each derivation yields exactly its state's item. */
export interface Forest {
  /** The finished start rule. Its `count` is the number of parses. */
  readonly root: State;
  /** Each after its parts. */
  readonly states: readonly State[];
}

/** A forest that is still rows of a table. */
export interface CountedRows {
  /** Each after its parts, and the root last. */
  readonly states: readonly StateId[];
  /** For each of `states`, the number of its derivation trees. */
  readonly counts: readonly bigint[];
  /** A rule that rebuilt a constituent from itself, in derivations that are left out. */
  readonly cycle: Rule | undefined;
}

/** Undefined if every derivation fails once it is tried with its true structures. */
export function readForest(table: StateTable, accepted: StateId): CountedRows | undefined {
  let root = accepted;
  let survey = surveyFrom(table, root);
  if (survey.hasSubsumed) {
    root = replay(table, survey.states, root);
    if (root === NONE) return undefined;
    survey = surveyFrom(table, root);
  }
  if (table.items.grammar.declarations.notation === "nltk" && mergeIdenticalProductions(table, survey.states)) {
    survey = surveyFrom(table, root);
  }
  let cycle: Rule | undefined;
  const equals = equalConstituents(table, survey.states);
  if (survey.hasCycle || equals.size > 0) {
    ({ root, rule: cycle } = unfoldCycles(table, root, equals));
    survey = surveyFrom(table, root);
  }
  const counts = countsIn(table, survey);
  return counts[counts.length - 1] > 0n ? { states: survey.states, counts, cycle } : undefined;
}

function countsIn(table: StateTable, { states, ranks }: Survey): bigint[] {
  const { waiting, finished, next } = table;
  const counts: bigint[] = new Array(states.length).fill(0n);
  for (let rank = 0; rank < states.length; rank++) {
    table.items.clock.tick();
    let count = 0n;
    for (let way = table.derivation[states[rank]]; way !== NONE; way = next[way]) {
      const parts = waiting[way] === NONE ? 1n : product(counts[ranks[waiting[way]]], counts[ranks[finished[way]]]);
      const trees = product(table.stepOf(way)?.ways ?? 1n, parts);
      count = count === 0n ? trees : count + trees;
    }
    counts[rank] = count;
  }
  return counts;
}

/** Most factors are 1, and each new big integer is an object. */
const product = (a: bigint, b: bigint): bigint => (a === 1n ? b : b === 1n ? a : a * b);

/** The forest as objects, which outlive the table's rows. */
export function forestOf(table: StateTable, { states: ids, counts }: CountedRows): Forest {
  const objects = new StateObjects(table);
  const states = ids.map((id, rank) => {
    table.items.clock.tick();
    const state = objects.packedStateOf(id);
    state.count = counts[rank];
    return state;
  });
  return { root: states[states.length - 1], states };
}

/** The number of trees that a derivation of a forest stands for. */
export function countOf({ step, waiting, finished, entry }: Derivation): bigint {
  if (!step) return entry ? 1n : 0n;
  return waiting && finished ? step.ways * waiting.count * finished.count : step.ways;
}
