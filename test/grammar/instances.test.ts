import { expect, test } from "vitest";
import { lint } from "../../src/diagnose/lint/lint.js";
import { Parser } from "../../src/earley/parser.js";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { diagnosticText } from "../../src/render/text/diagnostic.js";
import { PLAIN } from "../../src/render/text/style.js";
import { limitsFrom } from "../../src/support/limits.js";
import { parse } from "../support/grammars.js";

const TYPES = `string := *top*. list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].
sign := *top* & [ STEM list, ARGS list, C *top*, L list ].`;

function load(
  { types = "", entries = 'a := [ STEM < "a" >, C "0" ].', rules = "", lexical = "", ...rest },
  limits = {},
) {
  const { roots = "root := sign.", config = "" } = rest;
  const section = (kind, text) => `:begin :instance ${kind}.\n${text}\n:end :instance.`;
  const top = [
    `:begin :type.\n${TYPES}\n${types}\n:end :type.`,
    section(":status lex-entry", entries),
    section(":status rule", rules),
    section(":status lex-rule", lexical),
    section("", roots),
  ];
  const files = {
    "config.tdl": `grammar-top := "g.tdl". deleted-daughters := ARGS. ${config}`,
    "g.tdl": top.join("\n"),
  };
  return loadSources(
    Object.entries(files).map(([name, text]) => sourceOf(name, text)),
    [],
    { limits: limitsFrom(limits) },
  );
}

const faultsOf = (parts) =>
  load(parts)
    .diagnostics.map((it) => diagnosticText(it, PLAIN).trimEnd())
    .join("\n");

/** For each sentence, its count or the message of its limit. */
function answers(parts, ...sentences) {
  expect(faultsOf(parts)).toBe("");
  const parser = new Parser(load(parts).grammar);
  return sentences.map((it) => parse(parser, it)).map(({ count, stopped }) => stopped?.message ?? Number(count));
}

const step = (name, pattern, from, to) => `${name} := ${pattern} sign & [ C ${to}, ARGS < [ C ${from} ] > ].`;

test("entries with equal structures are two parses, and a phrase that fits two roots is one", () => {
  const entries =
    'a := [ STEM < "a" >, C "0" ]. a2 := [ STEM < "a" >, C "0" ]. b := [ STEM < "b" >, C "1" ]. c := [ STEM < "c" >, C "2" ].';
  const roots = 'r1 := [ C "0" ]. r2 := [ C "0", L < > ]. r3 := [ C "1" ].';
  expect(answers({ entries, roots, config: "parsing-roots := r1 r2 r3." }, "a", "b", "c")).toEqual([2, 1, 0]);
});

test("words are compared in lower case, and an entry may cover several, with an affix on the last", () => {
  const entries = 'ny := [ STEM < "New", "York" >, C "0" ].';
  const lexical = step("er", "%suffix (* ER)", '"0"', '"1"');
  expect(answers({ entries, lexical }, "new YORK", "NEW Yorker", "york")).toEqual([1, 1, 0]);
});

test("every pair of a pattern applies, and rules without one apply before and after", () => {
  const entries = 'fly := [ STEM < "fly" >, C "0" ].';
  const lexical =
    step("in", "", '"0"', '"1"') + step("s", "%suffix (* s) (y ies)", '"1"', '"2"') + step("out", "", '"2"', '"3"');
  expect(answers({ entries, lexical }, "fly", "flys", "flies", "flyss")).toEqual([2, 2, 2, 0]);
});

test("a lexical rule takes no phrase", () => {
  const parts = {
    rules: step("up", "", '"0"', '"1"'),
    lexical: step("on", "", '"1"', '"2"'),
    roots: 'root := [ C "2" ].',
  };
  expect(answers(parts, "a")).toEqual([0]);
});

test("an analysis with more affixes than ortho-max-rules is none", () => {
  const lexical = step("x", "%suffix (* x)", "string", '"1"') + step("xx", "%suffix (* xx)", "string", '"1"');
  const config = "ortho-max-rules := 2.";
  expect(answers({ lexical, config }, "axx", "axxx", "axxxx", "axxxxx")).toEqual([2, 2, 1, 0]);
});

test.each(["", "parsing-packing-restrictor := STEM."])("a cyclic result is a failure: %s", (config) => {
  const entries = 'a := [ STEM < "a" >, C #x, L < #x > ]. b := [ STEM < "b" > ].';
  const rules = "r := sign & [ ARGS < [ C #y, L #y ], sign > ].";
  expect(answers({ entries, rules, config }, "a b", "b a")).toEqual([0, 1]);
});

test("a rule that only a restricted feature stops still ends", () => {
  const entries = 'a := [ STEM < "a" >, L < "1", "2" > ].';
  const rules = "r := [ C < #c >, L #rest, ARGS < [ C #c, L < string . #rest > ] > ].";
  expect(answers({ entries, rules, config: "parsing-packing-restrictor := L." }, "a")).toEqual([3]);
});

