/** The work of `patr lint`. */
import { lint } from "../../../diagnose/lint/lint.js";
import { inFileOrder } from "../../../messages/diagnostics.js";
import { diagnosticText } from "../../../render/text/diagnostic.js";
import { findingJson, findingsSummary } from "../../../render/text/findings.js";
import { EXIT, type ExitCode } from "../../exit.js";
import { loadFiles } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { LintOptions } from "./command.js";

export function lintFiles(options: LintOptions): ExitCode {
  const { grammar, diagnostics, grammars, lexicons } = loadFiles(options);
  const findings = inFileOrder(
    [...diagnostics, ...(grammar ? lint(grammar.compiled) : [])],
    [...grammars, ...lexicons],
  );
  for (const finding of findings) {
    stdout.line(options.format === "json" ? findingJson(finding) : diagnosticText(finding, stdout.style));
  }
  if (options.format === "text") stderr.line(findingsSummary(findings));
  if (!grammar) return EXIT.badUse;
  return findings.some(({ severity }) => severity === "error") ? EXIT.failed : EXIT.passed;
}
