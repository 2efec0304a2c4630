import fc from "fast-check";
import { expect, test } from "vitest";
import { NOTATION_NAMES } from "../../src/notation/declarations.js";
import { NOTATIONS, notationsOf } from "../../src/notation/notations.js";

test.each([
  ["patr", "g.fcfg", "Rule S -> NP VP"],
  ["patr", "g", "Type agr."],
  ["patr", "g", "S -> A\nLet a be [b: c]"],
  ["patr", "g", "Rule S NP VP"],
  ["textbook", "g.cfg", "S -> A\n  (S a) = (A a)"],
  ["textbook", "g", "S -> 'a'; <S a> = [b: c]"],
  ["textbook", "g", "NP -> NP 's N'\nN' -> A N' # see [1] and 'this'"],
  ["textbook", "g", "Rule -> Word Type\nWord -> a\nType -> is"],
  ["nltk", "g.CFG", "S -> A"],
  ["nltk", "g", "S -> 'a'"],
  ["nltk", "g", "% start S\nS -> A"],
  ["nltk", "g", "# Let x be y, <a> = b\nS[SEM=<\\x. (f) = y>] -> A"],
])("%s: %s holding %j", (notation, name, text) => {
  expect(notationsOf([{ name, text }])).toEqual([notation]);
});

test.each([
  ["nltk", "S[a=b] -> A", "A -> B"],
  ["textbook", "S -> A\n  <S a> = b", "A -> 'b'"],
])("a file that two notations allow follows a %s file", (notation, ...texts) => {
  expect(notationsOf(texts.map((text) => ({ name: "g", text })))).toEqual([notation, notation]);
});

test("a file that is named as NLTK's is in the first notation that recognizes it", () => {
  const line = fc
    .tuple(
      fc.constantFrom("", "", " \t", "\\", "# "),
      fc.constantFrom(
        ...["S -> A 'b'", "Rules -> A", "co -> A", "co a", "| a", "<S a> = b", "Rule S -> A", "rule{a}", "Let a be b"],
        ...["Define a as", "Constraint a is", "Parameter: a is", "Type a.", "Word a:", "Lexicon a.", "Comment a"],
        ...["Letters V are a", "Spelling a is", "Guess *s:", "End."],
      ),
    )
    .map((parts) => parts.join(""));
  const seen = new Set();
  const agree = (lines) => {
    const [name, text] = ["g.cfg", lines.join("\n")];
    const expected = NOTATION_NAMES.find((notation) => NOTATIONS[notation].recognizes(name, text));
    expect(notationsOf([{ name, text }])).toEqual([expected]);
    seen.add(expected);
  };
  fc.assert(fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), agree), { seed: 1, numRuns: 1500 });
  expect(seen.size).toBe(3);
});
