import { describe, expect, test } from "vitest";
import { Parser } from "../../src/earley/parser.js";
import { ALL_TECHNIQUES } from "../../src/earley/techniques.js";
import { patternsOf } from "../../src/features/predicate.js";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { limitsFrom } from "../../src/support/limits.js";
import { Enumerator, listOf, treeText } from "../support/enumerator.js";
import { parse } from "../support/grammars.js";
import { dagOfView } from "../support/logic-oracle.js";
import { check } from "../support/properties.js";
import { nltkGrammars, patrGrammars, SENTENCES } from "../support/random-grammars.js";
import { subsumes } from "../support/textbook-unifier.js";

const TECHNIQUES = Object.keys(ALL_TECHNIQUES);
const without = (names) => ({ ...ALL_TECHNIQUES, ...Object.fromEntries(names.map((name) => [name, false])) });
const SETTINGS = [...TECHNIQUES.map((name) => [name]), TECHNIQUES];

/** Undefined for a grammar that has nothing of its start category, or that misuses a type. */
function load(text, notation) {
  const options = { notation, limits: limitsFrom({ maxStates: 1500 }) };
  const { grammar, diagnostics } = loadSources([sourceOf("random", text)], [], options);
  const faults = diagnostics.filter(
    ({ severity, code }) => severity === "error" && !/unknown-start|ill-typed/.test(code),
  );
  expect(faults).toEqual([]);
  return grammar;
}

/** The bracketing, and the structures of the nodes in reading order. */
function partsOf(tree) {
  const views = new Map();
  const nodes = [];
  const shapeOf = (node) => {
    if (node.kind === "word") return node.word;
    nodes.push(dagOfView(node.features, views));
    return `(${node.children.map(shapeOf).join(" ")})`;
  };
  return [shapeOf(tree), nodes];
}

function treesOf(parser, sentence) {
  const { status, count, trees } = parse(parser, sentence);
  return status === "limit" ? status : { count, trees: [...trees(100)].map((tree) => treeText(...partsOf(tree))) };
}

const sorted = (answer) => (answer.trees ? { ...answer, trees: answer.trees.toSorted() } : answer);

/** The sentences that the enumerator can finish, with the answers that it gives. */
function answersFor(grammar) {
  const enumerator = new Enumerator(grammar);
  return SENTENCES.flatMap((sentence) => {
    const trees = enumerator.treesOf(sentence);
    return trees ? [{ sentence, expected: { count: BigInt(trees.length), trees } }] : [];
  });
}

function noteHardCases(seen, grammar, sentence) {
  const parser = new Parser(grammar);
  let isSubsumed = false;
  const packed = (derivation, host) => (isSubsumed ||= derivation.item !== host.item);
  const { count, cycle } = parser.parse(parser.sentence(sentence), { observer: { added() {}, failed() {}, packed } });
  if (count > 0n) seen.parsed++;
  if (count > 1n) seen.ambiguous++;
  if (count > 0n && isSubsumed) seen.subsumed++;
  if (cycle) seen.cyclic++;
  return count;
}

const shapes = { any: 1, groups: 1, disjunction: 1 };

