/** Explaining why a sentence has no parse, or where its parses differ. */
import { analysedWordCauses } from "../diagnose/why/analysed-words.js";
import { Explainer } from "../diagnose/why/explainer.js";
import type { Explanation } from "../diagnose/why/explanation.js";
import type { ParseResult, Parser } from "../earley/parser.js";
import { causeWithOptionNames } from "../messages/option-names.js";
import {
  type CauseData,
  type ChoicePointData,
  causeData,
  choicePointData,
  type GapData,
  gapData,
} from "../render/json/why.js";
import { findGaps, type GapOptions } from "./gaps.js";
import type { LoadedGrammar, SentenceInput, SentenceOptions } from "./load.js";
import { type ParseSummary, summaryOf } from "./parse.js";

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
  options: SentenceOptions & SearchOptions & GapOptions = {},
): Explanation {
  const result = grammar.parse(input, options);
  if (!options.bad) return explainResult(grammar, result, options);
  const gapSearch = findGaps(grammar, result);
  return { ...explainResult(grammar, { ...result, forest: undefined }, options), result, gapSearch };
}

/** `result` must be the grammar's latest parse. */
export function explainResult(
  { parser }: LoadedGrammar,
  result: ParseResult,
  options: SearchOptions = {},
): Explanation {
  const isRejected = result.status === "no-parse" || result.status === "unknown-words";
  const causes = isRejected ? analysedWordCauses(parser.grammar, result.sentence) : [];
  if (causes.length > 0) return { result, causes, choicePoints: [], isCutShort: false };
  const explainer = explainers.get(parser) ?? new Explainer(parser);
  explainers.set(parser, explainer);
  return explainer.explain(result, { seconds: options.searchTime });
}

export interface ExplanationData extends ParseSummary {
  /** Why the sentence has no parse, likeliest first. */
  readonly causes: readonly CauseData[];
  /** Where the parses of an ambiguous sentence differ, widest first. */
  readonly choicePoints: readonly ChoicePointData[];
  /** With the option `bad`: what let the sentence through, likeliest first. */
  readonly gaps?: readonly GapData[];
  /** The search ran out of time or room, so there may be a nearer analysis, or more choice points. */
  readonly cutShort: boolean;
}

export function explanationData(input: SentenceInput, explanation: Explanation): ExplanationData {
  return {
    ...summaryOf(input, explanation.result),
    causes: explanation.causes.map((cause) => causeData(causeWithOptionNames(cause))),
    choicePoints: explanation.choicePoints.map(choicePointData),
    ...(explanation.gapSearch && { gaps: explanation.gapSearch.gaps.map(gapData) }),
    cutShort: explanation.isCutShort,
  };
}
