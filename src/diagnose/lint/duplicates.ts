import type { Grammar } from "../../grammar/grammar.js";
import type { Rule, Step } from "../../grammar/rule.js";
import { ruleText } from "../../grammar/rule-text.js";
import { duplicateRule } from "../../messages/lint.js";
import { fileAndLine } from "../../messages/source.js";
import type { RuleDeclaration } from "../../notation/declarations.js";
import { groupedBy } from "../../support/groups.js";
import { type Report, reportRule } from "./report.js";

/** Rules that compile to the same as an earlier one, however their constraints are ordered or written. */
export function checkDuplicates({ rules, declarations }: Grammar, report: Report): void {
  const readings = groupedBy(rules, (rule) => rule.declaration);
  const isNltk = declarations.notation === "nltk";
  const reportRepeats = (candidates: readonly RuleDeclaration[], keyOf: (rule: RuleDeclaration) => string): void => {
    for (const [first, ...repeats] of groupedBy(candidates, keyOf).values()) {
      for (const repeat of repeats) reportRule(report, duplicateRule(fileAndLine(first), !isNltk), repeat);
    }
  };
  if (!isNltk) {
    reportRepeats([...readings.keys()], (rule) => `${readings.get(rule)?.map(fingerprint).sort()}`);
    return;
  }
  // NLTK's repeats have been dropped, so only their declarations are left to compare.
  if (readings.size === declarations.rules.length) return;
  for (const alike of groupedBy(declarations.rules, (rule) => ruleText(rule)).values()) {
    if (alike.some((rule) => !readings.has(rule))) reportRepeats(alike, withoutPlaces);
  }
}

function fingerprint({ dag, starts, dots, operations }: Rule): string {
  const stepsText = (steps: readonly Step[]): string =>
    JSON.stringify(steps.map(({ next, additions }) => [next?.place, additions]));
  const slots = dots.map(({ category, steps }) => `${category} ${stepsText(steps)}`);
  return `${dag} ${stepsText(starts)} ${slots} ${operations.map(({ path, declaration }) => path + withoutPlaces(declaration))}`;
}

function withoutPlaces(declaration: object): string {
  return JSON.stringify(declaration, (key, value) => {
    if (key === "at" || key === "source") return undefined;
    return value instanceof Map ? [...value] : value;
  });
}
