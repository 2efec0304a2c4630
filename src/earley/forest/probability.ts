/** The probabilities of a probabilistic grammar's parses. All are computed as logarithms, which do not underflow. */
import type { Entry } from "../../grammar/lexicon.js";
import type { Step } from "../../grammar/rule.js";
import { NONE, type StateId, type StateTable } from "../state-table.js";

export interface Probability {
  /** Rounded to `SIGNIFICANT_DIGITS`. It loses digits below 1e-308, and is 0 below 5e-324. */
  readonly value: number;
  /** The natural logarithm; `-Infinity` only if the probability is exactly 0. */
  readonly log: number;
}

/** Later digits are rounding errors of the logarithms. */
export const SIGNIFICANT_DIGITS = 12;

export function probabilityFromLog(log: number): Probability {
  return { value: Number(Math.exp(log).toPrecision(SIGNIFICANT_DIGITS)), log };
}

/** What a rule contributes when it is started, or an entry when it is scanned. The start rule and quoted words are certain. */
export function logProbabilityOf(origin: Step | Entry): number {
  const declaration = "rule" in origin ? origin.rule.declaration : origin.declaration;
  return Math.log(declaration?.probability ?? 1);
}

/** The inside algorithm: the sum over all trees of the last of `states`. Each state must come after its parts. */
export function insideProbability(table: StateTable, states: readonly StateId[]): Probability {
  const { waiting, finished, next } = table;
  const inside = new Float64Array(table.stateCount);
  for (const state of states) {
    table.items.clock.tick();
    let sum = Number.NEGATIVE_INFINITY;
    for (let derivation = table.derivation[state]; derivation !== NONE; derivation = next[derivation]) {
      const term =
        waiting[derivation] === NONE
          ? logProbabilityOf(table.stepOf(derivation) ?? table.entryOf(derivation))
          : inside[waiting[derivation]] + inside[finished[derivation]];
      sum = logOfSum(sum, term);
    }
    inside[state] = sum;
  }
  return probabilityFromLog(inside[states[states.length - 1]]);
}

function logOfSum(a: number, b: number): number {
  const [larger, smaller] = [Math.max(a, b), Math.min(a, b)];
  return smaller === Number.NEGATIVE_INFINITY ? larger : larger + Math.log1p(Math.exp(smaller - larger));
}
