/** Which of several failing analyses is likeliest to be the one that the writer meant. */

import type { Analysis } from "../../earley/forest/analysis.js";
import type { Repair, Repairer } from "./repair.js";
import type { Violation } from "./tracer.js";
import { outsideWords } from "./word-nodes.js";

export interface Candidate {
  /** Those of the most blamed word come first. */
  readonly violations: readonly Violation[];
  /** The blamed words whose replacement would remove every violation. */
  readonly repairs: readonly Repair[];
  /** The number of violations, or 1 if replacing a single word would remove them all. */
  readonly mistakes: number;
  /** Lower for a small tree with ordinary violations that many words would repair. */
  readonly penalty: number;
}

/** The weights were chosen on the swaps of `bench/why.ts` with seeds 7 and 8; the published figures use another seed. */
const NODE_WEIGHT = 4;
const EASE_WEIGHT = 3;
/** A violation that no word repairs may lie in the grammar. It counts as if one word in a hundred did. */
const EASE_WITHOUT_REPAIR = 0.01;

function wordsBlamed({ values }: Violation): Analysis[] {
  return values.flatMap(({ origin }) => origin?.words ?? []);
}

export function candidateOf(
  repairer: Repairer,
  analyses: readonly Analysis[],
  violations: readonly Violation[],
): Candidate {
  const repairs = [...new Set(violations.flatMap(wordsBlamed))].flatMap(
    (word) => repairer.repairOf(analyses, word) ?? [],
  );
  const penalty =
    NODE_WEIGHT * outsideWords(analyses).length + violations.reduce((sum, violation) => sum + severityOf(violation), 0);
  return {
    violations: mostBlamedFirst(violations, repairs),
    repairs,
    mistakes: repairs.length > 0 ? 1 : violations.length,
    penalty: penalty - EASE_WEIGHT * Math.log(easeOf(repairs)),
  };
}

function easeOf(repairs: readonly Repair[]): number {
  return repairs.length > 0 ? repairs.reduce((sum, { share }) => sum + share, 0) : EASE_WITHOUT_REPAIR;
}

function mostBlamedFirst(violations: readonly Violation[], repairs: readonly Repair[]): Violation[] {
  const blamed = violations.flatMap((violation) => [...new Set(wordsBlamed(violation))]);
  const blameOf = (word: Analysis): number =>
    blamed.filter((other) => other === word).length +
    (repairs.some((repair) => repair.word === word) ? violations.length : 0);
  const weightOf = (violation: Violation): number => Math.max(0, ...wordsBlamed(violation).map(blameOf));
  return violations.toSorted((a, b) => weightOf(b) - weightOf(a));
}

/** Two words that disagree are the commonest mistake. Giving up a whole matrix, such as a list of complements, is not. */
function severityOf(violation: Violation): number {
  if (violation.kind === "test") return 2;
  const fromRules = violation.values.filter(({ origin }) => !origin?.words.length).length;
  return 1 + fromRules ** 2 + Math.min(Math.max(violation.overruled - 2, 0), 12);
}

/**
 * The candidate with the fewest mistakes, and then the lowest penalty. If it blames one word, close rivals may blame
 * other words. Of these, the one whose first violation points at the most suspected words is preferred.
 */
export function likeliest(candidates: readonly Candidate[]): Candidate | undefined {
  const ranked = candidates.toSorted((a, b) => a.mistakes - b.mistakes || a.penalty - b.penalty);
  const first = ranked.at(0);
  if (!first || first.repairs.length === 0) return first;
  const suspicions = suspicionsAmong(ranked, first.penalty);
  const reachOf = ({ violations: [violation] }: Candidate): number => {
    const named = wordsBlamed(violation).map(({ state }) => state.start);
    const { start, end } = violation.node.state;
    let reach = 0;
    for (const [place, suspicion] of suspicions)
      reach += suspicion * (named.includes(place) ? 2 : Number(start <= place && place < end));
    return reach;
  };
  const isRival = ({ mistakes, penalty, violations }: Candidate): boolean =>
    mistakes === 1 && penalty <= first.penalty + 2 * NODE_WEIGHT && violations.length <= first.violations.length;
  return ranked.filter(isRival).reduce((best, rival) => (reachOf(rival) > reachOf(best) ? rival : best));
}

/** For each word that could be the wrong one, by its place: how likely that is, up to 1. */
function suspicionsAmong(candidates: readonly Candidate[], minPenalty: number): Map<number, number> {
  const suspicions = new Map<number, number>();
  for (const { repairs, penalty } of candidates) {
    for (const { word, share } of repairs) {
      const suspicion = (Math.exp((minPenalty - penalty) / NODE_WEIGHT) * share) / easeOf(repairs);
      suspicions.set(word.state.start, Math.max(suspicion, suspicions.get(word.state.start) ?? 0));
    }
  }
  return suspicions;
}