describe.each([
  ["plain rules", patrGrammars({})],
  ["X, optional parts and alternatives", patrGrammars({ any: 2, groups: 2, disjunction: 2 })],
  ["many bare rules", patrGrammars({ any: 2, bare: 2 })],
  ["negation", patrGrammars({ ...shapes, negation: 8 })],
  ["types", patrGrammars({ ...shapes, types: 6, negation: 1 })],
  ["priority union", patrGrammars({ ...shapes, unions: 4 }), "only equal states pack"],
  ["logical tests", patrGrammars({ ...shapes, tests: 4, unions: 1 }), "only equal states pack"],
  ["generalize", patrGrammars({ ...shapes, generalize: 4, types: 1 }), "only equal states pack"],
  ["NLTK's notation", nltkGrammars()],
])("random grammars with %s", (_, grammars, packsLess) => {
  test("have the enumerator's counts, trees and structures, whatever the parser's techniques", () => {
    const seen = { parsed: 0, ambiguous: 0, cyclic: 0, subsumed: packsLess ? Number.POSITIVE_INFINITY : 0 };
    let turn = 0;
    check(12, grammars, (random) => {
      const grammar = load(random.text, random.notation);
      if (!grammar) return;
      const experienced = new Parser(grammar);
      const variants = SETTINGS.map((off) => [`without ${off}`, new Parser(grammar, without(off))]);
      if (random.restrictor) {
        const restrictor = `Parameter Restrictor is ${random.restrictor.map((path) => `<${path.join(" ")}>`).join(" ")}`;
        variants.push([restrictor, new Parser(load(`${restrictor}\n${random.text}`))]);
      }
      for (const { sentence, expected } of answersFor(random)) {
        const fresh = treesOf(new Parser(grammar), sentence);
        expect(sorted(fresh), sentence).toEqual(expected);
        expect(treesOf(experienced, sentence), `${sentence}, after other sentences`).toEqual(fresh);
        expect(noteHardCases(seen, grammar, sentence), `${sentence}, observed`).toBe(expected.count);
        for (const [name, parser] of variants) {
          expect(parse(parser, sentence).count, `${sentence}, ${name}`).toBe(expected.count);
        }
        const [name, parser] = variants[turn++ % variants.length];
        expect(sorted(treesOf(parser, sentence)), `${sentence}, ${name}`).toEqual(expected);
      }
    });
    for (const [kind, sentences] of Object.entries(seen)) expect(sentences, kind).toBeGreaterThan(1);
  });
});

test.each([
  ["alone", {}],
  ["with negation and types", { negation: 4, types: 2 }],
  ["with operations", { unions: 1, tests: 2, generalize: 1 }],
])("kept and expanded disjunction accept the same sentences, %s", (_, uses) => {
  let fewer = 0;
  check(20, patrGrammars({ any: 1, groups: 3, disjunction: 10, ...uses }), (random) => {
    const [expanded, kept] = ["expanded", "kept"].map((how) => load(`Parameter Disjunction is ${how}\n${random.text}`));
    if (!expanded || !kept) return;
    const [expanding, keeping] = [new Parser(expanded), new Parser(kept)];
    const plain = new Parser(kept, without(TECHNIQUES));
    for (const sentence of SENTENCES.slice(0, 5)) {
      const all = expanding.parse(expanding.sentence(sentence), { maxStates: 150 });
      if (all.status === "limit") return;
      const some = parse(keeping, sentence);
      expect(some.status, sentence).toBe(all.status);
      // Without its filters, a parser may come upon endless growth in a phrase that no parse needs.
      const { count } = plain.parse(plain.sentence(sentence), { maxStates: 300 });
      if (count !== undefined) expect(count, `${sentence}, without techniques`).toBe(some.count);
      if (some.count < all.count) fewer++;
      // A view shows a type without features as an atom, which subsumes no subtype.
      // In a cycle, a constituent that has narrowed a disjunction is not equal to its part, as it is when expanded.
      if (all.count >= 10n || uses.types || all.cycle) continue;
      const instances = [...all.trees()].map(partsOf);
      for (const [shape, nodes] of [...some.trees()].map(partsOf)) {
        const isInstance = ([other, theirs]) => other === shape && subsumes(listOf(nodes), listOf(theirs));
        expect(instances.some(isInstance), `${sentence}, as ${shape}`).toBe(true);
      }
    }
  });
  expect(fewer).toBeGreaterThan(5);
});

test("a logical test that is read where it is stored gives the answers of one that is loaded and subsumed", () => {
  const seen = { trees: 0, parsed: 0, rejected: 0 };
  check(60, patrGrammars({ ...shapes, tests: 8, unions: 1, negation: 1 }), (random) => {
    const [quick, plain] = [load(random.text), load(random.text)];
    if (!quick) return;
    for (const pattern of plain.tests.flatMap(({ predicate }) => patternsOf(predicate))) {
      if (pattern.isSmallTree) seen.trees++;
      pattern.isSmallTree = false;
    }
    const parsers = [new Parser(quick), new Parser(plain)];
    for (const sentence of SENTENCES) {
      const [answer, expected] = parsers.map((parser) => treesOf(parser, sentence));
      expect(answer, sentence).toEqual(expected);
      // Equal counts of states show that the same tests were carried upwards.
      expect(parsers[0].stateCount, sentence).toBe(parsers[1].stateCount);
      seen[answer.count > 0n ? "parsed" : "rejected"]++;
    }
  });
  for (const [kind, cases] of Object.entries(seen)) expect(cases, kind).toBeGreaterThan(20);
});
