/** A recorded chart, handed out one screen at a time: it may hold a million steps. */
import { type ChartEvent, type ChartRecord, type ChartState, recordSentence } from "../../api/chart.js";
import type { LoadedGrammar, Sentence } from "../../api/load.js";
import { stateText } from "../../render/text/chart.js";

export interface Cell {
  readonly start: number;
  readonly end: number;
}

export interface ChartQuery {
  /** Finished words and phrases, all the states of the chart, or those and the failed and subsumed ones. */
  readonly shows: "finished" | "states" | "attempts";
  /** Text that a dotted rule must hold. */
  readonly filter: string;
  readonly bySpan: boolean;
  /** The chart is shown as it stood after this many of the selected events. */
  readonly step: number;
  /** Where to look: at the latest step, at the widest finished phrase, at one event, or at a page of one column or span. */
  readonly focus: "step" | "widest" | { readonly event: number } | { readonly cell: Cell; readonly page: number };
}

export interface EventSummary extends Cell {
  /** Its index among all the events. */
  readonly event: number;
  readonly id: number | undefined;
  readonly kind: ChartEvent["kind"];
  readonly by: ChartEvent["by"];
  readonly rule: string;
  readonly isFinished: boolean;
}

export interface CellCount extends Cell {
  count: number;
  /** Of the finished states. */
  readonly categories: Set<string>;
}

export interface ChartScreen {
  readonly step: number;
  readonly steps: number;
  readonly remark: string;
  readonly cell: Cell;
  /** The positions near the cell's start and end, which `cellCounts` covers. */
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  /** One for each span that has events. In the view by column, one for each column, with the start 0. */
  readonly cellCounts: readonly CellCount[];
  readonly rows: readonly EventSummary[];
  readonly page: number;
  readonly pages: number;
  readonly chosen: number | undefined;
}

const ROWS_PER_PAGE = 50;
const POSITIONS_SHOWN = 31;
/** Past this, the textbook's chart is too large to be worth reading, and the filtered one is recorded instead. */
const TEXTBOOK_BUDGET = { maxStates: 20_000, timeout: 3 };
const FILTERED_BUDGET = { maxStates: 200_000, timeout: 15 };

export class ChartListing {
  readonly events: readonly ChartEvent[];
  private readonly remark: string;
  private readonly positions: number;
  private readonly eventOfState: number[] = [];
  private selection: { key: string; events: number[] } | undefined;

  constructor(grammar: LoadedGrammar, sentence: Sentence) {
    const { maxStates, timeout } = grammar.compiled.logic.limits;
    const recorded = (fast: boolean, budget: typeof TEXTBOOK_BUDGET): ChartRecord =>
      recordSentence(grammar, sentence, {
        fast,
        maxStates: Math.min(maxStates, budget.maxStates),
        timeout: Math.min(timeout, budget.timeout),
      });
    const textbook = recorded(false, TEXTBOOK_BUDGET);
    const isFiltered = textbook.result.stopped?.reason.code === "limit";
    const { events, result } = isFiltered ? recorded(true, FILTERED_BUDGET) : textbook;
    this.events = events;
    this.positions = sentence.tokens.length + 1;
    this.remark = [
      isFiltered ? "The whole chart is too large, so filters have kept out states that lead nowhere." : "",
      result.stopped ? `The chart stops early: ${result.stopped.message}.` : "",
    ]
      .join(" ")
      .trim();
    for (const [index, { kind }] of events.entries()) if (kind === "added") this.eventOfState.push(index);
  }

