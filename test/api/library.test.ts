import { describe, expect, test } from "vitest";
import { GrammarError, LimitError, lint, loadGrammar, render, subsumes, unify } from "../../src/api/index.js";
import { run } from "../support/in-process.js";

const TEXT = `Rule S -> N V
  <N num> = <V num>
Rule S -> S_1 S_2
Let plural be <num> = pl.
Word dogs: <cat> = N plural.
Word café: <cat> = N plural.
Word bark: <cat> = V plural.
Word barks: <cat> = V <num> = sg.
`;
const file = { name: "g.grm", content: TEXT };
const grammar = loadGrammar(file);
const AMBIGUOUS = "dogs bark dogs bark dogs bark dogs bark";
const printed = async (command, ...args) => (await run([command, "-g", "g.grm", ...args], { "g.grm": TEXT })).stdout;
const printedJson = async (...args) => JSON.parse(await printed(...args, "-f", "json"));
const withoutRules = (tree) => JSON.parse(JSON.stringify(tree, (key, value) => (key === "rule" ? undefined : value)));

describe("the library agrees with the commands on", () => {
  test("the trees of the bundled grammars", async () => {
    const files = await import("../../dist/grammars.js");
    for (const name of ["english", "german", "typed"]) {
      const bundled = loadGrammar(files[name].grammar, { lexicon: files[name].lexicon });
      for (const sentence of files[name].suite.content.match(/(?<=^1: ).+/gm).slice(0, 2)) {
        const { parses } = JSON.parse((await run(["parse", "-g", name, "-f", "json", sentence], {})).stdout);
        expect(JSON.stringify(withoutRules(bundled.parse(sentence).tree(0)))).toBe(JSON.stringify(parses[0].tree));
      }
    }
  });

  test.each([
    ["[a: $1[b: x] c: $1]"],
    ["<a b> = <a>"],
    ["[a: ~x b: {y z} c: []]"],
    ["{[a: x] [b: y]}", "{[c: x] [d: y]}", "~[e: x]"],
    ["[__proto__: [a: x] constructor: y]"],
    ["[a: $1[b: x] c: $1]", "[a: y]"],
  ])("the structure %s", async (...descriptions) => {
    const { ok, value, ...failure } = unify(descriptions);
    const { stdout } = await run(["fs", "unify", "-f", "json", ...descriptions], {});
    expect(JSON.stringify(ok ? value : { $fail: failure })).toBe(stdout.trim());
  });

  test("terms, tuples and sets", async () => {
    const content = "S[SEM=<?a(kim)>, T=(?a, x), U={p, q}] -> A[S=?a]\nA[S=<\\x.run(x)>] -> 'a'";
    const { stdout } = await run(["parse", "-g", "g.fcfg", "-f", "json", "a"], { "g.fcfg": content });
    expect(withoutRules(loadGrammar(content).parse("a").tree(0))).toEqual(JSON.parse(stdout).parses[0].tree);
  });

  test.each(["dogs barks", "dogz bark", AMBIGUOUS])("the explanation of %s", async (sentence) => {
    const { causes, choicePoints, cutShort } = grammar.explain(sentence, { searchTime: 30 });
    const command = await printedJson("why", "--search-time", "30", sentence);
    expect([causes, choicePoints, cutShort]).toStrictEqual([command.causes, command.partings, command.cutShort]);
    expect(causes.length + choicePoints.length).toBeGreaterThan(0);
  });

  test("the chart, samples, conversions and findings", async () => {
    expect(JSON.parse(JSON.stringify(grammar.chart("dogs barks", { failures: true })))).toEqual({
      ...(await printedJson("chart", "--failures", "dogs barks")),
      count: "0",
    });
    expect(`${[...grammar.generate({ seed: 3 })].join("\n")}\n`).toBe(await printed("generate", "--seed", "3"));
    expect(grammar.convert("fcfg")).toBe(await printed("convert", "--to", "fcfg"));
    const findings = (await printed("lint", "-f", "json"))
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    expect(lint(file)).toMatchObject(findings);
  });

  test.each(["bracket", "svg", "latex", "dot"])("%s", async (format) => {
    expect(`${render(grammar.parse("dogs bark").tree(0), format)}\n`).toBe(
      await printed("parse", "-f", format, "dogs bark"),
    );
    if (format !== "bracket")
      expect(`${render(unify(["[a: x]"]).value, format)}\n`).toBe(await printed("fs", "unify", "[a: x]", "-f", format));
  });
});

test("any tree can be had by its index, and each node names its rule", () => {
  const result = grammar.parse(AMBIGUOUS);
  expect([0, 1, 2n, 3, 4].map((index) => result.tree(index))).toEqual([...result.trees()]);
  expect([result.tree(5), grammar.count(AMBIGUOUS)]).toEqual([undefined, 5n]);
  const { rule, children } = grammar.parse("dogs bark").tree(0);
  expect([rule, children[0].rule]).toEqual([
    { text: "S -> N V", file: "g.grm", line: 1 },
    { text: "N -> 'dogs'", file: "g.grm", line: 5 },
  ]);
  expect(render(children[1], "bracket")).toBe("(V bark)");
});

