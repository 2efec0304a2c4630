import type { Location, Source } from "./source.js";

export type Severity = "error" | "warning" | "note";

/** What the user can do about a fault. */
export interface Hints {
  readonly hint: string;
  /** Set if `hint` names a command-line flag: the same advice, naming the library's option. */
  readonly libraryHint?: string;
}

/** An error, warning or note. All wording lives in this folder, and docs/messages.md lists every code. */
export interface Message extends Hints {
  readonly severity: Severity;
  /** Stable and in kebab case; programs may depend on it. */
  readonly code: string;
  readonly message: string;
  /** Set on an error that a lenient load turns into a warning: the hints of that warning. */
  readonly whenLenient?: Hints;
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
  isLenient = false;
  private readonly seen = new Set<string>();

  /** Whether the same has been said already, at any place. */
  has({ message }: Message): boolean {
    return this.all.some((other) => other.message === message);
  }

  /** A template or alternative is compiled once for each use, so a repeat of the same fault is dropped. */
  report(message: Message, source: Source, at: number, length = 1): void {
    const key = `${source.name}\n${at}\n${message.message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const { whenLenient } = message;
    const said: Message = this.isLenient && whenLenient ? { ...message, severity: "warning", ...whenLenient } : message;
    this.all.push({ ...said, source, at, length: Math.max(1, length) });
    if (said.severity === "error") this.hasErrors = true;
  }
}

export function inFileOrder(diagnostics: readonly Diagnostic[], files: readonly Source[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => files.indexOf(a.source) - files.indexOf(b.source) || a.at - b.at);
}

/** Per file. Without a bound, a file in the wrong notation would print a fault for every line. */
const MAX_FAULTS_SHOWN = 20;

/** What to show of each file's faults, and what is left over. Errors are chosen first, so that no warning hides one. */
export function firstFaults(diagnostics: readonly Diagnostic[]): { shown: Diagnostic[]; rest: Diagnostic[] }[] {
  const byFile = new Map<Source, Diagnostic[]>(diagnostics.map(({ source }) => [source, []]));
  for (const diagnostic of diagnostics) byFile.get(diagnostic.source)?.push(diagnostic);
  return [...byFile.values()].map((faults) => {
    const ranked = (["error", "warning"] as const).flatMap((wanted) =>
      faults.filter(({ severity }) => severity === wanted),
    );
    const rest = new Set(ranked.slice(MAX_FAULTS_SHOWN));
    return { shown: faults.filter((fault) => !rest.has(fault)), rest: [...rest] };
  });
}
