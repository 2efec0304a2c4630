/** What became of an item, and what that means. */
import type { Status } from "../earley/parser.js";
import type { Fingerprint } from "./fingerprint.js";
import { type Item, mustNotParse } from "./item.js";

/** Plain data, which a worker can send back. */
export interface Outcome {
  readonly status: Status;
  /** Undefined at a limit. */
  readonly count: bigint | undefined;
  /** The unknown words, if there are any. */
  readonly unknown?: readonly string[];
  /** Which limit was reached. */
  readonly limit?: string;
  /** The first parse in brackets, where the report or the baseline shows it. */
  readonly tree?: string;
  readonly fingerprint?: Fingerprint;
  /** The rules and entries in its parses, as `Coverage` numbers them. */
  readonly used?: readonly number[];
}

export const CHANGES = ["lost", "gained", "more-ambiguous", "less-ambiguous", "tree", "structure"] as const;
export type Change = (typeof CHANGES)[number];

export interface Checked {
  readonly item: Item;
  readonly outcome: Outcome;
  /** How it differs from the baseline, if it does. */
  readonly change?: Change;
  /** What the baseline has for it. */
  readonly before?: Outcome;
}

/** An unknown word or a limit says nothing about the grammar's rules, so it never makes a bad sentence pass. */
export function passes({ expected }: Item, { status, count }: Outcome): boolean {
  if (expected === "unsure") return true;
  if (mustNotParse(expected)) return status === "no-parse";
  return status === "parsed" && (expected === "good" || count === expected);
}

/** Whether it changed in a way that its judgment does not ask for. */
export function isUnwantedChange({ item, outcome, change }: Checked): boolean {
  if (!change || item.expected === "unsure") return false;
  if (!passes(item, outcome) || change === "tree" || change === "structure") return true;
  return item.expected === "good" && change !== "gained";
}
