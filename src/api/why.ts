/** Explaining why a sentence has no parse, or where its parses differ. */
import { Explainer } from "../diagnose/why/explainer.js";
import type { Explanation } from "../diagnose/why/explanation.js";
import type { ParseResult, Parser } from "../earley/parser.js";
import type { LoadedGrammar, SentenceInput, SentenceOptions } from "./load.js";

export type { Cause, ChoicePoint, TracedValue } from "../diagnose/why/explanation.js";

export interface SearchOptions {
  /** How many seconds to look for the nearest analysis. */
  readonly searchTime?: number;
}

/** An explainer builds parsers of its own, so it is kept for as long as the parser that it serves. */
const explainers = new WeakMap<Parser, Explainer>();

export function explain(
  grammar: LoadedGrammar,
  input: SentenceInput,
  options: SentenceOptions & SearchOptions = {},
): Explanation {
  return explainResult(grammar, grammar.parse(input, options), options);
}

/** `result` must be the grammar's latest parse. */
export function explainResult(
  { parser }: LoadedGrammar,
  result: ParseResult,
  options: SearchOptions = {},
): Explanation {
  const explainer = explainers.get(parser) ?? new Explainer(parser);
  explainers.set(parser, explainer);
  return explainer.explain(result, { seconds: options.searchTime });
}
