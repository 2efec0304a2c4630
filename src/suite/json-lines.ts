/** Reads JSON Lines: suites, and the objects that baselines and saved results are made of. */
import { notAnObject } from "../messages/suites.js";
import { faultAt, type InputLine, type ItemOrFault } from "./item.js";
import { fieldItems, fieldNamed, type JudgmentSettings } from "./judgments.js";

/** Inside a string the quotes would be escaped, so this finds members only. */
const LONG_COUNT = /("(?:count|expected|parses)"\s*:\s*)(\d{16,})(?=\s*[,}])/gi;

/** Separates a repeated key from its number. It is a Unicode noncharacter, so no real key contains it. */
const REPEAT = "\uffff";

/** The object on a line, if there is one. A count too long for a number comes as a string of its digits. */
export function jsonObjectIn(text: string): Record<string, unknown> | undefined {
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

export function jsonItems(place: InputLine, settings: JudgmentSettings): ItemOrFault[] {
  const object = jsonObjectIn(withDistinctKeys(place.text));
  if (!object) return [faultAt(place, notAnObject())];
  const fields = Object.entries(object).flatMap(([key, value]) => {
    const field = fieldNamed(key.split(REPEAT)[0]);
    const text = value === null ? "" : typeof value === "object" ? "[...]" : `${value}`.trim().normalize("NFC");
    return field ? [[field, text] as const] : [];
  });
  return fieldItems(place, fields, settings);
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
