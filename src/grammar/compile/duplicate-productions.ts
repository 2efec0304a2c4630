/** For the convention `mergesEqualResults`: productions with the same content are one, wherever they are written. */
import { freeze } from "../../features/freeze.js";
import type { Structure } from "../../features/store.js";
import { evaluateExpressions } from "../../features/terms/nodes.js";
import { unify } from "../../features/unify.js";
import type { Node, Workspace } from "../../features/workspace.js";
import { PairTable } from "../../support/pair-table.js";
import { MOTHER } from "../layout.js";
import type { Rule } from "../rule.js";
import type { Describer } from "./describer.js";
import { describeSymbol } from "./rule-reading.js";

/** Drops repeated productions, and gives a `duplicateKey` to those that have the same categories. */
export function distinctProductions(rules: readonly Rule[]): Rule[] {
  /** By key: the index of the first rule that has it, plus 1. */
  const firsts = new PairTable(rules.length);
  const duplicates = new Map<number, Rule[]>();
  return rules.filter((rule, index) => {
    const key = hashOfCategories(rule);
    const known = firsts.get(key, 0);
    if (known === 0) {
      firsts.set(key, 0, index + 1);
      return true;
    }
    const first = rules[known - 1];
    const others = duplicates.get(key) ?? [first];
    if (repeatsOneOf(rule, others)) return false;
    first.duplicateKey = rule.duplicateKey = key;
    others.push(rule);
    return duplicates.set(key, others);
  });
}

/** Never 0. */
function hashOfCategories({ category, categories }: Rule): number {
  let hash = category;
  for (let place = 0; place < categories.length; place++)
    hash = (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) + categories[place]) | 0;
  return (hash >> 1) | 1;
}

function repeatsOneOf({ dag, categories }: Rule, others: readonly Rule[]): boolean {
  return others.some((other) => other.dag === dag && `${other.categories}` === `${categories}`);
}

/** A key for the production as written, with its variables bound by these daughters. */
export function boundProduction(describer: Describer, rule: Rule, daughters: readonly Structure[]): string | undefined {
  const { workspace } = describer;
  let bound: string | undefined;
  describer.eachReading(rule.declaration, undefined, (scope) => {
    // Each symbol is built twice over the same variables: one copy takes in the daughter, the other only the bindings.
    const written = scope.root;
    const consuming = workspace.emptyCell();
    describeSymbol(describer, scope, rule.declaration.mother, MOTHER);
    for (const { part, slot, place } of rule.dots) {
      if (part.kind === "word") continue;
      for (scope.root of [written, consuming]) describeSymbol(describer, scope, part, slot);
      unify(
        workspace,
        consuming,
        workspace.cellWithArc(slot, workspace.ensure(workspace.load(daughters[place]), [MOTHER])),
      );
    }
    if (workspace.logic.hasExpressions) evaluateExpressions(workspace, written);
    bound = keyOfSymbols(workspace, written);
    return true;
  });
  return bound;
}

/**
 * NLTK compares productions symbol by symbol, so a matrix that two symbols share equals two copies of it. An unbound
 * variable that they share is not two variables, so the key also says which of the empty nodes are the same.
 */
function keyOfSymbols(workspace: Workspace, production: Node): string {
  const variables = new Map<Node, number>();
  const keys = workspace.arcs(production).map(([, symbol]) => {
    const key = [freeze(workspace, symbol)];
    const reached = new Set([workspace.find(symbol)]);
    for (const node of reached) {
      if (node < 0) continue;
      const arcs = workspace.arcs(node).sort(([a], [b]) => a - b);
      for (const [, value] of arcs) reached.add(workspace.find(value));
      if (arcs.length > 0) continue;
      if (!variables.has(node)) variables.set(node, variables.size);
      key.push(variables.get(node) as number);
    }
    return key.join();
  });
  return keys.join(" ");
}
