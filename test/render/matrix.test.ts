import { stripVTControlCharacters } from "node:util";
import { Chalk } from "chalk";
import { expect, test } from "vitest";
import { inlineText, matrixText } from "../../src/render/text/matrix.js";
import { PLAIN } from "../../src/render/text/style.js";
import { cycle, everyKind, matrix, or, view } from "./samples.js";

test("every kind of value, aligned", () => {
  expect(`\n${matrixText(everyKind(), PLAIN)}`).toBe(String.raw`
[ agr:  $1 index[ num:    sg
                  person: 3 ]
  case: {nom acc}
  form: ~inf
  subj: [ agr: $1
          gap: $2[] ]
        & ~{a b}
  alt:  { [ f: x
            g: y ]
          [ f: z ] }
  sem:  <\x.run(x)>
  args: ("new york", $2)
  set:  {p, q} ]`);
});

test("every kind of value, on one line", () => {
  expect(inlineText(everyKind())).toBe(
    "[agr: $1 index[num: sg person: 3] case: {nom acc} form: ~inf subj: [{~{a b}} agr: $1 gap: $2[]] " +
      'alt: {[f: x g: y] [f: z]} sem: <\\x.run(x)> args: ("new york", $2) set: {p, q}]',
  );
});

test("a member of a disjunction that says two things stays one member", () => {
  expect(inlineText(or(matrix({ f: "a" }, { negations: [matrix({ g: "b" })] }), "c"))).toBe("{[{~[g: b]} f: a] c}");
});

test("a node with a negation and a disjunction, and nothing else", () => {
  expect(inlineText({ ...or("a", "b"), negations: [view("c")] })).toBe("[{~c} {a b}]");
});

test("a cycle ends at its tag", () => {
  expect(inlineText(cycle())).toBe("$1[f: a self: $1]");
  expect(matrixText(cycle(), PLAIN)).toBe("$1[ f:    a\n    self: $1 ]");
});

test("only matrices that are reached twice in what is printed get a tag", () => {
  const [atom, shared] = [view("a"), matrix({})];
  const inner = matrix({ f: atom, g: atom, h: shared });
  expect(inlineText(matrix({ inner, shared }))).toBe("[inner: [f: a g: a h: $1[]] shared: $1]");
  expect(inlineText(inner)).toBe("[f: a g: a h: []]");
});

test("wide and combining labels line up", () => {
  expect(matrixText(matrix({ 数: "a", "e\u0301": "b", num: "" }), PLAIN)).toBe('[ 数:  a\n  e\u0301:   b\n  num: "" ]');
});

test("what lies too deep goes on under its tag", () => {
  let deep = view("end");
  for (let level = 0; level < 17; level++) deep = matrix({ f: deep });
  expect(matrixText(deep, PLAIN)).toBe(`${"[ f: ".repeat(16)}$1${" ]".repeat(16)}\n$1[ f: end ]`);
});

test("colour does not move anything", () => {
  const painted = matrixText(everyKind(), new Chalk({ level: 1 }));
  expect(painted).toContain("\x1b[");
  expect(stripVTControlCharacters(painted)).toBe(matrixText(everyKind(), PLAIN));
});
