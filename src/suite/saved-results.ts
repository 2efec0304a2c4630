/** Reads back the JSON Lines that `check` and `parse` write. */
import type { Status } from "../earley/parser.js";
import { notAnObject, notAResult } from "../messages/suites.js";
import { type Fault, faultAt, type Line } from "./item.js";
import { countIn, objectOn } from "./json-lines.js";
import { CHANGES, type Checked, type Outcome } from "./result.js";

const STATUSES: readonly Status[] = ["parsed", "no-parse", "unknown-words", "limit"];
const JUDGMENTS = ["good", "bad", "unsure"] as const;

/** Undefined unless the object has a status and a count that fits it. */
export function outcomeIn(object: Record<string, unknown>): Outcome | undefined {
  const status = STATUSES.find((it) => it === object.status);
  const count = countIn(object.count);
  if (!status || (status === "limit") !== (count === undefined)) return undefined;
  if ((status === "parsed") !== Boolean(count)) return undefined;
  const unknown = Array.isArray(object.unknown) && object.unknown.length > 0 ? object.unknown.map(String) : undefined;
  return { status, count, unknown, limit: typeof object.limit === "string" ? object.limit : undefined };
}

/** A result of `parse` has no place or judgment: it stands where it is read, and is meant to parse. */
export function resultOn(place: Line): Checked | Fault {
  const object = objectOn(place.text);
  if (!object) return faultAt(place, notAnObject());
  const { file = place.file, line = place.line, sentence, expected: judgment = "good" } = object;
  const expected = JUDGMENTS.find((it) => it === judgment) ?? countIn(judgment);
  const outcome = outcomeIn(object);
  const isItem = typeof file === "string" && typeof line === "number" && typeof sentence === "string";
  if (!isItem || expected === undefined || !outcome) return faultAt(place, notAResult());
  return { item: { file, line, sentence, expected }, outcome, change: CHANGES.find((it) => it === object.change) };
}
