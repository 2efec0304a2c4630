/** The files that ship with the package. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** This file is as deep in src/ as its bundle is in dist/, so the same path serves both. */
export const PACKAGE_ROOT = join(import.meta.filename, "../../..");
export const GRAMMARS = join(PACKAGE_ROOT, "grammars");

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version;
}

export function bundledNames(): string[] {
  return readdirSync(GRAMMARS).flatMap((file) => (file.endsWith(".grm") ? file.slice(0, -".grm".length) : []));
}

/** A bundled grammar's first line is a comment that says what it is. */
export function bundledSummary(name: string): string {
  return readFileSync(join(GRAMMARS, `${name}.grm`), "utf8")
    .split("\n", 1)[0]
    .replace(/^;+\s*/, "")
    .trim();
}
