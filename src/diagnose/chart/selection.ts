/** Which of a chart's events to show. */
import type { RuleDeclaration } from "../../notation/declarations.js";
import type { ChartEvent, ChartState } from "./events.js";
import type { ChartRecord } from "./record.js";

/** An event must pass all that is given. */
export interface ChartFilter {
  readonly start?: number;
  readonly end?: number;
  readonly category?: string;
  readonly rules?: ReadonlySet<RuleDeclaration | undefined>;
  readonly finished?: boolean;
  readonly kinds: ReadonlySet<ChartEvent["kind"]>;
}

export interface Row {
  readonly event: ChartEvent;
  /** Its place among all the events, from 1. */
  readonly number: number;
  /** In a derivation, how far it is below the state that is derived. */
  readonly depth: number;
}

export function selectRows({ events }: ChartRecord, filter: ChartFilter): Row[] {
  const { start, end, category, rules, finished, kinds } = filter;
  const rows: Row[] = [];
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

/** The state and those that the completer first made it from, in preorder. One that is used twice is listed once. */
export function derivationRows({ events }: ChartRecord, root: ChartState): Row[] {
  const numbers = events.flatMap((event, index) => (event.kind === "added" ? index + 1 : []));
  const rows = new Map<ChartState, Row>();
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
export function rowsByColumn({ columns }: ChartRecord, rows: readonly Row[]): Row[][] {
  const lists = columns.map((): Row[] => []);
  for (const row of rows) lists[row.event.end].push(row);
  return lists;
}
