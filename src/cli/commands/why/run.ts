/** Runs `patr why`. */
import { isBlankOrComment } from "../../../api/batch.js";
import { explain } from "../../../api/why.js";
import { explanationJson } from "../../../render/json/why.js";
import { explanationText } from "../../../render/text/why.js";
import { EXIT, type ExitCode, exitCodeOf, worse } from "../../exit.js";
import { requireGrammar } from "../../io/grammar-files.js";
import { linesOf } from "../../io/lines.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { SentenceOptions } from "../../options.js";

export interface WhyOptions extends SentenceOptions {
  readonly format: "text" | "json";
  readonly searchTime?: number;
}

export async function why(words: readonly string[], options: WhyOptions): Promise<ExitCode> {
  const grammar = requireGrammar(options);
  let exitCode: ExitCode = EXIT.passed;
  let separator = "";
  const answer = (line: string): void => {
    const explanation = explain(grammar, line, options);
    stdout.line(
      options.format === "json" ? explanationJson(explanation) : separator + explanationText(explanation, stdout.style),
    );
    separator = "\n";
    exitCode = worse(exitCode, exitCodeOf(explanation.result.status));
  };
  if (words.length > 0) answer(words.join(" "));
  else {
    if (process.stdin.isTTY) stderr.line("Type sentences, one a line. Ctrl-D ends.");
    for await (const lines of linesOf("-", options.encoding)) {
      for (const line of lines) if (!isBlankOrComment(grammar, line)) answer(line);
    }
  }
  return exitCode;
}
