import { stripVTControlCharacters } from "node:util";
import { Chalk } from "chalk";
import { expect, test } from "vitest";
import type { Tree } from "../../src/earley/forest/tree.js";
import type { FeatureScope } from "../../src/render/phrases.js";
import { bracketText } from "../../src/render/text/bracket.js";
import { PLAIN } from "../../src/render/text/style.js";
import { treeText } from "../../src/render/text/tree.js";
import { deepTree, kimLeft, phrase, word } from "./samples.js";

const text = (tree: Tree, features: FeatureScope, columns = 80, style = PLAIN) =>
  `\n${treeText(tree, { features, columns, style })}`;

test("a drawn tree with its gloss, then the root's matrix", () => {
  expect(text(kimLeft(), "top")).toBe(`
    S
 ┌──┴──┐
 │     VP
 │     │
 NP    V
 │     │
kim   left
     go.PST

[ cat: S
  agr: [ num: sg ] ]`);
});

test("an indented tree where a drawn one is too wide, then every matrix with tags across the tree", () => {
  expect(text(kimLeft(), "none", 11)).toContain("┴");
  expect(text(kimLeft(), "all", 10)).toBe(`
S
├─NP  kim
└─VP
  └─V  left ‘go.PST’

S: kim left
[ cat: S
  agr: $1[ num: sg ] ]

NP: kim
[ cat: NP
  agr: $1 ]

VP: left
[ cat: VP ]

V: left
[ cat: V ]`);
});

test("wide characters, accents and empty constituents line up, and a gloss equal to its word is left out", () => {
  const tree = phrase("S", [
    phrase("N", [word("漢字語")]),
    phrase("Gap", []),
    word("e\u0301", 1, "e\u0301"),
    word("x"),
  ]);
  expect(text(tree, "none")).toBe(`
           S
  ┌──────┬─┴─┬──┐
  N     Gap  │  │
  │      │   │  │
漢字語   ∅   e\u0301  x`);
});

test("deep indentation starts again, and long headings are cut", () => {
  const shown = text(deepTree(26), "all", 40);
  expect(shown).toContain("\n+24 ├─a\n+24 └─S\n+24   ├─a\n+24   └─S  bottom\n");
  expect(shown).toContain("\nS: a a a a a … a a a a bottom\n");
});

test.each([80, 5])("colour does not move anything in %d columns", (columns) => {
  const painted = text(kimLeft(), "all", columns, new Chalk({ level: 1 }));
  expect(painted).toContain("\x1b[");
  expect(stripVTControlCharacters(painted)).toBe(text(kimLeft(), "all", columns));
});

test.each([
  ["none", "(S (NP kim) (VP (V left)))"],
  ["top", "(S[cat: S agr: [num: sg]] (NP kim) (VP (V left)))"],
  ["all", "(S[cat: S agr: $1[num: sg]] (NP[cat: NP agr: $1] kim) (VP[cat: VP] (V[cat: V] left)))"],
] as const)("brackets with features %s", (features, expected) => {
  expect(bracketText(kimLeft(), features)).toBe(expected);
});

test("brackets around an empty constituent", () => {
  expect(bracketText(phrase("S", [phrase("Gap", []), word("go")]), "none")).toBe("(S (Gap) go)");
});
