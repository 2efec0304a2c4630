import type { Grammar } from "../../grammar/grammar.js";
import { Lookahead } from "./lookahead.js";
import { QuickCheck } from "./quick-check.js";
import { RuleFilter } from "./rule-filter.js";

/** What is worked out from the grammar alone. Each part takes a pass over it, so all its parsers share them. */
export interface Filters {
  readonly quickCheck: QuickCheck;
  readonly ruleFilter: RuleFilter;
  readonly lookahead: Lookahead;
}

const withFeatures = new WeakMap<Grammar, Filters>();
const byCategory = new WeakMap<Grammar, Filters>();

/** Unless `informative`, they go by category alone. */
export function filtersOf(grammar: Grammar, informative = true): Filters {
  const known = informative ? withFeatures : byCategory;
  let filters = known.get(grammar);
  if (!filters) {
    const quickCheck = new QuickCheck(grammar, informative);
    const ruleFilter = new RuleFilter(grammar, quickCheck);
    filters = { quickCheck, ruleFilter, lookahead: new Lookahead(ruleFilter) };
    known.set(grammar, filters);
  }
  return filters;
}

/** They fill their tables as they go, so an interrupted parse can leave them half written. */
export function forgetFilters(grammar: Grammar): void {
  withFeatures.delete(grammar);
  byCategory.delete(grammar);
}
