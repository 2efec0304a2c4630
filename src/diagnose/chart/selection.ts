/** Which of a chart's events to show. */
import type { RuleDeclaration } from "../../notation/declarations.js";
import type { ChartEvent, ChartState } from "./events.js";
import type { ChartRecord } from "./record.js";

/** An event is selected if it passes every test that is given here. */
export interface ChartFilter {
  readonly start?: number;
  readonly end?: number;
  readonly category?: string;
  readonly rules?: ReadonlySet<RuleDeclaration | undefined>;
  readonly finished?: boolean;
  readonly kinds: ReadonlySet<ChartEvent["kind"]>;
}

export interface ListedEvent {
  readonly event: ChartEvent;
  /** The event's position among all the chart's events, from 1. */
  readonly number: number;
  /** In a derivation, its depth below the root. Otherwise 0. */
  readonly depth: number;
}

export function selectEvents({ events }: ChartRecord, filter: ChartFilter): ListedEvent[] {
  const { start, end, category, rules, finished, kinds } = filter;
  const rows: ListedEvent[] = [];
  events.forEach((event, index) => {
    const passes =
      kinds.has(event.kind) &&
      (start === undefined || event.start === start) &&
      (end === undefined || event.end === end) &&
      (!finished || event.isFinished) &&
      (!rules || rules.has(event.declaration)) &&
      (category === undefined || event.category === category);
    if (passes) rows.push({ event, number: index + 1, depth: 0 });
  });
  return rows;
}

/** The first derivation of `root`, in preorder. A state that is used twice is listed once. */
export function derivationEvents({ events }: ChartRecord, root: ChartState): ListedEvent[] {
  const numbers = events.flatMap((event, index) => (event.kind === "added" ? index + 1 : []));
  const rows = new Map<ChartState, ListedEvent>();
  const pending = [{ event: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { event, depth } = next;
    if (rows.has(event)) continue;
    rows.set(event, { event, number: numbers[event.id], depth });
    if (event.by !== "completer") continue;
    for (const part of event.from.toReversed()) pending.push({ event: part, depth: depth + 1 });
  }
  return [...rows.values()];
}

/** A list for each column of the chart, empty ones too. */
export function byColumn({ columns }: ChartRecord, rows: readonly ListedEvent[]): ListedEvent[][] {
  const lists = columns.map((): ListedEvent[] => []);
  for (const row of rows) lists[row.event.end].push(row);
  return lists;
}
