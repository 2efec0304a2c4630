/** Temporary files that do not outlive the process, even if it is interrupted. */
import { existsSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const paths = new Set<string>();
let isListening = false;

/** A new name in the folder of `file`. Until `removeTemporary`, a signal takes effect only when the event loop turns. */
export function temporaryBeside(file: string): string {
  const path = join(dirname(file), `.patr-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  listen(true);
  paths.add(path);
  return path;
}

export function removeTemporary(path: string): void {
  if (existsSync(path)) rmSync(path);
  paths.delete(path);
  // A signal that has come in the meantime is delivered between two turns of the event loop.
  setImmediate(() => setImmediate(() => listen(paths.size > 0)));
}

function listen(isWanted: boolean): void {
  if (isWanted === isListening) return;
  isListening = isWanted;
  const method = isWanted ? "on" : "off";
  process[method]("exit", removeAll);
  for (const signal of SIGNALS) process[method](signal, endBy);
}

function removeAll(): void {
  for (const path of paths) removeTemporary(path);
}

function endBy(signal: NodeJS.Signals): void {
  // Another listener, such as the REPL's, decides whether the process ends.
  if (process.listenerCount(signal) > 1) return;
  removeAll();
  listen(false);
  process.kill(process.pid, signal);
}
