/** Running text, examples and workbooks, as `parse` and `check` read them. */
import fc from "fast-check";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { Marks } from "../../src/suite/marks.js";
import { sentencesIn } from "../../src/suite/splitting.js";
import { Vocabulary } from "../../src/words/vocabulary.js";
import { folderWith, patr } from "../support/command.js";
import { grammarOf } from "../support/grammars.js";
import { run } from "../support/in-process.js";
import { check } from "../support/properties.js";

const GRAMMAR = "S -> N 'left'\nN -> 'kim' | 'Dr.' 'Chan'";
const lexiconOf = (text) => grammarOf(text, { name: "g.cfg" }).lexicon;
const summary = (json, ...keys) =>
  json
    .trim()
    .split("\n")
    .map((line) => keys.map((key) => JSON.parse(line)[key]).join(" "));
const using = (line, files) => run([...line.split(" "), "-g", "g.cfg", "-f", "json"], { "g.cfg": GRAMMAR, ...files });

test.each([
  "Kim left. |Dr. Chan left! |kim left? |*left kim. |?kim left",
  "“Kim left.” |Kim paid 3.50 for it.",
  "金走了。|陈走了。",
  "Kim left...",
])("the sentences of %s", (text) => {
  expect(sentencesIn(lexiconOf(GRAMMAR), text.replaceAll("|", ""))).toEqual(text.split(/ ?\|/));
});

test("a line has the same sentences whether or not it needs the segmenter", () => {
  const lexicon = lexiconOf(GRAMMAR);
  const pieces = fc.constantFrom(" Dr.", " Chan", " kim", " a.m.", " U.S.", "Left", ".", " 3", "?", ' "');
  check(500, fc.array(pieces, { maxLength: 6 }), (parts) => {
    const line = `Kim${parts.join("")}`;
    expect(sentencesIn(lexicon, `Go! ${line}`)).toEqual(["Go!", ...sentencesIn(lexicon, line)]);
  });
});

test("a line that is cut in parts has the same sentences", () => {
  const sentences = Array.from({ length: 900 }, (_, at) => `Dr. Chan${" left".repeat(at % 300 ? at % 7 : 2000)}.`);
  expect(sentencesIn(lexiconOf(GRAMMAR), sentences.join(" "))).toEqual(sentences);
});

test("words of the grammar are not taken for marks", () => {
  const marks = new Marks(
    new Vocabulary(grammarOf("S -> '(' '1' ')' '+' | '%' | 'a' '.' | 'true:' | '#tag'", { name: "g.cfg" })),
  );
  for (const sentence of ["(1) + 1", "% 1", "a. a", "true: a", "#tag a"]) {
    expect([marks.isSkipped(sentence), marks.read(sentence)]).toEqual([false, { sentence, expected: undefined }]);
  }
});

test.each(["parse -i", "check"])("%s hints at --split, which parses each sentence", async (command) => {
  const files = { "a.txt": "Dr. Chan left.\nKim left. Dr. Chan left!\n" };
  const whole = await using(`${command} a.txt`, files);
  expect(whole.status).toBe(1);
  expect(whole.stderr).toContain("a.txt:2: note: this looks like 2 sentences. --split parses each by itself.\n");
  const split = await using(`${command} a.txt --split`, files);
  expect(summary(split.stdout, "sentence")).toEqual(["Dr. Chan left.", "Kim left.", "Dr. Chan left!"]);
  expect([split.status, split.stderr]).toEqual([0, ""]);
});

test("--split cuts arguments too, and a sentence's own mark wins over that of its line", async () => {
  expect(summary((await using("parse --split kim left. kim left")).stdout, "count")).toEqual(["1", "1"]);
  const { stdout } = await using("check a --split", { a: "*Left kim. Left. ?Kim left." });
  expect(summary(stdout, "expected", "sentence")).toEqual(["bad Left kim.", "bad Left.", "unsure Kim left."]);
});

test.each(["parse -i", "check"])("%s reads numbers and comments, and a warning fails nothing", async (command) => {
  const { status, stdout, stderr } = await using(`${command} a`, { a: "% note\n(1)\n a. kim left\n#kim left\n" });
  expect([status, summary(stdout, "sentence")]).toEqual([0, ["kim left"]]);
  expect(stderr).toMatch(/^a:4:1: warning: this line is skipped as a comment/);
});

test("a workbook's sheets are read as tables, and a damaged or huge one is refused", async () => {
  const sheets = {
    Good: [[], ["Week 3"], [null, "Sentence", "Parses"], [null, "kim\nleft", 1], [], [null, '"kim" left', 0]],
    Notes: [["Ask again on Monday"]],
    Bad: [
      ["sentence", "grammatical"],
      ["left kim", false],
      ["left", '"'],
    ],
  };
  const book = await writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
  const cwd = folderWith({
    "g.cfg": GRAMMAR,
    "a.xlsx": book,
    "cut.xlsx": book.subarray(0, 300),
    "far.xlsx": await writeWorkbook([...Array(9000).fill([]), [...Array(9000).fill(null), "x"]]).toBuffer(),
  });
  const check = (file, env = {}) =>
    patr(["check", "-g", "g.cfg", "-f", "json", file], { cwd, env: { ...process.env, ...env } });
  const { stdout, stderr } = check("a.xlsx");
  expect(summary(stdout, "file", "line", "expected", "sentence")).toEqual([
    "a.xlsx[Good] 4 1 kim left",
    'a.xlsx[Good] 6 0 "kim" left',
    "a.xlsx[Bad] 2 bad left kim",
    "a.xlsx[Bad] 3 bad left",
  ]);
  expect(stderr).toMatch(/^a.xlsx\[Notes\]: warning: this sheet has no table of sentences, so it is skipped.*\n$/);
  expect(check("cut.xlsx")).toMatchObject({ status: 2, stderr: expect.stringMatching(/^cut.xlsx: it cannot be read/) });
  expect(check("far.xlsx", { NODE_OPTIONS: "--max-old-space-size=64" })).toMatchObject({
    status: 2,
    stderr:
      "far.xlsx: this workbook has too many cells to hold in memory. Delete any stray cell far from the table, or save the sheet as CSV.\n",
  });
}, 60_000);
