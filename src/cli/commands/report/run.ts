/** The work of `patr report`. */
import { noResults } from "../../../messages/suites.js";
import type { ReportFormat } from "../../../render/suite/report.js";
import { type Fault, isFault } from "../../../suite/item.js";
import type { Checked } from "../../../suite/result.js";
import { resultOn } from "../../../suite/saved-results.js";
import { fromEachFile, pathsOrInput, ReportOutput } from "../../batch/report-output.js";
import type { ExitCode } from "../../exit.js";
import { inputName, linesOf } from "../../io/lines.js";

export async function mergeResults(paths: readonly string[], format: ReportFormat): Promise<ExitCode> {
  const output = new ReportOutput(format);
  for await (const results of fromEachFile(pathsOrInput(paths, "a file of results"), resultsIn)) {
    for (const result of results) {
      if (isFault(result)) await output.fault(result);
      else output.item(result);
    }
    await output.flush();
  }
  return output.end();
}

/** An empty file is a fault: it is what a job that never ran leaves behind. */
async function* resultsIn(path: string): AsyncGenerator<(Checked | Fault)[]> {
  const file = inputName(path);
  let line = 0;
  let isEmpty = true;
  for await (const texts of linesOf(path, undefined)) {
    const lines = texts.map((text) => ({ file, line: ++line, text })).filter(({ text }) => text.trim());
    isEmpty &&= lines.length === 0;
    yield lines.map(resultOn);
  }
  if (isEmpty) yield [{ file, reason: noResults() }];
}
