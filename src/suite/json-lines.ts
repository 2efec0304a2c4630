import { notAnObject } from "../notation/messages/suites.js";
import { type Expected, faultAt, type Line, type Row } from "./item.js";
import { type Fields, fieldNamed, fieldRows } from "./judgments.js";

/** Inside a string the quotes would be escaped, so this finds members only. */
const LONG_COUNT = /("(?:count|expected|parses)"\s*:\s*)(\d{16,})(?=\s*[,}])/gi;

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

export function jsonRows(place: Line, otherwise: Expected | undefined): Row[] {
  const object = objectOn(place.text);
  if (!object) return [faultAt(place, notAnObject())];
  const fields: Fields = {};
  for (const [key, value] of Object.entries(object)) {
    const field = fieldNamed(key);
    if (field && value !== null)
      fields[field] = typeof value === "object" ? "[...]" : `${value}`.trim().normalize("NFC");
  }
  return fieldRows(place, fields, otherwise);
}
