/** `patr parse` on the lines of a file. */
import { Stopped } from "../../../earley/stopped.js";
import { faultText } from "../../../render/suite/report.js";
import { PLAIN } from "../../../render/text/style.js";
import { Marks } from "../../../suite/marks.js";
import { sentencesIn } from "../../../suite/splitting.js";
import { runBatch } from "../../batch/batch.js";
import type { BatchGrammar, Job } from "../../batch/job.js";
import { EXIT } from "../../exit.js";
import { inputName, linesOf } from "../../io/lines.js";
import { stderr, stdout } from "../../io/terminal.js";
import { writeWholeLines } from "../../io/whole-lines.js";
import { type Answer, answerTo, type Display, type ParseOptions } from "./answer.js";

export interface ParseCommandOptions extends ParseOptions {
  readonly split?: boolean;
}

interface NumberedLine {
  readonly number: number;
  readonly text: string;
}

export interface Answering {
  readonly display: Display;
  answer(line: string): Answer;
  /** Says on standard error what there is to say after the answer's output. */
  remark(answer: Answer, line: string, place: string): Promise<void>;
}

export async function parseInput(
  { grammar: { parser }, text, loadTime }: BatchGrammar,
  options: ParseCommandOptions,
  { display, answer, remark }: Answering,
): Promise<void> {
  const { input = "-", encoding, exact, split } = options;
  if (input === "-" && process.stdin.isTTY) stderr.line("Type sentences, one a line. Ctrl-D ends.");
  const colours = { output: display.outputStyle !== PLAIN, error: display.errorStyle !== PLAIN };
  const job: Job<NumberedLine, Answer> = {
    text,
    loadTime,
    task: { command: "parse", options, columns: display.columns, colours },
    answer: (line) => answer(line.text),
    lost: (line, reason) => {
      const sentence = parser.sentence(line.text, exact);
      const unknown = { status: "limit", count: undefined, forest: undefined, cycle: undefined, *trees() {} } as const;
      return answerTo(parser, { ...unknown, sentence, stopped: new Stopped(reason) }, [], options, display);
    },
  };

  async function* sentences(): AsyncGenerator<NumberedLine[]> {
    const { lexicon } = parser.grammar;
    const marks = new Marks(lexicon);
    let number = 0;
    for await (const lines of linesOf(input, encoding)) {
      yield lines.flatMap((line) => {
        number++;
        if (marks.isSkipped(line)) {
          for (const fault of marks.warningsForSkipped({ file: inputName(input), line: number, text: line }))
            stderr.line(faultText(fault, stderr.style));
          return [];
        }
        if (marks.isHeading(line)) return [];
        const example = marks.withoutNumber(line) || line;
        return (split ? sentencesIn(lexicon, example) : [example]).map((sentence) => ({ number, text: sentence }));
      });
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
      await remark(answer, lines[index].text, `${inputName(input)}:${lines[index].number}: `);
    }
    await writeWholeLines(output);
  });
}
