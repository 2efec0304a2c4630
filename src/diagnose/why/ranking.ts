/** Which of several failing analyses is likeliest to be the one that the writer meant. */
import type { Analysis } from "../../earley/analysis.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Mender } from "./mending.js";
import type { Fault } from "./tracer.js";

export interface Mend {
  readonly word: Analysis;
  readonly entries: readonly Entry[];
}

export interface Candidate {
  readonly faults: readonly Fault[];
  /** The blamed words whose replacement would mend every fault. */
  readonly mends: readonly Mend[];
  /** The faults, except that those of one step count as one if a single word would mend them all. */
  readonly slips: number;
  /** Lower for a plain tree with ordinary faults. */
  readonly oddness: number;
}

export function wordsBlamed({ values }: Fault): Analysis[] {
  return values.flatMap(({ origin }) => origin?.words ?? []);
}

export function candidateOf(mender: Mender, analyses: readonly Analysis[], faults: readonly Fault[]): Candidate {
  const mends = [...new Set(faults.flatMap(wordsBlamed))].flatMap((word) => {
    const entries = mender.mends(analyses, word);
    return entries.length > 0 ? { word, entries } : [];
  });
  const isOneStep = faults.every(({ node }) => node === faults[0].node);
  const empties = analyses.filter(({ state }) => state.start === state.end).length;
  const oddness = analyses.length + 2 * empties + faults.reduce((sum, fault) => sum + gravityOf(fault), 0);
  return { faults, mends, slips: isOneStep && mends.length > 0 ? 1 : faults.length, oddness };
}

/** Two words that disagree are the commonest slip. Giving up a whole matrix, such as a list of complements, is not. */
function gravityOf(fault: Fault): number {
  if (fault.kind === "test") return 2;
  const fromRules = fault.values.filter(({ origin }) => !origin?.words.length).length;
  return 1 + fromRules ** 2 + Math.min(Math.max(fault.overruled - 2, 0), 12);
}

/**
 * The fewest slips; then one that a word would mend; then one that blames the word that the others blame too, since one
 * wrong word shows up in many analyses; then the least odd.
 */
export function likeliest(candidates: readonly Candidate[]): Candidate | undefined {
  const fewest = Math.min(...candidates.map(({ slips }) => slips));
  const cheapest = candidates.filter(({ slips }) => slips === fewest);
  const mendable = cheapest.filter(({ mends }) => mends.length > 0);
  const finalists = mendable.length > 0 ? mendable : cheapest;
  const suspectsOf = ({ faults, mends }: Candidate): number[] => {
    const words = mends.length > 0 ? mends.map(({ word }) => word) : faults.flatMap(wordsBlamed);
    return [...new Set(words.map(({ state }) => state.start))];
  };
  const leastOdd = Math.min(...finalists.map(({ oddness }) => oddness));
  const votes = new Map<number, number>();
  for (const candidate of finalists) {
    const weight = 0.6 ** (candidate.oddness - leastOdd);
    for (const word of suspectsOf(candidate)) votes.set(word, Math.max(votes.get(word) ?? 0, weight));
  }
  const support = (candidate: Candidate): number =>
    suspectsOf(candidate).reduce((sum, word) => sum + (votes.get(word) ?? 0), 0);
  return finalists.toSorted((a, b) => support(b) - support(a) || a.oddness - b.oddness)[0];
}
