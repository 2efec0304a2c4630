import { expect, test } from "vitest";
import { notationsOf } from "../../src/notation/notations.js";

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
