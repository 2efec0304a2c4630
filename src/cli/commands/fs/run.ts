/** Runs `patr fs`. */

import {
  Calculator,
  type CalculatorResult,
  type SubsumptionFailure,
  type UnificationStep,
} from "../../../grammar/calculator.js";
import { pastLimit } from "../../../messages/message.js";
import { sourceOf } from "../../../notation/decode.js";
import { clashJson, viewJson } from "../../../render/json/structure.js";
import { matrixText } from "../../../render/text/matrix.js";
import { clashText, stepLines, subsumptionFailureText } from "../../../render/text/unification.js";
import { LimitReached, limitsFrom } from "../../../support/limits.js";
import { EXIT, type ExitCode, Failure } from "../../exit.js";
import { printDiagnostics, requireGrammar } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { FsOperation, FsOptions } from "./command.js";

export async function calculate(operation: FsOperation, descriptions: string[], options: FsOptions): Promise<ExitCode> {
  const { format } = options;
  if (operation === "subsumes" && descriptions.length < 2) throw new Failure("subsumes needs two descriptions.");
  if (options.steps && operation !== "unify") throw new Failure("--steps goes with unify.");
  if (options.standalone && format !== "latex") throw new Failure("--standalone goes with --format latex.");
  const limits = limitsFrom(options);
  const calculator = new Calculator(options.grammar ? requireGrammar(options, true).compiled : undefined, limits);
  const sources = descriptions.map((text, index) => sourceOf(`description ${index + 1}`, text));
  const steps: UnificationStep[] = [];
  const failures: SubsumptionFailure[] = [];
  let outcome: CalculatorResult | boolean | undefined;
  try {
    const record = options.steps ? (step: UnificationStep) => steps.push(step) : undefined;
    if (operation === "unify") outcome = calculator.unify(sources, record);
    else if (operation === "generalize") outcome = calculator.generalize(sources);
    else outcome = calculator.subsumes(sources, (failure) => failures.push(failure));
  } catch (fault) {
    if (!(fault instanceof LimitReached)) throw fault;
    const { message, hint } = pastLimit("the calculation", fault.limit, limits);
    throw new Failure(`${message}. ${hint}`, EXIT.limit);
  }
  printDiagnostics(calculator.diagnostics.all);
  if (outcome === undefined) return EXIT.badUse;
  if (typeof outcome === "boolean") {
    stdout.line(String(outcome));
    for (const failure of failures) stderr.line(subsumptionFailureText(failure));
    return outcome ? EXIT.passed : EXIT.failed;
  }

  // In any format but text, standard output holds the document and nothing else.
  const prose = format === "text" ? stdout : stderr;
  for (const line of stepLines(steps, "clash" in outcome ? outcome.clash : undefined, prose.style)) prose.line(line);
  if ("clash" in outcome) {
    if (format === "json") stdout.line(clashJson(outcome.clash));
    else prose.line(clashText(outcome.clash, prose.style));
    return EXIT.failed;
  }
  if (format === "text") stdout.line(matrixText(outcome.value, stdout.style));
  else if (format === "json") stdout.line(viewJson(outcome.value));
  else {
    const { viewPicture } = await import("../../../render/pictures.js");
    stdout.line(viewPicture(format, outcome.value, options.standalone ?? false));
  }
  return EXIT.passed;
}
