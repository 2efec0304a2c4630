import { expect, test } from "vitest";
import { check } from "../../src/api/check.js";
import { LoadedGrammar } from "../../src/api/load.js";
import { parserOf } from "../support/grammars.js";

const fcfg = (text) => new LoadedGrammar(parserOf(text, { name: "g.fcfg" }).grammar);
const WORDS = "N -> 'kim' | 'lee'\nV -> 'left'";
const grammar = fcfg(`S -> N V\n${WORDS}`);

test("a suite's text gives a record for each item, and the totals", () => {
  const result = check(grammar, "\ufeffkim left\r\n* left kim\r\n# a comment\r\n2: lee left\r\n? pat left\r\n");
  expect(result).toMatchObject({ ok: false, passed: 2, failed: 1, unsure: 1, findings: [] });
  expect(result.items.map(Object.values)).toEqual([
    ["suite", 1, "kim left", "good", "parsed", 1, true],
    ["suite", 2, "left kim", "bad", "no-parse", 0, true],
    ["suite", 4, "lee left", 2, "parsed", 1, false],
    ["suite", 5, "pat left", "unsure", "unknown-words", 0, true, ["pat"]],
  ]);
});

test("a row that cannot be read is a finding, and no baseline is made", () => {
  const content = "sentence,grammatical\nkim left,yes\nlee left,perhaps\n";
  const result = check(grammar, { name: "a.csv", content }, { saveBaseline: true });
  expect(result).toMatchObject({
    ok: false,
    passed: 1,
    findings: [{ file: "a.csv", line: 3, column: 10, endColumn: 17, severity: "error" }],
  });
  expect(result.baseline).toBeUndefined();
});

test("a list takes the default judgment and the sentence options", () => {
  expect(check(grammar, [{ sentence: "left kim" }], { expect: "bad" }).ok).toBe(true);
  const suite = [{ sentence: "Kim left.", expected: 1n }];
  expect([check(grammar, suite).ok, check(grammar, suite, { exact: true }).ok]).toEqual([true, false]);
});

test("a baseline shows a change that the judgments do not", () => {
  const { baseline } = check(grammar, "kim left", { saveBaseline: true });
  expect(check(grammar, "kim left", { baseline }).ok).toBe(true);
  const changed = check(fcfg(`S -> N VP\nVP -> V\n${WORDS}`), "kim left", { baseline });
  expect(changed).toMatchObject({ ok: false, failed: 0, unwantedChanges: 1, items: [{ change: "tree" }] });
});

test("a count too large for a number keeps every digit in JSON", () => {
  const result = check(fcfg("S -> S S | 'a'"), "a ".repeat(36));
  // The 35th Catalan number.
  expect(JSON.parse(JSON.stringify(result)).items[0].count).toBe("3116285494907301262");
});

test("hints name options, not flags", () => {
  const limited = new LoadedGrammar(
    parserOf(`S -> N V\n${WORDS}`, { name: "g.fcfg", limits: { maxWords: 1 } }).grammar,
  );
  expect(check(limited, "kim left").items[0]).toMatchObject({
    count: null,
    limit: expect.stringContaining("limits.maxWords"),
  });
  const { findings } = check(grammar, '{"sentence":"kim left"}', { baseline: "kim left" });
  expect(findings.map(({ hint }) => /the option (\w+)/.exec(hint)?.[1])).toEqual(["saveBaseline", "expect"]);
});

test.each([
  [undefined, {}, "A suite must be"],
  [["kim left"], {}, "Item 1 must be an object"],
  [[{ sentence: "kim left", expected: -1 }], {}, 'In item 1, "expected" must be'],
])("the suite %j with the options %j is refused", (suite, options, message) => {
  expect(() => check(grammar, suite, options)).toThrow(message);
});
