import type { Fault } from "../../suite/item.js";
import type { Checked } from "../../suite/result.js";
import type { Tally } from "../../suite/tally.js";

export type ReportFormat = "text" | "json" | "csv" | "junit";

/** Writes a run as it goes. Each method returns whole lines, or nothing. */
export interface Report {
  start?(): string;
  item(checked: Checked): string;
  fault?(fault: Fault): string;
  end?(tally: Tally): string;
}

export function linesText(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join("");
}
