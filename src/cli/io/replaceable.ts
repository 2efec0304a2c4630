/** Tells an earlier output, which may be replaced, from a file that was named by mistake. */
import { accessSync, closeSync, constants, existsSync, openSync, readSync, statSync } from "node:fs";
import { extname } from "node:path";
import { Failure, systemFailure } from "../exit.js";
import { destinationOf } from "./file-output.js";

interface Kind {
  readonly name: string;
  /** How such a file starts if patr wrote it. */
  readonly start?: RegExp;
  /** What gives away one that was written by hand. */
  readonly sign?: RegExp;
  readonly extensions?: readonly string[];
}

/** The first sign that matches decides, so the PATR notation comes before NLTK's: both have arrows. */
const KINDS = {
  page: { name: "a web page", start: /^\s*<(?:!doctype html|html)/i, extensions: [".html", ".htm"] },
  baseline: { name: "a baseline", start: /^\s*\{\s*"format"\s*:\s*"patr-baseline"/ },
  lcov: { name: "an LCOV file", start: /^(?:TN|SF):/ },
  binary: { name: "binary data", sign: /\0/ },
  lexicon: { name: "a lexicon", sign: /^\\(?:w|lx|_sh)[ \t]/m },
  patr: {
    name: "a PATR grammar",
    start: /^[;|] Converted from /,
    sign: /^[ \t]*(?:rule[ \t].*(?:->|→)|rule[ \t]*\{|let[ \t]+\S+[ \t]+be\b|word[ \t]+\S+:|<[^<>\n]+>[ \t]*=)/im,
    extensions: [".grm", ".patr"],
  },
  fcfg: {
    name: "an NLTK grammar",
    start: /^# Converted from /,
    sign: /^%[ \t]*start\b|^[^#;\n]*(?:->|→)/m,
    extensions: [".fcfg", ".cfg"],
  },
} satisfies Record<string, Kind>;

export type OutputKind = "page" | "baseline" | "lcov" | "patr" | "fcfg";

const BYTES_READ = 2 ** 16;

/**
 * Ends the command if `path` is read-only, or a file of another kind. What patr did not write must have the kind's
 * extension and show no sign of another. With `onlyOutput`, it is never replaced.
 */
export function requireReplaceable(path: string, kind: OutputKind, onlyOutput = false): void {
  const refuse = (reason: string): never => {
    throw new Failure(`${path} ${reason}. Name another file, or add --force to replace it.`);
  };
  if (!existsSync(path) || !statSync(path).isFile() || typeof destinationOf(path) === "number") return;
  if (isReadOnly(path)) refuse("is read-only");
  const head = headOf(path);
  if (head.trim() === "") return;
  const kinds: Kind[] = Object.values(KINDS);
  const wanted: Kind = KINDS[kind];
  if (wanted.start?.test(head)) return;
  const found = kinds.find(({ start }) => start?.test(head)) ?? kinds.find(({ sign }) => sign?.test(head));
  if (found && found !== wanted) refuse(`looks like ${found.name}, not ${wanted.name}`);
  const isNamedSo = wanted.extensions?.includes(extname(path).toLowerCase());
  if (!found && !isNamedSo) refuse(`does not look like ${wanted.name}`);
  if (!isNamedSo) refuse("was not written by patr");
  if (onlyOutput) refuse("was not written by patr, and no grammar is named with -g");
}

/** The system lets root write to any file, so the mode is asked as well. */
function isReadOnly(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

function headOf(path: string): string {
  const bytes = Buffer.alloc(BYTES_READ);
  try {
    const descriptor = openSync(path, "r");
    const count = readSync(descriptor, bytes);
    closeSync(descriptor);
    // Windows shells save redirected output as UTF-16.
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
    return new TextDecoder(encoding).decode(bytes.subarray(0, count));
  } catch (fault) {
    throw systemFailure(`read ${path}`, fault);
  }
}
