/** Runs `patr why`. */

import { isAnalysed } from "../../../api/analysed-text.js";
import { isBlankOrComment } from "../../../api/batch.js";
import type { SentenceInput } from "../../../api/load.js";
import { explain } from "../../../api/why.js";
import * as say from "../../../messages/commands.js";
import { askForGaps } from "../../../messages/gaps.js";
import { explanationJson } from "../../../render/json/why.js";
import { explanationText } from "../../../render/text/why.js";
import { EXIT, type ExitCode, exitCodeOf, Failure, worse } from "../../exit.js";
import { faultPrinter, inputOf } from "../../io/analysed-text.js";
import { requireGrammar } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { SentenceOptions } from "../../options.js";

export interface WhyOptions extends SentenceOptions {
  readonly format: "text" | "json";
  readonly searchTime?: number;
  readonly bad?: boolean;
  readonly input?: string;
  readonly sentence?: number;
}

export async function why(words: readonly string[], options: WhyOptions): Promise<ExitCode> {
  const { input = "-" } = options;
  if (words.length > 0 && options.input !== undefined) throw new Failure(say.SENTENCE_AND_INPUT);
  const grammar = requireGrammar(options);
  let exitCode: ExitCode = EXIT.passed;
  let separator = "";
  const answer = (line: SentenceInput): void => {
    let explanation = explain(grammar, line, options);
    // In a whole text, the ambiguities would bury the failures.
    if (
      isAnalysed(line) &&
      options.sentence === undefined &&
      options.format === "text" &&
      explanation.result.status === "parsed"
    )
      explanation = { ...explanation, choicePoints: [], isCutShort: false };
    stdout.line(
      options.format === "json" ? explanationJson(explanation) : separator + explanationText(explanation, stdout.style),
    );
    if (words.length > 0 && options.format === "text" && !options.bad && explanation.result.status === "parsed")
      stdout.line(`\n${stdout.style.dim(askForGaps("patr why"))}`);
    separator = "\n";
    exitCode = worse(exitCode, exitCodeOf(explanation.result.status));
  };
  if (words.length > 0) answer(words.join(" "));
  else {
    if (input === "-" && process.stdin.isTTY) stderr.line(say.TYPE_SENTENCES);
    const printFaults = faultPrinter(grammar, options);
    for await (const { lines, sentences } of inputOf(input, options)) {
      for (const sentence of sentences) {
        exitCode = worse(exitCode, printFaults(sentence));
        answer(sentence);
      }
      for (const line of lines) if (!isBlankOrComment(grammar, line)) answer(line);
    }
  }
  return exitCode;
}
