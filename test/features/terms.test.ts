import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { alphaKey, printExpression } from "../../src/features/terms/print.js";
import { normalize } from "../../src/features/terms/reduce.js";
import { fillHoles, holesOf } from "../../src/features/terms/substitute.js";
import { LimitReached } from "../../src/support/limits.js";
import { expression } from "../notation/nltk-outline.js";

const STEPS = 100_000;
const name = (text) => ({ kind: "name", name: text });
const apply = (callee, argument) => ({ kind: "application", callee, argument });
const fill = (text, values) => fillHoles(expression(text), (hole) => values[hole]);

test.each([
  ["<a & b and c ^ d | p or q>", "((a & b & c & d) | p | q)"],
  ["<a -> b implies c => d>", "(((a -> b) -> c) -> d)"],
  ["<a <-> b iff c <=> d -> p>", "(((a <-> b) <-> c) <-> (d -> p))"],
  ["<not a == !b & x != y>", "((-a = -b) & -(x = y))"],
  ["<some x. exist y. forall z. iota e. x = y & p>", "(exists x y.all z.iota e.(x = y) & p)"],
  ["<\\x.\\y.see(x)(y)>", "(\\x y.see(x))(y)"],
  ["<\\x y.see(x,y)(a,b)>", "((\\x y.see(x,y))(a))(b)"],
  ["<(\\x.P(x))(a) & (\\x.x)(a)>", "(\\x.P(x)(a) & (\\x.x)(a))"],
  ["<app(?f, ?a)>", "?f(?a)"],
  ["(a, <b>, ?c, (/), {/}, (?a + ?b))", "(a, <b>, ?c, (), {/}, (?a+?b))"],
])("%s prints as %s", (text, printed) => expect(printExpression(expression(text))).toBe(printed));

test.each([
  ["<(\\P Q.all x.(P(x) -> Q(x)))(cat, \\y.nap(y))>", "all x.(cat(x) -> nap(x))"],
  ["<(\\y.all x.see(x,y,z1))(x)>", "all z2.see(z2,x,z1)"],
  ["<(\\x.\\P e.P(e,x))(P(e))>", "\\F1 e02.F1(e02,P(e))"],
  ["<(\\x.done)((\\P.P(P))(\\P.P(P)))>", "done"],
  ["((a, b) + c + (/) + ((d), e))", "(a, b, c, (d), e)"],
  ["((a, b) + (?x + c))", "((a, b)+?x+c)"],
  ["({a} + <@x>)", "({a}, @x)"],
  ["{?x + ?x}", "?x"],
  ["{{b, <\\x.x>} + {a, b, <\\y.y>}}", "{<\\x.x>, a, b}"],
])("%s reduces to %s", (text, printed) => expect(printExpression(normalize(expression(text), STEPS))).toBe(printed));

test("keys differ but for bound names and the order of a set", () => {
  const key = (text) => alphaKey(expression(text));
  expect(key("{<\\x.\\x.P(x)>, <\\y.y>}")).toBe(key("{<\\a.a>, <\\b c.P(c)>}"));
  const distinct = ["(a)", "(<a>)", "{a}", "(a, b)", "(b, a)", "('a, b')", "(a + b)", "((a), b)", "((a, b))", "(?a)"];
  distinct.push("('?a')", "<\\x y.x>", "<\\x y.y>", "<\\x y.z>", "<\\x y.v0>", "<(a & b) & c>", "<a & (b & c)>");
  expect(new Set(distinct.map(key)).size).toBe(distinct.length);
});

