import { flagOf, type LimitName, type Limits } from "../support/limits.js";
import type { Message, Severity } from "./diagnostics.js";

const withSeverity =
  (severity: Severity) =>
  (code: string, message: string, hint: string, libraryHint?: string): Message =>
    libraryHint ? { severity, code, message, hint, libraryHint } : { severity, code, message, hint };

export const error = withSeverity("error");
export const warning = withSeverity("warning");
export const note = withSeverity("note");

const UNITS: Record<LimitName, string> = {
  maxFileSize: "MB in a file",
  maxNesting: "levels of nesting",
  maxExpansions: "expansions",
  maxWords: "words in a sentence",
  maxAffixes: "affixes",
  maxReductions: "reduction steps",
  maxStates: "chart states",
  timeout: "seconds",
};

/** `subject` is what went past the limit: "this matrix", "the sentence". */
export function pastLimit(subject: string, limit: LimitName, limits: Limits): Message {
  return error(
    "limit",
    `${subject} goes past the limit of ${limits[limit]} ${UNITS[limit]}`,
    `If that is intended, raise the limit with ${flagOf(limit)}.`,
    `If that is intended, raise the limit with the option limits.${limit}.`,
  );
}

/** An error that `--lenient` turns into a warning. `dropped` is what the grammar then goes without. */
export function passable(message: Message, dropped: string): Message {
  const { hint, libraryHint = hint } = message;
  const without = `\nThe grammar is read without ${dropped}.`;
  return {
    ...message,
    hint: `${hint}\n--lenient drops ${dropped} and goes on.`,
    libraryHint: `${libraryHint}\nThe option lenient drops ${dropped} and goes on.`,
    whenLenient: { hint: hint + without, libraryHint: libraryHint + without },
  };
}

/** `1 state`, `1,204 states`. Not `toLocaleString`, whose first call takes longer than a short run does. */
export function counted(count: number | bigint, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${Number(count) === 1 ? "" : "s"}`;
}
