import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, patr } from "../support/command.js";

const GRAMMAR = `Rule S -> N 'ran' <N num> = pl <S who> = <N>
Rule N -> Noun+s <N num> = pl <N pred> = <Noun lex>
Rule N -> Noun+0 <N num> = sg
Spelling s is * -> *s
Word cat: <cat> = Noun
Word dog: <cat> = Noun
Guess [Lower]*: <cat> = Noun
Guess [Digit]*: <cat> = N
`;
const SUITE = "cats ran\nwugs ran\nwug ran\n";

function checker(files = {}) {
  const cwd = folderWith({ "g.grm": GRAMMAR, s: SUITE, ...files });
  return { cwd, check: (...args) => patr(["check", "s", "-g", "g.grm", ...args], { cwd }).stdout };
}

test("every format says which items needed a guess", () => {
  const { cwd, check } = checker();
  expect(check()).toMatch(
    /^s:2: passed, but guessed "wugs": wugs ran\ns:3: expected a parse, found none, guessed "wug":/,
  );
  const json = check("--format", "json");
  expect(json.split("\n", 3).map((line) => JSON.parse(line).guessed)).toEqual([undefined, ["wugs"], ["wug"]]);
  expect(patr(["report", "--format", "json"], { cwd, input: json }).stdout).toBe(json);
  expect(check("--format", "csv")).toContain("s,2,wugs ran,good,parsed,1,true,guessed:wugs,\n");
  expect(check("--format", "junit")).toMatch(/line="2"><system-out>guessed (&quot;|")wugs\1<\/system-out><\/testcase>/);
  expect(check("--no-guess")).toContain('s:2: expected a parse, found unknown word "wugs"');
}, 30_000);

test("coverage counts stems, affix rules and Guess statements", () => {
  expect(checker().check("--coverage", "-j", "2")).toContain(`Unused rules: 1 of 3 (33.3%)
  g.grm:3: N -> Noun+0

Unused entries: 2 of 4 (50%)
  g.grm:6: dog
  g.grm:8: Guess [Digit]*
`);
}, 30_000);

test("a baseline of guessed words is the same for any number of jobs, and when the forms are listed", () => {
  const listed = `${GRAMMAR.split("\n")[0]}\n${["cat", "wug"].map((it) => `Word ${it}s: <cat> = N <num> = pl`).join("\n")}`;
  const { cwd, check } = checker({ "listed.grm": listed });
  const saved = (name) => readFileSync(join(cwd, name), "utf8");
  const digests = (name, key) => saved(name).match(new RegExp(`"${key}":"\\w+"`, "g"));
  for (const jobs of ["1", "2"]) check("-j", jobs, "--save-baseline", jobs);
  expect(saved("2")).toBe(saved("1"));
  expect(new Set(digests("1", "structures")).size).toBe(2);
  patr(["check", "s", "-g", "listed.grm", "--save-baseline", "listed"], { cwd });
  expect(digests("listed", "trees")).toEqual(digests("1", "trees"));
}, 30_000);
