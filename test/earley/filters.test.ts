import { expect, test } from "vitest";
import { LoadedGrammar } from "../../src/api/load.js";
import { Parser } from "../../src/earley/parser.js";
import { grammarOf } from "../support/grammars.js";

test("the parsers of a grammar share its filters, but not with one that was interrupted", () => {
  const grammar = new LoadedGrammar(grammarOf("S -> 'a' S | 'a'", { name: "g.cfg" }));
  const { ruleFilter } = grammar.parser;
  expect(new Parser(grammar.compiled).ruleFilter).toBe(ruleFilter);
  grammar.dropParser();
  expect(grammar.parser.ruleFilter).not.toBe(ruleFilter);
  expect(grammar.parse("a a").count).toBe(1n);
});
