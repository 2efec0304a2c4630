import { watchFile } from "node:fs";
import { setTimeout } from "node:timers/promises";
import * as say from "../../../messages/commands.js";
import { visible } from "../../../support/terminal-text.js";
import { Failure } from "../../exit.js";
import { ClosedPipe, stderr, stdout } from "../../io/terminal.js";

/** Polling, unlike events, follows a file that an editor replaces, and works on shared drives. */
const POLL_MILLISECONDS = 200;
/** Lets a save of several files finish. */
const SETTLE_MILLISECONDS = 50;
const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/** Runs now and whenever one of the files changes. A fault in a file ends only that run. A run may add files. */
export async function rerunOnChange(
  paths: readonly string[],
  run: (watch: (path: string) => void) => Promise<unknown>,
): Promise<never> {
  let announce = (): void => {};
  const watched = new Set<string>();
  const watch = (path: string): void => {
    if (watched.has(path)) return;
    watched.add(path);
    // A file that does not exist is reported once at the start, with no time of change.
    watchFile(path, { interval: POLL_MILLISECONDS }, (now, before) => (now.ctimeMs || before.ctimeMs) && announce());
  };
  for (const path of paths) watch(path);
  for (;;) {
    const changed = new Promise<void>((resolve) => {
      announce = resolve;
    });
    if (stdout.isTerminal && process.env.TERM !== "dumb") stdout.write(CLEAR_SCREEN);
    try {
      await run(watch);
    } catch (fault) {
      if (!(fault instanceof Failure) || fault instanceof ClosedPipe) throw fault;
      if (fault.message) stderr.line(`patr: ${visible(fault.message)}`);
    }
    if (stdout.isClosed) throw new ClosedPipe();
    stderr.line(stderr.style.dim(say.WATCHING));
    await changed;
    await setTimeout(SETTLE_MILLISECONDS);
  }
}
