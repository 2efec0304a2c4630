import type { Location, Source } from "./source.js";

export type Severity = "error" | "warning" | "note";

/** What there is to say about a fault. All wording lives in the catalogue, `messages/`. */
export interface Message {
  readonly severity: Severity;
  /** Stable and in kebab case; programs may depend on it. */
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

/** A message with the place it is about. */
export interface Diagnostic extends Message, Location {
  /** Characters to underline, at least 1. */
  readonly length: number;
}

/** Gathers the faults of one load, so that a single run reports them all. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];
  hasErrors = false;
  private readonly seen = new Set<string>();

  /** A template or alternative is compiled once for each use, so a repeat of the same fault is dropped. */
  report(message: Message, source: Source, at: number, length = 1): void {
    const key = `${source.name}\n${at}\n${message.message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.all.push({ ...message, source, at, length: Math.max(1, length) });
    if (message.severity === "error") this.hasErrors = true;
  }
}

export function inFileOrder(diagnostics: readonly Diagnostic[], files: readonly Source[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => files.indexOf(a.source) - files.indexOf(b.source) || a.at - b.at);
}
