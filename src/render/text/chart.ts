/** A chart for the terminal, a line at a time, since it can be larger than a string. */

import type { ChartEvent, ChartState, Subsumed } from "../../diagnose/chart/events.js";
import type { ChartRecord } from "../../diagnose/chart/record.js";
import { byColumn, type ListedEvent } from "../../diagnose/chart/selection.js";
import type { ChartStats, Counts } from "../../diagnose/chart/stats.js";
import type { FailureReason } from "../../diagnose/chart/views.js";
import { counted } from "../../messages/message.js";
import { fileAndLine } from "../../messages/source.js";
import { padTo, visible, widthOf } from "../../support/terminal-text.js";
import { folded } from "../folding.js";
import { inlineText, matrixText } from "./matrix.js";
import { countText } from "./result.js";
import { PLAIN, type Style } from "./style.js";
import { clashText, pathText } from "./unification.js";

export interface ChartLook {
  readonly features: boolean;
  readonly style: Style;
}

/** The column of rules is no wider than this. A longer rule overflows on its own line only. */
const MAX_RULE_WIDTH = 48;
const MAX_INDENT = 30;
const MAX_PACKED_SHOWN = 3;
const MARKS = { failed: "x", subsumed: "=" } as const;

/** The states of each column. Subsumed states and failed unifications stand in the order in which they were tried. */
export function* columnLines(record: ChartRecord, rows: readonly ListedEvent[], look: ChartLook): Generator<string> {
  const table = new Table(record, rows, look);
  const { states, result } = record;
  const isWhole = !result.stopped && rows.filter(({ event }) => event.kind === "added").length === states.length;
  const columns = byColumn(record, rows);
  for (const [end, column] of columns.entries()) {
    // A column is also empty if every word of the lattice passes over it, so only those after the last state count.
    const isFirstEmpty = isWhole && end === (states.at(-1)?.end ?? end) + 1;
    if (column.length === 0 && !isFirstEmpty) continue;
    yield look.style.bold(visible(columnHeading(record, end)));
    if (column.length === 0) yield look.style.dim("  (no states)");
    for (const row of column) yield* table.stateLines(row);
    yield "";
  }
}

export function* derivationLines(
  record: ChartRecord,
  rows: readonly ListedEvent[],
  look: ChartLook,
): Generator<string> {
  const table = new Table(record, rows, look);
  for (const row of rows) yield* table.stateLines(row);
  yield "";
}

export function* traceLines(record: ChartRecord, rows: readonly ListedEvent[], look: ChartLook): Generator<string> {
  const table = new Table(record, rows, look);
  for (const row of rows) yield* table.stepLines(row);
  if (rows.length > 0) yield "";
}

export function* statsLines({ rules }: ChartStats, style: Style): Generator<string> {
  const headings = ["states", "unifications", "failures", "subsumed"] as const;
  yield style.bold(`${headings.join("  ")}  rule`);
  for (const counts of rules) {
    const { sample } = counts;
    const place = sample?.location ? `  ${style.dim(visible(fileAndLine(sample.location)))}` : "";
    const cells = headings.map((heading) => String(counts[heading]).padStart(heading.length));
    yield `${cells.join("  ")}  ${visible(sample?.rule ?? "(words)")}${place}`;
  }
  yield "";
}

/** The verdict on the sentence, and the size of the whole chart. */
export function summaryLine({ result }: ChartRecord, total: Counts, style: Style): string {
  const paint = result.status === "parsed" ? style.green : style.red;
  const sizes = [
    counted(total.states, "state"),
    counted(total.unifications, "unification"),
    `${total.failures} failed`,
    `${total.subsumed} subsumed`,
  ];
  return `${paint(countText(result))}: ${sizes.join(", ")}`;
}

export function columnHeading({ result }: ChartRecord, end: number): string {
  return end === 0 ? "Chart[0]" : `Chart[${end}] after "${result.sentence.tokens[end - 1].text}"`;
}

/** The dotted rule, with a remark if the state is a guess or only a part of its word. */
export function stateText({ dottedRule, isGuess, spelt }: ChartEvent): string {
  const remarks = [...(isGuess ? ["guessed"] : []), ...(spelt === undefined ? [] : [`so far "${spelt}"`])];
  return remarks.length > 0 ? `${dottedRule} (${remarks.join(", ")})` : dottedRule;
}

