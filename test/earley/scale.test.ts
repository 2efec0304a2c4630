import { describe, expect, test } from "vitest";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { bracketText } from "../../src/render/text/bracket.js";
import { limitsFrom } from "../../src/support/limits.js";
import { parse, parserOf } from "../support/grammars.js";

const words = (count) => "a ".repeat(count);

describe("counts", () => {
  const parser = parserOf("S -> S S | 'a'", { name: "test.cfg" });

  test("are the Catalan numbers, to the last digit past 2^53", () => {
    const catalan = [1n];
    for (let n = 1n; n < 45n; n++) catalan.push((catalan.at(-1) * (4n * n - 2n)) / (n + 1n));
    for (const length of [1, 5, 31, 32, 45]) expect(parse(parser, words(length)).count).toBe(catalan[length - 1]);
    expect(catalan[31]).toBeGreaterThan(2n ** 53n);
  });

  test("number the trees, so that far ones are listed without those before", () => {
    const { count, trees } = parse(parser, words(45));
    const last = [...trees(10, count - 3n)].map((tree) => bracketText(tree, "none"));
    expect(new Set(last).size).toBe(3);
  });
});

describe("a sentence of 5,000 words", () => {
  const LENGTH = 5000;

  test.each([
    ["left recursion", "S[N=[S=?n]] -> S[N=?n] 'a'"],
    ["right recursion", "S[N=[S=?n]] -> 'a' S[N=?n]"],
    ["an empty constituent at each step", "S[N=[S=?n]] -> 'a' E S[N=?n] E\nE ->"],
  ])("with %s has one tree, as deep as its structure, in a linear number of states", (_, rules) => {
    const text = `% start S\n${rules}\nS[N=zero] -> 'a'`;
    const { count, trees } = parse(
      parserOf(text, { name: "test.fcfg", limits: { maxStates: 12 * LENGTH } }),
      words(LENGTH),
    );
    expect(count).toBe(1n);
    const [tree] = trees();
    const depths = { tree: 0, structure: 0 };
    for (let node = tree; node; node = node.children.find(({ category }) => category === "S")) depths.tree++;
    for (let view = tree.features; view.kind === "matrix"; view = view.features.at(-1)[1]) depths.structure++;
    expect(depths).toEqual({ tree: LENGTH, structure: LENGTH });
  });
});

test("a list with a member for each word can be taken apart over the same words", () => {
  const text =
    "% start T\nT -> U[N=zero]\nU[N=?n] -> U[N=[S=?n]] | S[N=?n]\nS[N=[S=?n]] -> S[N=?n] 'a'\nS[N=zero] -> 'a'";
  expect(parse(parserOf(text, { name: "test.fcfg" }), words(300)).count).toBe(1n);
});

test("nesting that the stack cannot follow is an error, where the limit has been raised to allow it", () => {
  const templates = Array.from({ length: 4000 }, (_, index) => `Let t${index} be t${index + 1}\n`).join("");
  const source = sourceOf("test.grm", `Rule S -> A\n${templates}`);
  const { diagnostics } = loadSources([source], [], { limits: limitsFrom({ maxNesting: 1e6 }) });
  expect(diagnostics.map(({ message, hint }) => [message, hint])).toEqual([
    ["this is nested more deeply than the program can follow", "Lower --max-nesting to find the place."],
  ]);
});
