/** What a suite is read into. All of it is plain data, which can be sent to a worker. */
import type { Message } from "../messages/diagnostics.js";

/** Must parse, must not, may do either, or must have exactly so many parses. */
export type Expected = "good" | "bad" | "unsure" | bigint;

export interface Item {
  readonly file: string;
  readonly line: number;
  readonly sentence: string;
  readonly expected: Expected;
}

/** One line of a file, counted from 1. */
export interface Line {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** What cannot be read: one row, or with no `place` the whole file. A warning is about what may have been misread. */
export interface Fault {
  readonly file: string;
  readonly reason: Message;
  readonly place?: { readonly line: number; readonly text: string; readonly at: number; readonly length: number };
}

export type Row = Item | Fault;

export function isFault(row: object): row is Fault {
  return "reason" in row;
}

export function isError(row: object): row is Fault {
  return isFault(row) && row.reason.severity === "error";
}

/** Points at `culprit` if the line has it, and else at the whole line. */
export function faultAt({ file, line, text }: Line, reason: Message, culprit = text): Fault {
  const at = text.lastIndexOf(culprit);
  return { file, reason, place: { line, text, at: Math.max(0, at), length: at < 0 ? text.length : culprit.length } };
}

export function mustParse(expected: Expected): boolean {
  return expected === "good" || (typeof expected === "bigint" && expected > 0n);
}

export function mustNotParse(expected: Expected): boolean {
  return expected === "bad" || expected === 0n;
}
