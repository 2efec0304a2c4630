/** Walks over declarations. Readers bound their nesting, so recursion is safe here. */
import type { Constraint, Equation, RulePart, RuleSymbol, RuleWord, Value } from "./declarations.js";

const NONE: readonly never[] = [];

/** Visits the value and every value inside it, outermost first. */
export function eachValue(value: Value, visit: (value: Value) => void): void {
  visit(value);
  if (value.kind === "matrix") for (const feature of value.features) eachValue(feature.value, visit);
  for (const part of unlabelledParts(value)) eachValue(part, visit);
}

/** The values directly inside this one, other than those of its features. */
export function unlabelledParts(value: Value): Iterable<Value> {
  if (value.kind === "matrix") return value.includes ?? NONE;
  if (value.kind === "alternatives") return value.alternatives;
  if (value.kind === "expression") return value.embedded?.values() ?? NONE;
  return (value.kind === "tag" || value.kind === "not") && value.value ? [value.value] : NONE;
}

export function valuesIn(values: readonly Value[]): Value[] {
  const all: Value[] = [];
  for (const value of values) eachValue(value, (inner) => all.push(inner));
  return all;
}

/** Every equation, whatever alternative it stands in. */
export function equationsIn(constraints: readonly Constraint[]): Equation[] {
  if (constraints.every((constraint) => constraint.kind === "equation")) return constraints.slice();
  return constraints.flatMap((constraint) =>
    constraint.kind === "equation" ? constraint : constraint.alternatives.flatMap(equationsIn),
  );
}

/** Each value that the constraints hold at any depth, with the path from their root to the node that it describes. */
export function writtenValues(constraints: readonly Constraint[]): { path: readonly string[]; value: Value }[] {
  const written = equationsIn(constraints).map(({ path, value }) => ({ path, value }));
  for (const { path, value } of written) {
    if (value.kind !== "matrix") continue;
    for (const included of value.includes ?? NONE) written.push({ path, value: included });
    for (const feature of value.features) written.push({ path: [...path, feature.label], value: feature.value });
  }
  return written;
}

/** The symbols and words of a right side, from left to right. */
export function leavesOf(parts: readonly RulePart[]): (RuleSymbol | RuleWord)[] {
  return parts.flatMap((part) => (part.kind === "group" ? part.alternatives.flatMap(leavesOf) : part));
}

/** The right sides of `equationsIn`. */
export function equatedValues(constraints: readonly Constraint[]): Value[] {
  return equationsIn(constraints).map(({ value }) => value);
}

/** A right side with each symbol replaced, from left to right. Its words and groups stay. */
export function mapSymbols(parts: readonly RulePart[], replace: (symbol: RuleSymbol) => RulePart): RulePart[] {
  return parts.map((part) => {
    if (part.kind !== "group") return part.kind === "word" ? part : replace(part);
    return { ...part, alternatives: part.alternatives.map((inner) => mapSymbols(inner, replace)) };
  });
}
