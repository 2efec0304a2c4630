import type { ChartEvent } from "../../diagnose/chart/events.js";
import type { ChartRecord } from "../../diagnose/chart/record.js";
import { byColumn, type ListedEvent } from "../../diagnose/chart/selection.js";
import { columnHeading, reasonText, refusalText, spanText, stateText } from "../text/chart.js";
import { inlineText } from "../text/matrix.js";
import { dotString } from "./structure.js";

/** A box for each column, and arrows from each state to those made from it. Only events among `rows` are drawn. */
export function* chartDot(record: ChartRecord, rows: readonly ListedEvent[], features: boolean): Generator<string> {
  yield "digraph {";
  yield "  graph [rankdir=LR ranksep=0.4 nodesep=0.2 fontname=Helvetica labeljust=l color=gray style=rounded]";
  yield '  node [shape=box height=0.3 margin="0.12,0.05" fontname=Helvetica fontsize=11 color=dodgerblue4]';
  yield "  edge [arrowsize=0.6 color=dodgerblue4]";
  for (const [end, column] of byColumn(record, rows).entries()) {
    if (column.length === 0) continue;
    yield `  subgraph cluster_${end} { label=${dotString(columnHeading(record, end))}`;
    for (const { event, number } of column) {
      yield `    n${number} [label=${dotString(...labelOf(event, features))}${lookOf(event)}]`;
    }
    yield "  }";
  }
  const numbers = new Map(rows.map(({ event, number }) => [event, number]));
  const arrow = (from: ChartEvent, to: ChartEvent, look: string): string[] =>
    numbers.has(from) && numbers.has(to) ? [`  n${numbers.get(from)} -> n${numbers.get(to)}${look}`] : [];
  for (const { event } of rows) {
    const look = event.kind === "failed" ? " [color=firebrick]" : event.by === "predictor" ? " [style=dashed]" : "";
    for (const part of event.from) yield* arrow(part, event, look);
    if (event.kind !== "added") continue;
    for (const way of event.packed) {
      for (const part of numbers.has(way) ? [way] : way.from) yield* arrow(part, event, " [color=darkorange]");
    }
  }
  yield "}";
}

function labelOf(event: ChartEvent, features: boolean): string[] {
  const heading = `${stateText(event)}  ${spanText(event)}`;
  if (event.kind === "failed") return [heading, reasonText(event.reason())];
  const lines = event.kind === "added" ? [`${event.id}: ${heading}`] : [heading, refusalText(event)];
  const view = features ? event.features() : undefined;
  return view?.features.length ? [...lines, inlineText(view)] : lines;
}

function lookOf({ kind, isFinished }: ChartEvent): string {
  if (kind === "failed") return " color=firebrick fontcolor=firebrick";
  if (kind === "subsumed") return " color=darkorange style=dashed";
  return isFinished ? " style=filled fillcolor=aliceblue penwidth=1.5" : "";
}
