import type { ChartEvent } from "../../diagnose/chart/events.js";
import type { ChartRecord } from "../../diagnose/chart/record.js";
import { byColumn, type ListedEvent } from "../../diagnose/chart/selection.js";
import type { Counts, RuleCounts } from "../../diagnose/chart/stats.js";
import type { FailureReason } from "../../diagnose/chart/views.js";
import { type Location, lineOf } from "../../messages/source.js";
import { quoted, viewJson } from "./structure.js";

export interface ChartJsonParts {
  /** Each column gets one list for each of these kinds of event. */
  readonly kinds: ReadonlySet<ChartEvent["kind"]>;
  readonly hasSteps: boolean;
  readonly total: Counts;
  readonly rules: readonly RuleCounts[] | undefined;
}

const LIST_NAMES = { added: "states", failed: "failed", subsumed: "subsumed" } as const;

/** One line of JSON, in pieces. */
export function* chartJson(
  record: ChartRecord,
  rows: readonly ListedEvent[],
  parts: ChartJsonParts,
): Generator<string> {
  const { sentence, status, count, stopped } = record.result;
  yield `{"tokens":[${sentence.tokens.map(({ text }) => quoted(text))}],"status":"${status}","count":${count ?? null},`;
  yield `${stopped ? `"limit":${quoted(stopped.message)},` : ""}"columns":[`;
  for (const [end, column] of byColumn(record, rows).entries()) {
    let opening = end === 0 ? "{" : ",{";
    for (const kind of parts.kinds) {
      yield `${opening}"${LIST_NAMES[kind]}":[`;
      for (const [index, row] of column.filter(({ event }) => event.kind === kind).entries()) {
        yield `${index ? "," : ""}${rowJson(row, parts.hasSteps)}`;
      }
      yield "]";
      opening = ",";
    }
    yield "}";
  }
  const rules = parts.rules ? `,"rules":[${parts.rules.map(ruleJson)}]` : "";
  yield `],"stats":{${countMembers(parts.total)}${rules}}}\n`;
}

function rowJson({ event, number }: ListedEvent, hasSteps: boolean): string {
  const members = [
    ...(event.kind === "added" ? [`"id":${event.id}`] : []),
    `"rule":${quoted(event.rule)},"dot":${event.dot},"span":[${event.start},${event.end}]`,
    `"by":"${event.by}","from":[${event.from.map(({ id }) => id)}]`,
    ...(event.spelt === undefined ? [] : [`"spelt":${quoted(event.spelt)}`]),
    ...(event.isGuess ? ['"guessed":true'] : []),
    event.kind === "failed" ? `"reason":${reasonJson(event.reason())}` : `"features":${viewJson(event.features())}`,
    ...(event.kind === "subsumed" ? [`"host":${event.host.id}`] : []),
    ...(hasSteps ? [`"step":${number}`] : []),
  ];
  return `{${members}}`;
}

function reasonJson(reason: FailureReason): string {
  if (reason.kind === "alternatives") return '{"kind":"alternatives"}';
  const values = reason.kind === "clash" ? reason.values : [reason.value];
  const place = reason.kind === "test" ? placeMembers(reason.location) : "";
  return `{"kind":"${reason.kind}",${place}"path":[${reason.path.map(quoted)}],"values":[${values.map(viewJson)}]}`;
}

function ruleJson(counts: RuleCounts): string {
  const { sample } = counts;
  return `{"rule":${sample ? quoted(sample.rule) : null},${placeMembers(sample?.location)}${countMembers(counts)}}`;
}

function placeMembers(location: Location | undefined): string {
  return location ? `"file":${quoted(location.source.name)},"line":${lineOf(location)},` : "";
}

function countMembers({ states, unifications, failures, subsumed }: Counts): string {
  return `"states":${states},"unifications":${unifications},"failures":${failures},"subsumed":${subsumed}`;
}
