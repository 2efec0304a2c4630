import { mustNotParse, mustParse } from "./item.js";
import { type Checked, isUnwantedChange, passes } from "./result.js";

/** Further unknown words are not counted one by one, so that memory stays bounded. */
const MAX_UNKNOWN_WORDS = 100_000;

/** The totals of a run. */
export class Tally {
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
  readonly parsed = { all: 0, ambiguous: 0, parses: 0n, most: 0n };
  readonly unknownWords = new Map<string, number>();
  readonly changed: Checked[] = [];

  add(checked: Checked): void {
    const { item, outcome } = checked;
    const { status, count, unknown = [] } = outcome;
    if (item.expected === "unsure") this.unsure++;
    else if (passes(item, outcome)) this.passed++;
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
    if (count > parsed.most) parsed.most = count;
  }

  private addUnknown(word: string): void {
    const times = this.unknownWords.get(word);
    if (times) this.unknownWords.set(word, times + 1);
    // A copy, since a slice would keep alive all the text that it was cut from.
    else if (this.unknownWords.size < MAX_UNKNOWN_WORDS) this.unknownWords.set([...word].join(""), 1);
  }
}
