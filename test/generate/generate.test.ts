import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Parser } from "../../src/earley/parser.js";
import { Stopped } from "../../src/earley/stopped.js";
import { listSentences } from "../../src/generate/listing.js";
import { sampleSentences } from "../../src/generate/sampling.js";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { limitsFrom } from "../../src/support/limits.js";
import { parse, parserOf } from "../support/grammars.js";
import { check } from "../support/properties.js";
import { nltkGrammars, patrGrammars } from "../support/random-grammars.js";

function take(lines, count) {
  const taken = [];
  for (const line of lines) if (taken.push(line) === count) break;
  return taken;
}

/** In the order of a listing. */
function allStrings(words, longest) {
  const byLength = [words.toSorted()];
  while (byLength.length < longest)
    byLength.push(byLength.at(-1).flatMap((it) => byLength[0].map((w) => `${it} ${w}`)));
  return byLength.flat();
}

const accepted = (parser, strings) => strings.filter((line) => parse(parser, line).status === "parsed");

describe.each([
  ["X, options and negation", patrGrammars({ any: 2, groups: 2, disjunction: 2, negation: 3 })],
  ["operators", patrGrammars({ any: 1, groups: 1, unions: 3, tests: 3, generalize: 2 })],
  ["NLTK's notation", nltkGrammars()],
])("random grammars with %s", (_, grammars) => {
  test("list just the strings that parse", () => {
    const strings = allStrings(["a", "b"], 4);
    let sentences = 0;
    check(16, grammars, ({ text, notation }) => {
      const load = (maxStates) =>
        loadSources([sourceOf("random", text)], [], { notation, limits: limitsFrom({ maxStates }) }).grammar;
      const [grammar, roomy] = [400, 5000].map(load);
      fc.pre(grammar !== undefined);
      let listed = [];
      try {
        listed = [...listSentences(new Parser(grammar), 4)];
      } catch (fault) {
        if (!(fault instanceof Stopped)) throw fault;
        fc.pre(false);
      }
      expect(listed).toEqual(accepted(new Parser(roomy), strings));
      sentences += listed.length;
    });
    expect(sentences).toBeGreaterThan(20);
  });
});

describe("listing", () => {
  test("stays exact where a feature that it set aside does clash", () => {
    const words = Array.from({ length: 32 }, (_, index) => `w${index}`);
    const entries = words.map((word, index) => `Word ${word}: <cat> = N <sem> = m${index % 31}`);
    const parser = parserOf(["Rule S -> N_1 N_2 <N_1 sem> = <N_2 sem>", ...entries].join("\n"));
    const listed = [...listSentences(parser, 2)];
    expect(listed).toEqual(accepted(parser, allStrings(words, 2)));
    expect(listed).toHaveLength(34);
  });

  test("keeps a spelling that a test can see", () => {
    const parser = parserOf("Rule S -> W <W> == [lex: p]\nWord p: <cat> = W\nWord q: <cat> = W");
    expect([...listSentences(parser, 1)]).toEqual(["p"]);
  });

  test("counts each word of a longer entry, and gives an ambiguous sentence once", () => {
    const parser = parserOf("S -> N | N N\nN -> 'new york' | 'new' | 'york'", { name: "test.cfg" });
    expect([...listSentences(parser, 2)]).toEqual(["new", "york", "new new", "new york", "york new", "york york"]);
  });

  test("ends when the language does", () => {
    expect([...listSentences(parserOf("S -> 'a' | S |", { name: "test.cfg" }), Infinity)]).toEqual(["a"]);
  });

  test("stops at endless growth and at the limit on states", () => {
    const growing = parserOf("S -> A\nA[n=[s=?x]] -> A[n=?x]\nA[n=z] -> 'a'", { name: "test.fcfg" });
    expect(() => [...listSentences(growing, 2)]).toThrow("keeps building larger structures");
    const wide = parserOf("S -> S S | 'a'", { name: "test.cfg", limits: { maxStates: 40 } });
    expect(() => [...listSentences(wide, 50)]).toThrow(
      /^the search for sentences of \d+ words goes past the limit of 40/,
    );
  });
});

describe("sampling", () => {
  const GAPS = `
    S -> NP[n=?n] VP[n=?n] | 'who' NP[n=?n] VP[n=?n]/NP
    VP[n=?n] -> V[n=?n] NP | V[n=?n] 'that' NP[n=?m] VP[n=?m]
    VP[n=?n]/?x -> V[n=?n] NP/?x | V[n=?n] 'that' NP[n=?m] VP[n=?m]/?x
    NP/NP ->
    NP[n=sg] -> 'Ada' | 'Bo'
    NP[n=pl] -> 'we' | NP 'and' NP
    V[n=sg] -> 'knows'
    V[n=pl] -> 'know'`;
  const sample = (text, count, ...settings) =>
    take(sampleSentences(parserOf(text, { name: "test.fcfg" }), ...settings), count);

  test("gives distinct sentences that parse, of many lengths and kinds", () => {
    const lines = sample(GAPS, 60, 1);
    expect(accepted(parserOf(GAPS, { name: "test.fcfg" }), lines)).toEqual(lines);
    expect(new Set(lines).size).toBe(60);
    expect(new Set(lines.map((line) => line.split(" ").length)).size).toBeGreaterThan(6);
    for (const kind of [/^who .* that /, /^(?!who)/, / and /]) expect(lines.some((line) => kind.test(line))).toBe(true);
  });

  test("depends on the seed alone", () => {
    expect(sample(GAPS, 5, 7)).toEqual(sample(GAPS, 9, 7).slice(0, 5));
    expect(sample(GAPS, 5, 7)).not.toEqual(sample(GAPS, 5, 8));
  });

  test("keeps to a length, and repeats itself when it must", () => {
    expect(sample("S -> 'a' | 'b' S", 6, 1, 2).toSorted().join()).toMatch(/^(a,)+(b a,?)+$/);
  });

  test("finds a sentence that chance would not", () => {
    const chain = Array.from({ length: 100 }, (_, index) => `A${index} -> A${index + 1}`);
    expect(sample([...chain, "A100 -> 'deep'"].join("\n"), 2, 1)).toEqual(["deep", "deep"]);
  });

  test("ends if there is no sentence", () => {
    expect(sample("S -> A[f=?x] B[f=?x]\nA[f=p] -> 'a'\nB[f=q] -> 'b'", 1, 1)).toEqual([]);
  });
});

test("a large lexicon is sampled widely, and its one word that fits is found", () => {
  const nouns = Array.from({ length: 6000 }, (_, n) => `N[num=${n > 0 ? "sg" : "pl"}] -> 'n${n}'`);
  const text = ["S -> D[num=?n] N[num=?n]", "D[num=sg] -> 'a'", "D[num=pl] -> 'two'", ...nouns].join("\n");
  const lines = new Set();
  for (const line of sampleSentences(parserOf(text, { name: "test.fcfg" }), 1)) if (lines.add(line).size === 50) break;
  expect([...lines].filter((line) => line.startsWith("two"))).toEqual(["two n0"]);
});

test("entries of several words may share their first words", () => {
  const words = ["a b c", "a b", "a b d", "ab c", "a c", "a"];
  const parser = parserOf("Rule S -> W", { lexicon: words.map((word) => `\\w ${word}\n\\c W\n`).join("") });
  expect([...listSentences(parser, 3)]).toEqual(["a", "a b", "a c", "ab c", "a b c", "a b d"]);
});
