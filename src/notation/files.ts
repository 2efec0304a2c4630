/** The files of one grammar. A file names another by a path that is relative to itself. */
import type { Diagnostics } from "../messages/diagnostics.js";
import * as say from "../messages/files.js";
import { pastLimit } from "../messages/message.js";
import type { Location, Source } from "../messages/source.js";
import type { Limits } from "../support/limits.js";

/**
 * Fetches the file that `from` names as `path`, and calls it `name`. A string is the reason why it cannot be read.
 * Undefined means that the fault has been reported.
 */
export type OpenFile = (name: string, path: string, from: Source) => Source | string | undefined;

/** Where a file names another. */
export interface FileReference extends Location {
  readonly path: string;
  readonly length: number;
}

const ABSOLUTE = /^(?:[A-Za-z]:)?[\\/]/;

/** With `/` between folders, and without `.` or a `..` that can be taken out. */
export function normalPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && !["", ".."].includes(parts[parts.length - 1])) parts.pop();
    else if (part !== "." && (part !== "" || parts.every((before) => before === ""))) parts.push(part);
  }
  return parts.join("/");
}

export function nameBeside(from: Source, path: string): string {
  return normalPath(ABSOLUTE.test(path) ? path : from.name.replace(/[^\\/]*$/, "") + path);
}

export class GrammarFiles {
  /** The files that others have named, in the order in which they were first named. */
  readonly included = new Set<Source>();
  /** These, and the files that name them. */
  readonly linked = new Set<Source>();
  private readonly byName = new Map<string, Source>();
  /** The files that are being read, outermost first. */
  private readonly reading: Source[] = [];

  /** Without `open`, the files on hand are all that there is. */
  constructor(
    onHand: readonly Source[],
    private readonly open: OpenFile | undefined,
    private readonly diagnostics: Diagnostics,
    private readonly limits: Limits,
  ) {
    for (const source of onHand.toReversed()) this.byName.set(normalPath(source.name), source);
  }

  /** Undefined after reporting a fault. An optional file may also be missing. */
  find({ source, at, length, path }: FileReference, isOptional = false): Source | undefined {
    const name = nameBeside(source, path);
    const found = this.byName.get(name) ?? (this.open ? this.open(name, path, source) : this.outside(name));
    if (typeof found !== "object") {
      if (!isOptional && (found || !this.open))
        this.diagnostics.report(say.missingFile(name, found), source, at, length);
      return undefined;
    }
    this.byName.set(name, found);
    this.included.add(found);
    this.linked.add(source).add(found);
    return this.isReadable(found) ? found : undefined;
  }

  /** Finds a file and reads it, unless it is being read already. */
  include(reference: FileReference, read: (source: Source) => void): void {
    const { diagnostics, limits, reading } = this;
    const found = this.find(reference);
    if (!found) return;
    const loop = reading.includes(found) ? [...reading.slice(reading.indexOf(found)), found] : undefined;
    const fault = loop
      ? say.includeLoop(loop.map(({ name }) => name))
      : reading.length > limits.maxNesting && pastLimit("this include", "maxNesting", limits);
    if (fault) diagnostics.report(fault, reference.source, reference.at, reference.length);
    else this.within(found, read);
  }

  within(source: Source, read: (source: Source) => void): void {
    this.reading.push(source);
    read(source);
    this.reading.pop();
  }

  /** Reports a file that no reader could make sense of. */
  isReadable(source: Source): boolean {
    const { diagnostics, limits } = this;
    const { text } = source;
    const conflicts = text.includes("<<<<<<<") || text.includes(">>>>>>>") ? conflictsIn(text) : [];
    if (text.length > limits.maxFileSize * 2 ** 20)
      diagnostics.report(pastLimit("this file", "maxFileSize", limits), source, 0);
    else if (text.startsWith("{\\rtf")) diagnostics.report(say.richText(), source, 0);
    else if (conflicts.length > 0) for (const at of conflicts) diagnostics.report(say.mergeMarker(), source, at, 7);
    else return true;
    return false;
  }

  /** Files that are handed over may have lost their outer folders, so a name that leads out of them is matched by its end. */
  private outside(name: string): Source | undefined {
    if (!name.startsWith("../") && !ABSOLUTE.test(name)) return undefined;
    const parts = name.split("/");
    return parts.map((_, index) => this.byName.get(parts.slice(index).join("/"))).find(Boolean);
  }
}

/** The offset of the first marker of each merge conflict, even of one whose markers were partly removed. */
function conflictsIn(text: string): number[] {
  const markers = [...text.matchAll(/^(?:<{7}|>{7})(?= |$)/gm)];
  return markers
    .filter(([mark], index) => mark[0] === "<" || markers[index - 1]?.[0][0] !== "<")
    .map(({ index }) => index);
}
