/** Searches for the analysis of a whole sentence that breaks the fewest constraints. */
import { type Analysis, analysisAt } from "../../earley/analysis.js";
import { countOf, type Forest } from "../../earley/forest.js";
import type { State } from "../../earley/state.js";
import type { Sentence } from "../../grammar/sentence.js";
import type { Cost, ForgivingParser } from "./forgiving-parser.js";
import type { Fault, Tracer } from "./tracer.js";

export interface Search {
  /** Of the best analysis found; undefined if there is none. */
  readonly faults: readonly Fault[] | undefined;
  readonly isCutShort: boolean;
}

const MANY = 1000;
/**
 * Each further place multiplies the chart, while each further fault in one place only adds to it. So the budgets that
 * prove an analysis best are interleaved with cheaper ones, which give something to report if time runs out.
 */
const BUDGETS: readonly Cost[] = [
  { faults: 1, places: 1 },
  { faults: 3, places: 1 },
  { faults: 2, places: 2 },
  { faults: MANY, places: 1 },
  { faults: 3, places: 3 },
  { faults: 5, places: 2 },
  { faults: 5, places: 5 },
  { faults: MANY, places: MANY },
];
/** No budget may take more than this share of the time that is left. */
const SHARE = 0.6;
const MOST_CANDIDATES = 40;

interface Candidate {
  readonly faults: readonly Fault[];
  readonly analyses: readonly Analysis[];
}

export function leastBroken(parser: ForgivingParser, tracer: Tracer, sentence: Sentence, deadline: number): Search {
  let best: Candidate | undefined;
  /** No analysis has this many faults or fewer, other than those seen. */
  let exhausted = 0;
  const tooLarge: Cost[] = [];
  for (const budget of BUDGETS) {
    const fewest = best?.faults.length ?? Number.POSITIVE_INFINITY;
    if (fewest <= exhausted + 1) return { faults: best?.faults, isCutShort: false };
    const allowed = { faults: Math.min(budget.faults, fewest - 1), places: Math.min(budget.places, fewest - 1) };
    const timeout = ((deadline - Date.now()) / 1000) * SHARE;
    if (timeout <= 0) break;
    if (tooLarge.some(({ faults, places }) => faults <= allowed.faults && places <= allowed.places)) continue;
    parser.allow(allowed);
    const { forest, stopped } = parser.parse(sentence, { timeout });
    if (stopped) {
      tooLarge.push(allowed);
      continue;
    }
    const found = forest && likeliest(candidatesIn(parser, tracer, forest, deadline));
    if (found && found.faults.length < fewest) best = found;
    exhausted = parser.items.wasShort ? Math.max(exhausted, allowed.places) : Number.POSITIVE_INFINITY;
  }
  return { faults: best?.faults, isCutShort: (best?.faults.length ?? MANY) > exhausted + 1 };
}

/** The cheapest analyses, or an even sample of them. */
function candidatesIn(parser: ForgivingParser, tracer: Tracer, { root }: Forest, deadline: number): Candidate[] {
  let first = 0n;
  const ranges = root.derivations().map((derivation) => {
    const count = countOf(derivation);
    first += count;
    return { first: first - count, count, faults: parser.items.costOf((derivation.finished as State).item).faults };
  });
  const fewest = ranges.reduce((least, { count, faults }) => (count > 0n ? Math.min(least, faults) : least), MANY);
  const cheapest = ranges.filter(({ faults }) => faults === fewest);
  const total = cheapest.reduce((sum, { count }) => sum + count, 0n);
  const wanted = total < MOST_CANDIDATES ? total : BigInt(MOST_CANDIDATES);
  const candidates: Candidate[] = [];
  for (let nth = 0n; nth < wanted && (candidates.length === 0 || Date.now() < deadline); nth++) {
    let index = (nth * total) / wanted;
    for (const range of cheapest) {
      if (index < range.count) {
        const analyses = analysisAt(root, range.first + index);
        candidates.push({ analyses, faults: tracer.trace(analyses) });
        break;
      }
      index -= range.count;
    }
  }
  return candidates.filter(({ faults }) => faults.length > 0);
}

/** Two words that disagree are the commonest slip. Giving up a whole matrix, such as a list of complements, is not. */
function gravityOf(fault: Fault): number {
  const fromRules = fault.values.filter(({ origin }) => !origin?.node?.entry).length;
  return fault.kind === "test" ? 2 : fromRules ** 2 + Math.min(fault.overruled - 2, 12);
}

/**
 * Of analyses that break equally few constraints, prefers one that blames a word that the others blame too, since one
 * wrong word can be mended in many ways; and then the plainest tree.
 */
function likeliest(candidates: readonly Candidate[]): Candidate | undefined {
  const blamed = ({ faults }: Candidate): Set<number> =>
    new Set(
      faults.flatMap(({ values }) =>
        values.flatMap(({ origin }) => (origin?.node?.entry ? origin.node.state.start : [])),
      ),
    );
  const sizeOf = ({ analyses, faults }: Candidate): number =>
    analyses.length + 2 * analyses.filter(({ state }) => state.start === state.end).length + faults.reduce((sum, fault) => sum + gravityOf(fault), 0);
  const smallest = Math.min(...candidates.map(sizeOf));
  const weightOf = (candidate: Candidate): number => 0.5 ** (sizeOf(candidate) - smallest);
  const votes = new Map<number, number>();
  for (const candidate of candidates) {
    for (const word of blamed(candidate)) votes.set(word, (votes.get(word) ?? 0) + weightOf(candidate));
  }
  const support = (candidate: Candidate): number =>
    [...blamed(candidate)].reduce((sum, word) => sum + (votes.get(word) ?? 0), 0);
  return candidates.toSorted(
    (a, b) => a.faults.length - b.faults.length || support(b) - support(a) || sizeOf(a) - sizeOf(b),
  )[0];
}