export function spanText({ start, end }: ChartEvent): string {
  return `[${start},${end}]`;
}

export function reasonText(reason: FailureReason, style: Style = PLAIN): string {
  if (reason.kind === "clash") return clashText(reason, style);
  if (reason.kind === "alternatives") return `${style.red("fails")}: no alternative of a disjunction fits`;
  const { path, location, value } = reason;
  return `${style.red(`fails the test on ${pathText(path)}`)} (${visible(fileAndLine(location))}): it is ${inlineText(value)}`;
}

export function refusalText({ equalsHost, host }: Subsumed): string {
  return `${equalsHost ? "equal to" : "subsumed by"} ${host.id}`;
}

class Table {
  private readonly idWidth: number;
  private readonly numberWidth: number;
  private readonly spanWidth: number;
  private ruleWidth = 0;
  private originWidth = 0;

  constructor(
    { states, columns, events }: ChartRecord,
    rows: readonly ListedEvent[],
    private readonly look: ChartLook,
  ) {
    this.idWidth = String(states.length).length + 2;
    this.numberWidth = String(events.length).length;
    this.spanWidth = String(columns.length - 1).length * 2 + 3;
    for (const row of rows) {
      if (this.ruleWidth < MAX_RULE_WIDTH) this.ruleWidth = Math.max(this.ruleWidth, widthOf(indentedRule(row)));
      this.originWidth = Math.max(this.originWidth, originText(row.event).length);
    }
    this.ruleWidth = Math.min(this.ruleWidth, MAX_RULE_WIDTH);
  }

  *stateLines(row: ListedEvent): Generator<string> {
    const { event } = row;
    const { style } = this.look;
    const label = (event.kind === "added" ? String(event.id) : MARKS[event.kind]).padStart(this.idWidth);
    const paint = event.kind === "added" ? style.cyan : event.kind === "failed" ? style.red : style.yellow;
    const also = event.kind === "added" ? packedText(event) : "";
    yield `${paint(label)}  ${this.ruleAndSpan(row)}  ${style.dim(originText(event) + also)}`;
    const margin = this.idWidth + 4;
    if (event.kind !== "added") yield " ".repeat(margin) + this.fateText(event);
    yield* this.featureLines(event, margin);
  }

  *stepLines(row: ListedEvent): Generator<string> {
    const { event, number } = row;
    const origin = this.look.style.dim(originText(event).padEnd(this.originWidth));
    yield `${String(number).padStart(this.numberWidth)}. ${origin}  ${this.ruleAndSpan(row)}  ${this.fateText(event)}`;
    yield* this.featureLines(event, this.numberWidth + 4);
  }

  private ruleAndSpan(row: ListedEvent): string {
    const rule = padTo(indentedRule(row), this.ruleWidth);
    const isConstituent = row.event.kind === "added" && row.event.isFinished;
    return `${isConstituent ? this.look.style.bold(rule) : rule}  ${spanText(row.event).padEnd(this.spanWidth)}`;
  }

  private fateText(event: ChartEvent): string {
    const { style } = this.look;
    if (event.kind === "failed") return reasonText(event.reason(), style);
    return event.kind === "subsumed" ? style.yellow(refusalText(event)) : `added as ${style.cyan(String(event.id))}`;
  }

  private *featureLines(event: ChartEvent, margin: number): Generator<string> {
    if (!this.look.features || event.kind === "failed") return;
    const view = folded(event.features());
    if (view.kind === "matrix" && view.features.length === 0) return;
    for (const line of matrixText(view, this.look.style).split("\n")) yield " ".repeat(margin) + line;
  }
}

function indentedRule({ event, depth }: ListedEvent): string {
  return "  ".repeat(Math.min(depth, MAX_INDENT)) + visible(stateText(event));
}

/** `completer 4+9` */
function originText(event: ChartEvent): string {
  return `${event.by} ${pointersText(event)}`.trimEnd();
}

function pointersText({ from }: ChartEvent): string {
  return from.map(({ id }) => id).join("+");
}

function packedText({ packed }: ChartState): string {
  if (packed.length === 0) return "";
  const shown = packed.slice(0, MAX_PACKED_SHOWN).map((way) => pointersText(way) || way.by);
  const more = packed.length - shown.length;
  return `, also ${shown.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}
