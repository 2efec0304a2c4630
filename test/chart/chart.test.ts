import { expect, test } from "vitest";
import { chartData, selectChart } from "../../src/api/chart.js";
import { LoadedGrammar } from "../../src/api/load.js";
import { recordChart } from "../../src/diagnose/chart/record.js";
import { derivationEvents } from "../../src/diagnose/chart/selection.js";
import { statsOf } from "../../src/diagnose/chart/stats.js";
import { Parser } from "../../src/earley/parser.js";
import { withoutFeatures } from "../../src/grammar/bare.js";
import { viewJson } from "../../src/render/json/structure.js";
import { answerOf, dialogueOf, testTranscripts } from "../repl/transcripts.js";
import { folderWith, patr } from "../support/command.js";
import { grammarOf, parse, parserOf } from "../support/grammars.js";

testTranscripts(new URL("cases.txt", import.meta.url));

const PAIRS = "S -> S S\nS -> 'a'";

function record(text, line, options = {}) {
  const parser = parserOf(text);
  return recordChart(parser.grammar, parser.sentence(line), options);
}

test.each([false, true])("every derivation is recorded once (fast: %s)", (fast) => {
  const { states, result } = record(PAIRS, "a a a a a a", { fast });
  const trees = (state) =>
    [state, ...state.packed].reduce(
      (sum, { by, from }) => sum + (by === "completer" ? trees(from[0]) * trees(from[1]) : 1),
      0,
    );
  expect(trees(states.findLast(({ dottedRule }) => dottedRule === "γ -> S •"))).toBe(42);
  expect(result.count).toBe(42n);
});

test("a unification that splits a disjunction counts once", () => {
  const grammar = `Parameter Disjunction is kept
    Rule S -> A <S f> <= <A f>
    Word a: <cat> = A <f> = {x y}`;
  const { rules } = statsOf(record(grammar, "a").events);
  expect(rules.find(({ sample }) => sample?.rule === "S -> A")).toMatchObject({ states: 3, unifications: 1 });
});

test("an X says what it has become, in text but not in data", () => {
  const grammar = `Parameter Start symbol is NP
    Rule X -> X_1 Conj X_2 X_3
      <X cat> = <X_1 cat>
      <X_2 cat> = <X_1 cat>
    Word a: <cat> = NP
    Word and: <cat> = Conj`;
  const states = record(grammar, "a and a and").states.filter(({ start, rule }) => start === 0 && rule.startsWith("X"));
  expect(states.map(({ dottedRule }) => dottedRule).slice(0, 5)).toEqual([
    "X -> • X_1 Conj X_2 X_3",
    "X=NP -> X_1=NP • Conj X_2=NP X_3",
    "X=NP -> X_1=NP Conj • X_2=NP X_3",
    "X=NP -> X_1=NP Conj X_2=NP • X_3",
    "X=NP -> X_1=NP Conj X_2=NP X_3=Conj •",
  ]);
  expect(new Set(states.map(({ rule }) => rule))).toEqual(new Set(["X -> X_1 Conj X_2 X_3"]));
});

test("a derivation 5,000 deep is listed", () => {
  const chart = record("S -> 'a' S | 'b'", `${"a ".repeat(5000)}b`);
  expect(derivationEvents(chart, chart.states.at(-1))).toHaveLength(5000 * 4 + 3);
});

test("a failure can be looked into after the sentence's time is up", async () => {
  const { events } = record("S -> A[F=x]\nA[F=y] -> 'a'", "a", { timeout: 0.05 });
  await new Promise((resolve) => setTimeout(resolve, 60));
  const failed = events.find(({ kind }) => kind === "failed");
  for (let times = 0; times < 100; times++) expect(failed.reason().path).toEqual(["A", "F"]);
});

test("without features, rules and entries keep the categories that equations and templates gave them", () => {
  const { grammar } = parserOf(`Rule S -> X V <X cat> = N <X num> = <V num>
    Rule S -> N V <N num> = du
    Let Noun be <cat> = N
    Word dogs: Noun <num> = pl
    Word dogs: Noun <num> = many
    Word barks: <cat> = V <num> = sg`);
  const bare = new Parser(withoutFeatures(grammar));
  expect(["dogs barks", "barks barks"].map((line) => parse(bare, line).count)).toEqual([1n, 0n]);
});

test.each(["", "--trace", "--stats", "-f json", "-f dot"])("escape characters are shown, not sent: %s", (option) => {
  const dialogue = dialogueOf("S -> A[F='\x1b[1m'] 'b\x1b'\nA[F='\x1b[2m'] -> 'a\x1b'");
  const answer = answerOf(dialogue, `:chart --features --failures ${option} a\x1b b\x1b`);
  expect(answer).toMatch(/\\x1b|\\u001b/);
  expect(answer).not.toContain("\x1b");
});

test("the command's exit codes, and the chart so far at a limit", () => {
  const cwd = folderWith({ "g.cfg": PAIRS });
  expect(patr(["chart", "-g", "g.cfg", "a"], { cwd }).status).toBe(0);
  expect(patr(["chart", "-g", "g.cfg", "b"], { cwd }).status).toBe(1);
  expect(patr(["chart", "-g", "g.cfg", "--max-states", "2", "a", "a"], { cwd })).toEqual({
    status: 3,
    stdout: `Chart[0]
  0  γ -> • S    [0,0]  start
  1  S -> • S S  [0,0]  predictor 0

stopped at a limit: 2 states, 0 unifications, 0 failed, 0 subsumed
`,
    stderr: `the sentence goes past the limit of 2 chart states. If that is intended, raise the limit with --max-states.
The chart is shown as far as it got. --fast makes it much smaller.
`,
  });
});

const AGREEING = `Rule S -> N V <N num> = <V num>
  Rule S -> N V <N num> == [num: du]
  Rule S -> S S
  Word it: <cat> = N <num> = sg
  Word go: <cat> = V <num> = pl
  Word go: <cat> = V <num> = sg`;

test.each([
  ["", {}],
  ["--trace", { trace: true }],
  ["--failures --span 0-2", { failures: true, span: { start: 0, end: 2 } }],
  ["--subsumed --stats --no-unify", { subsumed: true, stats: true, unify: false }],
  ["--state 9", { state: 9 }],
])("the chart as data is what the command prints as JSON: %s", (flags, options) => {
  const line = "it go it go it go";
  const selection = selectChart(new LoadedGrammar(grammarOf(AGREEING)), line, {}, options);
  const data = chartData(selection, (view) => JSON.parse(viewJson(view)));
  const printed = JSON.parse(answerOf(dialogueOf(AGREEING), `:chart -f json ${flags} ${line}`));
  expect(data).toStrictEqual({ ...printed, count: 2n });
});

test("outside the command line, a span past the sentence is reported by the option's name", () => {
  expect(() => selectChart(new LoadedGrammar(grammarOf(PAIRS)), "a", {}, { span: { end: 2 } })).toThrow(
    "the option span reaches past the sentence, whose positions run from 0 to 1.",
  );
});