describe("holes", () => {
  test("are listed once, in order", () => {
    expect(holesOf(expression("(?b, <?a(@x, ?b) & -all x.?c>, ?d)"))).toEqual(["?b", "?a", "@x", "?c", "?d"]);
  });

  test("are filled at once", () => {
    const swapped = fill("<\\x.(?a(?b) & ?a & ?c)>", { "?a": expression("<P(?b)>"), "?b": expression("<?a>") });
    expect(printExpression(swapped)).toBe("\\x.(P(?b,?a) & P(?b) & ?c)");
  });

  test("let no binder capture", () => {
    expect(printExpression(fill("<all x.see(x,?a)>", { "?a": name("x") }))).toBe("all z1.see(z1,x)");
  });

  test("take constants and sequences as names in a term, and as they are elsewhere", () => {
    const values = { "?a": { kind: "constant", text: "kim" }, "?b": expression("(a, b)") };
    expect(fill("<P(?a,?b)>", values)).toEqual(apply(apply(name("P"), name("kim")), name("(a, b)")));
    expect(fill("(?a, ?b)", values)).toEqual(expression("(kim, (a, b))"));
  });
});

describe("size", () => {
  const quantify = expression("<\\y.all x.of(y,x)>");
  const twice = "(\\P x.P(P(x)))";

  test.each([
    "<(\\P.P(P))(\\P.P(P))>",
    "<(\\P.P(P,P))(\\P.P(P,P))>",
    `<${twice}(${twice},${twice},${twice},\\x.pair(x,x),a)>`,
  ])("%s reaches the limit", (text) => expect(() => normalize(expression(text), STEPS)).toThrow(LimitReached));

  test.each(["<pair(?a,?a)>", "(?a, ?a)", "(?a + ?a)"])("shared parts of %s count at each use", (text) => {
    const double = () => {
      let value = expression("(a)");
      for (let round = 0; round < 16; round++) value = normalize(fill(text, { "?a": value }), 100);
    };
    expect(double).toThrow(LimitReached);
  });

  test.each([
    ["arguments", (inner) => apply(quantify, inner)],
    ["callees", (inner) => apply(inner, name("a"))],
    ["conjuncts", (inner) => ({ kind: "connective", operator: "&", left: inner, right: name("a") })],
    ["tuples", (inner) => ({ kind: "tuple", joined: false, items: [inner, name("a")] })],
  ])("%s nest 15,000 deep", (_, wrap) => {
    let deep = expression("<?h>");
    for (let level = 0; level < 15_000; level++) deep = wrap(deep);
    expect(holesOf(deep)).toEqual(["?h"]);
    const result = normalize(
      fillHoles(deep, () => name("core")),
      STEPS,
    );
    expect(printExpression(result)).toContain("core");
    expect(alphaKey(result).length).toBeGreaterThan(15_000);
  });
});

test("reduction agrees with plain substitution that renames every binder", () => {
  let fresh = 0;
  const mapParts = (term, change) =>
    Object.fromEntries(Object.entries(term).map(([key, part]) => [key, part.kind ? change(part) : part]));
  const substitute = (term, variable, value) => {
    if (term.kind === "name") return term.name === variable ? value : term;
    if (term.kind !== "binding") return mapParts(term, (part) => substitute(part, variable, value));
    const renamed = `w${++fresh}`;
    const body = substitute(substitute(term.body, term.variable, name(renamed)), variable, value);
    return { ...term, variable: renamed, body };
  };
  const reduce = (term) => {
    const done = mapParts(term, reduce);
    return done.callee?.binder === "\\"
      ? reduce(substitute(done.callee.body, done.callee.variable, done.argument))
      : done;
  };
  const variable = fc.constantFrom("x", "y", "z1");
  const terms = (depth) => {
    if (depth === 0) return variable.map(name);
    const part = terms(depth - 1);
    const bound = (binder) =>
      fc.record({ kind: fc.constant("binding"), binder: fc.constant(binder), variable, body: part });
    // No variable is applied, so each term has a normal form.
    const applied = fc.tuple(bound("\\"), part).map((parts) => apply(...parts));
    const joined = fc.record({ kind: fc.constant("connective"), operator: fc.constant("&"), left: part, right: part });
    return fc.oneof(part, bound("all"), bound("\\"), applied, joined);
  };
  const agrees = (term) => {
    expect(alphaKey(normalize(term, STEPS))).toBe(alphaKey(reduce(term)));
  };
  fc.assert(fc.property(terms(5), agrees), { seed: 3, numRuns: 1000 });
});
