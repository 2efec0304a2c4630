import { expect, test } from "vitest";
import { guessAdvice, guessNotes, nearMissNote } from "../../src/api/guesses.js";
import { LoadedGrammar } from "../../src/api/load.js";
import { parserOf } from "../support/grammars.js";

const loaded = (text, name = "g.grm") => new LoadedGrammar(parserOf(text, { name }).grammar);
const TOY = loaded("S -> D N V\nD -> 'the'\nN -> 'cat' | 'owl'\nV -> 'hoots' | 'purrs'", "g.cfg");

test("a guessed word is noted with the entries that the parses use, and no others", () => {
  expect(guessNotes(TOY, TOY.parse("the mat zings", { guess: true }))).toEqual([
    'guessed "mat" as N, like "cat". Did you mean "cat"?',
    'guessed "zings" as V, like "hoots".',
  ]);
});

test("--guess is advised only where it would give a parse, and was not turned off", () => {
  expect(guessAdvice(TOY, "the mat purrs", {})).toEqual(['With --guess it parses, taking "mat" as N, like "cat".']);
  expect(guessAdvice(TOY, "mat the purrs", {})).toEqual([]);
  expect(guessAdvice(TOY, "the mat purrs", { guess: false })).toEqual([]);
});

test("the search for a near miss ends where affixes come off in very many ways", () => {
  const grammar = loaded("Spelling x is\n  *a*a*a* -> *b*b*b*\nRule S -> N\nRule N -> N_1+x\nWord aaa: <cat> = N");
  expect(nearMissNote(grammar, "b".repeat(90))).toBe("");
  expect(nearMissNote(grammar, "b".repeat(100_000))).toBe("");
  expect(nearMissNote(grammar, "bbbb")).toBe('Did you mean "bbb"?');
});
