/** Negation, kept disjunction and types, judged by meaning: one meaning can be kept in many forms. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Calculator } from "../../src/grammar/calculator.js";
import { Source } from "../../src/messages/source.js";
import { inlineText } from "../../src/render/text/matrix.js";
import { DEFAULT_LIMITS } from "../../src/support/limits.js";
import {
  arrayOf,
  atom,
  constraintsText,
  empty,
  label,
  matrixOf,
  record,
  TYPE_DECLARATIONS,
  type,
  weighted,
} from "../support/descriptions.js";
import { grammarOf } from "../support/grammars.js";
import { appearanceOf, dagOfView, entails, modelsOf } from "../support/logic-oracle.js";
import { check } from "../support/properties.js";

const grammar = grammarOf(TYPE_DECLARATIONS, { allowsNoRules: true });

function calculate(operation, descriptions, lender = grammar) {
  const texts = descriptions.map((it) => (typeof it === "string" ? it : constraintsText(it) || "[]"));
  const calculator = new Calculator(lender, { ...DEFAULT_LIMITS, timeout: 20 });
  const reasons = [];
  const sources = texts.map((text) => new Source("description", text));
  const answer = calculator[operation](sources, operation === "subsumes" ? (it) => reasons.push(it) : undefined);
  expect(reasons.length).toBe(answer === false ? 1 : 0);
  const codes = new Set(calculator.diagnostics.all.map(({ code }) => code));
  expect([...codes]).toEqual(answer === undefined ? ["contradiction"] : []);
  return answer;
}

/** Prints as its text when a property fails. */
const readable = (constraints) =>
  Object.assign([...constraints], { [fc.toStringMethod]: () => constraintsText(constraints) });

function descriptions({ types = 0, negation = 0, disjunction = 0 }) {
  const path = weighted([3, arrayOf(label, 1, 1)], [1, arrayOf(label, 2, 2)]);
  const leaf = weighted([3, atom], [types, type]);
  const flat = weighted([3, leaf], [1, matrixOf(leaf)]);
  const either = (member) => record({ or: arrayOf(member, 2, 3) });
  const not = record({ not: weighted([4, flat], [1, either(flat)]) });
  const inner = weighted([3, flat], [1, empty], [negation, not], [disjunction, either(flat)]);
  const alternative = weighted([4, inner], [1, matrixOf(inner)], [1, record({ path })]);
  const value = weighted([3, inner], [1, matrixOf(inner)], [2, record({ path })], [disjunction, either(alternative)]);
  const equation = record({ path, value });
  const orChoice = (member) =>
    weighted([5, equation], [disjunction, record({ choice: arrayOf(arrayOf(member, 1, 2), 2, 2) })]);
  return arrayOf(orChoice(orChoice(equation)), 1, 2).map(readable);
}

const ORDERS = ["012", "210", "102"];
/** A kept alternative that names one of these makes it exist, even where another alternative holds. */
const OUTERMOST = ["f", "g", "h"].map((name) => ({ path: [name], value: { matrix: [] } }));

describe.each([
  ["negation", { negation: 5 }],
  ["disjunction", { disjunction: 2 }],
  ["types", { types: 9 }],
  ["all three", { types: 3, negation: 2, disjunction: 1 }],
])("with %s", (_, uses) => {
  const description = descriptions(uses);
  const definite = descriptions({ types: uses.types });
  const lender = uses.types ? grammar : grammarOf("Let none be []", { allowsNoRules: true });

  test("descriptions unify in any order exactly when some expansion does", () => {
    const seen = { failed: 0, unified: 0 };
    check(40, description, description, description, (...parts) => {
      const models = modelsOf(parts.flat());
      for (const order of ORDERS) {
        const { value } = calculate(
          "unify",
          [...order].map((index) => parts[index]),
          lender,
        );
        expect(value !== undefined, order).toBe(models.length > 0);
        if (value && !uses.disjunction) expect(appearanceOf(dagOfView(value))).toBe(appearanceOf(models[0]));
      }
      seen[models.length > 0 ? "unified" : "failed"]++;
    });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(4);
  });

  test("a structure subsumes what entails it in every expansion", () => {
    let held = 0;
    check(40, definite, description, description, (general, a, b) => {
      const [model] = modelsOf(general);
      const specific = [...OUTERMOST, ...a, ...b];
      const models = modelsOf(specific);
      const expected = model && models.length > 0 ? models.every((it) => entails(it, model)) : undefined;
      expect(calculate("subsumes", [general, specific], lender)).toBe(expected);
      if (expected) held++;
    });
    expect(held).toBeGreaterThan(0);
  });

  test("a unification is the same in either order, and each argument subsumes it", () => {
    check(30, description, description, (a, b) => {
      expect(calculate("subsumes", [a, [...a, ...b], [...b, ...a], [...a, ...b]], lender)).toBe(
        modelsOf([...a, ...b]).length > 0 ? true : undefined,
      );
    });
  });

  test("whatever fits a structure fits one that subsumes it", () => {
    check(40, description, description, arrayOf(definite, 4, 4), (a, b, probes) => {
      if (!calculate("subsumes", [a, b], lender)) return;
      for (const probe of [[], ...probes]) {
        if (modelsOf([...b, ...probe]).length > 0) expect(modelsOf([...a, ...b, ...probe])).not.toEqual([]);
      }
    });
  });

  if (uses.negation) return;
  test("a generalization subsumes each expansion of its arguments", () => {
    check(30, description, description, (a, b) => {
      const { value } = calculate("generalize", [a, b], lender);
      const models = [...modelsOf(a), ...modelsOf(b)];
      expect(value !== undefined).toBe(models.length > 0);
      if (!value) return;
      const common = inlineText(value);
      for (const one of [a, b].filter((it) => modelsOf(it).length > 0)) {
        expect(calculate("subsumes", [common, one], lender)).toBe(true);
      }
    });
  });
});

describe("twenty independent disjunctions", () => {
  // Multiplying them out would reach the time limit, which throws.
  const many = Array.from({ length: 20 }, (_, index) => `<f${index}> = {[a: x] [a: y]}`).join(" ");
  const size = ({ value }) => inlineText(value).length;

  test("stay one small structure, and are narrowed one by one", () => {
    const open = calculate("unify", [many, many]);
    expect(size(open)).toBeLessThan(many.length);
    expect(inlineText(calculate("unify", [many, "<f7 a> = y"]).value)).toContain("f7: [a: y]");
    expect(calculate("subsumes", [many, `${many} <f7 a> = y`])).toBe(true);
  });

  test.each([
    ["at once", "<p> = {x y} <q> = {z zz} <p> = <q>"],
    ["only together", "{<p> = x <q> = y / <p> = y <q> = x} {<p> = x <q> = x / <p> = y <q> = y}"],
  ])("fail without being multiplied out when two more conflict %s", (_, conflict) => {
    for (const text of [
      `${many} ${conflict}`,
      `${conflict} ${many}`,
      `${many} ${conflict.replace(/<(?=[pq])/g, "<z z z ")}`,
    ]) {
      expect(calculate("unify", [text])).toHaveProperty("clash");
    }
  });

  test("are not multiplied out to find that they entail nothing more", () => {
    expect(calculate("subsumes", ["<f19 a> = x", many])).toBe(false);
    expect(calculate("subsumes", ["<other> = x", many])).toBe(false);
    expect(calculate("subsumes", [`${many} <f19 a> = ~x`, many])).toBe(false);
  });
});
