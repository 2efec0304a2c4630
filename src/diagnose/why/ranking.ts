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
    return entries.length > 0 ? { word, entries, share: mender.shareOf(entries) } : [];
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

/** How much less likely an analysis is for each point of oddness. */
const DISCOUNT = 0.6;

/** The fewest slips; then one that a word would mend; then the best balance of a plain tree and an easy mend. */
export function likeliest(candidates: readonly Candidate[]): Candidate | undefined {
  const ease = ({ mends }: Candidate): number => mends.reduce((sum, { share }) => sum + share, 0);
  const unlikeliness = (candidate: Candidate): number =>
    candidate.oddness + (candidate.mends.length > 0 ? Math.log(ease(candidate)) / Math.log(DISCOUNT) : 0);
  const isMendable = ({ mends }: Candidate): number => Math.min(mends.length, 1);
  return candidates.toSorted(
    (a, b) => a.slips - b.slips || isMendable(b) - isMendable(a) || unlikeliness(a) - unlikeliness(b),
  )[0];
}
