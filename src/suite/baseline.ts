/** The outcomes of an earlier run. They go by sentence, so a suite can be reordered or split. */
import { damagedBaseline, notABaseline, otherBaselineVersion } from "../messages/suites.js";
import { type Fault, faultAt, type Item } from "./item.js";
import { objectOn } from "./json-lines.js";
import type { Change, Checked, Outcome } from "./result.js";
import { outcomeIn } from "./saved-results.js";

export const BASELINE_HEADER = { format: "patr-baseline", version: 1 } as const;

export class Baseline {
  readonly outcomes = new Map<string, Outcome>();
  private readonly asked = new Set<string>();

  /** A limit says nothing about the sentence, so it never replaces a record. */
  add(sentence: string, { status, count, tree, fingerprint }: Outcome): void {
    const key = keyOf(sentence);
    if (status === "limit" && this.outcomes.has(key)) return;
    this.outcomes.set(key, { status, count, tree: count === 1n ? tree : undefined, fingerprint });
  }

  /** Gives the sentences that are at a limit their records from `earlier`, and returns how many got one. */
  keepRecordsFrom(earlier: Baseline): number {
    let kept = 0;
    for (const [key, { status }] of this.outcomes) {
      const record = status === "limit" && earlier.outcomes.get(key);
      if (!record || record.status === "limit") continue;
      this.outcomes.set(key, record);
      kept++;
    }
    return kept;
  }

  compare(item: Item, outcome: Outcome): Checked {
    const key = keyOf(item.sentence);
    const before = this.outcomes.get(key);
    this.asked.add(key);
    return { item, outcome, before, change: before && changeBetween(before, outcome) };
  }

  /** How many sentences were compared that it lacks, and how many it has that were not compared. */
  unmatched(): { added: number; dropped: number } {
    const added = [...this.asked].filter((key) => !this.outcomes.has(key)).length;
    return { added, dropped: this.outcomes.size - (this.asked.size - added) };
  }
}

function keyOf(sentence: string): string {
  return sentence.replace(/\s+/g, " ");
}

/** At a limit the answer is unknown, and so is whether it changed. */
function changeBetween(before: Outcome, now: Outcome): Change | undefined {
  if (before.count === undefined || now.count === undefined) return undefined;
  if (before.count > now.count) return now.count === 0n ? "lost" : "less-ambiguous";
  if (before.count < now.count) return before.count === 0n ? "gained" : "more-ambiguous";
  if (before.fingerprint?.trees !== now.fingerprint?.trees) return "tree";
  return before.fingerprint?.structures === now.fingerprint?.structures ? undefined : "structure";
}

/** With faults, the baseline holds the records that could be read. */
export function readBaseline(file: string, lines: readonly string[]): { baseline: Baseline; faults: Fault[] } {
  const baseline = new Baseline();
  const [first, ...rest] = lines.flatMap((text, index) => (text.trim() ? { file, line: index + 1, text } : []));
  const header = first && objectOn(first.text);
  if (header?.format !== BASELINE_HEADER.format) return { baseline, faults: [{ file, reason: notABaseline() }] };
  if (header.version !== BASELINE_HEADER.version) {
    const reason = otherBaselineVersion(JSON.stringify(header.version), BASELINE_HEADER.version);
    return { baseline, faults: [faultAt(first, reason)] };
  }
  const faults: Fault[] = [];
  for (const place of rest) {
    const object = objectOn(place.text) ?? {};
    const { sentence, trees, structures, tree } = object;
    const outcome = outcomeIn(object);
    const fingerprint = typeof trees === "string" && typeof structures === "string" ? { trees, structures } : undefined;
    if (typeof sentence !== "string" || !outcome || (outcome.status === "parsed") !== Boolean(fingerprint)) {
      faults.push(faultAt(place, damagedBaseline()));
    } else baseline.add(sentence, { ...outcome, fingerprint, tree: typeof tree === "string" ? tree : undefined });
  }
  return { baseline, faults };
}
