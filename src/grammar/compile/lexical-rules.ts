/** Lexical rules, which make further entries from a finished one. */

import { hardenDefaults } from "../../features/defaults.js";
import { freeze } from "../../features/freeze.js";
import { settle, splitDisjunctions } from "../../features/settle.js";
import type { Structure } from "../../features/store.js";
import type { Node } from "../../features/workspace.js";
import { badAssignment } from "../../messages/grammar.js";
import type { LexicalRuleDeclaration } from "../../notation/declarations.js";
import { LimitReached } from "../../support/limits.js";
import { MOTHER } from "../layout.js";
import type { Describer } from "./describer.js";

export function checkLexicalRule(describer: Describer, { assignments, source }: LexicalRuleDeclaration): void {
  for (const { path, value, at } of assignments) {
    if (path[0] !== "out" || (value.kind === "path" && value.labels[0] !== "in")) {
      describer.report(badAssignment(), { source, at });
    }
  }
}

/**
 * The entries that the named rules make from `entry`. As in PC-PATR, each rule applies once, however often it is named,
 * to the entry and to the results of the rules before it. A result that equals an earlier entry is dropped.
 */
export function derivedEntries(describer: Describer, entry: Node, ruleNames: readonly string[]): Structure[] {
  const { workspace, declarations } = describer;
  const entries = new Set([freeze(workspace, entry)]);
  const add = (output: Node): void => {
    entries.add(freeze(workspace, output));
    if (entries.size > workspace.logic.limits.maxExpansions) throw new LimitReached("maxExpansions");
  };
  for (const name of new Set(ruleNames)) {
    const rule = declarations.lexicalRules.findLast((other) => other.name === name) as LexicalRuleDeclaration;
    for (const input of [...entries]) applyLexicalRule(describer, rule, input, add);
  }
  return [...entries].slice(1);
}

/** Makes the rule's assignments, in order, to an empty entry. It keeps its category, word and glosses unless they are set. */
function applyLexicalRule(
  describer: Describer,
  rule: LexicalRuleDeclaration,
  entry: Structure,
  emit: (output: Node) => void,
): void {
  const { workspace, names } = describer;
  const kept = [names.category, names.lexical, names.gloss, names.rootGloss];
  describer.eachReading(rule, undefined, (scope) => {
    const input = workspace.load(entry);
    const read = (): (Node | undefined)[] =>
      rule.assignments.map(({ value }) =>
        value.kind === "path" ? workspace.follow(input, describer.labelsOf(scope, value.labels.slice(1))) : undefined,
      );
    const targets = rule.assignments.map(({ path }) => [MOTHER, ...describer.labelsOf(scope, path.slice(1))]);
    const written = rule.assignments.map(({ value }, index) =>
      value.kind === "path" ? undefined : describer.construct(scope, value, targets[index].at(-1)),
    );
    const readKept = (): (Node | undefined)[] => kept.map((label) => workspace.get(input, label));
    const assign = (): boolean => {
      const holder = workspace.cellWithArc(MOTHER, workspace.emptyCell());
      for (const [index, found] of read().entries()) {
        const value = found ?? written[index];
        const target = targets[index];
        if (value === undefined) continue;
        workspace.set(workspace.ensure(holder, target.slice(0, -1)), target[target.length - 1], value);
      }
      const output = workspace.ensure(holder, [MOTHER]);
      for (const [index, value] of readKept().entries()) {
        if (value !== undefined && workspace.get(output, kept[index]) === undefined) {
          workspace.set(output, kept[index], value);
        }
      }
      if (scope.hasDefaults) hardenDefaults(workspace, output);
      if (settle(workspace, output)) emit(output);
      return false;
    };
    const readAll = (): (Node | undefined)[] => [...read(), ...readKept()];
    splitDisjunctions(workspace, input, readAll, () => workspace.trial(assign));
    return true;
  });
}