test.each(["", "parsing-packing-restrictor := L."])("endless rules and appends end at a named limit: %s", (config) => {
  expect(answers({ config, lexical: step("same", "", "string", '"0"') }, "a")).toEqual([
    "this rule can apply to its own result again and again, so there is no end to the parses",
  ]);
  expect(answers({ config, lexical: "grow := [ L < string . #l >, ARGS < [ L #l ] > ]." }, "a")).toEqual([
    "this rule keeps building larger structures over the same words, so there is no end to the parses",
  ]);
  const types = `copy := list & [ NEW list ].
    cons-copy := copy & cons & [ FIRST #f, REST [ NEW #r ], NEW < #f . #r > ].`;
  const entries = 'a := [ STEM < "a" >, L < "1" . #tail >, C #tail ].';
  const rules = "r := [ ARGS < [ L [ NEW #new ], C #new ], sign > ].";
  expect(answers({ config, types, entries, rules }, "a a")).toEqual([
    "the types in this rule's result fill in without end",
  ]);
});

test("all the faults of types and instances are located in one run", () => {
  const types = `sign := *top*.
odd := sing & [ G nul ].
one := *top* & [ F string ].
two := *top* & [ F string ].
bad := one & [ F list ].
nest := *top* & [ IN inner ].
inner := *top* & [ OUT nest ].
ring := *top* & [ A #x & < #x > ].`;
  const entries = `a := [ STEM < "a" >, STEN "a" ].
a := sign.
b := [ STEM < "b" >, C "x" & "y" ].`;
  expect(faultsOf({ types, entries, rules: "r := [ ARGS < sign, ... > ]." })).toMatchInlineSnapshot(`
    "g.tdl:4:1: the type "sign" is declared twice
      sign := *top*.
      ^
      Join the two declarations, or rename one.
    g.tdl:5:8: no type is named "sing"
      odd := sing & [ G nul ].
             ^^^^
      Did you mean "sign" or "ring"? A type is defined with: sing := *top*.
    g.tdl:5:19: no type is named "nul"
      odd := sing & [ G nul ].
                        ^^^
      Did you mean "null"? A type is defined with: nul := *top*.
    g.tdl:7:1: the feature "F" is introduced by both "one" and "two", which are unrelated
      two := *top* & [ F string ].
      ^
      Give them a common supertype that has the feature, or rename it in one of them.
    g.tdl:8:18: nothing can have the type "bad": <F> cannot be both string and list
      bad := one & [ F list ].
                       ^
      Its own constraints must agree with those of its supertypes and of its features' types.
    g.tdl:9:1: the type "nest" contains itself, through inner
      nest := *top* & [ IN inner ].
      ^
      Give the inner value a supertype that lacks the feature, as the REST of a cons is a list.
    g.tdl:11:31: nothing can have the type "ring": <A FIRST> leads back to a value that contains it
      ring := *top* & [ A #x & < #x > ].
                                    ^
      Its own constraints must agree with those of its supertypes and of its features' types.
    g.tdl:14:22: no type has the feature "STEN"
      a := [ STEM < "a" >, STEN "a" ].
                           ^^^^
      Did you mean "STEM"? A feature must stand at the top level of some type's definition.
    g.tdl:15:1: "a" is defined twice, first at g.tdl:14
      a := sign.
      ^
      Rename one of the two, or remove it.
    g.tdl:15:1: the entry "a" has no list of strings at STEM
      a := sign.
      ^
      Give it its spelling: [ STEM < "word" > ].
    g.tdl:16:30: "b" contradicts itself or its types: <C> cannot be both "x" and "y"
      b := [ STEM < "b" >, C "x" & "y" ].
                                   ^
      Change the value, or allow it in the definition of the type.
    g.tdl:19:1: the rule "r" has no list of a fixed length at ARGS
      r := [ ARGS < sign, ... > ].
      ^
      List its daughters there, in the rule or in one of its types: [ ARGS < sign > ]."
  `);
});

test("the unused types of a library are left to lint", () => {
  const types = `${Array.from({ length: 101 }, (_, index) => `t${index} := sign.`).join(" ")} bad := sign & [ L string ].`;
  expect(answers({ types }, "a")).toEqual([1]);
  expect(lint(load({ types }).grammar).map(({ code }) => code)).toContain("contradictory-type");
});

test("a deep hierarchy loads, and one whose structures double at each step ends at a limit", () => {
  const chain = (length, body) => Array.from({ length }, (_, index) => `t${index + 1} := ${body(index)}.`).join("\n");
  const deep = `t0 := sign.\n${chain(3000, (index) => `t${index}`)}`;
  expect(answers({ types: deep, entries: 'a := t3000 & [ STEM < "a" > ].' }, "a")).toEqual([1]);
  const doubling = `t0 := sign & [ C #x, L #x ].\n${chain(40, (index) => `cons & [ FIRST t${index}, REST < t${index} > ]`)}`;
  expect(load({ types: doubling }, { maxStates: 1000 }).diagnostics.map(({ code }) => code)).toEqual(["limit"]);
});

test("an unknown word is guessed with the types of a known one", () => {
  const entries = ["cat", "dog"].map((it) => `${it} := catlike & [ STEM < "${it}" >, C "_${it}_rel" ].`).join(" ");
  const { grammar } = load({ types: "catlike := sign.", entries, roots: 'root := catlike & [ C "_emu_rel" ].' });
  const parser = new Parser(grammar);
  expect(["Emu", "yak"].map((it) => parser.parse(parser.sentence(it, { guess: true })).count)).toEqual([1n, 0n]);
});
