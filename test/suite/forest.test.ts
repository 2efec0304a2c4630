/** Fingerprints and coverage are computed on the forest. Here they are compared with what listing the trees gives. */
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { phrasesOf } from "../../src/render/phrases.js";
import { bracketText } from "../../src/render/text/bracket.js";
import { Coverage } from "../../src/suite/coverage.js";
import { fingerprintOf } from "../../src/suite/fingerprint.js";
import { parse, parserOf } from "../support/grammars.js";

vi.setConfig({ testTimeout: 60_000 });

const category = fc.constantFrom("S", "A");
const constraint = fc.constantFrom("", "<M f> = x", "<M f> = y", "<M f> = <L f>", "<L f> = x");
const rule = fc
  .tuple(category, category, category, constraint)
  .map(
    ([mother, left, right, equation]) =>
      `Rule ${mother}_0 -> ${left}_1 ${right}_2 ${equation.replace("<M", `<${mother}_0`).replace("<L", `<${left}_1`)}`,
  );
const rules = fc.array(rule, { minLength: 2, maxLength: 5 });
const parserFor = (lines) =>
  parserOf(["Parameter Start symbol is S", ...lines, "Word w: <cat> = A", "Word w: <cat> = S <f> = y"].join("\n"));

function survey(lines) {
  const parser = parserFor(lines);
  const result = parse(parser, "w w w");
  if (!result.forest) return undefined;
  const fingerprint = fingerprintOf(parser.items, result.forest);
  const trees = [...result.trees()];
  const roots = trees.map((tree) => bracketText({ ...tree, children: [] }, "top"));
  return {
    fingerprint,
    trees: `${trees.map((tree) => bracketText(tree, "none")).sort()}`,
    structures: `${[...new Set(roots)].sort()}`,
  };
}

test("two fingerprints are equal exactly when the trees, and the root structures, are", () => {
  const surveys = fc
    .sample(rules, { seed: 6, numRuns: 80 })
    .flatMap((lines) => [survey(lines), survey(lines.toReversed())])
    .filter(Boolean);
  for (const part of ["trees", "structures"]) {
    const distinct = (key) => new Set(surveys.map(key)).size;
    const pairs = distinct((it) => `${it[part]} ${it.fingerprint[part]}`);
    expect(pairs).toBeGreaterThan(4);
    expect([distinct((it) => it[part]), distinct((it) => it.fingerprint[part])]).toEqual([pairs, pairs]);
  }
});

test("the order of features is no change, but their sharing is", () => {
  const structures = (equations) => survey([`Rule S -> A_1 A_2 A_3 ${equations}`]).fingerprint.structures;
  expect(structures("<S a> = x <S b> = y")).toBe(structures("<S b> = y <S a> = x"));
  expect(structures("<S a f> = x <S b f> = x")).not.toBe(structures("<S a f> = x <S b> = <S a>"));
});

test("coverage finds the rules and entries of the listed trees", () => {
  let parsed = 0;
  for (const lines of fc.sample(rules, { seed: 7, numRuns: 100 })) {
    const parser = parserFor(lines);
    const result = parse(parser, "w w w");
    if (!result.forest) continue;
    parsed++;
    const coverage = new Coverage(parser.grammar);
    const used = coverage.usedIn(result.forest).map((number) => coverage.declarations[number].at);
    const listed = [...result.trees()].flatMap(phrasesOf).map(({ builtBy }) => builtBy.at);
    expect(new Set(used)).toEqual(new Set(listed));
  }
  expect(parsed).toBeGreaterThan(30);
});
