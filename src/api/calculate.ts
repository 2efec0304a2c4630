/** Unifying, generalizing and comparing descriptions of feature structures. */
import { EndlessType } from "../features/unify.js";
import {
  Calculator,
  type CalculatorResult,
  type SubsumptionFailure,
  type UnificationStep,
} from "../grammar/calculator.js";
import type { Diagnostic, Message } from "../messages/diagnostics.js";
import { endlessConstraints } from "../messages/grammar.js";
import { pastLimit } from "../messages/message.js";
import { sourceOf } from "../notation/decode.js";
import { Tags } from "../render/tags.js";
import { LimitReached, type Limits } from "../support/limits.js";
import { type FeatureStructure, structureData } from "./data.js";
import type { LoadedGrammar } from "./load.js";

export type Operation = "unify" | "generalize" | "subsumes";

export interface CalculationReport {
  /** A boolean for `subsumes`. Undefined after an error in `diagnostics`, or at a limit. */
  outcome?: CalculatorResult | boolean;
  limit?: Message;
  readonly diagnostics: readonly Diagnostic[];
  /** Of a unification, if they are asked for. */
  readonly steps: UnificationStep[];
  /** Why `subsumes` is false. */
  readonly failures: SubsumptionFailure[];
}

/** The grammar lends its templates and types. */
export function calculate(
  operation: Operation,
  descriptions: readonly string[],
  { grammar, limits, steps }: { readonly grammar?: LoadedGrammar; readonly limits: Limits; readonly steps?: boolean },
): CalculationReport {
  const calculator = new Calculator(grammar?.compiled, limits);
  const sources = descriptions.map((text, index) => sourceOf(`description ${index + 1}`, text));
  const report: CalculationReport = { diagnostics: calculator.diagnostics.all, steps: [], failures: [] };
  const record = steps ? (step: UnificationStep) => report.steps.push(step) : undefined;
  try {
    if (operation === "unify") report.outcome = calculator.unify(sources, record);
    else if (operation === "generalize") report.outcome = calculator.generalize(sources);
    else report.outcome = calculator.subsumes(sources, (failure) => report.failures.push(failure));
  } catch (fault) {
    if (fault instanceof EndlessType) report.limit = endlessConstraints("the calculation");
    else if (fault instanceof LimitReached) report.limit = pastLimit("the calculation", fault.limit, limits);
    else throw fault;
  }
  return report;
}

export type Calculation =
  | { readonly ok: true; readonly value: FeatureStructure }
  | {
      readonly ok: false;
      readonly path: readonly string[];
      readonly values: readonly [FeatureStructure, FeatureStructure];
    };

export function calculationOf(outcome: CalculatorResult): Calculation {
  if ("value" in outcome) return { ok: true, value: structureData(outcome.value) };
  const { path, values } = outcome.clash;
  const tags = new Tags(values);
  return { ok: false, path, values: [structureData(values[0], tags), structureData(values[1], tags)] };
}
