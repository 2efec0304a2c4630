/** Which of several failing analyses is likeliest to be the one that the writer meant. */
import type { Analysis } from "../../earley/forest/analysis.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Mender } from "./repair.js";
import type { Fault } from "./tracer.js";

export interface Mend {
  readonly word: Analysis;
  readonly entries: readonly Entry[];
  /** The part of the category's words that would do. A slip is likelier where many words were right. */
  readonly share: number;
}

export interface Candidate {
  /** Those of the most blamed word come first. */
  readonly faults: readonly Fault[];
  /** The blamed words whose replacement would mend every fault. */
  readonly mends: readonly Mend[];
  /** The faults, except that they count as one if a single word would mend them all. */
  readonly slips: number;
  /** Lower for a small tree with ordinary faults that many words would mend. */
  readonly oddness: number;
}

/** The weights were chosen on the swaps of `bench/why.ts` with seeds 7 and 8; the published figures use another seed. */
const NODE_WEIGHT = 4;
const EASE_WEIGHT = 3;
/** A fault that no word mends may lie in the grammar. It counts like one that a word in a hundred would mend. */
const EASE_WITHOUT_MEND = 0.01;

function wordsBlamed({ values }: Fault): Analysis[] {
  return values.flatMap(({ origin }) => origin?.words ?? []);
}

export function candidateOf(mender: Mender, analyses: readonly Analysis[], faults: readonly Fault[]): Candidate {
  const mends = [...new Set(faults.flatMap(wordsBlamed))].flatMap((word) => {
    const entries = mender.mends(analyses, word);
    return entries.length > 0 ? { word, entries, share: mender.shareOf(entries) } : [];
  });
  const oddness = NODE_WEIGHT * analyses.length + faults.reduce((sum, fault) => sum + gravityOf(fault), 0);
  return {
    faults: mostBlamedFirst(faults, mends),
    mends,
    slips: mends.length > 0 ? 1 : faults.length,
    oddness: oddness - EASE_WEIGHT * Math.log(easeOf(mends)),
  };
}

function easeOf(mends: readonly Mend[]): number {
  return mends.length > 0 ? mends.reduce((sum, { share }) => sum + share, 0) : EASE_WITHOUT_MEND;
}

function mostBlamedFirst(faults: readonly Fault[], mends: readonly Mend[]): Fault[] {
  const blamed = faults.flatMap((fault) => [...new Set(wordsBlamed(fault))]);
  const blameOf = (word: Analysis): number =>
    blamed.filter((other) => other === word).length + (mends.some((mend) => mend.word === word) ? faults.length : 0);
  const weightOf = (fault: Fault): number => Math.max(0, ...wordsBlamed(fault).map(blameOf));
  return faults.toSorted((a, b) => weightOf(b) - weightOf(a));
}

/** Two words that disagree are the commonest slip. Giving up a whole matrix, such as a list of complements, is not. */
function gravityOf(fault: Fault): number {
  if (fault.kind === "test") return 2;
  const fromRules = fault.values.filter(({ origin }) => !origin?.words.length).length;
  return 1 + fromRules ** 2 + Math.min(Math.max(fault.overruled - 2, 0), 12);
}

/**
 * The fewest slips, and then the least odd. Where that is a wrong word, other analyses may suspect other words almost as
 * much; then a near rival is preferred if its first fault points at more of the suspects.
 */
export function likeliest(candidates: readonly Candidate[]): Candidate | undefined {
  const ranked = candidates.toSorted((a, b) => a.slips - b.slips || a.oddness - b.oddness);
  const first = ranked.at(0);
  if (!first || first.mends.length === 0) return first;
  const suspicions = suspicionsAmong(ranked, first.oddness);
  const reachOf = ({ faults: [fault] }: Candidate): number => {
    const named = wordsBlamed(fault).map(({ state }) => state.start);
    const { start, end } = fault.node.state;
    let reach = 0;
    for (const [place, suspicion] of suspicions)
      reach += suspicion * (named.includes(place) ? 2 : Number(start <= place && place < end));
    return reach;
  };
  const isRival = ({ slips, oddness, faults }: Candidate): boolean =>
    slips === 1 && oddness <= first.oddness + 2 * NODE_WEIGHT && faults.length <= first.faults.length;
  return ranked.filter(isRival).reduce((best, rival) => (reachOf(rival) > reachOf(best) ? rival : best));
}

/** For each word that could be the wrong one, by its place: how likely that is, up to 1. */
function suspicionsAmong(candidates: readonly Candidate[], leastOddness: number): Map<number, number> {
  const suspicions = new Map<number, number>();
  for (const { mends, oddness } of candidates) {
    for (const { word, share } of mends) {
      const suspicion = (Math.exp((leastOddness - oddness) / NODE_WEIGHT) * share) / easeOf(mends);
      suspicions.set(word.state.start, Math.max(suspicion, suspicions.get(word.state.start) ?? 0));
    }
  }
  return suspicions;
}
