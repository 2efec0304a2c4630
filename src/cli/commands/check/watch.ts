import { watchFile } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { visible } from "../../../support/terminal-text.js";
import { Failure } from "../../exit.js";
import { ClosedPipe, stderr, stdout } from "../../io/terminal.js";

/** Polling, unlike events, follows a file that an editor replaces, and works on shared drives. */
const POLL_MILLISECONDS = 200;
/** Lets a save of several files finish. */
const SETTLE_MILLISECONDS = 50;
const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/** Runs now and whenever one of the files changes. A fault in a file ends only that run. */
export async function rerunOnChange(paths: readonly string[], run: () => Promise<unknown>): Promise<never> {
  let announce = (): void => {};
  for (const path of paths) watchFile(path, { interval: POLL_MILLISECONDS }, () => announce());
  for (;;) {
    const changed = new Promise<void>((resolve) => {
      announce = resolve;
    });
    if (stdout.isTerminal && process.env.TERM !== "dumb") stdout.write(CLEAR_SCREEN);
    try {
      await run();
    } catch (fault) {
      if (!(fault instanceof Failure) || fault instanceof ClosedPipe) throw fault;
      if (fault.message) stderr.line(`patr: ${visible(fault.message)}`);
    }
    if (stdout.isClosed) throw new ClosedPipe();
    stderr.line(stderr.style.dim("Waiting for a file to change. Ctrl-C ends."));
    await changed;
    await setTimeout(SETTLE_MILLISECONDS);
  }
}
