/** The items of a suite and the faults in it. Both are plain data, which can be sent to a worker. */
import type { Message } from "../messages/diagnostics.js";
import type { AnalysedSentence } from "../notation/ana/records.js";

/** Must parse, must not, may do either, or must have exactly so many parses. */
export type Judgment = "good" | "bad" | "unsure" | bigint;

export interface SuiteItem {
  readonly file: string;
  readonly line: number;
  readonly sentence: string;
  readonly expected: Judgment;
  /** The count is what another parser found, not a judgment. That parser too gave 0 for an unknown word. */
  readonly isRecorded?: boolean;
  /** The words with their analyses, if the suite is analysed text. */
  readonly analysed?: AnalysedSentence;
}

/** One line of a file, counted from 1. */
export interface InputLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** A line that cannot be read, or with no `place` a whole file. A warning marks text that may have been misread. */
export interface InputFault {
  readonly file: string;
  readonly reason: Message;
  readonly place?: { readonly line: number; readonly text: string; readonly at: number; readonly length: number };
}

export type ItemOrFault = SuiteItem | InputFault;

export function isFault(value: object): value is InputFault {
  return "reason" in value;
}

export function isError(value: object): value is InputFault {
  return isFault(value) && value.reason.severity === "error";
}

/** Points at `part` if the line has it, and else at the whole line. */
export function faultAt({ file, line, text }: InputLine, reason: Message, part = text): InputFault {
  const at = text.lastIndexOf(part);
  return { file, reason, place: { line, text, at: Math.max(0, at), length: at < 0 ? text.length : part.length } };
}

export function mustParse(expected: Judgment): boolean {
  return expected === "good" || (typeof expected === "bigint" && expected > 0n);
}

export function mustNotParse(expected: Judgment): boolean {
  return expected === "bad" || expected === 0n;
}
