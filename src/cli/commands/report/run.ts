/** The work of `patr report`. */
import { isFault, readSavedResults } from "../../../api/check.js";
import type { ReportFormat } from "../../../render/suite/report.js";
import { fromEachFile, pathsOrInput, ReportOutput } from "../../batch/report-output.js";
import type { ExitCode } from "../../exit.js";
import { inputName, linesOf } from "../../io/lines.js";

export async function mergeResults(paths: readonly string[], format: ReportFormat): Promise<ExitCode> {
  const output = new ReportOutput(format);
  const files = pathsOrInput(paths, "a file of results");
  for await (const results of fromEachFile(files, (path) =>
    readSavedResults(inputName(path), linesOf(path, undefined)),
  )) {
    for (const result of results) {
      if (isFault(result)) await output.fault(result);
      else output.item(result);
    }
    await output.flush();
  }
  return output.end();
}
