import type { Status } from "../api/parse.js";
import { flagOf, LimitReached } from "../support/limits.js";

/** 141 is what a shell reports for a program that a closed pipe has ended. */
export const EXIT = { passed: 0, failed: 1, badUse: 2, limit: 3, closedPipe: 141 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export function exitCodeOf(status: Status): ExitCode {
  return status === "parsed" ? EXIT.passed : status === "limit" ? EXIT.limit : EXIT.failed;
}

/** The code for a run that saw both. A limit wins over a failure, and bad input over both. */
export function worse(a: ExitCode, b: ExitCode): ExitCode {
  return a === EXIT.badUse || b === EXIT.badUse ? EXIT.badUse : a > b ? a : b;
}

/** Ends the command. `message` goes to standard error after the program's name, unless it is empty. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: ExitCode = EXIT.badUse,
  ) {
    super(message);
  }
}

/** A limit, or the end of the stack or of a string, that was met outside a parse: while an answer was written, say. */
export function overflowFailure(fault: unknown): Failure | undefined {
  if (fault instanceof LimitReached)
    return new Failure(`the answer goes past a limit, which ${flagOf(fault.limit)} raises.`, EXIT.limit);
  return fault instanceof RangeError ? new Failure("the answer is too large to hold.", EXIT.limit) : undefined;
}

const REASONS = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["EISDIR", "it is a folder, not a file"],
  ["ENOTDIR", "a part of its path is not a folder"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EROFS", "the disk is read-only"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk quota is used up"],
]);

export function codeOf(fault: unknown): string | undefined {
  return (fault as NodeJS.ErrnoException | undefined)?.code;
}

/** `action` is what could not be done: `read english.grm`. */
export function systemFailure(action: string, fault: unknown): Failure {
  return new Failure(`cannot ${action}: ${REASONS.get(codeOf(fault) ?? "") ?? (fault as Error).message}`);
}
