/** In a case's `--- expect` section, `> words` is followed by the whole answer of `why --bad`. */
import { describe, expect, test } from "vitest";
import { loadGrammar } from "../../src/api/index.js";
import { LoadedGrammar } from "../../src/api/load.js";
import { explain } from "../../src/api/why.js";
import { PLAIN } from "../../src/render/text/style.js";
import { explanationText } from "../../src/render/text/why.js";
import { caseFilesIn } from "../notation/case-files.js";
import { folderWith, patr } from "../support/command.js";
import { parserOf } from "../support/grammars.js";

describe.each(caseFilesIn(new URL("cases/", import.meta.url)))("$name", ({ cases }) => {
  test.each(cases)("$title", ({ files: [[name, text]], options, expected }) => {
    const grammar = new LoadedGrammar(parserOf(text, { ...options, name }).grammar);
    const answers = [...expected.matchAll(/^> (.*)/gm)].flatMap(([line, words]) => [
      line,
      explanationText(explain(grammar, words, { bad: true }), PLAIN),
    ]);
    expect(answers).not.toEqual([]);
    expect(answers.join("\n")).toBe(expected);
  });
});

const LEAKY = "Rule S -> N V\nWord owl: <cat> = N <num> = sg\nWord hoot: <cat> = V <num> = pl\n";
const MESSAGE = '"owl" has num sg and "hoot" has num pl, but S -> N V does not equate <N num> with <V num>';

test("the command and the library give the same gaps, and only when asked", () => {
  const cwd = folderWith({ "g.grm": LEAKY });
  const { gaps } = JSON.parse(patr(["why", "--bad", "-g", "g.grm", "-f", "json", "owl hoot"], { cwd }).stdout);
  expect(gaps).toEqual([
    { message: MESSAGE, file: "g.grm", line: 1, span: [0, 2], details: ["Add <N num> = <V num>."] },
  ]);
  const grammar = loadGrammar({ name: "g.grm", content: LEAKY });
  expect(grammar.explain("owl hoot", { bad: true }).gaps).toEqual(gaps);
  expect(grammar.explain("hoot owl", { bad: true })).toMatchObject({ status: "no-parse", gaps: [] });
  expect(grammar.explain("owl hoot")).not.toHaveProperty("gaps");
});

test("check shows a gap for the first bad sentences that parse, and counts the rest", () => {
  const cwd = folderWith({ "g.grm": LEAKY, "g.suite": "* owl hoot\n".repeat(27) });
  const lines = patr(["check", "-g", "g.grm", "g.suite"], { cwd }).stdout.split("\n");
  expect(lines.filter((line) => line === `  g.grm:1: ${MESSAGE}`)).toHaveLength(25);
  expect(lines.filter((line) => line.includes("2 more got none"))).toHaveLength(1);
});