test("a tree may be deeper than the stack", () => {
  expect(loadGrammar("S -> S 'a' | 'a'").parse(Array(15_000).fill("a")).tree(0).span).toEqual([0, 15_000]);
}, 30_000);

test("start holds for one call", () => {
  expect([grammar.count("dogs", { start: "N" }), grammar.count("dogs")]).toEqual([1n, 0n]);
  expect([...grammar.generate({ start: "V", maxLength: 1 })]).toEqual(["bark", "barks"]);
  expect(() => grammar.parse("dogs", { start: "Q" })).toThrow(/^start:1:1: /);
});

test("each token of an array is taken whole", () => {
  const cities = loadGrammar("Rule S -> N V", { lexicon: "\\w New York\n\\c N\n\\w sleeps\n\\c V\n\\w New\n\\c N" });
  expect(cities.parse(["New York", "sleeps"]).tree(0).children[1].span).toEqual([1, 2]);
  expect(cities.count(["New", "York", "sleeps"])).toBe(1n);
  expect(cities.parse(["New sleeps"]).unknown).toEqual(["New sleeps"]);
  expect(cities.parse(["New", "sleeps."]).unknown).toEqual(["sleeps."]);
});

test("offsets index the sentence as it was given", () => {
  const line = " cafe\u0301,  \u1112\u1161\u11ab 😀 bark.";
  const pieces = grammar.parse(line).offsets.map((offsets) => line.slice(...offsets));
  expect(pieces).toEqual(["cafe\u0301", ",", "\u1112\u1161\u11ab", "😀", "bark"]);
});

test("a result keeps the cycle warning and the probabilities, and JSON.stringify takes it", () => {
  expect(loadGrammar("S -> S | 'a'").parse("a").findings).toMatchObject([{ code: "cycle", line: 1 }]);
  const result = loadGrammar({ name: "g.pcfg", content: "S -> 'a' [0.25] | 'b' [0.75]" }).parse("a");
  expect(result.tree(0).probability).toBeCloseTo(0.25);
  expect(JSON.parse(JSON.stringify({ ...result, mine: 1 }))).toMatchObject({ count: "1", probability: 0.25, mine: 1 });
});

test("messages name options, not flags", () => {
  const tight = loadGrammar(file, { limits: { maxStates: 1 } });
  const limit = expect.objectContaining({ hint: expect.stringContaining("limits.maxStates") });
  expect(() => tight.count("dogs bark")).toThrow(limit);
  expect(() => [...tight.generate({ maxLength: 2 })]).toThrow(LimitError);
  expect(tight.check("dogs bark").items[0].limit).toContain("limits.maxStates");
  expect(grammar.why("dogs")[0].details).toEqual(["the option start set to N parses them as that"]);
  expect(lint("Rule S -> N")[0].hint).toContain("the option lexicon");
  expect(() => loadGrammar({ name: "g.pcfg", content: "S -> 'a' [1.0]" }).convert("patr")).toThrow(GrammarError);
});

test.each([
  [() => loadGrammar(), /^The grammar must be a file's text, .* but it is undefined\.$/],
  [() => loadGrammar(Buffer.from(TEXT)), /but it is bytes\.$/],
  [() => loadGrammar(TEXT, { lexicons: "" }), /^The option lexicons does not exist\. Did you mean "?lexicon/],
  [() => loadGrammar(TEXT, { notation: "lkb" }), /^The option notation must be one of "tdl", "patr", /],
  [() => loadGrammar(TEXT, { limits: { timeout: -1 } }), /^The option limits\.timeout must be a number/],
  [() => grammar.parse(7), /^The sentence must be a string or an array of tokens, but it is 7\.$/],
  [() => grammar.parse(["dogs", " "]), /^The token at index 1 must be/],
  [() => grammar.parse("dogs", "exact"), /^The options must be an object/],
  [() => grammar.parse("dogs").tree(-1), /^The index of a tree must be/],
  [() => grammar.generate({ number: 0 }), /^The option number must be a whole number, 1 or more/],
  [() => grammar.chart("dogs", { span: { end: 4 } }), /the option span/],
  [() => grammar.check("dogs", { expect: "yes" }), /^The option expect must be one of "good", "bad"/],
  [() => grammar.check("dogs", { baseline: true }), /^The option baseline must be a string/],
  [() => grammar.convert("nltk"), /must be one of "patr", "fcfg"/],
  [() => render({ a: "x" }), /not a copy/],
  [() => render("x", "png"), /^The format must be/],
  [() => unify("[a: x]"), /^The descriptions must be an array/],
  [() => subsumes("x"), /^Description 2 must be a string/],
  [() => unify(["x"], { grammar: TEXT }), /^The option grammar must be a result of loadGrammar/],
])("a wrong argument gets a clear error: %s", (call, message) => {
  expect(call).toThrow(message);
});

test("methods can be passed on, a file needs no name, and options of other uses are ignored", () => {
  expect(loadGrammar({ content: TEXT }).count("dogs bark")).toBe(1n);
  expect(["dogs bark", "dogs"].map(grammar.count)).toEqual([1n, 0n]);
  expect(grammar.count("dogs bark", { requestId: 1, start: null })).toBe(1n);
});
