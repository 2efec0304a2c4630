/** Prints a report as its items come, and keeps the totals. `check` and `report` share it. */

import { type CheckedItem, type InputFault, SuiteTotals } from "../../api/check.js";
import * as say from "../../messages/commands.js";
import { error } from "../../messages/message.js";
import { JunitReport } from "../../render/suite/junit.js";
import { CSV_REPORT, JSON_REPORT } from "../../render/suite/records.js";
import { faultText, type Report, type ReportFormat } from "../../render/suite/report.js";
import { type TextExtras, textReport } from "../../render/suite/text.js";
import { EXIT, type ExitCode, Failure } from "../exit.js";
import { inputName } from "../io/lines.js";
import { stderr, stdout, writeWholeLines } from "../io/terminal.js";

export class ReportOutput {
  readonly totals = new SuiteTotals();
  private readonly report: Report;
  private pending: string;

  /** `clear` erases the progress bar. */
  constructor(
    format: ReportFormat,
    extras: TextExtras = {},
    private readonly clear = (): void => {},
  ) {
    this.report = {
      text: textReport(stdout.style, extras),
      json: JSON_REPORT,
      csv: CSV_REPORT,
      junit: new JunitReport(),
    }[format];
    this.pending = this.report.start?.() ?? "";
  }

  item(checked: CheckedItem): void {
    this.totals.add(checked);
    this.pending += this.report.item(checked);
  }

  async fault(fault: InputFault): Promise<void> {
    if (fault.reason.severity === "error") {
      this.totals.faults++;
      this.pending += this.report.fault?.(fault) ?? "";
    }
    await this.remark(faultText(fault, stderr.style));
  }

  /** Writes to standard error, after the items so far. */
  async remark(text: string): Promise<void> {
    await this.flush();
    this.clear();
    stderr.line(text);
  }

  async flush(): Promise<void> {
    const text = this.pending;
    if (!text) return;
    this.pending = "";
    if (stdout.isTerminal) this.clear();
    await writeWholeLines(text);
  }

  async end(): Promise<ExitCode> {
    const { faults, stopped, failed, unwantedChanges } = this.totals;
    this.pending += this.report.end?.(this.totals) ?? "";
    this.clear();
    await this.flush();
    return faults ? EXIT.badUse : stopped ? EXIT.limit : failed + unwantedChanges ? EXIT.failed : EXIT.passed;
  }
}

/** Reads each file in turn. A file that cannot be read yields a fault, and the other files are still read. */
export async function* fromEachFile<T>(
  paths: readonly string[],
  read: (path: string) => AsyncIterable<(T | InputFault)[]>,
): AsyncGenerator<(T | InputFault)[]> {
  for (const path of paths) {
    try {
      yield* read(path);
    } catch (fault) {
      if (!(fault instanceof Failure)) throw fault;
      yield [{ file: inputName(path), reason: error("unreadable", fault.message, "") }];
    }
  }
}

/** With no paths, standard input is read, unless it is a terminal. */
export function pathsOrInput(paths: readonly string[], what: string): readonly string[] {
  if (paths.length === 0 && process.stdin.isTTY) throw new Failure(say.noInput(what));
  return paths.length === 0 ? ["-"] : paths;
}
