import { expect, test } from "vitest";
import { folderWith, patr } from "../support/command.js";

const FILES = { "my.grm": "Rule S -> N <S num> = <N num>\nWord cats: <cat> = N <num> = pl" };

test.each([
  [
    "parse -f jsno cats",
    `error: option '-f, --format <format>' argument 'jsno' is invalid. Did you mean "json"? The choices are text, bracket, json, svg, latex, dot.
patr parse --help lists the options, with examples.`,
  ],
  ["-g my.grm parse cats", "error: unknown option '-g'\nOptions go after the command: patr parse -g ..."],
  ["parse -o out cats", "error: unknown option '-o'\npatr parse writes to standard output. To save it, add > FILE."],
  ["check my.grm", "patr: no grammar is named. A grammar goes after -g: -g my.grm"],
  [
    "lint my.grm",
    "error: too many arguments for 'lint'. Expected 0 arguments but got 1.\nA grammar goes after -g: -g my.grm",
  ],
  ["lint -g my.gmr", 'patr: cannot read my.gmr: there is no such file or folder. Did you mean "my.grm"?'],
])("patr %s", (line, message) => {
  expect(patr(line.split(" "), { cwd: folderWith(FILES) })).toEqual({ status: 2, stdout: "", stderr: `${message}\n` });
});

test("a grammar whose lexicon was not found says so", () => {
  const cwd = folderWith({ "rules.grm": "Rule S -> N" });
  expect(patr(["parse", "-g", "rules.grm", "cats"], { cwd }).stderr).toBe(
    'unknown word "cats" (word 1).\nThe grammar has no words at all. Name its lexicon with -l.\n',
  );
});

test("--show suggests the feature that was meant", () => {
  expect(patr(["parse", "-g", "my.grm", "--show", "NUM", "cats"], { cwd: folderWith(FILES) })).toEqual({
    status: 0,
    stdout: "(no <NUM>)\n",
    stderr: '--show: there is no feature "NUM". Did you mean "num"?\n',
  });
});
