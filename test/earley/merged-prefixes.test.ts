/** Counting with merged rule prefixes, against the textbook's algorithm. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Parser } from "../../src/earley/parser.js";
import { ALL_TECHNIQUES, TEXTBOOK } from "../../src/earley/techniques.js";
import { grammarOf } from "../support/grammars.js";
import { check } from "../support/properties.js";
import { SENTENCES } from "../support/random-grammars.js";

const count = (parser, line, options = {}) => parser.parse(parser.sentence(line), { countsOnly: true, ...options });
const answerOf = ({ status, count, cycle }) => ({ status, count, isCyclic: cycle !== undefined });

// With so few symbols, many rules start alike, and some are repeated, empty or cyclic.
const symbols = fc.array(fc.constantFrom("S", "A", "A", "B", "B", "'a'", "'b'", "'a b'"), { maxLength: 3 });
const rules = fc.array(fc.tuple(fc.constantFrom("S", "S", "A", "B"), symbols), { minLength: 4, maxLength: 12 });

test.each(["nltk", "textbook"])("random context-free grammars in the %s notation keep their counts", (notation) => {
  const seen = { ambiguous: 0, cyclic: 0, rejected: 0 };
  check(150, rules, (productions) => {
    const lines = productions.map(([mother, parts]) => `${mother} -> ${parts.join(" ")}`);
    const grammar = grammarOf(["S -> A B", "A -> 'a'", "B -> 'b'", ...lines].join("\n"), { notation });
    const [merging, plain] = [new Parser(grammar), new Parser(grammar, TEXTBOOK)];
    for (const sentence of SENTENCES) {
      const expected = answerOf(count(plain, sentence));
      expect(answerOf(count(merging, sentence)), sentence).toEqual(expected);
      if (expected.isCyclic) seen.cyclic++;
      else if (expected.count > 1n) seen.ambiguous++;
      else if (expected.count === 0n) seen.rejected++;
    }
  });
  for (const [kind, sentences] of Object.entries(seen)) expect(sentences, kind).toBeGreaterThan(20);
});

test("rules that start alike share their states", () => {
  const endings = Array.from({ length: 200 }, (_, number) => `S -> A A A 'w${number}'`);
  const grammar = grammarOf([...endings, "A -> 'a'"].join("\n"), { name: "g.cfg" });
  const statusWith = (techniques) => count(new Parser(grammar, techniques), "a a a w7", { maxStates: 50 }).status;
  expect(statusWith(ALL_TECHNIQUES)).toBe("parsed");
  expect(statusWith({ ...ALL_TECHNIQUES, mergedPrefixes: false })).toBe("limit");
});
