/** A bar on standard error, for a run that takes a while on a terminal. */
import { createReadStream, statSync } from "node:fs";
import type { SingleBar } from "cli-progress";
import { stderr } from "../../io/terminal.js";
import { isWorkbook } from "./suite-files.js";

const QUIET_MILLISECONDS = 500;
/** Output erases the bar. It stays hidden for this long afterwards, so that it does not flicker. */
const HIDDEN_MILLISECONDS = 100;

export class Progress {
  private readonly isWanted = stderr.isTerminal && process.env.TERM !== "dumb";
  private showFrom = performance.now() + QUIET_MILLISECONDS;
  private bar: SingleBar | undefined;
  private isShown = false;
  /** How many lines precede each file, and the total. Undefined if a file is a pipe or a workbook. */
  private lines: { before: Map<string, number>; all: number } | undefined;

  constructor(private readonly paths: readonly string[]) {}

  async show({ file, line }: { file: string; line: number }, checked: number, failed: number): Promise<void> {
    if (!this.isWanted || performance.now() < this.showFrom) return;
    this.bar ??= await this.newBar();
    const reached = this.lines ? (this.lines.before.get(file) ?? 0) + line : checked;
    if (this.isShown) this.bar.update(reached, { checked, failed });
    else this.bar.start(this.lines?.all ?? Number.MAX_SAFE_INTEGER, reached, { checked, failed });
    this.isShown = true;
  }

  hide(): void {
    if (!this.isShown) return;
    this.bar?.stop();
    this.isShown = false;
    this.showFrom = performance.now() + HIDDEN_MILLISECONDS;
  }

  private async newBar(): Promise<SingleBar> {
    const { default: progress } = await import("cli-progress");
    this.lines = await countLines(this.paths).catch(() => undefined);
    const format = `${this.lines ? "{bar} {percentage}%  " : ""}{checked} checked, {failed} failed`;
    return new progress.SingleBar(
      { format, barsize: 30, clearOnComplete: true, linewrap: true },
      progress.Presets.shades_classic,
    );
  }
}

async function countLines(paths: readonly string[]): Promise<Progress["lines"]> {
  if (!paths.every((path) => path !== "-" && !isWorkbook(path) && statSync(path).isFile())) return undefined;
  const before = new Map<string, number>();
  let all = 0;
  for (const path of paths) {
    before.set(path, all++);
    for await (const chunk of createReadStream(path)) {
      for (let at = chunk.indexOf(0x0a); at >= 0; at = chunk.indexOf(0x0a, at + 1)) all++;
    }
  }
  return { before, all };
}
