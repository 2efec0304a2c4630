/** Rules with two expansions that are the same, found by walking two copies of the rule's automaton in step. */
import type { Grammar } from "../../grammar/grammar.js";
import type { Rule, Step } from "../../grammar/rule.js";
import { leafText } from "../../grammar/rule-text.js";
import { duplicateExpansions } from "../../messages/lint.js";
import { groupedBy } from "../../support/groups.js";
import { type Report, reportRule } from "./report.js";

interface Walk {
  readonly steps: readonly [readonly Step[], readonly Step[]];
  readonly symbols: string;
  /** Whether the two copies have made different choices. */
  readonly hasParted: boolean;
}

export function checkTwins({ rules, store }: Grammar, report: Report): void {
  for (const [declaration, [rule]] of groupedBy(rules, (it) => it.declaration)) {
    if (!declaration.parts.some(({ kind }) => kind === "group")) continue;
    const entered = [rule.starts, ...rule.dots.map(({ steps }) => steps)].flat();
    const constrained = new Set(
      entered.flatMap(({ next, additions }) => (next && additions.length > 0 ? next.slot : [])),
    );
    // Symbols that no constraint names differ in category alone; the others are alike only under one name.
    const kinds = rule.dots.map(({ sketch, slot, category }) =>
      constrained.has(slot) || store.child(sketch, store.rootOf(sketch), slot) !== undefined ? slot : category,
    );
    const twin = twinExpansion(rule, kinds);
    if (twin === undefined) continue;
    reportRule(report, duplicateExpansions(`${declaration.mother.name} ->${twin || " nothing"}`), declaration);
  }
}

/** The symbols of a shortest one. Places of equal kind can stand for each other. */
function twinExpansion({ starts }: Rule, kinds: readonly number[]): string | undefined {
  const walks: Walk[] = [{ steps: [starts, starts], symbols: "", hasParted: false }];
  const seen = new Set<string>();
  for (const { steps, symbols, hasParted } of walks) {
    const others = groupedBy(steps[1], ({ next }) => next && kinds[next.place]);
    for (const { next, ways } of steps[0]) {
      for (const { next: other } of others.get(next && kinds[next.place]) ?? []) {
        const parts = hasParted || ways > 1n || next !== other;
        if (!next || !other) {
          if (parts) return symbols;
          continue;
        }
        const key = `${next.place} ${other.place} ${parts}`;
        if (seen.has(key)) continue;
        seen.add(key);
        walks.push({
          steps: [next.steps, other.steps],
          symbols: `${symbols} ${leafText(next.part)}`,
          hasParted: parts,
        });
      }
    }
  }
  return undefined;
}
