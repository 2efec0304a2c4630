/** Prints a report as its items come, and keeps the totals. `check` and `report` share it. */
import { error } from "../../messages/message.js";
import { JunitReport } from "../../render/suite/junit.js";
import { CSV_REPORT, JSON_REPORT } from "../../render/suite/records.js";
import type { Report, ReportFormat } from "../../render/suite/report.js";
import { type TextExtras, textReport } from "../../render/suite/text.js";
import { faultText } from "../../render/suite/verdict.js";
import type { Fault } from "../../suite/item.js";
import type { Checked } from "../../suite/result.js";
import { Tally } from "../../suite/tally.js";
import { EXIT, type ExitCode, Failure } from "../exit.js";
import { inputName } from "../io/lines.js";
import { stderr, stdout } from "../io/terminal.js";
import { writeWholeLines } from "../io/whole-lines.js";

export class ReportOutput {
  readonly tally = new Tally();
  private readonly report: Report;
  private pending: string;

  /** `clear` wipes whatever is drawn on the terminal. */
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

  item(checked: Checked): void {
    this.tally.add(checked);
    this.pending += this.report.item(checked);
  }

  async fault(fault: Fault): Promise<void> {
    if (fault.reason.severity === "error") {
      this.tally.faults++;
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
    const { faults, stopped, failed, unwantedChanges } = this.tally;
    this.pending += this.report.end?.(this.tally) ?? "";
    this.clear();
    await this.flush();
    return faults ? EXIT.badUse : stopped ? EXIT.limit : failed + unwantedChanges ? EXIT.failed : EXIT.passed;
  }
}

/** What `read` makes of each file in turn. A file that cannot be read is a fault, and the others go on. */
export async function* fromEachFile<T>(
  paths: readonly string[],
  read: (path: string) => AsyncIterable<(T | Fault)[]>,
): AsyncGenerator<(T | Fault)[]> {
  for (const path of paths) {
    try {
      yield* read(path);
    } catch (fault) {
      if (!(fault instanceof Failure)) throw fault;
      yield [{ file: inputName(path), reason: error("unreadable", fault.message, "") }];
    }
  }
}

/** Standard input stands in for files, unless someone would have to type it. */
export function pathsOrInput(paths: readonly string[], what: string): readonly string[] {
  if (paths.length === 0 && process.stdin.isTTY) throw new Failure(`name ${what}, or - for standard input.`);
  return paths.length === 0 ? ["-"] : paths;
}
