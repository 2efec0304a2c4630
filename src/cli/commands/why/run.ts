/** Runs `patr why`. */
import { Explainer } from "../diagnose/why.js";
import { Parser } from "../earley/parser.js";
import { isSkipped } from "../grammar/sentence.js";
import { explanationJson, explanationText } from "../render/why.js";
import type { WhyOptions } from "./commands/why.js";
import { EXIT, type ExitCode, exitCodeOf, worse } from "./exit.js";
import { requireGrammar } from "./grammar-files.js";
import { linesOf } from "./lines.js";
import { stderr, stdout } from "./terminal.js";

export async function explain(words: readonly string[], options: WhyOptions): Promise<ExitCode> {
  const parser = new Parser(requireGrammar(options));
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
