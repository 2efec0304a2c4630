/** Searches for the analysis of a whole sentence that breaks the fewest constraints. */
import { type Analysis, analysisAt } from "../../earley/forest/analysis.js";
import { countOf, type Forest } from "../../earley/forest/forest.js";
import type { State } from "../../earley/state.js";
import type { Sentence } from "../../words/sentence.js";
import { type Candidate, candidateOf, likeliest } from "./ranking.js";
import type { Cost, ForgivingParser } from "./relaxation.js";
import type { Mender } from "./repair.js";
import type { StandIns } from "./substitution.js";
import type { Tracer } from "./tracer.js";

export interface Search {
  readonly best: Candidate | undefined;
  readonly isCutShort: boolean;
}

export interface Tools {
  readonly parser: ForgivingParser;
  readonly tracer: Tracer;
  readonly mender: Mender;
  readonly standIns: StandIns;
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
/** After the first, no budget may take more than this share of the time that is left. */
const SHARE = 0.6;
/** The part of the time that goes to trying other words. */
const STAND_IN_SHARE = 0.5;
/** For each number of faults. */
const MAX_CANDIDATES = 24;
const MAX_LEVELS = 4;

export function leastBroken({ parser, tracer, mender, standIns }: Tools, sentence: Sentence, deadline: number): Search {
  const candidates: Candidate[] = [];
  const consider = (found: Iterable<Analysis[]>): void => {
    for (const analyses of found) {
      if (candidates.length > 0 && Date.now() > deadline) break;
      const faults = tracer.trace(analyses);
      if (faults.length > 0) candidates.push(candidateOf(mender, analyses, faults));
    }
  };
  consider(standIns.analysesOf(sentence, Date.now() + (deadline - Date.now()) * STAND_IN_SHARE));
  // The first budget is always tried, since one faulty equation may be likelier than any wrong word.
  let best: Candidate | undefined;
  /** Every analysis with this many faults or fewer has had its chance. */
  let exhausted = 0;
  const tooLarge: Cost[] = [];
  for (const budget of BUDGETS) {
    if (best?.slips === 1 && best.mends.length > 0) break;
    // More places mean more slips. More faults in one place may yet be a single slip.
    if (best && budget.places > 1 && best.slips <= exhausted + 1) continue;
    const most = best && budget.places > 1 ? best.slips - 1 : MANY;
    const allowed = { faults: Math.min(budget.faults, most), places: Math.min(budget.places, most) };
    const timeout = ((deadline - Date.now()) / 1000) * (budget === BUDGETS[0] ? 1 : SHARE);
    if (timeout <= 0) break;
    if (tooLarge.some(({ faults, places }) => faults <= allowed.faults && places <= allowed.places)) continue;
    parser.allow(allowed);
    const { forest, stopped } = parser.parse(sentence, { timeout });
    if (stopped) {
      tooLarge.push(allowed);
      best = likeliest(candidates);
      continue;
    }
    if (forest) consider(sampleOf(parser, forest, exhausted));
    best = likeliest(candidates);
    if (!parser.items.wasShort) return { best, isCutShort: false };
    exhausted = Math.max(exhausted, allowed.places);
  }
  best ??= likeliest(candidates);
  return { best, isCutShort: (best?.slips ?? MANY) > exhausted + 1 };
}

/** The analyses with the fewest faults above `seen`, and with the next fewest; an even sample where there are many. */
function* sampleOf(parser: ForgivingParser, { root }: Forest, seen: number): Generator<Analysis[]> {
  const levels = new Map<number, { first: bigint; count: bigint }[]>();
  let first = 0n;
  for (const derivation of root.derivations()) {
    const count = countOf(derivation);
    const { faults } = parser.items.costOf((derivation.finished as State).item);
    levels.set(faults, [...(levels.get(faults) ?? []), { first, count }]);
    first += count;
  }
  // A clash with the start symbol is not in any cost, so the lowest level is never taken as seen.
  const ordered = [...levels].sort(([a], [b]) => a - b).filter(([faults], rank) => rank === 0 || faults > seen);
  for (const [, ranges] of ordered.slice(0, MAX_LEVELS)) {
    const total = ranges.reduce((sum, { count }) => sum + count, 0n);
    const wanted = total < MAX_CANDIDATES ? total : BigInt(MAX_CANDIDATES);
    for (let nth = 0n; nth < wanted; nth++) {
      let index = (nth * total) / wanted;
      let place = 0;
      while (index >= ranges[place].count) index -= ranges[place++].count;
      yield analysisAt(root, ranges[place].first + index);
    }
  }
}
