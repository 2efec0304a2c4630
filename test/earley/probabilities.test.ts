import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Parser } from "../../src/earley/parser.js";
import { withoutFeatures } from "../../src/grammar/bare.js";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { probabilityJson, probabilityText } from "../../src/render/probability.js";
import { bracketText } from "../../src/render/text/bracket.js";
import { cycleText, resultJson } from "../../src/render/text/result.js";
import { PLAIN } from "../../src/render/text/style.js";
import { parse, parserOf } from "../support/grammars.js";

const pcfg = (text, limits = {}) => parserOf(text, { name: "g.pcfg", limits });
const listed = (result) => [...result.trees()].map((tree) => [bracketText(tree, "none"), tree.probability.value]);

test("on random grammars, with cycles and empty rules, the list is the plain one sorted by products", () => {
  const rightSide = fc.array(fc.constantFrom("S", "A", "'a'"), { maxLength: 2 }).map((parts) => parts.join(" "));
  const productions = fc.uniqueArray(fc.tuple(rightSide, fc.nat(4)), { selector: ([side]) => side, maxLength: 3 });
  let trees = 0;
  const check = (ofS, ofA, length) => {
    const weights = new Map();
    for (const [mother, own] of Object.entries({ S: ofS, A: ofA })) {
      const all = new Map([...own, ["'a'", 1]]);
      const sum = [...all.values()].reduce((a, b) => a + b);
      for (const [side, weight] of all) weights.set(`${mother} -> ${side}`, weight / sum);
    }
    const productOf = (node) => {
      if (node.kind === "word") return 1;
      const side = node.children.map((child) => child.category ?? "'a'").join(" ");
      return node.children.reduce((p, child) => p * productOf(child), weights.get(`${node.category} -> ${side}`));
    };
    const line = "a ".repeat(length);
    const plain = parse(parserOf([...weights.keys()].join("\n"), { name: "g.cfg" }), line);
    if (plain.count > 500n) return;
    const expected = new Map([...plain.trees()].map((tree) => [bracketText(tree, "none"), productOf(tree)]));
    const result = parse(pcfg([...weights].map(([rule, p]) => `${rule} [${p}]`).join("\n")), line);
    const found = listed(result);
    expect(found.map(([text]) => text).sort()).toEqual([...expected.keys()].sort());
    for (const [index, [text, probability]] of found.entries()) {
      expect(Math.abs(probability - expected.get(text))).toBeLessThanOrEqual(probability * 1e-10);
      expect(probability).toBeLessThanOrEqual(found[index - 1]?.[1] ?? 1);
    }
    const total = [...expected.values()].reduce((a, b) => a + b, 0);
    expect(Math.abs(result.probability.value - total)).toBeLessThanOrEqual(total * 1e-10);
    trees += found.length;
  };
  fc.assert(fc.property(productions, productions, fc.integer({ min: 1, max: 4 }), check), { seed: 3, numRuns: 300 });
  expect(trees).toBeGreaterThan(400);
});

describe("a long sentence", () => {
  test("keeps its probability far below 1e-308", () => {
    const result = parse(pcfg("S -> S A [0.5] | A [0.5]\nA -> 'a' [0.002] | 'b' [0.998]"), "a ".repeat(200));
    expect(probabilityText(result.probability)).toBe("probability 1e-600");
    expect(probabilityJson([...result.trees()][0].probability)).toMatch(/^,"probability":1e-600,/);
    expect(JSON.parse(resultJson(result, [])).logProbability).toBeCloseTo(-600 * Math.LN10, 8);
  });

  test("gives its second parse without recursing to its depth", () => {
    const result = parse(pcfg("S -> S 'a' [0.5] | A [0.2] | 'a' [0.3]\nA -> 'a' [1]"), "a ".repeat(5000));
    const [first, second] = result.trees();
    expect(first.probability.log - second.probability.log).toBeCloseTo(Math.log(1.5), 6);
  });

  test("lists the best of countless parses, and stops at a limit on the way to a far one", () => {
    const { count, trees, probability } = parse(
      pcfg("S -> S S [0.5] | 'a' [0.5]", { maxStates: 9000 }),
      "a ".repeat(40),
    );
    expect(probability.log).toBeCloseTo(Math.log(Number(count)) + 79 * Math.log(0.5), 9);
    expect(() => [...trees(1, count - 1n)]).toThrow(/limit/);
    expect(new Set([...trees(50)].map((tree) => bracketText(tree, "none"))).size).toBe(50);
  });
});

test("the total needs no forest, is 0 without a parse, and is absent without probabilities", () => {
  const parser = pcfg("S -> A [0.5] | 'a' [0.5]\nA -> 'a' [0.5] | 'b' [0.5]");
  expect(parser.parse(parser.sentence("a"), { countsOnly: true }).probability.value).toBe(0.75);
  expect(JSON.parse(resultJson(parse(parser, "a a"), []))).toMatchObject({ probability: 0, logProbability: null });
  expect(resultJson(parse(pcfg("S -> 'a'"), "a"), [])).not.toContain("robability");
});

test("the total leaves out cycles, as the count does, and the warning says so", () => {
  const result = parse(pcfg("S -> S [0.25] | 'a' [0.75]"), "a");
  expect(result.probability.value).toBe(0.75);
  expect(cycleText(result, PLAIN)).toContain("The total probability is that of the parses that are counted.");
});

test("the bare rules keep their probabilities", () => {
  const { grammar } = pcfg("S -> A [1.0]\nA -> 'a' [0.25] | 'b' [0.75]");
  expect(listed(parse(new Parser(withoutFeatures(grammar)), "a"))).toEqual([["(S (A a))", 0.25]]);
});

describe("loading", () => {
  const load = (...texts) => {
    const { grammar, diagnostics } = loadSources(
      texts.map((text, index) => sourceOf(`g${index}`, text)),
      [],
    );
    const faults = diagnostics.map(({ source, at, message }) => `${source.name}@${at}: ${message}`);
    return { faults, parses: grammar && listed(parse(new Parser(grammar), "a")) };
  };

  test.each([
    [["S -> 'a' [0.5] | 'b' [0.495]"], [], 0.5],
    [["S -> 'a' [0.5] | 'b' [0.49]"], ["g0@0: the probabilities of S sum to 0.99, not 1"], undefined],
    [["S -> 'a' [0.5] | 'b'"], ["g0@17: the probabilities of S sum to 0.5, not 1"], undefined],
    [["S -> 'a' [0.25]", "S -> B C [0.75]"], [], 0.25],
    [["S -> A [1.0]", "A -> 'a'"], ["g1@0: the probabilities of A sum to 0, not 1"], undefined],
    [["S -> 'a' | 'b' [1.0]"], ["g0@0: this production has no probability, so it gets 0"], 0],
    [["S -> 'a' [0.5] | '' [0.5]"], ["g0@17: an empty word matches nothing, so this alternative is never used"], 0.5],
    [
      ["S -> 'a' [0.3]\nS -> 'a' [0.7]"],
      ["g0@0: this production is repeated at g0:2, and only the probability given there counts"],
      0.7,
    ],
  ])("%j", (texts, faults, probability) => {
    expect(load(...texts)).toEqual({
      faults,
      parses: probability === undefined ? undefined : [["(S a)", probability]],
    });
  });
});
