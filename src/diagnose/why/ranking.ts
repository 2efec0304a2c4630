/** Which of several failing analyses is likeliest to be the one that the writer meant. */
import type { Analysis } from "../../earley/analysis.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Mender } from "./mending.js";
import type { Fault } from "./tracer.js";

export interface Mend {
  readonly word: Analysis;
  readonly entries: readonly Entry[];
  /** The part of the category's words that would do. A slip is likelier where many words were right. */
  readonly share: number;
}

export interface Candidate {
  readonly faults: readonly Fault[];
  /** The blamed words whose replacement would mend every fault. */
  readonly mends: readonly Mend[];
  /** The faults, except that they count as one if a single word would mend them all. */
  readonly slips: number;
  /** Lower for a small tree with ordinary faults that many words would mend. */
  readonly oddness: number;
}

/** The weights were chosen on the swaps of `bench/why.ts` with seed 7; the published figures use another seed. */
const NODE_WEIGHT = 4;
const EASE_WEIGHT = 3;
/** A fault that no word mends may lie in the grammar. It counts like one that a word in a hundred would mend. */
const EASE_WITHOUT_MEND = 0.01;

export function wordsBlamed({ values }: Fault): Analysis[] {
  return values.flatMap(({ origin }) => origin?.words ?? []);
}

export function candidateOf(mender: Mender, analyses: readonly Analysis[], faults: readonly Fault[]): Candidate {
  const mends = [...new Set(faults.flatMap(wordsBlamed))].flatMap((word) => {
    const entries = mender.mends(analyses, word);
    return entries.length > 0 ? { word, entries, share: mender.shareOf(entries) } : [];
  });
  const oddness = NODE_WEIGHT * analyses.length + faults.reduce((sum, fault) => sum + gravityOf(fault), 0);
  const ease = mends.length > 0 ? mends.reduce((sum, { share }) => sum + share, 0) : EASE_WITHOUT_MEND;
  return {
    faults,
    mends,
    slips: mends.length > 0 ? 1 : faults.length,
    oddness: oddness - EASE_WEIGHT * Math.log(ease),
  };
}

/** Two words that disagree are the commonest slip. Giving up a whole matrix, such as a list of complements, is not. */
function gravityOf(fault: Fault): number {
  if (fault.kind === "test") return 2;
  const fromRules = fault.values.filter(({ origin }) => !origin?.words.length).length;
  return 1 + fromRules ** 2 + Math.min(Math.max(fault.overruled - 2, 0), 12);
}

/** The fewest slips, and then the least odd. */
export function likeliest(candidates: readonly Candidate[]): Candidate | undefined {
  return candidates.toSorted((a, b) => a.slips - b.slips || a.oddness - b.oddness)[0];
}
