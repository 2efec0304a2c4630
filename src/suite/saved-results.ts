/** Reads back the JSON Lines that `check` and `parse` write. */
import type { Status } from "../earley/parser.js";
import { noResults, notAnObject, notAResult } from "../messages/suites.js";
import { faultAt, type InputFault, type InputLine } from "./item.js";
import { countIn, jsonObjectIn } from "./json-lines.js";
import { CHANGES, type CheckedItem, type ItemResult } from "./result.js";

const STATUSES: readonly Status[] = ["parsed", "no-parse", "unknown-words", "limit"];
const JUDGMENTS = ["good", "bad", "unsure"] as const;

/** Undefined unless the object has a status and a count that fits it. */
export function resultIn(object: Record<string, unknown>): ItemResult | undefined {
  const status = STATUSES.find((it) => it === object.status);
  const count = countIn(object.count);
  if (!status || (status === "limit") !== (count === undefined)) return undefined;
  if ((status === "parsed") !== Boolean(count)) return undefined;
  const [unknown, guessed] = [object.unknown, object.guessed].map((words) =>
    Array.isArray(words) && words.length > 0 ? words.map(String) : undefined,
  );
  return { status, count, unknown, guessed, limit: typeof object.limit === "string" ? object.limit : undefined };
}

/** An empty file is a fault, because a job that never ran leaves one behind. */
export async function* readSavedResults(
  file: string,
  chunks: AsyncIterable<string[]>,
): AsyncGenerator<(CheckedItem | InputFault)[]> {
  let line = 0;
  let isEmpty = true;
  for await (const texts of chunks) {
    const lines = texts.map((text) => ({ file, line: ++line, text })).filter(({ text }) => text.trim());
    isEmpty &&= lines.length === 0;
    yield lines.map(readSavedResult);
  }
  if (isEmpty) yield [{ file, reason: noResults() }];
}

/** A result of `parse` has no file, line or judgment, so it is placed where it was read and taken to be good. */
export function readSavedResult(place: InputLine): CheckedItem | InputFault {
  const object = jsonObjectIn(place.text);
  if (!object) return faultAt(place, notAnObject());
  const { file = place.file, line = place.line, sentence, expected: judgment = "good" } = object;
  const expected = JUDGMENTS.find((it) => it === judgment) ?? countIn(judgment);
  const result = resultIn(object);
  const isItem = typeof file === "string" && typeof line === "number" && typeof sentence === "string";
  if (!isItem || expected === undefined || !result) return faultAt(place, notAResult());
  return { item: { file, line, sentence, expected }, result, change: CHANGES.find((it) => it === object.change) };
}
