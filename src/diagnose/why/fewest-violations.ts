/** Searches for the analysis of a whole sentence that violates the fewest constraints. */
import { type Analysis, analysisAt } from "../../earley/forest/analysis.js";
import { countOf, type Forest } from "../../earley/forest/forest.js";
import type { State } from "../../earley/state.js";
import type { Sentence } from "../../words/sentence.js";
import { type Candidate, candidateOf, likeliest } from "./ranking.js";
import type { Cost, RelaxedParser } from "./relaxation.js";
import type { Repairer } from "./repair.js";
import type { Substitution } from "./substitution.js";
import type { Tracer } from "./tracer.js";

export interface Search {
  readonly best: Candidate | undefined;
  readonly isCutShort: boolean;
}

export interface Tools {
  readonly parser: RelaxedParser;
  readonly tracer: Tracer;
  readonly repairer: Repairer;
  readonly substitution: Substitution;
}

const MANY = 1000;
/**
 * Each further place multiplies the chart, but more violations in one place only add to it. So the budgets that
 * prove an analysis best are interleaved with cheaper ones, which give something to report if time runs out.
 */
const BUDGETS: readonly Cost[] = [
  { violations: 1, places: 1 },
  { violations: 3, places: 1 },
  { violations: 2, places: 2 },
  { violations: MANY, places: 1 },
  { violations: 3, places: 3 },
  { violations: 5, places: 2 },
  { violations: 5, places: 5 },
  { violations: MANY, places: MANY },
];
/** After the first, no budget may take more than this share of the time that is left. */
const SHARE = 0.6;
/** The part of the time that goes to trying other words. */
const SUBSTITUTION_SHARE = 0.5;
/** How many analyses are sampled for each number of violations, and for how many such numbers. */
const MAX_CANDIDATES = 24;
const MAX_LEVELS = 4;

export function fewestViolations(
  { parser, tracer, repairer, substitution }: Tools,
  sentence: Sentence,
  deadline: number,
): Search {
  const candidates: Candidate[] = [];
  const consider = (found: Iterable<Analysis[]>): void => {
    for (const analyses of found) {
      if (candidates.length > 0 && Date.now() > deadline) break;
      const violations = tracer.trace(analyses);
      if (violations.length > 0) candidates.push(candidateOf(repairer, analyses, violations));
    }
  };
  consider(substitution.analysesOf(sentence, Date.now() + (deadline - Date.now()) * SUBSTITUTION_SHARE));
  // The first budget is always tried, since one wrong equation may be likelier than any wrong word.
  let best: Candidate | undefined;
  /** Every analysis with this many violations or fewer has been considered. */
  let exhausted = 0;
  const tooLarge: Cost[] = [];
  for (const budget of BUDGETS) {
    if (best?.mistakes === 1 && best.repairs.length > 0) break;
    // Violations in more places are more mistakes, but several in one place may still be a single mistake.
    if (best && budget.places > 1 && best.mistakes <= exhausted + 1) continue;
    const most = best && budget.places > 1 ? best.mistakes - 1 : MANY;
    const allowed = { violations: Math.min(budget.violations, most), places: Math.min(budget.places, most) };
    const timeout = ((deadline - Date.now()) / 1000) * (budget === BUDGETS[0] ? 1 : SHARE);
    if (timeout <= 0) break;
    if (tooLarge.some(({ violations, places }) => violations <= allowed.violations && places <= allowed.places))
      continue;
    parser.allow(allowed);
    const { forest, stopped } = parser.parse(sentence, { timeout });
    if (stopped) {
      tooLarge.push(allowed);
      best = likeliest(candidates);
      continue;
    }
    if (forest) consider(sampleOf(parser, forest, exhausted));
    best = likeliest(candidates);
    if (!parser.items.wasOverBudget) return { best, isCutShort: false };
    exhausted = Math.max(exhausted, allowed.places);
  }
  best ??= likeliest(candidates);
  return { best, isCutShort: (best?.mistakes ?? MANY) > exhausted + 1 };
}

/** The analyses with the fewest violations above `seen`, and the next fewest; an even sample if there are many. */
function* sampleOf(parser: RelaxedParser, { root }: Forest, seen: number): Generator<Analysis[]> {
  const levels = new Map<number, { first: bigint; count: bigint }[]>();
  let first = 0n;
  for (const derivation of root.derivations()) {
    const count = countOf(derivation);
    const { violations } = parser.items.costOf((derivation.finished as State).item);
    levels.set(violations, [...(levels.get(violations) ?? []), { first, count }]);
    first += count;
  }
  // A clash with the start symbol is not in any cost, so the lowest level is never taken as seen.
  const ordered = [...levels].sort(([a], [b]) => a - b).filter(([violations], rank) => rank === 0 || violations > seen);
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
