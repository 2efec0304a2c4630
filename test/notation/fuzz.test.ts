import fc from "fast-check";
import { expect, test } from "vitest";
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { Declarations } from "../../src/notation/declarations.js";
import { sourceOf } from "../../src/notation/decode.js";
import { FileContext } from "../../src/notation/patr/context.js";
import { readLexicon } from "../../src/notation/patr/lexicon.js";
import { markersFor } from "../../src/notation/patr/markers.js";
import { readStatements } from "../../src/notation/patr/reader.js";
import { readTextbook } from "../../src/notation/textbook/notation.js";
import { DEFAULT_LIMITS } from "../../src/support/limits.js";
import { caseFiles } from "./case-files.js";
import { faults, read } from "./outline.js";

const numRuns = 400;

const PIECES = [
  ..."()[]{}<>=:/|~&.,;#'\"!$-\\→\n\n",
  ..."Rule Let be Define as Constraint is Type has Word End Comment Parameter generalize".split(" "),
  ..."-> <= == => <-> $1 ^1 [1] ① ?x (1) ’ ｜ a b A X0 a: a. é 漢 \\w \\f <A> [a:b]".split(" "),
  ...[
    "<A x>",
    "<A x> = y",
    "<A x> = <B y>",
    "<A x> <= z",
    "<a b c d> = e",
    "[a: [b: c] d: e]",
    "\nRule A -> B",
    "\nLet a be",
    "\nA -> a",
  ],
];
const piece = fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom("", " ", " ")).map((parts) => parts.join(""));
const soup = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""));
const opening = fc.constantFrom(
  "",
  "Rule A -> B ",
  "Let a be ",
  "Let a be <a> = ",
  "Rule A = B <A> == ",
  "A -> B\n",
  "\\w a\n\\c A\n\\f ",
);
const sample = fc.constantFrom(
  ...caseFiles.flatMap(({ cases }) => cases.flatMap(({ files }) => files.map(([, text]) => text))),
);
const edit = fc.tuple(fc.nat(999), fc.nat(3), fc.oneof(fc.constant(""), piece));
const applyEdit = (text, [place, length, inserted]) => {
  const at = Math.floor((text.length * place) / 1000);
  return text.slice(0, at) + inserted + text.slice(at + length);
};
/** Each uses most of what `plain-statements.ts` reads, so that edits fall on its borders. */
const plain = fc.constantFrom(
  "Rule {n} A -> (B / C) {D E / F}:\n<A x> = [a: b c: {d / !e} f]\n{<B x> = ~y / {<C x> = <D>}} <A y> <= z.\nRule B = C",
  "Rule A = B_1 <A> == ~[a: ^1\ntype: b] -> ([c: -] / t & [d: ^1]) <-> u\n<A x> <= <B_1 x>\nWord a: t <b> = c\nEnd",
  "Let t be <a> = b\nLet u be t [t] {t v / [a: b]} {<a> = !b / t} <c> = {d e}\nlet ~b be <a> = ~b\nType a.",
  "\\w a\n\\c A\n\\f t <a> = b [c: d] {t / <e> = <f>} u\n <g> = !h\n\\w b\n\\f rule end",
  ["a", "b", "c", "d"].map((word) => `\\w ${word}\n\\f t <a> = {b c,}\n\\w ${word}\n\\f t <a> = b\n`).join(""),
);
const anyText = fc.oneof(
  fc.tuple(plain, fc.array(edit, { maxLength: 2 })).map(([text, edits]) => edits.reduce(applyEdit, text)),
  fc.tuple(opening, soup).map((parts) => parts.join("")),
  fc.tuple(sample, fc.array(edit, { maxLength: 4 })).map(([text, edits]) => edits.reduce(applyEdit, text)),
);

test.each([
  ["PATR", "g", { notation: "patr" }],
  ["textbook", "g", { notation: "textbook" }],
  ["lexicon", "a.lex", {}],
  ["description", "fs", {}],
])("any %s text gives declarations or located faults", (_, name, options) => {
  const staysInside = (text) => {
    for (const { source, at, length } of read([[name, text]], options).diagnostics.all) {
      expect(at).toBeGreaterThanOrEqual(0);
      expect(at + length).toBeLessThanOrEqual(source.text.length + 1);
    }
  };
  fc.assert(fc.property(anyText, staysInside), { seed: 7, numRuns });
});

test.each([
  ["PATR", readStatements],
  ["textbook", (text, declarations, context) => readTextbook(text, undefined, declarations, context)],
  ["lexicon", (text, declarations, context) => readLexicon(text, markersFor(text), declarations, context)],
])("the shortcuts and the lookahead change nothing in %s text", (_, reader) => {
  const outcome = (text, maxNesting, shortcuts) => {
    const declarations = new Declarations();
    const diagnostics = new Diagnostics();
    reader(
      text,
      declarations,
      new FileContext(sourceOf("f", text), diagnostics, { ...DEFAULT_LIMITS, maxNesting }, shortcuts),
    );
    const entries = declarations.entries.map((entry) => ({ ...entry, body: entry.body }));
    return { declarations: { ...declarations, entries }, faults: faults(diagnostics) };
  };
  const agree = (text, nesting) => {
    expect(outcome(text, nesting, true)).toEqual(outcome(text, nesting, false));
  };
  fc.assert(fc.property(anyText, fc.constantFrom(2, 200, 200), agree), { seed: 11, numRuns });
});

test.each(["[a:", "{", "~", "$1~"])("%s nested 20,000 deep is refused", (opener) => {
  const { diagnostics } = read([["g", `Let a be <a> = ${opener.repeat(20_000)}b`]]);
  expect(diagnostics.all.map(({ code }) => code)).toEqual(["limit"]);
});

test("a rule may have very many constraints", () => {
  const { declarations } = read([["g", `Rule S -> A\n${"<A x> = y <A z> = !y\n".repeat(5000)}`]]);
  expect(declarations.rules[0].constraints).toHaveLength(10_000);
});
