/** The work of `patr check`. */

import { splitHint } from "../../../api/batch.js";
import { type ItemOrFault, type ItemResult, isFault, SuiteRun } from "../../../api/check.js";
import { resultAtLimit } from "../../../api/check-item.js";
import { nearMissNote } from "../../../api/guesses.js";
import * as say from "../../../messages/commands.js";
import type { Source } from "../../../messages/source.js";
import { coverageSections, lcovText } from "../../../render/suite/coverage.js";
import type { ReportFormat } from "../../../render/suite/report.js";
import { unmatchedLines } from "../../../render/suite/text.js";
import { linesText, visible } from "../../../support/terminal-text.js";
import { runBatch } from "../../batch/batch.js";
import { FirstCauses } from "../../batch/first-causes.js";
import { FirstGaps } from "../../batch/first-gaps.js";
import { type Job, requireBatchGrammar } from "../../batch/job.js";
import { fromEachFile, pathsOrInput, ReportOutput } from "../../batch/report-output.js";
import { type ExitCode, Failure } from "../../exit.js";
import { refuseToOverwrite, writeWhole } from "../../io/file-output.js";
import { findGrammarFiles, type InputFile } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { SentenceOptions } from "../../options.js";
import { refuseSharedOutput, requireBaseline, requireWritable, saveBaseline } from "./files.js";
import { filesOfSuite } from "./profile-files.js";
import { Progress } from "./progress.js";
import { readSuiteFile } from "./suite-files.js";

export interface CheckCommandOptions extends SentenceOptions {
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

export async function check(suites: readonly string[], options: CheckCommandOptions): Promise<ExitCode> {
  const paths = pathsOrInput(suites, "a suite");
  const { grammars, lexicons } = findGrammarFiles(options);
  const inputs = [...grammars, ...lexicons, ...paths.flatMap(filesOfSuite).map((path) => ({ path, name: path }))];
  refuseSharedOutput([
    ["--save-baseline", options.saveBaseline],
    ["--lcov", options.lcov],
  ]);
  if (options.saveBaseline) requireWritable(options.saveBaseline, "baseline", inputs, options.force);
  if (options.lcov) requireWritable(options.lcov, "lcov", inputs, options.force);
  stdout.outlivesReader = Boolean(options.saveBaseline || options.lcov);
  if (!options.watch) return checkOnce(paths, options);
  if (paths.includes("-")) throw new Failure(say.WATCH_WITHOUT_FILES);
  const { rerunOnChange } = await import("./watch.js");
  const watched = [...inputs.map(({ path }) => path), ...(options.baseline ? [options.baseline] : [])];
  return rerunOnChange(watched, (watch) => checkOnce(paths, options, watch));
}

async function checkOnce(
  paths: readonly string[],
  options: CheckCommandOptions,
  watch?: (path: string) => void,
): Promise<ExitCode> {
  const { format, expect, split } = options;
  const baseline = options.baseline ? await requireBaseline(options.baseline) : undefined;
  let inputs: readonly InputFile[] = [];
  const { grammar, text, loadTime } = requireBatchGrammar(options, (loaded) => {
    // Only loading shows which files the grammar includes.
    inputs = loaded;
    for (const { path } of inputs) watch?.(path);
    for (const output of [options.saveBaseline, options.lcov]) if (output) refuseToOverwrite(output, inputs);
  });
  const settings = {
    sentenceOptions: options,
    expect,
    split,
    trees: format === "text" || format === "junit",
    fingerprints: Boolean(options.baseline || options.saveBaseline),
    coverage: Boolean(options.coverage || options.lcov),
  };
  const run = new SuiteRun(grammar, settings, baseline);
  const { coverage } = run;
  const causes = new FirstCauses(grammar, options, stdout.style);
  const gaps = new FirstGaps(grammar, options, stdout.style);
  const progress = new Progress(paths);
  const output = new ReportOutput(
    format,
    {
      nearMissOf: (word) => nearMissNote(grammar, word),
      causeOf: (sentence) => causes.linesFor(sentence),
      gapOf: (sentence) => gaps.linesFor(sentence),
      sections: () => [
        causes.noteLines(),
        gaps.noteLines(),
        ...(coverage && options.coverage ? coverageSections(coverage, stdout.style) : []),
        baseline ? unmatchedLines(baseline) : [],
      ],
    },
    () => progress.hide(),
  );
  const { totals } = output;

  // Faults go through the batch with the items, so that they are reported in the order of the lines.
  const job: Job<ItemOrFault, ItemResult | undefined> = {
    text,
    loadTime,
    task: { command: "check", settings },
    answer: (item) => (isFault(item) ? undefined : run.parse(item)),
    lost: (_, reason) => resultAtLimit(reason),
  };
  const chunks = fromEachFile(paths, (path) => readSuiteFile(path, options, run));
  await runBatch(job, chunks, options.jobs, async (items, results) => {
    for (const [index, item] of items.entries()) {
      const result = results[index];
      if (isFault(item)) await output.fault(item);
      else if (result) {
        output.item(run.record(item, result));
        const hint =
          split || item.analysed || result.status === "parsed" ? undefined : splitHint(grammar, item.sentence);
        if (hint) await output.remark(`${visible(item.file)}:${item.line}: ${hint}`);
      }
    }
    await output.flush();
    const last = items[items.length - 1];
    if (!isFault(last)) await progress.show(last, totals.passed + totals.failed + totals.unsure, totals.failed);
  }).finally(() => progress.hide());
  const exitCode = await output.end();

  if (coverage && options.coverage && format !== "text")
    stderr.write(linesText(coverageSections(coverage, stderr.style).flat()));
  const pathOf = ({ name }: Source): string => inputs.find((file) => file.name === name)?.path ?? name;
  if (coverage && options.lcov) writeWhole(options.lcov, lcovText(coverage, pathOf));
  if (options.saveBaseline) {
    if (totals.faults > 0) throw new Failure(say.baselineNotSaved(options.saveBaseline));
    await saveBaseline(options.saveBaseline, run.newBaseline, baseline);
  }
  return exitCode;
}