  screen({ shows, filter, bySpan, step: wanted, focus }: ChartQuery): ChartScreen {
    const selected = this.selected(shows, filter);
    const step = Math.max(0, Math.min(wanted, selected.length));
    const asked = typeof focus === "object" && "cell" in focus ? focus : undefined;
    const latest = focus === "widest" ? this.widest(selected.slice(0, step)) : selected[step - 1];
    const target = typeof focus === "string" ? latest : "event" in focus ? focus.event : undefined;
    const { start, end } = asked?.cell ?? (target === undefined ? { start: 0, end: 0 } : this.events[target]);
    const [starts, ends] = [this.around(start), this.around(end)];

    const cellCounts = new Map<number, CellCount>();
    const listed: number[] = [];
    for (const index of selected.slice(0, step)) {
      const event = this.events[index];
      if (event.end === end && (!bySpan || event.start === start)) listed.push(index);
      if (!isAmong(ends, event.end) || (bySpan && !isAmong(starts, event.start))) continue;
      const from = bySpan ? event.start : 0;
      const key = from * this.positions + event.end;
      const cellCount = cellCounts.get(key) ?? { start: from, end: event.end, count: 0, categories: new Set() };
      cellCounts.set(key, cellCount);
      cellCount.count++;
      if (bySpan && isConstituent(event)) cellCount.categories.add(event.category);
    }

    const pages = Math.max(1, Math.ceil(listed.length / ROWS_PER_PAGE));
    const ownPage = target === undefined ? 0 : Math.floor(listed.indexOf(target) / ROWS_PER_PAGE);
    const page = Math.max(0, Math.min(asked?.page ?? ownPage, pages - 1));
    const rows = listed.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE).map((index) => this.row(index));
    const map = { cell: { start, end }, starts, ends, cellCounts: [...cellCounts.values()] };
    return {
      step,
      steps: selected.length,
      remark: this.remark,
      ...map,
      rows,
      page,
      pages,
      chosen: target ?? rows[0]?.event,
    };
  }

  row(index: number): EventSummary {
    const event = this.events[index];
    const { kind, by, start, end, isFinished } = event;
    const rule = stateText(event);
    return { event: index, id: kind === "added" ? event.id : undefined, kind, by, start, end, isFinished, rule };
  }

  rowOf({ id }: ChartState): EventSummary {
    return this.row(this.eventOfState[id]);
  }

  /** The root of a parse; else the last finished phrase of the first widest span; else the last event. */
  private widest(indexes: readonly number[]): number | undefined {
    const accepted = this.events.find(
      ({ kind, step, isFinished, end }) =>
        kind === "added" && step?.rule.isTop && isFinished && end === this.positions - 1,
    );
    const root = accepted && this.eventOfState[accepted.from[1].id];
    if (root !== undefined && indexes.includes(root)) return root;
    let best: { index: number; start: number; width: number } | undefined;
    for (const index of indexes) {
      const event = this.events[index];
      const [start, width] = [event.start, event.end - event.start];
      const isBetter = !best || width > best.width || (width === best.width && start === best.start);
      if (isBetter && isConstituent(event)) best = { index, start, width };
    }
    return best?.index ?? indexes.at(-1);
  }

  private selected(shows: ChartQuery["shows"], filter: string): number[] {
    const key = `${shows} ${filter}`;
    if (this.selection?.key !== key) {
      // Writing a dotted rule as text is slow, so do it once for all the events that share it, unless an X sets them apart.
      const verdicts = new Map<object, boolean>();
      const passes = (index: number): boolean => {
        const event = this.events[index];
        const { step } = event;
        if (!step || event.hasVariables) return event.dottedRule.includes(filter) || event.rule.includes(filter);
        const verdict = verdicts.get(step) ?? event.dottedRule.includes(filter);
        verdicts.set(step, verdict);
        return verdict;
      };
      const states = this.eventOfState.filter((index) => shows !== "finished" || isConstituent(this.events[index]));
      const candidates = shows === "attempts" ? [...this.events.keys()] : states;
      this.selection = { key, events: filter ? candidates.filter(passes) : candidates };
    }
    return this.selection.events;
  }

  private around(position: number): number[] {
    const length = Math.min(POSITIONS_SHOWN, this.positions);
    const first = Math.max(0, Math.min(position - (length >> 1), this.positions - length));
    return Array.from({ length }, (_, offset) => first + offset);
  }
}

function isAmong(run: readonly number[], position: number): boolean {
  return position >= run[0] && position < run[0] + run.length;
}

function isConstituent({ kind, isFinished, step, spelt }: ChartEvent): boolean {
  return kind === "added" && isFinished && spelt === undefined && !step?.rule.isTop;
}
