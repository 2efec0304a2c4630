import { holesOf } from "../../features/terms/substitute.js";
import { NLTK_CATEGORY, type RuleSymbol, type Value } from "../declarations.js";

/** A category as a symbol of a rule: its name, unless that is a variable or missing, moves out of its matrix. */
export function symbolOf(written: Value): RuleSymbol {
  const { at } = written;
  const matrix = written.kind === "tag" ? written.value : written;
  const named = matrix?.kind === "matrix" ? matrix.features.find(({ label }) => label === NLTK_CATEGORY) : undefined;
  if (matrix?.kind !== "matrix" || named?.value.kind !== "atom") {
    return { kind: "symbol", name: "X", category: undefined, features: written, at };
  }
  const name = named.value.text;
  const rest: Value = { kind: "matrix", features: matrix.features.toSpliced(matrix.features.indexOf(named), 1), at };
  const features = written.kind === "tag" ? { ...written, value: rest } : rest.features.length > 0 ? rest : undefined;
  return { kind: "symbol", name, category: name, features, at };
}

/** A left side as the start symbol. A term or sequence with holes would equal no finished one, so it is left out. */
export function asStartSymbol(mother: RuleSymbol): RuleSymbol {
  return { ...mother, features: mother.features && withoutOpenExpressions(mother.features) };
}

function withoutOpenExpressions(value: Value): Value {
  if (value.kind === "tag" && value.value) return { ...value, value: withoutOpenExpressions(value.value) };
  if (value.kind !== "matrix") return value;
  const features = value.features
    .filter((feature) => !isOpen(feature.value))
    .map((feature) => ({ ...feature, value: withoutOpenExpressions(feature.value) }));
  return { ...value, features };
}

function isOpen(value: Value): boolean {
  return value.kind === "expression" && holesOf(value.expression).length > 0;
}
