/** The work of `patr check`. */
import type { Source } from "../../../messages/source.js";
import { coverageSections, lcovText } from "../../../render/suite/coverage.js";
import { linesText, type ReportFormat } from "../../../render/suite/report.js";
import { unmatchedLines } from "../../../render/suite/text.js";
import { Baseline } from "../../../suite/baseline.js";
import { Coverage } from "../../../suite/coverage.js";
import { isFault, type Row } from "../../../suite/item.js";
import { checkAnswerer, limitOutcome } from "../../../suite/judge.js";
import type { Outcome } from "../../../suite/result.js";
import { visible } from "../../../support/terminal-text.js";
import { runBatch } from "../../batch/batch.js";
import { FirstCauses } from "../../batch/first-causes.js";
import { type BatchGrammar, type Job, requireBatchGrammar } from "../../batch/job.js";
import { Progress } from "./progress.js";
import { fromEachFile, pathsOrInput, ReportOutput } from "../../batch/report-output.js";
import { splitHint } from "../../batch/split-hint.js";
import { type ExitCode, Failure } from "../../exit.js";
import { writeWhole } from "../../io/file-output.js";
import { findGrammarFiles, type InputFile } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { SentenceOptions } from "../../options.js";
import { refuseSharedOutput, requireBaseline, requireWritable, saveBaseline } from "./files.js";
import { rowsOfSuite } from "./suite-files.js";

export interface CheckOptions extends SentenceOptions {
  readonly format: ReportFormat;
  readonly expect?: "good" | "bad";
  readonly split?: boolean;
  readonly baseline?: string;
  readonly saveBaseline?: string;
  readonly coverage?: boolean;
  readonly lcov?: string;
  readonly force?: boolean;
  readonly watch?: boolean;
  readonly jobs?: number;
}

const SECONDS_FOR_A_CAUSE = 1;

export async function check(suites: readonly string[], options: CheckOptions): Promise<ExitCode> {
  const paths = pathsOrInput(suites, "a suite");
  const { grammars, lexicons } = findGrammarFiles(options);
  const inputs = [...grammars, ...lexicons, ...paths.map((path) => ({ path, name: path }))];
  refuseSharedOutput([
    ["--save-baseline", options.saveBaseline],
    ["--lcov", options.lcov],
  ]);
  if (options.saveBaseline) requireWritable(options.saveBaseline, "baseline", inputs, options.force);
  if (options.lcov) requireWritable(options.lcov, "lcov", inputs, options.force);
  stdout.outlivesReader = Boolean(options.saveBaseline || options.lcov);
  if (!options.watch) return checkOnce(paths, options, inputs);
  if (paths.includes("-")) throw new Failure("--watch needs files, not standard input.");
  const { rerunOnChange } = await import("./watch.js");
  const watched = [...inputs.map(({ path }) => path), ...(options.baseline ? [options.baseline] : [])];
  return rerunOnChange(watched, () => checkOnce(paths, options, inputs));
}

async function checkOnce(
  paths: readonly string[],
  options: CheckOptions,
  inputs: readonly InputFile[],
): Promise<ExitCode> {
  const { format, exact, expect, encoding, split } = options;
  const baseline = options.baseline ? await requireBaseline(options.baseline) : undefined;
  const grammar = requireBatchGrammar(options);
  const { parser } = grammar;
  const { lexicon } = parser.grammar;
  const saved = options.saveBaseline ? new Baseline() : undefined;
  const coverage = options.coverage || options.lcov ? new Coverage(parser.grammar) : undefined;
  const causes = new FirstCauses(parser, { exact, seconds: SECONDS_FOR_A_CAUSE, style: stdout.style });
  const progress = new Progress(paths);
  const output = new ReportOutput(
    format,
    {
      lexicon,
      causeOf: (sentence) => causes.linesFor(sentence),
      sections: () => [
        causes.noteLines(),
        ...(coverage && options.coverage ? coverageSections(coverage, stdout.style) : []),
        baseline ? unmatchedLines(baseline) : [],
      ],
    },
    () => progress.hide(),
  );
  const { tally } = output;

  const chunks = fromEachFile(paths, (path) => rowsOfSuite(path, encoding, { lexicon, expect, split }));
  await runBatch(jobFor(grammar, options), chunks, options.jobs, async (rows, outcomes) => {
    for (const [index, row] of rows.entries()) {
      const outcome = outcomes[index];
      if (isFault(row)) await output.fault(row);
      else if (outcome) {
        output.item(baseline?.compare(row, outcome) ?? { item: row, outcome });
        saved?.add(row.sentence, outcome);
        coverage?.add(outcome.used ?? []);
        const hint = split || outcome.status === "parsed" ? undefined : splitHint(lexicon, row.sentence);
        if (hint) await output.remark(`${visible(row.file)}:${row.line}: ${hint}`);
      }
    }
    await output.flush();
    const last = rows[rows.length - 1];
    if (!isFault(last)) await progress.show(last, tally.passed + tally.failed + tally.unsure, tally.failed);
  }).finally(() => progress.hide());
  const exitCode = await output.end();

  if (coverage && options.coverage && format !== "text")
    stderr.write(linesText(coverageSections(coverage, stderr.style).flat()));
  const pathOf = ({ name }: Source): string => inputs.find((file) => file.name === name)?.path ?? name;
  if (coverage && options.lcov) writeWhole(options.lcov, lcovText(coverage, pathOf));
  if (saved && options.saveBaseline) {
    if (tally.faults > 0)
      throw new Failure(`${options.saveBaseline} was not saved, since some of the input could not be read.`);
    await saveBaseline(options.saveBaseline, saved, baseline);
  }
  return exitCode;
}

function jobFor({ parser, text, loadTime }: BatchGrammar, options: CheckOptions): Job<Row, Outcome | undefined> {
  const settings = {
    exact: options.exact ?? false,
    trees: options.format === "text" || options.format === "junit",
    fingerprints: Boolean(options.baseline || options.saveBaseline),
    coverage: Boolean(options.coverage || options.lcov),
  };
  const answer = checkAnswerer(parser, settings);
  return { text, loadTime, task: { command: "check", settings }, answer, lost: (_, reason) => limitOutcome(reason) };
}
