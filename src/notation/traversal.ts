/** Walks over declarations. Readers bound their nesting, so recursion is safe here. */
import type { Constraint, Equation, RulePart, RuleSymbol, RuleWord, Value } from "./declarations.js";

/** Visits the value and every value inside it, outermost first. */
export function eachValue(value: Value, visit: (value: Value) => void): void {
  visit(value);
  switch (value.kind) {
    case "matrix":
      for (const feature of value.features) eachValue(feature.value, visit);
      for (const included of value.includes ?? []) eachValue(included, visit);
      break;
    case "alternatives":
      for (const alternative of value.alternatives) eachValue(alternative, visit);
      break;
    case "tag":
    case "not":
      if (value.value) eachValue(value.value, visit);
      break;
    case "expression":
      for (const embedded of value.embedded?.values() ?? []) eachValue(embedded, visit);
      break;
  }
}

export function valuesIn(values: readonly Value[]): Value[] {
  const all: Value[] = [];
  for (const value of values) eachValue(value, (inner) => all.push(inner));
  return all;
}

/** Every equation, whatever alternative it stands in. */
export function equationsIn(constraints: readonly Constraint[]): Equation[] {
  if (constraints.every((constraint) => constraint.kind === "equation")) return [...constraints];
  return constraints.flatMap((constraint) =>
    constraint.kind === "equation" ? constraint : constraint.alternatives.flatMap(equationsIn),
  );
}

/** The symbols and words of a right side, from left to right. */
export function leavesOf(parts: readonly RulePart[]): (RuleSymbol | RuleWord)[] {
  return parts.flatMap((part) => (part.kind === "group" ? part.alternatives.flatMap(leavesOf) : part));
}
