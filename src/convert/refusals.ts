/** Finds, where they are written, the constructs that one notation has and the other lacks. */
import { isSequence } from "../features/terms/expression.js";
import type { Grammar } from "../grammar/grammar.js";
import { type BeyondNltk, beyondNltk, expressionBeyondPatr, probabilitiesBeyond } from "../messages/convert.js";
import type { Diagnostics } from "../messages/diagnostics.js";
import type { Location, Source } from "../messages/source.js";
import type { Constraint, Value } from "../notation/declarations.js";
import { equationsIn, leavesOf, valuesIn } from "../notation/traversal.js";

const valuesOf = (constraints: readonly Constraint[]): Value[] =>
  valuesIn(equationsIn(constraints).map(({ value }) => value));

export function refuseBeyondNltk({ declarations, rules, guesses }: Grammar, diagnostics: Diagnostics): void {
  const refuse = (construct: BeyondNltk, { source, at }: Location): void =>
    diagnostics.report(beyondNltk(construct), source, at);
  const keeps = declarations.parameters.disjunction === "kept";
  const checkValues = (source: Source, constraints: readonly Constraint[]): void => {
    const values = valuesOf(constraints);
    const negated = new Set(valuesIn(values.filter(({ kind }) => kind === "not")));
    for (const value of values) {
      if (value.kind === "not") refuse("negation", { source, at: value.at });
      else if (keeps && value.kind === "alternatives" && !negated.has(value)) refuse("kept", { source, at: value.at });
    }
  };
  for (const { declaration } of guesses) refuse("guess", declaration);
  for (const type of declarations.types) refuse("type", type);
  for (const { source, constraints, operations } of declarations.rules) {
    checkValues(source, constraints);
    for (const { kind, at } of operations) refuse(kind, { source, at });
  }
  for (const { declaration, hasDefaults } of rules) if (hasDefaults) refuse("default", declaration);
  for (const { source, assignments } of declarations.lexicalRules) checkValues(source, assignments);
  for (const { source, body } of [...declarations.templates, ...declarations.entries]) {
    checkValues(source, body);
    for (const { kind, at } of body) if (keeps && kind === "choice") refuse("kept", { source, at });
  }
}

export function refuseBeyondPatr({ declarations, top }: Grammar, diagnostics: Diagnostics): void {
  const check = (source: Source, values: readonly Value[]): void => {
    for (const value of values) {
      if (value.kind !== "expression") continue;
      const kind = isSequence(value.expression) ? value.expression.kind : "term";
      diagnostics.report(expressionBeyondPatr(kind), source, value.at);
    }
  };
  for (const { source, mother, parts } of [...(top ? [top.declaration] : []), ...declarations.rules]) {
    const symbols = [mother, ...leavesOf(parts)];
    check(source, valuesIn(symbols.flatMap((symbol) => (symbol.kind === "symbol" && symbol.features) || [])));
  }
  for (const { source, body } of declarations.entries) check(source, valuesOf(body));
}

/** Every production of a probabilistic grammar has one, so only the first of each file is named. */
export function refuseProbabilities(
  { declarations }: Grammar,
  target: "patr" | "fcfg",
  diagnostics: Diagnostics,
): void {
  const firsts = new Map<Source, number>();
  for (const productions of [declarations.rules, declarations.entries]) {
    for (const { source, at, probability } of productions) {
      if (probability !== undefined) firsts.set(source, Math.min(at, firsts.get(source) ?? at));
    }
  }
  for (const [source, at] of firsts) diagnostics.report(probabilitiesBeyond(target), source, at);
}
