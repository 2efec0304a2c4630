import { notAnObject } from "../messages/suites.js";
import { faultAt, type Line, type Row } from "./item.js";
import { fieldNamed, fieldRows, type Judging } from "./judgments.js";

/** Inside a string the quotes would be escaped, so this finds members only. */
const LONG_COUNT = /("(?:count|expected|parses)"\s*:\s*)(\d{16,})(?=\s*[,}])/gi;

/** Stands between a repeated key and its number. It is a noncharacter, which no text has. */
const REPEAT = "\uffff";

/** The object on a line, if there is one. A count too long for a number comes as a string of its digits. */
export function objectOn(text: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(text.trim().replace(LONG_COUNT, '$1"$2"'));
    return typeof value === "object" && value !== null && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function countIn(value: unknown): bigint | undefined {
  return (typeof value === "number" || typeof value === "string") && /^\d+$/.test(`${value}`)
    ? BigInt(value)
    : undefined;
}

export function jsonRows(place: Line, judging: Judging): Row[] {
  const object = objectOn(withDistinctKeys(place.text));
  if (!object) return [faultAt(place, notAnObject())];
  const fields = Object.entries(object).flatMap(([key, value]) => {
    const field = fieldNamed(key.split(REPEAT)[0]);
    const text = value === null ? "" : typeof value === "object" ? "[...]" : `${value}`.trim().normalize("NFC");
    return field ? [[field, text] as const] : [];
  });
  return fieldRows(place, fields, judging);
}

/** `JSON.parse` keeps only the last value of a repeated key. So each repeat gets a number. */
function withDistinctKeys(text: string): string {
  const times = new Map<string, number>();
  return text.replace(/(?<=[{,]\s{0,9}")\w+(?="\s*:)/g, (key) => {
    if (!fieldNamed(key)) return key;
    const before = times.get(key) ?? 0;
    times.set(key, before + 1);
    return before === 0 ? key : `${key}${REPEAT}${before}`;
  });
}
