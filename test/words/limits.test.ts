import { expect, test } from "vitest";
import { parse, parserOf } from "../support/grammars.js";

const LONG = 100_000;
const withLine = (line) => `Spelling s is\n ${line}\nRule S -> S_1+s\nWord a: <cat> = S\nWord 一: <cat> = S\n`;
const answer = (line, word) => {
  const { status, stopped } = parse(parserOf(withLine(line)), word);
  return stopped?.message.match(/limit of .*/)[0] ?? status;
};

test.each([
  ["* -> *s", "b".repeat(LONG), "unknown-words"],
  ["* -> *s", "s".repeat(LONG), "limit of 24 affixes"],
  ["*a* -> *ä*", "ä".repeat(LONG), "limit of 1000000 chart states"],
  ["* -> **", "a".repeat(LONG), "limit of 1000000 chart states"],
  ["* -> *s", "a-".repeat(LONG / 2), "limit of 1000000 chart states"],
  ["* -> *s", "一".repeat(LONG), "limit of 1000000 chart states"],
  [`${"*a".repeat(20)} -> ${"*a".repeat(20)}s`, `${"a".repeat(60)}s`, "limit of 1000000 chart states"],
  [`${"*a".repeat(20)} -> ${"*a".repeat(20)}s`, "banas", "unknown-words"],
])("a search that could go on too long ends at a named limit: %#", (line, word, expected) => {
  expect(answer(line, word)).toBe(expected);
});

test("guessed words leave the grammar as it was, and no answer depends on earlier ones", () => {
  const parser = parserOf("Rule S -> N N_1\n <N lex> = <N_1 lex>\nGuess *: <cat> = N\n");
  const { size } = parser.grammar.store;
  const early = parser.sentence("wug wug");
  for (let index = 0; index < 300; index++)
    expect(parse(parser, `w${index} w${index - (index % 2)}`).count).toBe(index % 2 ? 0n : 1n);
  parser.forget();
  expect([parser.parse(early).count, parser.grammar.store.size]).toEqual([1n, size]);
});
