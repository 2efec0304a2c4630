/** NLTK tells productions apart by what they say, not by where they stand. */
import { freeze } from "../features/freeze.js";
import type { Store, Structure } from "../features/store.js";
import { evaluateExpressions } from "../features/terms/nodes.js";
import { unify } from "../features/unify.js";
import type { Describer } from "./describer.js";
import { MOTHER } from "./layout.js";
import type { Rule } from "./rule.js";
import { describeSymbol } from "./rule-reading.js";

/** Drops repeated productions, and gives a `twinKey` to those that differ in their values alone. */
export function distinctProductions(rules: readonly Rule[], store: Store): Rule[] {
  const byOutline = new Map<Structure, Rule[]>();
  const distinct = rules.filter((rule) => {
    let hash = rule.category;
    for (const { category } of rule.dots) hash = (Math.imul(hash, 0x01000193) + category) >> 1;
    const others = byOutline.get(hash);
    if (others?.some((other) => other.dag === rule.dag && haveSameCategories(rule, other))) return false;
    if (others) others.push(rule);
    else byOutline.set(hash, [rule]);
    return true;
  });
  for (const group of byOutline.values()) {
    if (group.length > 1) for (const rule of group) rule.twinKey = shapeOf(rule, store);
  }
  return distinct;
}

function haveSameCategories(a: Rule, b: Rule): boolean {
  return a.dots.length === b.dots.length && a.dots.every(({ category }, place) => category === b.dots[place].category);
}

/** Binding a variable adds no feature to a symbol, so only rules whose symbols have the same features can meet. */
function shapeOf({ dag, dots, category }: Rule, store: Store): string {
  const labelsAt = (arc: number): number[] => {
    const symbol = store.resolve(dag, store.child(dag, store.rootOf(dag), arc) ?? 0);
    return Array.from({ length: store.arcCount(symbol) }, (_, index) => store.labelAt(symbol, index));
  };
  return `${category}:${labelsAt(MOTHER)} ${dots.map((dot) => `${dot.category}:${labelsAt(dot.slot)}`).join(" ")}`;
}

/** The production as written, with its variables bound by these daughters. */
export function boundProduction(
  describer: Describer,
  rule: Rule,
  daughters: readonly Structure[],
): Structure | undefined {
  const { workspace } = describer;
  let bound: Structure | undefined;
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
        workspace.cellWith([[slot, workspace.ensure(workspace.load(daughters[place]), [MOTHER])]]),
      );
    }
    if (workspace.logic.hasExpressions) evaluateExpressions(workspace, written);
    bound = freeze(workspace, written);
    return true;
  });
  return bound;
}
