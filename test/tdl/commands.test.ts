/** Grammars of several files, and profiles, through the built command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { loadGrammar } from "../../src/api/index.js";
import { folderWith, patr } from "../support/command.js";

const PARTS = {
  "g/main.grm": 'Rule S -> A B\nInclude "parts/more.grm"\n',
  "g/parts/more.grm": 'Rule B -> A\nRule B -> A A A\nInclude "../../words.lex"\n',
  "words.lex": "\\w a\n\\c A\n",
  "s.suite": "1: a a\n* a\n",
};

test("coverage names the included file, also with workers", () => {
  const cwd = folderWith(PARTS);
  const { status, stdout } = patr(["check", "-g", "g/main.grm", "s.suite", "--coverage", "--jobs", "2"], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringContaining("g/parts/more.grm:2")]);
});

test.each([
  ["convert", "--to", "patr", "-o"],
  ["explore", "-o"],
  ["check", "s.suite", "--lcov"],
])("%s never overwrites an included file", (...args) => {
  const cwd = folderWith(PARTS);
  const { stderr } = patr([...args, "words.lex", "--force", "-g", "g/main.grm"], { cwd });
  expect(stderr).toContain("would overwrite the input words.lex");
  expect(readFileSync(join(cwd, "words.lex"), "utf8")).toBe(PARTS["words.lex"]);
});

test("the explorer's page has every file, by names that still find each other and show no outer folder", () => {
  const { stdout } = patr(["explore", "-o", "-", "-g", join(folderWith(PARTS), "g/main.grm")]);
  const { files } = JSON.parse(/id="setup">(.*?)<\/script>/.exec(stdout)[1]);
  expect(files.map(({ name }) => name)).toEqual(["g/main.grm", "g/parts/more.grm", "words.lex"]);
  expect(loadGrammar(files.map(({ name, text }) => ({ name, content: text }))).count("a a")).toBe(1n);
});

test("a folder stands for its config.tdl, which a part of the grammar points to", () => {
  const cwd = folderWith({ "g/ace/config.tdl": 'grammar-top := "../top.tdl".', "g/top.tdl": ':include "typs".' });
  expect(patr(["parse", "-g", "g", "a"], { cwd }).stderr).toContain("g/top.tdl:1:10: cannot read g/typs.tdl");
  expect(
    patr(["parse", "-g", "g/top.tdl", "a"], { cwd }).stderr,
  ).toBe(`g/top.tdl:1:1: this file is only a part of a grammar
  :include "typs".
  ^
  Load g/ace/config.tdl, which has the grammar's settings.
`);
});

const RELATIONS =
  "item:\n  i-id :integer :key\n  i-wf :integer\n  i-input :string\n\nparse:\n  readings :integer # n\n  i-id :integer\n";

test("a profile's readings are the judgments, and i-wf is where it has none", () => {
  const item = gzipSync("1@0@Kim sleeps\n2@1@the dog bark\n3@0@Kim sleep\n4@2@Kim \\s\n5@1@she sleeps\n");
  const cwd = folderWith({ "p/relations": RELATIONS, "p/item.gz": item, "p/parse": "1@1\n0@2\n-1@3\n2@5\n" });
  const { status, stdout } = patr(["check", "-g", "hpsg", "p", "--format", "json"], { cwd });
  const records = stdout.trim().split("\n").slice(0, 5).map(JSON.parse);
  expect(records.map(({ sentence, expected }) => `${expected} ${sentence}`)).toEqual([
    "1 Kim sleeps",
    "0 the dog bark",
    "bad Kim sleep",
    "unsure Kim @",
    "2 she sleeps",
  ]);
  expect(status).toBe(1);
});

test("an unknown word matches 0 recorded readings, but not a judgment of bad", () => {
  const item = "1@0@Kim wugs\n2@0@Kim wugs\n";
  const cwd = folderWith({ "p/relations": RELATIONS, "p/item": item, "p/parse": "0@1\n" });
  const { stdout } = patr(["check", "-g", "hpsg", "p", "--format", "json"], { cwd });
  expect(stdout.match(/"pass":\w+/g)).toEqual(['"pass":true', '"pass":false']);
});

test("a damaged row of a profile is reported", () => {
  const cwd = folderWith({ "p/relations": RELATIONS, "p/item": "1@1@Kim@sleeps\n" });
  const { status, stderr } = patr(["check", "-g", "hpsg", "p"], { cwd });
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(`item:1:1: this row cannot be read: it has 4 fields, not 3
  1@1@Kim@sleeps
  ^^^^^^^^^^^^^^
  The file "relations" lists the fields. An @ inside a field must be escaped.`),
  ]);
});

const withRule = (name) => `
list := *top*. null := list. cons := list & [FIRST *top*, REST list]. string := *top*.
sign := *top* & [STEM list, ARGS list]. word := sign. phrase := sign.
:begin :instance :status lex-entry. a := word & [STEM <"a">]. :end :instance.
:begin :instance :status rule. ${name} := phrase & [ARGS <word, word>]. :end :instance.
:begin :instance. root := phrase. :end :instance.`;

test("a baseline notices that another rule builds the same brackets", () => {
  const check = (rule, options) =>
    loadGrammar({ name: "g.tdl", content: withRule(rule) }).check([{ sentence: "a a" }], options);
  const { baseline } = check("head-comp", { saveBaseline: true });
  const changes = ["head-comp", "head-adj"].map((rule) => check(rule, { baseline }).items[0].change);
  expect(changes).toEqual([undefined, "tree"]);
});

test.each(["1", "2"])("--timeout stops a tokenizer that backtracks without end, with --jobs %s", (jobs) => {
  const cwd = folderWith({
    "config.tdl": 'grammar-top := "g.tdl". preprocessor := "t.rpp".',
    "g.tdl": withRule("pair"),
    "t.rpp": ":[ ]\n!(b+)+c\tc\n",
  });
  const args = ["parse", "-g", "config.tdl", "--timeout", "1", "--jobs", jobs, "--max-parses", "0"];
  const { status, stdout, stderr } = patr(args, { cwd, input: `${"b".repeat(60)}\na a\n` });
  expect([status, stderr]).toEqual([3, expect.stringContaining("goes past the limit of 1 seconds")]);
  expect(stdout).toContain("a a: 1 parse");
});
