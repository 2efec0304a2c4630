import { expect, test } from "vitest";
import { convertGrammar } from "../../src/convert/conversion.js";
import { Parser } from "../../src/earley/parser.js";
import { grammarOf, parse } from "../support/grammars.js";
import { check } from "../support/properties.js";
import { nltkGrammars, patrGrammars, SENTENCES } from "../support/random-grammars.js";

const limits = { maxStates: 200 };
const NAMES = { patr: "out.grm", fcfg: "out.fcfg" };

/** Runs `compare` on each sentence's results before and after, unless the grammar is refused or a limit is met. */
function checkConversion(runs, grammars, from, to, compare) {
  let parsed = 0;
  check(runs, grammars, ({ text }) => {
    const grammar = grammarOf(text, { name: NAMES[from], limits });
    const { pieces } = convertGrammar(grammar, [], to);
    if (pieces === undefined) return;
    const converted = [...pieces].join("");
    const parsers = [grammar, grammarOf(converted, { name: NAMES[to], limits })].map((it) => new Parser(it));
    for (const sentence of SENTENCES) {
      const [before, after] = parsers.map((parser) => parse(parser, sentence));
      if (before.status === "limit" || after.status === "limit") break;
      if (before.status === "parsed") parsed++;
      compare(before, after);
    }
  });
  expect(parsed).toBeGreaterThan(runs / 4);
}

const sameCount = (before, after) => expect(after.count).toBe(before.count);
const sameVerdict = (before, after) => expect(after.count > 0n).toBe(before.count > 0n);
const startsWithS = ({ rules }) => rules.some(({ mother }) => (mother.name ?? mother.category)[0] === "S");

test("PATR written as PATR keeps its counts, whatever it uses", () => {
  const uses = { groups: 2, any: 1, types: 1, negation: 1, disjunction: 1, unions: 1, generalize: 1, tests: 1 };
  checkConversion(30, patrGrammars(uses).filter(startsWithS), "patr", "patr", sameCount);
});

test("PATR written as fcfg accepts the same sentences", () => {
  checkConversion(
    60,
    patrGrammars({ groups: 2, any: 2, disjunction: 1 }).filter(startsWithS),
    "patr",
    "fcfg",
    sameVerdict,
  );
});

test("fcfg written as fcfg keeps its counts", () => {
  checkConversion(40, nltkGrammars().filter(startsWithS), "fcfg", "fcfg", sameCount);
});

test("fcfg written as PATR accepts the same sentences", () => {
  checkConversion(40, nltkGrammars().filter(startsWithS), "fcfg", "patr", sameVerdict);
});
