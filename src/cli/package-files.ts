/** The files that ship with the package. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** This file is as deep in src/ as its bundle is in dist/, so the same path serves both. */
export const PACKAGE_ROOT = join(import.meta.filename, "../../..");
export const GRAMMARS = join(PACKAGE_ROOT, "grammars");

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version;
}

export function bundledNames(): string[] {
  const names = new Set(readdirSync(GRAMMARS).map((file) => file.replace(/\.grm$/, "")));
  return [...names].filter((name) => existsSync(join(GRAMMARS, bundledFile(name))));
}

/** Relative to `GRAMMARS`. A TDL grammar is a folder. */
export function bundledFile(name: string): string {
  return existsSync(join(GRAMMARS, `${name}.grm`)) ? `${name}.grm` : `${name}/config.tdl`;
}

/** A bundled grammar's first line is a comment that says what it is. */
export function bundledSummary(name: string): string {
  return readFileSync(join(GRAMMARS, bundledFile(name)), "utf8")
    .split("\n", 1)[0]
    .replace(/^;+\s*/, "")
    .trim();
}
