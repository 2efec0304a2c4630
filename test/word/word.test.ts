import { expect, test } from "vitest";
import { loadGrammar } from "../../src/api/index.js";
import { dialogueOf, testTranscripts } from "../repl/transcripts.js";
import { folderWith, patr } from "../support/command.js";

testTranscripts(new URL("cases.txt", import.meta.url));

const NOUNS = `Spelling s is
  *y -> *ies
  * -> *s
Rule N -> Noun+s
  <N num> = pl
Rule N -> Noun+0
Word fly: <cat> = Noun`;

test("the command prints what the library gives, and fails on an unknown word", () => {
  const run = patr(["word", "-g", "g.grm", "-f", "json", "flies", "flys"], { cwd: folderWith({ "g.grm": NOUNS }) });
  const grammar = loadGrammar({ name: "g.grm", content: NOUNS });
  const lines = run.stdout.trim().split("\n");
  expect(lines.map((line) => JSON.parse(line))).toEqual([grammar.word("flies"), grammar.word("flys")]);
  expect(run.status).toBe(1);
  expect(grammar.word("flys")).toMatchObject({ status: "unknown-words", unknown: ["flys"], analyses: [] });
  expect(grammar.word("flies").analyses).toEqual([
    {
      word: "flies",
      stem: "fly",
      affixes: ["s"],
      cat: "N",
      features: { cat: "N", num: "pl" },
      entry: { file: "g.grm", line: 7 },
      rules: [{ text: "N -> Noun+s", file: "g.grm", line: 4 }],
      guessed: false,
    },
  ]);
});

test("forms without end reach the limit on affixes", () => {
  const grammar = loadGrammar(`${NOUNS}\nRule Noun -> Noun_1+s`, { limits: { maxAffixes: 3 } });
  expect(grammar.forms("fly")).toMatchObject({ status: "limit", limit: expect.stringContaining("affixes") });
});

test("inflected forms are completed", () => {
  expect(dialogueOf(NOUNS).completions("fl")).toEqual([["flies", "fly"], "fl"]);
  expect(dialogueOf(NOUNS).completions(":word fli")).toEqual([["flies "], "fli"]);
  expect(dialogueOf(NOUNS).completions(":word --form")).toEqual([["--format", "--forms"], "--form"]);
});

test("only commands that show trees take --morphemes", () => {
  const offering = (command) => patr([command, "--help"]).stdout.includes("--morphemes");
  expect(["parse", "why", "chart", "word", "repl"].filter(offering)).toEqual(["parse", "repl"]);
});
