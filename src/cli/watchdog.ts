import { runInThisContext } from "node:vm";
import { LimitReached } from "../support/limits.js";
import { codeOf } from "./exit.js";

const MAX_MILLISECONDS = 2 ** 31 - 1;

/** Abandons the work at any instruction once its time is up, so the work must change nothing outside itself. */
export function stopAfter<Result>(seconds: number, work: () => Result): Result {
  Reflect.set(globalThis, Symbol.for("patr.work"), work);
  try {
    const timeout = Math.min(Math.ceil(seconds * 1000), MAX_MILLISECONDS);
    return runInThisContext('globalThis[Symbol.for("patr.work")]()', { timeout });
  } catch (fault) {
    throw codeOf(fault) === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new LimitReached("timeout") : fault;
  }
}
