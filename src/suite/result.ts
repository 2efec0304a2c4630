/** The result of parsing a suite item, whether it passes, and the totals of a run. */
import type { Status } from "../earley/parser.js";
import type { Fingerprint } from "./fingerprint.js";
import { mustNotParse, mustParse, type SuiteItem } from "./item.js";

/** Plain data, which a worker can send back. */
export interface ItemResult {
  readonly status: Status;
  /** Undefined at a limit. */
  readonly count: bigint | undefined;
  /** The unknown words, if there are any. */
  readonly unknown?: readonly string[];
  /** The words that were given guessed entries, if there are any. */
  readonly guessed?: readonly string[];
  /** Which limit was reached. */
  readonly limit?: string;
  /** The first parse in brackets, where the report or the baseline shows it. */
  readonly tree?: string;
  readonly fingerprint?: Fingerprint;
  /** The rules and entries in the sentence's parses, as `Coverage` numbers them. */
  readonly used?: readonly number[];
}

export const CHANGES = ["lost", "gained", "more-ambiguous", "less-ambiguous", "tree", "structure"] as const;
export type BaselineChange = (typeof CHANGES)[number];

export interface CheckedItem {
  readonly item: SuiteItem;
  readonly result: ItemResult;
  /** How the result differs from the baseline, if it does. */
  readonly change?: BaselineChange;
  /** The baseline's result for the same sentence. */
  readonly before?: ItemResult;
}

/** An unknown word or a limit says nothing about the grammar's rules, so it never bears out a judgment of "bad". */
export function passes({ expected, isRecorded }: SuiteItem, { status, count }: ItemResult): boolean {
  if (expected === "unsure") return true;
  if (mustNotParse(expected)) return status === "no-parse" || (isRecorded === true && status === "unknown-words");
  return status === "parsed" && (expected === "good" || count === expected);
}

/** Whether the result differs from the baseline in a way that the item's judgment does not ask for. */
export function isUnwantedChange({ item, result, change }: CheckedItem): boolean {
  if (!change || item.expected === "unsure") return false;
  if (!passes(item, result) || change === "tree" || change === "structure") return true;
  return item.expected === "good" && change !== "gained";
}

/** Further unknown words are not counted one by one, so that memory stays bounded. */
const MAX_UNKNOWN_WORDS = 100_000;

export class SuiteTotals {
  passed = 0;
  /** Includes `stopped`. */
  failed = 0;
  /** Judged items that reached a limit. */
  stopped = 0;
  unsure = 0;
  /** Rows and files that could not be read. */
  faults = 0;
  unwantedChanges = 0;
  readonly good = { all: 0, parsed: 0 };
  readonly bad = { all: 0, parsed: 0, unknown: 0 };
  readonly parsed = { all: 0, ambiguous: 0, parses: 0n, max: 0n };
  readonly unknownWords = new Map<string, number>();
  readonly changed: CheckedItem[] = [];

  add(checked: CheckedItem): void {
    const { item, result } = checked;
    const { status, count, unknown = [] } = result;
    if (item.expected === "unsure") this.unsure++;
    else if (passes(item, result)) this.passed++;
    else {
      this.failed++;
      if (status === "limit") this.stopped++;
    }
    const group = mustParse(item.expected) ? this.good : mustNotParse(item.expected) ? this.bad : undefined;
    if (group) group.all++;
    if (group && count) group.parsed++;
    if (group === this.bad && status === "unknown-words") this.bad.unknown++;
    if (count) this.addParses(count);
    for (const word of unknown) this.addUnknown(word);
    if (checked.change) this.changed.push(checked);
    if (isUnwantedChange(checked)) this.unwantedChanges++;
  }

  private addParses(count: bigint): void {
    const { parsed } = this;
    parsed.all++;
    parsed.parses += count;
    if (count > 1n) parsed.ambiguous++;
    if (count > parsed.max) parsed.max = count;
  }

  private addUnknown(word: string): void {
    const times = this.unknownWords.get(word);
    if (times) this.unknownWords.set(word, times + 1);
    // A copy, since a slice would keep alive all the text that it was cut from.
    else if (this.unknownWords.size < MAX_UNKNOWN_WORDS) this.unknownWords.set([...word].join(""), 1);
  }
}
