import type { Grammar } from "../../grammar/grammar.js";
import type { Rule, Step } from "../../grammar/rule.js";
import { leafText, ruleText } from "../../grammar/rule-text.js";
import { duplicateExpansions, duplicateRule } from "../../messages/lint.js";
import { fileAndLine } from "../../messages/source.js";
import type { RuleDeclaration } from "../../notation/declarations.js";
import { groupedBy } from "../../support/groups.js";
import { type Report, reportRule } from "./report.js";

/** Rules that compile to the same as an earlier one, however their constraints are ordered or written. */
export function checkDuplicateRules({ rules, declarations }: Grammar, report: Report): void {
  const readings = groupedBy(rules, (rule) => rule.declaration);
  const { mergesEqualResults } = declarations.conventions;
  const reportRepeats = (candidates: readonly RuleDeclaration[], keyOf: (rule: RuleDeclaration) => string): void => {
    for (const [first, ...repeats] of groupedBy(candidates, keyOf).values()) {
      for (const repeat of repeats) reportRule(report, duplicateRule(fileAndLine(first), !mergesEqualResults), repeat);
    }
  };
  if (!mergesEqualResults) {
    reportRepeats([...readings.keys()], (rule) => `${readings.get(rule)?.map(fingerprint).sort()}`);
    return;
  }
  // The compiler has dropped the duplicates, so only their declarations are left to compare.
  if (readings.size === declarations.rules.length) return;
  for (const alike of groupedBy(declarations.rules, (rule) => ruleText(rule)).values()) {
    if (alike.some((rule) => !readings.has(rule))) reportRepeats(alike, withoutLocations);
  }
}

function fingerprint({ dag, starts, dots, operations, affix }: Rule): string {
  const stepsText = (steps: readonly Step[]): string =>
    JSON.stringify(steps.map(({ next, additions }) => [next?.place, additions]));
  const slots = dots.map(({ category, steps }) => `${category} ${stepsText(steps)}`);
  return `${affix ? `+${affix.spelling?.name ?? 0}` : ""} ${dag} ${stepsText(starts)} ${slots} ${operations.map(({ path, declaration }) => path + withoutLocations(declaration))}`;
}

function withoutLocations(declaration: object): string {
  return JSON.stringify(declaration, (key, value) => {
    if (key === "at" || key === "source") return undefined;
    return value instanceof Map ? [...value] : value;
  });
}

interface Walk {
  readonly steps: readonly [readonly Step[], readonly Step[]];
  readonly symbols: string;
  /** Whether the two copies have made different choices. */
  readonly hasDiverged: boolean;
}

/** Rules with two expansions that are the same, found by walking two copies of the rule's automaton in step. */
export function checkDuplicateExpansions({ rules, store }: Grammar, report: Report): void {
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
    const symbols = shortestDuplicate(rule, kinds);
    if (symbols === undefined) continue;
    reportRule(report, duplicateExpansions(`${declaration.mother.name} ->${symbols || " nothing"}`), declaration);
  }
}

/** The symbols of a shortest expansion that the rule has twice. Places of equal kind can stand for each other. */
function shortestDuplicate({ starts }: Rule, kinds: readonly number[]): string | undefined {
  const walks: Walk[] = [{ steps: [starts, starts], symbols: "", hasDiverged: false }];
  const seen = new Set<string>();
  for (const { steps, symbols, hasDiverged } of walks) {
    const others = groupedBy(steps[1], ({ next }) => next && kinds[next.place]);
    for (const { next, ways } of steps[0]) {
      for (const { next: other } of others.get(next && kinds[next.place]) ?? []) {
        const diverges = hasDiverged || ways > 1n || next !== other;
        if (!next || !other) {
          if (diverges) return symbols;
          continue;
        }
        const key = `${next.place} ${other.place} ${diverges}`;
        if (seen.has(key)) continue;
        seen.add(key);
        walks.push({
          steps: [next.steps, other.steps],
          symbols: `${symbols} ${leafText(next.part)}`,
          hasDiverged: diverges,
        });
      }
    }
  }
  return undefined;
}
