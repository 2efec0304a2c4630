import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { FeatureCache } from "../../src/notation/nltk/feature-cache.js";
import { outline, read } from "./nltk-outline.js";

const folder = new URL("nltk-cases/", import.meta.url);

// A case is a line `=== file name: title`, the text of that file, a line `---`, and the outline of what is read.
describe.each(readdirSync(folder))("%s", (file) => {
  const cases = readFileSync(new URL(file, folder), "utf8").split(/^=== /m).slice(1);
  test("has cases", () => expect(cases).not.toHaveLength(0));
  for (const written of cases) {
    const [, name, title, text, expected] = /^(\S+): (.*)\n([\s\S]*?)\n---\n([\s\S]+)$/.exec(written);
    test(title, () => expect(outline(read(text, name))).toBe(expected.trimEnd()));
  }
});

describe("nesting", () => {
  const deep = 50_000;
  const faults = (text, limits) => read(text, "test.fcfg", limits).diagnostics.all.map(({ message }) => message);

  test.each([
    ["matrices", "value", (n) => `A${"[f=".repeat(n)}a${"]".repeat(n)} ->`],
    ["slashes", "value", (n) => `A${"/A".repeat(n)} ->`],
    ["tuples", "value", (n) => `A[f=${"(".repeat(n)}a${")".repeat(n)}] ->`],
    ["brackets", "term", (n) => `A[f=<${"(".repeat(n)}a${")".repeat(n)}>] ->`],
    ["negations", "term", (n) => `A[f=<${"-".repeat(n)}a>] ->`],
    ["conjuncts", "term", (n) => `A[f=<${"a & ".repeat(n)}a>] ->`],
    ["arguments", "term", (n) => `A[f=<see(${"a,".repeat(n)}a)>] ->`],
    ["variables", "term", (n) => `A[f=<\\${"x ".repeat(n)}.a>] ->`],
  ])("of %s is limited", (_, subject, text) => {
    expect(faults(text(190))).toEqual([]);
    for (const depth of [210, deep]) {
      expect(faults(text(depth))).toEqual([`this ${subject} goes past the limit of 200 levels of nesting`]);
    }
  });

  test("beyond the stack is a fault too", () => {
    expect(faults(`A${"[f=".repeat(deep)}`, { maxNesting: deep })).toEqual([
      "this rule is nested too deeply to be read",
    ]);
  });
});

describe("random text", () => {
  const pieces = [
    ..."[](){}<>'\"‘’“⟨⟩→\\/|#%?@+-=,.&*1xP \n\u00a0",
    "->",
    " -> ",
    "A[f=",
    "(1)",
    "%start ",
    "[0.5]",
    "｜",
    "\\\n",
    "all ",
  ];
  const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(""));
  const valid =
    "S[+a, f=(1)[g=?x], h->(1), s=<\\x.(P(x) & ?y)>, t=(?a + {b, 'c'})]/NP -> A[l=[1, 2]] 'w' | \\\n \"v\"\n";
  const damaged = fc
    .tuple(fc.nat(valid.length), fc.nat(8), noise)
    .map(([at, cut, added]) => valid.slice(0, at) + added + valid.slice(at + cut));
  const texts = fc.array(fc.oneof(noise, damaged), { maxLength: 4 }).map((all) => all.join(""));

  test("gives declarations or located faults", () => {
    const check = (text, name) => {
      const { declarations, diagnostics } = read(`S -> A\n${text}`, name);
      expect(declarations.rules.length).toBeGreaterThan(0);
      for (const { at, length } of diagnostics.all) {
        expect(at).toBeGreaterThanOrEqual("S -> A\n".length);
        expect(at + length).toBeLessThanOrEqual(`S -> A\n${text}`.length + 1);
      }
    };
    fc.assert(fc.property(texts, fc.constantFrom("a.fcfg", "a.cfg", "a.pcfg"), check), { seed: 1, numRuns: 1000 });
  });

  test("reads the same when no feature is remembered", () => {
    const features = [
      "+a",
      "-a",
      "a=b",
      "a = ?b",
      "a='1'",
      "a=1",
      "a='b, c'",
      "a='b",
      "a->(1)",
      "a=(1)[]",
      "a=c[",
      "]",
    ];
    const line = fc
      .array(fc.tuple(fc.constantFrom(...features), fc.constantFrom(",", ", ", " ,", ",\\\n", "")), { maxLength: 5 })
      .map((all) => `A[${all.flat().join("")}] -> B\n`);
    const samples = fc.sample(fc.array(fc.oneof(line, line, texts), { minLength: 6 }), { seed: 2, numRuns: 200 });
    const readAll = () =>
      samples.map((lines) => JSON.stringify(read(lines.join("")), (key, it) => (key === "source" ? undefined : it)));
    const fast = readAll();
    const forgetful = vi.spyOn(FeatureCache.prototype, "remember").mockImplementation(() => {});
    const plain = readAll();
    forgetful.mockRestore();
    expect(fast).toEqual(plain);
  });
});
