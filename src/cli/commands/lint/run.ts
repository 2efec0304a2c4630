/** The work of `patr lint`. */
import { lint } from "../diagnose/lint/lint.js";
import { inFileOrder } from "../notation/diagnostics.js";
import { diagnosticText } from "../render/diagnostic.js";
import { findingJson, findingsSummary } from "../render/findings.js";
import type { LintOptions } from "./commands/lint.js";
import { EXIT, type ExitCode } from "./exit.js";
import { loadFiles } from "./grammar-files.js";
import { stderr, stdout } from "./terminal.js";

export function lintFiles(options: LintOptions): ExitCode {
  const { grammar, diagnostics, grammars, lexicons } = loadFiles(options);
  const findings = inFileOrder([...diagnostics, ...(grammar ? lint(grammar) : [])], [...grammars, ...lexicons]);
  for (const finding of findings) {
    stdout.line(options.format === "json" ? findingJson(finding) : diagnosticText(finding, stdout.style));
  }
  if (options.format === "text") stderr.line(findingsSummary(findings));
  if (!grammar) return EXIT.badUse;
  return findings.some(({ severity }) => severity === "error") ? EXIT.failed : EXIT.passed;
}
