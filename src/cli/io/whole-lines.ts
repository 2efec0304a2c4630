import { stdout } from "./terminal.js";

/** A pipe takes 4,096 bytes in one step, and a character has up to three. */
const MAX_CHARACTERS_IN_ONE_STEP = 1365;

/** Writes to standard output. Ctrl-C could cut a long text short, so it is put off until all is written. */
export async function writeWholeLines(text: string): Promise<void> {
  if (text.length <= MAX_CHARACTERS_IN_ONE_STEP || stdout.isTerminal) {
    if (text) stdout.write(text);
    return;
  }
  const interrupt = (): void => void process.kill(process.pid, "SIGINT");
  process.once("SIGINT", interrupt);
  try {
    stdout.write(text);
  } finally {
    // Signals are delivered between two turns of the event loop.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    process.off("SIGINT", interrupt);
  }
}
