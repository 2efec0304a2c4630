import { parse as parseCsv } from "csv-parse/sync";
import { expect, test } from "vitest";
import { SuiteRun } from "../../src/api/check.js";
import { LoadedGrammar } from "../../src/api/load.js";
import { FirstCauses } from "../../src/cli/batch/first-causes.js";
import { lcovText } from "../../src/render/suite/coverage.js";
import { JunitReport } from "../../src/render/suite/junit.js";
import { baselineText, CSV_REPORT, JSON_REPORT } from "../../src/render/suite/records.js";
import { textReport } from "../../src/render/suite/text.js";
import { PLAIN } from "../../src/render/text/style.js";
import { Baseline, readBaseline } from "../../src/suite/baseline.js";
import { passes, SuiteTotals } from "../../src/suite/result.js";
import { readSavedResult } from "../../src/suite/saved-results.js";
import { parserOf } from "../support/grammars.js";

const item = (sentence, expected = "good", line = 1) => ({ file: "a.suite", line, sentence, expected });
const fcfg = (text) => new LoadedGrammar(parserOf(text, { name: "g.fcfg" }).grammar);
const SETTINGS = { sentenceOptions: { exact: true }, trees: true, fingerprints: true, coverage: true };
const runOf = (text) => new SuiteRun(fcfg(text), SETTINGS);

test("what passes", () => {
  const results = [["parsed", 1n], ["parsed", 2n], ["no-parse", 0n], ["unknown-words", 0n], ["limit"]];
  const row = (expected) => results.map(([status, count]) => +passes(item("", expected), { status, count })).join("");
  expect(["good", "bad", "unsure", 0n, 2n].map(row)).toEqual(["11000", "00100", "11111", "00100", "01000"]);
});

test("a baseline that was saved and read shows each kind of change", () => {
  const words = "A -> 'more' | 'less' | 'tree' | 'same'\n";
  const before = runOf(`S -> A | 'lost' | 'less'\nS[f=x] -> 'root'\nB -> 'gained'\n${words}`);
  const after = runOf(
    `S -> B | 'gained' | 'more'\nS[f=y] -> 'root'\nS -> A\n${words.replace("| 'tree' ", "")}B -> 'tree'`,
  );
  const items = ["lost", "gained", "more", "less", "tree", "root", "same"].map((word, at) =>
    item(word, "good", at + 1),
  );
  const saved = new Baseline();
  for (const it of [...items, item("same same")]) saved.add(it.sentence, before.parse(it));
  const { baseline } = readBaseline("b", baselineText(saved).split("\n"));
  const totals = new SuiteTotals();
  for (const it of items) totals.add(baseline.compare(it, after.parse(it)));
  expect(baseline.unmatched()).toEqual({ added: 0, dropped: 1 });
  expect(textReport(PLAIN, {}).end(totals)).toBe(`Unknown words
  1  lost

Lost (1)
  a.suite:1: lost (1 parse, now none)

Gained (1)
  a.suite:2: gained (no parse, now 1)

More ambiguous (1)
  a.suite:3: more (1 parse, now 2)

Less ambiguous (1)
  a.suite:4: less (2 parses, now 1)

Changed in tree (1)
  a.suite:5: tree
    was (S (A tree))
    now (S (B tree))

Changed in root structure (1)
  a.suite:6: root

Coverage        6 of 7 (85.7%) good sentences parse
Ambiguity       1 of 6 (16.7%) have several parses; mean 1.2, most 2
6 of 7 passed, 1 failed, 5 unwanted changes
`);
});

test.each([
  [["kim left"], "this is not a baseline"],
  [['{"format":"patr-baseline","version":2}'], "this baseline has format version 2, but this patr reads version 1"],
  [['{"format":"patr-baseline","version":1}', "<<<<<<< HEAD"], "this line of the baseline is damaged"],
])("%j is refused as a baseline", (lines, message) => {
  expect(readBaseline("b", lines).faults.map(({ reason }) => reason.message)).toEqual([message]);
});

test("JSON is read back with every digit", () => {
  const count = 10n ** 30n + 1n;
  const checked = {
    item: item('"count":12345678901234567,', count),
    result: { status: "parsed", count },
    change: "tree",
  };
  expect(readSavedResult({ file: "r", line: 9, text: JSON_REPORT.item(checked) })).toEqual(checked);
});

test("a sentence stays text in CSV and XML", () => {
  const checked = { item: item('=A1,"<b>&\x1b'), result: { status: "unknown-words", count: 0n, unknown: ["@x"] } };
  const [row] = parseCsv(CSV_REPORT.start() + CSV_REPORT.item(checked), { columns: true });
  expect([row.sentence, row.unknown]).toEqual(["'=A1,\"<b>&\\x1b", "'@x"]);
  const junit = new JunitReport();
  expect(
    junit.item(checked) + junit.end(),
  ).toBe(`  <testsuite name="a.suite" tests="1" failures="1" errors="0" skipped="0">
    <testcase classname="a.suite" name="=A1,&quot;&lt;b&gt;&amp;\\x1b" file="a.suite" line="1"><failure message="expected a parse, found unknown word &quot;@x&quot;"></failure></testcase>
  </testsuite>
</testsuites>
`);
});

test("LCOV has a line for each declaration, and branches where a line has several", () => {
  const run = runOf("S -> A A\nS -> A A A\nA -> 'a' | 'b'");
  run.record(item("a a"), run.parse(item("a a")));
  expect(lcovText(run.coverage, ({ name }) => name).replaceAll("\n", " ")).toBe(
    "TN: SF:g.fcfg BRDA:3,0,0,1 BRDA:3,0,1,0 BRF:2 BRH:1 DA:1,1 DA:2,0 DA:3,1 LF:3 LH:2 end_of_record ",
  );
});

test("only the first rejected sentences are explained, and the report says so", () => {
  const causes = new FirstCauses(fcfg("S -> A A\nA -> 'a'"), { exact: true }, PLAIN);
  expect(Array.from({ length: 100 }, () => causes.linesFor("a")).filter(({ length }) => length > 0)).toHaveLength(25);
  expect(causes.noteLines()).toEqual([
    "To save time, causes were sought for the first 25 rejected sentences only; 75 more got none. patr why explains any one.",
  ]);
});
