/** Templates, lexical rules and named tests that nothing uses, and templates that a later one replaces. */

import { repeatedTemplate, unusedDefinition, unusedTemplates } from "../../messages/lint.js";
import { fileAndLine } from "../../messages/source.js";
import type { Declarations } from "../../notation/declarations.js";
import type { Mentions } from "../../notation/mentions.js";
import { leavesOf } from "../../notation/traversal.js";
import { groupedBy } from "../../support/groups.js";
import type { Report } from "./report.js";

/** A file with more unused templates than this is a library of them. */
const MAX_UNUSED = 10;

/** The names by which a template or lexical rule is used, a category's among them. */
export function usedNames({ entries, rules, parameters }: Declarations, mentions: Mentions): Set<unknown> {
  return new Set([
    ...mentions.templates.map(({ name }) => name),
    ...entries.map(({ category }) => category),
    ...mentions.atoms.filter(({ under }) => under === (parameters.categoryFeature ?? "cat")).map(({ name }) => name),
    ...rules.flatMap(({ mother, parts }) =>
      [mother, ...leavesOf(parts)].map((it) => it.kind === "symbol" && it.category),
    ),
  ]);
}

export function checkDefinitions(declarations: Declarations, mentions: Mentions, report: Report): void {
  const { templates, lexicalRules, namedTests } = declarations;
  const used = usedNames(declarations, mentions);
  const latest = new Map(templates.map((template) => [template.name, template]));
  for (const template of templates) {
    const later = latest.get(template.name);
    if (later && later !== template)
      report(repeatedTemplate(template.name, fileAndLine(later)), template, template.name);
  }

  const unused = [...latest.values()].filter(({ name }) => !used.has(name));
  for (const inFile of groupedBy(unused, ({ source }) => source).values()) {
    if (inFile.length > MAX_UNUSED) report(unusedTemplates(inFile.map(({ name }) => name)), inFile[0], inFile[0].name);
    else for (const template of inFile) report(unusedDefinition("template", template.name), template, template.name);
  }
  for (const rule of lexicalRules) {
    if (!used.has(rule.name)) report(unusedDefinition("lexical rule", rule.name), rule, rule.name);
  }
  const tested = new Set(mentions.tests.map(({ name }) => name));
  for (const test of namedTests) {
    if (!tested.has(test.name)) report(unusedDefinition("constraint", test.name), test, test.name);
  }
}
