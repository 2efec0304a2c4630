import type { Rule } from "../../grammar/rule.js";
import { type Derivation, type State, StateObjects } from "../state.js";
import { NONE, type StateId, type StateTable } from "../state-table.js";
import { equalConstituents, unfoldCycles } from "./cycles.js";
import { mergeIdenticalProductions } from "./identical-productions.js";
import { type PostOrder, postOrderFrom } from "./post-order.js";
import { replay } from "./replay.js";

/** All the parses of a sentence, packed. It has no cycles, and each derivation yields exactly its state's item. */
export interface Forest {
  /** The finished start rule. Its `count` is the number of parses. */
  readonly root: State;
  /** In post-order: each after its parts. */
  readonly states: readonly State[];
}

/** A forest whose states are still ids in a `StateTable`. */
export interface CountedForest {
  /** In post-order, so the root is last. */
  readonly states: readonly StateId[];
  /** For each of `states`, the number of its derivation trees. */
  readonly counts: readonly bigint[];
  /** A rule that rebuilt a constituent from itself, in derivations that are left out. */
  readonly cycle: Rule | undefined;
}

/** Undefined if every derivation fails once it is tried with its true structures. */
export function readForest(table: StateTable, accepted: StateId): CountedForest | undefined {
  let root = accepted;
  let order = postOrderFrom(table, root);
  if (order.hasSubsumed || table.items.restrictor) {
    root = replay(table, order.states, root);
    if (root === NONE) return undefined;
    order = postOrderFrom(table, root);
  }
  if (
    table.items.grammar.declarations.conventions.mergesEqualResults &&
    mergeIdenticalProductions(table, order.states)
  ) {
    order = postOrderFrom(table, root);
  }
  let cycle: Rule | undefined;
  const equals = equalConstituents(table, order.states);
  if (order.hasCycle || equals.size > 0) {
    ({ root, rule: cycle } = unfoldCycles(table, root, equals));
    order = postOrderFrom(table, root);
  }
  const counts = countsIn(table, order);
  return counts[counts.length - 1] > 0n ? { states: order.states, counts, cycle } : undefined;
}

function countsIn(table: StateTable, { states, ranks }: PostOrder): bigint[] {
  const { waiting, finished, next } = table;
  const counts: bigint[] = new Array(states.length).fill(0n);
  for (let rank = 0; rank < states.length; rank++) {
    table.items.clock.tick();
    let count = 0n;
    for (let derivation = table.derivation[states[rank]]; derivation !== NONE; derivation = next[derivation]) {
      const parts =
        waiting[derivation] === NONE
          ? 1n
          : product(counts[ranks[waiting[derivation]]], counts[ranks[finished[derivation]]]);
      const trees = product(table.stepOf(derivation)?.ways ?? 1n, parts);
      count = count === 0n ? trees : count + trees;
    }
    counts[rank] = count;
  }
  return counts;
}

/** Skips factors of 1, which are the commonest, since each multiplication allocates a big integer. */
const product = (a: bigint, b: bigint): bigint => (a === 1n ? b : b === 1n ? a : a * b);

/** The forest as objects, which outlive the table's rows. */
export function forestOf(table: StateTable, { states: ids, counts }: CountedForest): Forest {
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
