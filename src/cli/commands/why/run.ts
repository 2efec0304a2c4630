/** Runs `patr why`. */
import { Explainer } from "../../../diagnose/why/explainer.js";
import { explanationJson, explanationText } from "../../../render/text/why.js";
import { isSkipped } from "../../../words/sentence.js";
import { EXIT, type ExitCode, exitCodeOf, worse } from "../../exit.js";
import { requireGrammar } from "../../io/grammar-files.js";
import { linesOf } from "../../io/lines.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { WhyOptions } from "./command.js";

export async function explain(words: readonly string[], options: WhyOptions): Promise<ExitCode> {
  const { parser } = requireGrammar(options);
  const explainer = new Explainer(parser);
  let exitCode: ExitCode = EXIT.passed;
  let separator = "";
  const answer = (line: string): void => {
    const result = parser.parse(parser.sentence(line, options.exact));
    const explanation = explainer.explain(result, { seconds: options.searchTime });
    stdout.line(
      options.format === "json" ? explanationJson(explanation) : separator + explanationText(explanation, stdout.style),
    );
    separator = "\n";
    exitCode = worse(exitCode, exitCodeOf(result.status));
  };
  if (words.length > 0) answer(words.join(" "));
  else {
    if (process.stdin.isTTY) stderr.line("Type sentences, one a line. Ctrl-D ends.");
    for await (const lines of linesOf("-", options.encoding)) {
      for (const line of lines) if (!isSkipped(parser.grammar.lexicon, line)) answer(line);
    }
  }
  return exitCode;
}
