/** The work of `patr lint`. */
import { allFaults } from "../../../api/lint.js";
import { diagnosticText, findingJson, findingsSummary } from "../../../render/text/diagnostic.js";
import { EXIT, type ExitCode } from "../../exit.js";
import { loadFiles } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { GrammarOptions } from "../../options.js";

export interface LintOptions extends GrammarOptions {
  readonly format: "text" | "json";
}

export function lintFiles(options: LintOptions): ExitCode {
  const loaded = loadFiles(options);
  const findings = allFaults(loaded);
  for (const finding of findings) {
    stdout.line(options.format === "json" ? findingJson(finding) : diagnosticText(finding, stdout.style));
  }
  if (options.format === "text") stderr.line(findingsSummary(findings));
  if (!loaded.grammar) return EXIT.badUse;
  return findings.some(({ severity }) => severity === "error") ? EXIT.failed : EXIT.passed;
}
