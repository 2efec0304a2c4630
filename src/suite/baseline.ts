/** The results of an earlier run. They are looked up by sentence, so a suite can be reordered or split. */
import { damagedBaseline, notABaseline, otherBaselineVersion } from "../messages/suites.js";
import { faultAt, type InputFault, type SuiteItem } from "./item.js";
import { jsonObjectIn } from "./json-lines.js";
import type { BaselineChange, CheckedItem, ItemResult } from "./result.js";
import { resultIn } from "./saved-results.js";

export const BASELINE_HEADER = { format: "patr-baseline", version: 1 } as const;

export class Baseline {
  readonly results = new Map<string, ItemResult>();
  private readonly compared = new Set<string>();

  /** A result at a limit says nothing about the sentence, so it never replaces an earlier result. */
  add(sentence: string, { status, count, tree, fingerprint }: ItemResult): void {
    const key = keyOf(sentence);
    if (status === "limit" && this.results.has(key)) return;
    this.results.set(key, { status, count, tree: count === 1n ? tree : undefined, fingerprint });
  }

  /** Gives the sentences that are at a limit their records from `earlier`, and returns how many got one. */
  keepRecordsFrom(earlier: Baseline): number {
    let kept = 0;
    for (const [key, { status }] of this.results) {
      const record = status === "limit" && earlier.results.get(key);
      if (!record || record.status === "limit") continue;
      this.results.set(key, record);
      kept++;
    }
    return kept;
  }

  compare(item: SuiteItem, result: ItemResult): CheckedItem {
    const key = keyOf(item.sentence);
    const before = this.results.get(key);
    this.compared.add(key);
    return { item, result, before, change: before && changeBetween(before, result) };
  }

  /** How many sentences are only in the suite (`added`), and how many only in the baseline (`dropped`). */
  unmatched(): { added: number; dropped: number } {
    const added = [...this.compared].filter((key) => !this.results.has(key)).length;
    return { added, dropped: this.results.size - (this.compared.size - added) };
  }
}

function keyOf(sentence: string): string {
  return sentence.replace(/\s+/g, " ");
}

/** At a limit the answer is unknown, and so is whether it changed. */
function changeBetween(before: ItemResult, now: ItemResult): BaselineChange | undefined {
  if (before.count === undefined || now.count === undefined) return undefined;
  if (before.count > now.count) return now.count === 0n ? "lost" : "less-ambiguous";
  if (before.count < now.count) return before.count === 0n ? "gained" : "more-ambiguous";
  if (before.fingerprint?.trees !== now.fingerprint?.trees) return "tree";
  return before.fingerprint?.structures === now.fingerprint?.structures ? undefined : "structure";
}

/** With faults, the baseline holds the records that could be read. */
export function readBaseline(file: string, lines: readonly string[]): { baseline: Baseline; faults: InputFault[] } {
  const baseline = new Baseline();
  const [first, ...rest] = lines.flatMap((text, index) => (text.trim() ? { file, line: index + 1, text } : []));
  const header = first && jsonObjectIn(first.text);
  if (header?.format !== BASELINE_HEADER.format) return { baseline, faults: [{ file, reason: notABaseline() }] };
  if (header.version !== BASELINE_HEADER.version) {
    const reason = otherBaselineVersion(JSON.stringify(header.version), BASELINE_HEADER.version);
    return { baseline, faults: [faultAt(first, reason)] };
  }
  const faults: InputFault[] = [];
  for (const place of rest) {
    const object = jsonObjectIn(place.text) ?? {};
    const { sentence, trees, structures, tree } = object;
    const result = resultIn(object);
    const fingerprint = typeof trees === "string" && typeof structures === "string" ? { trees, structures } : undefined;
    if (typeof sentence !== "string" || !result || (result.status === "parsed") !== Boolean(fingerprint)) {
      faults.push(faultAt(place, damagedBaseline()));
    } else baseline.add(sentence, { ...result, fingerprint, tree: typeof tree === "string" ? tree : undefined });
  }
  return { baseline, faults };
}
