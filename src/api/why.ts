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
  type RepairData,
  repairData,
} from "../render/json/why.js";
import type { WordOptions } from "../words/sentence.js";
import { findGaps, type GapOptions } from "./gaps.js";
import type { LoadedGrammar, SentenceInput, SentenceOptions } from "./load.js";
import { type ParseSummary, summaryOf } from "./parse.js";

export type { Cause, ChoicePoint, Repair, TracedValue } from "../diagnose/why/explanation.js";

export interface SearchOptions {
  /** A cap on the search, in seconds. The search is bounded by its work, and a cap of over 3 seconds allows more. */
  readonly searchTime?: number;
}

export interface EffortOptions extends SearchOptions {
  /** A multiple of the usual amount of work. */
  readonly effort?: number;
}

/** For the cause that other commands than `why` add to a rejected sentence. */
export const BRIEF_EFFORT = 0.3;
/** The usual work takes about a third of this, so that the cap is seldom what ends a search. */
const SECONDS_PER_EFFORT = 3;

/** An explainer builds parsers of its own, so it is kept for as long as the parser that it serves. */
const explainers = new WeakMap<Parser, Explainer>();

export function explain(
  grammar: LoadedGrammar,
  input: SentenceInput,
  options: SentenceOptions & EffortOptions & GapOptions = {},
): Explanation {
  const result = grammar.parse(input, options);
  if (!options.bad) return explainResult(grammar, result, options);
  const gapSearch = findGaps(grammar, result);
  return { ...explainResult(grammar, { ...result, forest: undefined }, options), result, gapSearch };
}

/** `result` must be the grammar's latest parse, and `options` must say how its words were read. */
export function explainResult(
  { parser }: LoadedGrammar,
  result: ParseResult,
  options: WordOptions & EffortOptions = {},
): Explanation {
  const isRejected = result.status === "no-parse" || result.status === "unknown-words";
  const causes = isRejected ? analysedWordCauses(parser.grammar, result.sentence) : [];
  if (causes.length > 0) return { result, causes, repairs: [], choicePoints: [], isCutShort: false };
  const explainer = explainers.get(parser) ?? new Explainer(parser);
  explainers.set(parser, explainer);
  const { exact, segment, guess, searchTime: seconds } = options;
  const effort = options.effort ?? Math.max(1, (seconds ?? 0) / SECONDS_PER_EFFORT);
  return explainer.explain(result, { exact, segment, guess, effort, seconds });
}

export interface ExplanationData extends ParseSummary {
  /** Why the sentence has no parse, likeliest first. */
  readonly causes: readonly CauseData[];
  /** Up to five changes after which the sentence parses, best first. */
  readonly repairs: readonly RepairData[];
  /** Where the parses of an ambiguous sentence differ, widest first. */
  readonly choicePoints: readonly ChoicePointData[];
  /** With the option `bad`: what let the sentence through, likeliest first. */
  readonly gaps?: readonly GapData[];
  /** The search was not finished, so there may be a likelier cause, another repair or more choice points. */
  readonly cutShort: boolean;
}

export function explanationData(input: SentenceInput, explanation: Explanation): ExplanationData {
  return {
    ...summaryOf(input, explanation.result),
    causes: explanation.causes.map((cause) => causeData(causeWithOptionNames(cause))),
    repairs: explanation.repairs.map(repairData),
    choicePoints: explanation.choicePoints.map(choicePointData),
    ...(explanation.gapSearch && { gaps: explanation.gapSearch.gaps.map(gapData) }),
    cutShort: explanation.isCutShort,
  };
}
