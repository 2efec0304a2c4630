/** `patr parse` on the lines of a file. */

import { sentenceFinder } from "../../../api/batch.js";
import type { SentenceInput } from "../../../api/load.js";
import { stoppedParse } from "../../../api/parse.js";
import * as say from "../../../messages/commands.js";
import { faultText } from "../../../render/suite/report.js";
import { PLAIN } from "../../../render/text/style.js";
import { visible } from "../../../support/terminal-text.js";
import { runBatch } from "../../batch/batch.js";
import type { BatchGrammar, Job } from "../../batch/job.js";
import { EXIT, type ExitCode, worse } from "../../exit.js";
import { faultPrinter, inputOf } from "../../io/analysed-text.js";
import { inputName } from "../../io/lines.js";
import { type Display, stderr, stdout, writeWholeLines } from "../../io/terminal.js";
import { answerTo, type ParseAnswer, type ParseOptions } from "./answer.js";

interface NumberedLine {
  readonly number: number;
  readonly text: SentenceInput;
}

export interface Answering {
  readonly display: Display;
  answer(line: SentenceInput): ParseAnswer;
  /** Says on standard error what there is to say after the answer's output. */
  remark(answer: ParseAnswer, line: SentenceInput, place: string): Promise<void>;
}

/** The exit code says only whether the input could be read. */
export async function parseInput(
  { grammar, text, loadTime }: BatchGrammar,
  options: ParseOptions,
  { display, answer, remark }: Answering,
): Promise<ExitCode> {
  const { input = "-", split } = options;
  if (input === "-" && process.stdin.isTTY) stderr.line(say.TYPE_SENTENCES);
  const colours = { output: display.outputStyle !== PLAIN, error: display.errorStyle !== PLAIN };
  const job: Job<NumberedLine, ParseAnswer> = {
    text,
    loadTime,
    task: { command: "parse", options, columns: display.columns, colours },
    answer: (line) => answer(line.text),
    lost: (line, reason) =>
      answerTo(grammar, stoppedParse(grammar.sentence(line.text, options), reason), options, display),
  };

  let exitCode: ExitCode = EXIT.passed;
  const printFaults = faultPrinter(grammar, options);

  async function* sentences(): AsyncGenerator<NumberedLine[]> {
    const sentencesAt = sentenceFinder(grammar, split, (fault) => stderr.line(faultText(fault, stderr.style)));
    let number = 0;
    for await (const { lines, sentences: analysed } of inputOf(input, options)) {
      for (const sentence of analysed) exitCode = worse(exitCode, printFaults(sentence));
      if (analysed.length > 0) yield analysed.map((text) => ({ number: text.records[0].line, text }));
      else
        yield lines.flatMap((line) =>
          sentencesAt({ file: inputName(input), line: ++number, text: line }).map((text) => ({ number, text })),
        );
    }
  }

  await runBatch(job, sentences(), options.jobs, async (lines, answers) => {
    let output = "";
    for (const [index, answer] of answers.entries()) {
      output += answer.output;
      const hasNotes = answer.notes.length > 0 || answer.warning !== undefined;
      if (answer.exitCode === EXIT.passed && !hasNotes) continue;
      // A remark must follow its answer. On a terminal a rejected sentence gets one, too.
      if (hasNotes || stdout.isTerminal) {
        await writeWholeLines(output);
        output = "";
      }
      const { text, number } = lines[index];
      await remark(answer, text, `${visible(inputName(input))}:${number}: `);
    }
    await writeWholeLines(output);
  });
  return exitCode;
}
