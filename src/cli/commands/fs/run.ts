/** Runs `patr fs`. */

import { calculate, type Operation } from "../../../api/calculate.js";
import * as say from "../../../messages/commands.js";
import { openView } from "../../../render/folding.js";
import type { PictureFormat } from "../../../render/formats.js";
import { clashJson, viewJson } from "../../../render/json/structure.js";
import { matrixText } from "../../../render/text/matrix.js";
import { clashText, stepLines, subsumptionFailureText } from "../../../render/text/unification.js";
import { limitsFrom } from "../../../support/limits.js";
import { EXIT, type ExitCode, Failure } from "../../exit.js";
import { printDiagnostics, requireGrammar } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { GrammarOptions } from "../../options.js";

export interface FsOptions extends GrammarOptions {
  readonly format: "text" | "json" | PictureFormat;
  readonly fold?: boolean;
  readonly steps?: boolean;
  readonly standalone?: boolean;
}

export async function fs(operation: Operation, descriptions: string[], options: FsOptions): Promise<ExitCode> {
  const { format } = options;
  if (operation === "subsumes" && descriptions.length < 2) throw new Failure(say.TOO_FEW_DESCRIPTIONS);
  if (options.steps && operation !== "unify") throw new Failure(say.STEPS_WITHOUT_UNIFY);
  if (options.standalone && format !== "latex") throw new Failure(say.STANDALONE_WITHOUT_LATEX);
  const grammar = options.grammar && requireGrammar(options, true);
  const settings = { grammar, limits: limitsFrom(options), steps: options.steps };
  const { outcome, steps, failures, diagnostics, limit } = calculate(operation, descriptions, settings);
  if (limit) throw new Failure(`${limit.message}. ${limit.hint}`, EXIT.limit);
  printDiagnostics(diagnostics);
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
  openView(outcome.value, options.fold === false ? "whole" : "root");
  if (format === "text") stdout.line(matrixText(outcome.value, stdout.style));
  else if (format === "json") stdout.line(viewJson(outcome.value));
  else {
    const { viewPicture } = await import("../../../render/pictures.js");
    stdout.line(viewPicture(format, outcome.value, options.standalone ?? false));
  }
  return EXIT.passed;
}
