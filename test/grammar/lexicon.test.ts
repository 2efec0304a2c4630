import fc from "fast-check";
import { expect, test } from "vitest";
import { Lexicon, lowerCasesOf, withPlainMarks } from "../../src/grammar/lexicon.js";

test("the words like a given one are those that a pass over all words finds, in the same order", () => {
  const word = fc.string({ unit: fc.constantFrom(..."aAiIıİé'’"), minLength: 1, maxLength: 2 });
  const phrase = fc.array(word, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(" "));
  const foldsOf = (text) => lowerCasesOf(withPlainMarks(text));
  const agree = (listed, asked) => {
    const lexicon = new Lexicon();
    for (const text of listed) lexicon.add({ word: text, category: -1, dag: 0, declaration: undefined, reading: 0 });
    const parts = listed.filter((text) => text.includes(" ")).flatMap((text) => text.split(" "));
    const known = [...new Set([...listed, ...parts])];
    for (const text of asked) {
      const like = foldsOf(text).flatMap((folded) => known.filter((other) => foldsOf(other).includes(folded)));
      expect([...new Set(lexicon.wordsLike(text))]).toEqual([...new Set(like)]);
    }
  };
  fc.assert(fc.property(fc.array(phrase, { minLength: 30 }), fc.array(word), agree), { seed: 5, numRuns: 50 });
});
