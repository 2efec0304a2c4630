/** The screen and the log. As in PC-PATR, all that goes to the screen goes to standard error. */

import { closeSync, openSync, writeFileSync } from "node:fs";
import type { Diagnostic, Message } from "../../messages/diagnostics.js";
import { fileFault, SEE_THE_LOG } from "../../messages/pcpatr.js";
import { type Place, placeOf } from "../../messages/source.js";
import { messageText } from "../../render/pcpatr/log.js";
import { systemFailure } from "../exit.js";
import { stderr } from "../io/terminal.js";

/**
 * FieldWorks never reads the pipe that it gives as standard error, and Windows blocks a writer after 4,096 bytes. So
 * while there is a log, only this many bytes of messages go to anything but a terminal.
 */
const MAX_PIPED_BYTES = 1500;

export class Reporter {
  showsWarnings = true;
  log: { readonly path: string; readonly descriptor: number } | undefined;
  private pipedBytes = 0;

  constructor(private readonly isSilent: boolean) {}

  /** Written as it comes, so that it shows how far a run has got. */
  openLog(path: string): void {
    this.closeLog();
    try {
      this.log = { path, descriptor: openSync(path, "w") };
    } catch (fault) {
      throw systemFailure(`write ${path}`, fault);
    }
  }

  closeLog(): void {
    if (this.log) closeSync(this.log.descriptor);
    this.log = undefined;
  }

  /** Losing the log is no reason to lose the results. */
  toLog(text: string): void {
    const { log } = this;
    try {
      if (log) writeFileSync(log.descriptor, text);
    } catch (fault) {
      this.closeLog();
      this.message(fileFault(systemFailure(`write ${log?.path}`, fault).message));
    }
  }

  toScreen(text: string): void {
    if (!this.isSilent) stderr.write(text);
  }

  message(message: Message, place?: Place): void {
    if (message.severity !== "error" && !this.showsWarnings) return;
    const text = messageText(message, place);
    this.toLog(text);
    const before = this.pipedBytes;
    if (this.log && !stderr.isTerminal) this.pipedBytes += Buffer.byteLength(text);
    if (!this.log || this.pipedBytes <= MAX_PIPED_BYTES) this.toScreen(text);
    else if (before <= MAX_PIPED_BYTES) this.toScreen(`\n${SEE_THE_LOG}\n`);
  }

  diagnostic(diagnostic: Diagnostic): void {
    this.message(diagnostic, placeOf(diagnostic));
  }
}
