/**
 * A case is `=== title`, then files that each start with `--- name` (`--- options` holds JSON), then `--- expect`
 * and the outline of what is read, with every message in full.
 */
import { readdirSync, readFileSync } from "node:fs";

function caseOf(text) {
  const [title, ...sections] = text.split(/^--- /m);
  const named = sections.map((section) => [section.split("\n", 1)[0], section.slice(section.indexOf("\n") + 1)]);
  const { options, expect } = Object.fromEntries(named);
  return {
    title: title.trim(),
    files: named.filter(([name]) => name !== "options" && name !== "expect"),
    options: JSON.parse(options ?? "{}"),
    expected: expect?.trimEnd(),
  };
}

export const casesIn = (text) => text.split(/^=== /m).slice(1).map(caseOf);

export const caseFilesIn = (folder) =>
  readdirSync(folder).map((name) => ({
    name,
    cases: casesIn(readFileSync(new URL(name, folder), "utf8")),
  }));

export const caseFiles = caseFilesIn(new URL("cases/", import.meta.url));
