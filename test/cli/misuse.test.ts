import { expect, test } from "vitest";
import { folderWith, patr } from "../support/command.js";

const FILES = { "notes.txt": "S -> cats", "my.grm": "Rule S -> N <S num> = <N num>\nWord cats: <cat> = N <num> = pl" };

const IF_A_WORD = "was read as an option. If it is a word, put -- after the options and before the words.";

test.each([
  [
    "parse -f jsno cats",
    `error: option '-f, --format <format>' argument 'jsno' is invalid. Did you mean "json"? The choices are text, bracket, json, xml, svg, latex, dot, mrs, derivation.
patr parse --help lists the options, with examples.`,
  ],
  ["-g my.grm parse cats", "error: unknown option '-g'\nOptions go after the command: patr parse -g ..."],
  ["parse -o out cats", "error: unknown option '-o'\npatr parse writes to standard output. To save it, add > FILE."],
  ["parse notes.txt cats", "patr: no grammar is named. A grammar goes after -g: -g notes.txt"],
  ["why ace/config.tdl cats", "patr: no grammar is named. A grammar goes after -g: -g ace/config.tdl"],
  ["parse -i text.ana", "patr: no grammar is named for text.ana. A grammar goes after -g: -g FILE"],
  [
    "lint notes.txt",
    "error: too many arguments for 'lint'. Expected 0 arguments but got 1.\nA grammar goes after -g: -g notes.txt",
  ],
  [
    "word -g my.grm -i text.ana cats",
    "error: unknown option '-i'\npatr word takes the words of an analysed text as its lexicon: -l text.ana",
  ],
  ["check my.grm", "patr: no grammar is named. A grammar goes after -g: -g my.grm"],
  [
    "lint my.grm",
    "error: too many arguments for 'lint'. Expected 0 arguments but got 1.\nA grammar goes after -g: -g my.grm",
  ],
  [
    "parse -g my.grm cat -s",
    `error: unknown option '-s'\n"-s" ${IF_A_WORD}\npatr parse --help lists the options, with examples.`,
  ],
  ["word -g my.grm ev -ler", `patr: cannot read er: there is no such file or folder\n"-ler" ${IF_A_WORD}`],
  ["lint -g my.gmr", 'patr: cannot read my.gmr: there is no such file or folder. Did you mean "my.grm"?'],
])("patr %s", (line, message) => {
  expect(patr(line.split(" "), { cwd: folderWith(FILES) })).toEqual({ status: 2, stdout: "", stderr: `${message}\n` });
});

test("a grammar whose lexicon was not found says so", () => {
  const cwd = folderWith({ "rules.grm": "Rule S -> N" });
  expect(patr(["parse", "-g", "rules.grm", "cats"], { cwd }).stderr).toBe(
    'unknown word "cats" (word 1).\nThe grammar has no words at all. Name a lexicon or an analysed text (.ana) with -l, or add an entry such as: Word dog: <cat> = N\n',
  );
});

test("a word that lacks its quotes in NLTK's notation is pointed out", () => {
  const cwd = folderWith({ "g.cfg": "S -> N\nN -> 'Kim' | Jody" });
  expect(patr(["parse", "-g", "g.cfg", "Jody", "N"], { cwd }).stderr).toBe(
    `unknown word "Jody" (word 1). g.cfg:2 has Jody without quotes, so it is read as a category. Write 'Jody'.
unknown word "N" (word 2).\n`,
  );
});

test("--show suggests the feature that was meant", () => {
  expect(patr(["parse", "-g", "my.grm", "--show", "NUM", "cats"], { cwd: folderWith(FILES) })).toEqual({
    status: 0,
    stdout: "(no <NUM>)\n",
    stderr: '--show: there is no feature "NUM". Did you mean "num"?\n',
  });
});

test.each([
  ["parse -i a -i b", "'-i, --input <file>' takes one file, but was given a and b."],
  ["convert --to patr -oa --output=b", "'-o, --output <file>' takes one file, but was given a and b."],
  ["check --lcov a --lcov b", "'--lcov <file>' takes one file, but was given a and b."],
  ["check --baseline ", "'--baseline <file>' has an empty value. Give it one, or leave the option out."],
  ["parse --start= cats", "'--start <category>' has an empty value. Give it one, or leave the option out."],
  ["lint -l ", "'-l, --lexicon <file>' has an empty value. Give it one, or leave the option out."],
  ...["--coverage", "--format=json", "-j", "-j2", "--help", "--"].map((flag) => [
    `check --save-baseline ${flag}`,
    `'--save-baseline <file>' needs a value, but ${flag} comes next. If that is the value, write --save-baseline=${flag}.`,
  ]),
  [
    "chart --rule --finished cats",
    "'--rule <rule>' needs a value, but --finished comes next. If that is the value, write --rule=--finished.",
  ],
])("no option is dropped from patr %s", (line, fault) => {
  const args = line.split(" ");
  expect(patr(args, { cwd: folderWith() })).toEqual({
    status: 2,
    stdout: "",
    stderr: `error: option ${fault}\npatr ${args[0]} --help lists the options, with examples.\n`,
  });
});

test.each([
  "-i in -f json -f bracket --max-parses 0 --max-parses 1",
  "-f bracket -i in -i in",
  "-f bracket --input=--exact",
  "-f bracket -i in -g more.grm --start -ing --start S",
])("nothing is lost in patr parse %s", (line) => {
  const cwd = folderWith({ ...FILES, "more.grm": "Rule T -> N", in: "cats\n", "--exact": "cats\n" });
  const answer = patr(["parse", "-g", "my.grm", ...line.split(" ")], { cwd });
  expect(answer).toEqual({ status: 0, stdout: "(S (N cats))\n", stderr: "" });
});
