/** How the library reports faults: as findings, and as the errors that it throws. */
import { Stopped } from "../earley/stopped.js";
import { type Diagnostic, firstFaults, type Message } from "../messages/diagnostics.js";
import { moreFaults } from "../messages/files.js";
import { withOptionNames } from "../messages/option-names.js";
import { diagnosticText } from "../render/text/diagnostic.js";
import { PLAIN } from "../render/text/style.js";

/** Something to say about a place in a file. Lines and columns count from 1. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** With `endColumn`, the position just past the text that the finding is about. */
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: "error" | "warning" | "note";
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

/** A file or description cannot be used. `message` shows the first faults of each file, and `findings` has them all. */
export class GrammarError extends Error {
  override readonly name = "GrammarError";

  constructor(
    message: string,
    readonly findings: readonly Finding[],
  ) {
    super(message);
  }
}

/** Listing a tree, counting, generating or calculating went past a limit. */
export class LimitError extends Error {
  override readonly name = "LimitError";
  /** What to do about it, such as which option raises the limit. */
  readonly hint?: string;
}

export function findingOf(diagnostic: Diagnostic): Finding {
  const { source, at, length, severity, code, message, hint } = withOptionNames(diagnostic);
  const end = source.position(Math.max(at, Math.min(at + length, source.text.length)));
  const range = { ...source.position(at), endLine: end.line, endColumn: end.column };
  return { file: source.name, ...range, severity, code, message, hint };
}

export function grammarError(diagnostics: readonly Diagnostic[]): GrammarError {
  const lines = firstFaults(diagnostics).flatMap(({ shown, rest }) => [
    ...shown.map((it) => diagnosticText(withOptionNames(it), PLAIN)),
    ...(rest.length > 0 ? [`${moreFaults(rest.map(withOptionNames))}.`] : []),
  ]);
  return new GrammarError(lines.join("\n"), diagnostics.map(findingOf));
}

export function limitError(reason: Message): LimitError {
  return Object.assign(new LimitError(reason.message), { hint: withOptionNames(reason).hint });
}

/** The same items, with a `LimitError` in place of the engine's `Stopped`. */
export function* withLimitErrors<Item>(items: Iterable<Item>): Generator<Item> {
  try {
    yield* items;
  } catch (fault) {
    throw fault instanceof Stopped ? limitError(fault.reason) : fault;
  }
}

export function wrongArgument(name: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${wanted}, but it is ${described(value)}.`);
}

function described(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === "function") return "a function";
  if (value instanceof Promise) return "a promise";
  if (ArrayBuffer.isView(value)) return "bytes";
  return Array.isArray(value) ? "an array" : value && typeof value === "object" ? "an object" : String(value);
}
