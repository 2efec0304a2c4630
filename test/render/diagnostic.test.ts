import { expect, test } from "vitest";
import type { Severity } from "../../src/messages/diagnostics.js";
import { Source } from "../../src/messages/source.js";
import { diagnosticText } from "../../src/render/text/diagnostic.js";
import { PLAIN } from "../../src/render/text/style.js";

function lines(text: string, at: number, length: number, severity: Severity = "error") {
  const source = new Source("g.grm", text);
  const diagnostic = { severity, code: "x", message: "bad \x1b", hint: "Mend it.", source, at, length };
  return diagnosticText(diagnostic, PLAIN).split("\n");
}

test("an error shows its place, line, caret and hint", () => {
  expect(lines("first\nRule S NP\nlast", 13, 2)).toEqual([
    "g.grm:2:8: bad \\x1b",
    "  Rule S NP",
    "         ^^",
    "  Mend it.",
  ]);
});

test.each(["warning", "note"] as const)("a %s says what it is", (severity) => {
  expect(lines("a", 0, 1, severity)[0]).toBe(`g.grm:1:1: ${severity}: bad \\x1b`);
});

test("the caret allows for tabs, wide characters and escapes", () => {
  expect(lines("\t漢\x07 字 z", 4, 1).slice(1, 3)).toEqual(["      漢\\x07 字 z", "             ^^"]);
});

test("the caret stops at the end of the line, and may stand just after it", () => {
  expect(lines("ab\ncd", 1, 4)[2]).toBe("   ^");
  expect(lines("ab", 2, 1)[2]).toBe("    ^");
});

test("a long line is shown around the fault, without splitting a character", () => {
  const [, line, caret] = lines(`${"😀".repeat(500)}.X${"😀".repeat(500)}`, 1001, 1);
  expect(line).toBe(`  …${"😀".repeat(19)}.X${"😀".repeat(30)}…`);
  expect(caret).toBe(`${" ".repeat(42)}^`);
});
