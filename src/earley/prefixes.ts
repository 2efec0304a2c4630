/**
 * Merged rule prefixes (Moore 2000). The bare rules of one category become a tree of dots, so that one state stands for
 * all the rules that start alike. The step that completes a rule is still that rule's own.
 *
 * The forest then has the same trees in another order, so this serves only for counting.
 */
import { BareDot, bareStep } from "../grammar/bare-rule.js";
import type { Category } from "../grammar/layout.js";
import type { Rule, Step } from "../grammar/rule.js";
import type { RuleFilter } from "./filters/rule-filter.js";

/** The dot at one place of some rules that are alike up to its symbol. To the filters it is the first rule's dot. */
class MergedDot extends BareDot {
  constructor(
    private readonly rules: readonly Rule[],
    place: number,
    private readonly ruleFilter: RuleFilter,
  ) {
    super(rules[0], place);
  }

  protected override makeSteps(): Step[] {
    return mergedSteps(this.rules, this.place + 1, this.ruleFilter);
  }
}

/** The steps to `place` in bare rules that are alike before it. */
export function mergedSteps(rules: readonly Rule[], place: number, ruleFilter: RuleFilter): Step[] {
  const steps: Step[] = [];
  const groups = new Map<Category, Rule[]>();
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    const { categories, firstDot } = rule;
    const known = place < categories.length ? groups.get(categories[place]) : undefined;
    if (known) known.push(rule);
    else if (place === categories.length) steps.push(bareStep(rule, undefined));
    else {
      const group = [rule];
      steps.push(bareStep(rule, new MergedDot(group, place, ruleFilter)));
      // Before a slot that can be empty, the lookahead depends on the rest of the rule.
      if (!ruleFilter.demandAt[firstDot + place].canBeEmpty) groups.set(categories[place], group);
    }
  }
  return steps.slice();
}
