import fc from "fast-check";
import { expect, test } from "vitest";
import { Parser } from "../../src/earley/parser.js";
import { ALL_TECHNIQUES, TEXTBOOK } from "../../src/earley/techniques.js";
import { copy } from "../../src/features/freeze.js";
import { isFeature } from "../../src/features/labels.js";
import { Store } from "../../src/features/store.js";
import { EndlessType, unify } from "../../src/features/unify.js";
import { typeOf } from "../../src/features/well-formed.js";
import { Workspace } from "../../src/features/workspace.js";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { limitsFrom } from "../../src/support/limits.js";
import { parse } from "../support/grammars.js";
import { check } from "../support/properties.js";
import { TypedOracle, tdlOf, without } from "../support/typed-oracle.js";

const type = (name, parents, features = {}) => ({ name, parents: parents.split(" "), features });
const listOf = (...members) => members.reduceRight((REST, FIRST) => ({ FIRST, REST }), "null");

/** A `copy` list computes: its NEW is its own members followed by its END. */
const BASE = [
  type("string", "*top*"),
  type("list", "*top*"),
  type("null", "list"),
  type("cons", "list", { FIRST: "*top*", REST: "list" }),
  type("copy", "list", { NEW: "list", END: "list" }),
  type("null-copy", "copy null", { NEW: "#end", END: "#end" }),
  type("cons-copy", "copy cons", {
    FIRST: "#first",
    REST: { NEW: "#rest", END: "#end" },
    NEW: { FIRST: "#first", REST: "#rest" },
    END: "#end",
  }),
  type("t0", "*top*"),
];

function chooser(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 997 });
  let next = 0;
  const below = (bound) => numbers[next++ % numbers.length] % bound;
  return { below, pick: (members) => members[below(members.length)] };
}

function randomTerm(random, types, depth) {
  const { below, pick } = random;
  const own = types.slice(BASE.length - 1);
  const features = own.flatMap((it) => Object.keys(it.features));
  const inner = () => randomTerm(random, types, depth - 1);
  const choice = below(depth > 0 ? 16 : 8);
  if (choice < 4) return pick(own).name;
  if (choice < 7) return pick(["#a", "#b"]);
  if (choice < 8) return pick(['"x"', '"y"', "copy", "null", "*top*"]);
  if (choice < 9) return pick([listOf(inner()), listOf(inner(), inner()), { NEW: inner(), END: listOf(inner()) }]);
  if (choice < 11 || features.length === 0) return [inner(), inner()];
  return { [pick(features)]: inner(), [pick(features)]: inner() };
}

/** Types with several parents, which introduce features and narrow those that they inherit. */
function randomTypes(random, keepsFaulty) {
  const { below, pick } = random;
  const types = [...BASE];
  for (let index = 1; index < 14; index++) {
    const own = types.slice(BASE.length - 1);
    const parents = [...new Set(Array.from({ length: index < 4 ? 1 : 2 }, () => pick(own.slice(0, 7)).name))];
    const features = below(2) ? { [`F${index}`]: pick(["*top*", "*top*", "#a", randomTerm(random, types, 0)]) } : {};
    const inherited = own.filter(({ name }) => parents.includes(name)).flatMap((it) => Object.keys(it.features));
    for (const feature of inherited) if (below(2)) features[feature] = randomTerm(random, types, 1);
    const made = { name: `t${index}`, parents, features };
    if ((keepsFaulty && index === 13) || new TypedOracle([...types, made]).build(made.name)) types.push(made);
  }
  return types;
}

/** Every third lexical rule has no pattern. */
const affixOf = (status, index) => (status === "lex-rule" && index % 3 < 2 ? `%suffix (* ${"st"[index % 3]}) ` : "");

function load(types, instances, restrictor = "STEM") {
  const typeLines = types.map(({ name, parents, features }) => `${name} := ${tdlOf([...parents, features])}.`);
  const sections = Object.entries(instances).map(([status, terms]) => {
    const lines = terms.map((term, index) => `${status}${index} := ${affixOf(status, index)}${tdlOf(term)}.`);
    return `:begin :instance ${["root", "unused"].includes(status) ? "" : `:status ${status}`}.\n${lines.join("\n")}\n:end :instance.`;
  });
  const config = `grammar-top := "top.tdl". deleted-daughters := ARGS. parsing-packing-restrictor := ${restrictor}.
    parsing-roots := ${instances.root.map((_, index) => `root${index}`).join(" ")}.`;
  const top = [":begin :type.", ...typeLines, ":end :type.", ...sections].join("\n");
  const limits = limitsFrom({ maxExpansions: 500 });
  return loadSources([sourceOf("config.tdl", config), sourceOf("top.tdl", top)], [], { limits });
}

/** As `TypedOracle.print` has it. */
function print(oracle, workspace, node, numbers = new Map()) {
  const { symbols } = workspace;
  const cell = workspace.find(node);
  if (numbers.has(cell)) return `#${numbers.get(cell)}`;
  numbers.set(cell, numbers.size);
  const own = typeOf(workspace, cell);
  const name = own === undefined ? "*top*" : symbols.meaning(own).text;
  const features = workspace
    .arcs(cell)
    .flatMap(([label, value]) => (isFeature(label) ? [[symbols.labelName(label), value]] : []))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([feature, value]) => `${feature} ${print(oracle, workspace, value, numbers)}`);
  return `${own !== undefined && symbols.isText(own) ? `"${name}"` : oracle.setOf(name)}[${features}]`;
}

test("typed unification agrees with an oracle that expands every constraint eagerly", () => {
  const seen = { faultyTypes: 0, unified: 0, failed: 0, madeTypes: 0 };
  check(40, fc.integer(), (seed) => {
    const random = chooser(seed);
    const types = randomTypes(random, true);
    const oracle = new TypedOracle(types);
    const terms = Array.from({ length: 14 }, () => randomTerm(random, types, 2));
    const { grammar } = load(types, { root: ["*top*"], unused: terms });
    expect(grammar !== undefined).toBe(types.every(({ name }) => oracle.build(name)));
    if (!grammar) return void seen.faultyTypes++;

    const workspace = new Workspace(new Store(grammar.store), grammar.logic);
    const instances = grammar.declarations.instances.slice(1);
    const nodeOf = (index) => grammar.definitions.describe(workspace, instances[index]);
    const printed = (make) => {
      workspace.reset();
      try {
        const node = make();
        return node === undefined ? undefined : print(oracle, workspace, node);
      } catch (fault) {
        if (!(fault instanceof EndlessType)) throw fault;
      }
    };
    const built = terms.map((term) => oracle.build(term));
    for (const [first, left] of built.entries()) {
      expect(printed(() => nodeOf(first))).toBe(left && oracle.print(left));
      for (const [second, right] of left ? built.slice(0, first).entries() : []) {
        if (!right) continue;
        const expected = oracle.unify(left, [[], right]);
        const found = printed(() => {
          const [a, b] = [copy(workspace, nodeOf(first)), copy(workspace, nodeOf(second))];
          return unify(workspace, a, b) ? a : undefined;
        });
        expect(found).toBe(expected && oracle.print(expected));
        seen[expected ? "unified" : "failed"]++;
        if (expected && !types.some(({ name }) => found.startsWith(`${oracle.setOf(name)}[`)) && found.includes("F"))
          seen.madeTypes++;
      }
    }
  });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(1);
});

/** By listing every derivation, bottom up. Unary rules take only words, and make phrases. */
function countDerivations(oracle, { rule, root, "lex-entry": entries }, words) {
  const [rules, roots] = [rule, root].map((terms) => terms.map((term) => oracle.build(term)));
  const PATHS = [
    ["ARGS", "FIRST"],
    ["ARGS", "REST", "FIRST"],
    ["ARGS", "REST", "REST", "FIRST"],
  ];
  const lengthOf = (list) => (list === "null" ? 0 : 1 + lengthOf(list.REST));
  const apply = (...daughters) =>
    rules
      .filter((_, index) => lengthOf(rule[index].ARGS) === daughters.length)
      .flatMap((it) => oracle.unify(it, ...daughters.map((daughter, nth) => [PATHS[nth], daughter])) ?? [])
      .map((it) => without(["ARGS"], it));
  const over = (part) => {
    if (part.length === 1) {
      const own = entries.filter(({ STEM }) => STEM.FIRST === `"${part[0]}"`).map((term) => oracle.build(term));
      return [...own, ...own.flatMap((entry) => apply(entry))];
    }
    return [2, 3].flatMap((count) => sequences(part, count)).flatMap((daughters) => apply(...daughters));
  };
  const sequences = (part, count) =>
    count === 1
      ? over(part).map((only) => [only])
      : part.slice(1).flatMap((_, index) => {
          const rests = sequences(part.slice(index + 1), count - 1);
          return over(part.slice(0, index + 1)).flatMap((first) => rests.map((rest) => [first, ...rest]));
        });
  return over(words).filter((phrase) => roots.some((it) => oracle.unify(it, [[], phrase]))).length;
}

test("counts are the same with and without drafts and the packing restrictor, and are those of listing the derivations", () => {
  const seen = { ambiguous: 0, rejected: 0 };
  check(30, fc.integer(), fc.subarray(["A", "B", "RELS", "REST", "F1", "F2", "NEW"]), (seed, cut) => {
    const random = chooser(seed);
    const sign = { STEM: "list", ARGS: "list", LEVEL: "string", A: "*top*", B: "*top*", RELS: "list" };
    const own = randomTypes(random, false);
    const types = [...own, type("sign", "*top*", sign)];
    const oracle = new TypedOracle(types);
    const values = () => ({
      A: random.pick(["#a", '"x"', '"y"', randomTerm(random, own, 0)]),
      B: random.pick(["#b", "#c", "*top*", randomTerm(random, own, 1)]),
    });
    const some = (count, make) =>
      Array.from({ length: count }, (_, index) => make(index)).filter((it) => oracle.build(it));
    const daughter = (more) => ({ ...values(), ...more });
    const instances = {
      root: [{ A: '"x"' }, { A: '"x"', B: "t0" }, { A: "string", B: "list" }].slice(0, 1 + random.below(3)),
      "lex-entry": some(3, (index) => ({
        ...values(),
        STEM: listOf(`"${"ab"[index % 2]}"`),
        LEVEL: '"word"',
        RELS: listOf(`"${index}"`),
      })),
      rule: some(4, (index) => ({
        ...values(),
        LEVEL: '"phrase"',
        RELS: "#all",
        ARGS:
          index === 0
            ? listOf(daughter({ LEVEL: '"word"', RELS: "#all" }))
            : listOf(
                daughter({ RELS: { NEW: "#all", END: "#rest" } }),
                ...(index === 3 ? [daughter()] : []),
                daughter({ RELS: "#rest" }),
              ),
      })),
    };
    const { grammar } = load(types, instances, ["STEM", ...cut].join(" "));
    fc.pre(types.every(({ name }) => oracle.build(name)));
    const parsers = [{}, { drafts: false }, { packingRestrictor: false }, TEXTBOOK].map(
      (it) => new Parser(grammar, { ...ALL_TECHNIQUES, ...it }),
    );
    for (const line of ["a", "a b", "b a a"]) {
      const expected = BigInt(countDerivations(oracle, instances, line.split(" ")));
      expect(parsers.map((parser) => parse(parser, line).count)).toEqual(parsers.map(() => expected));
      if (expected !== 1n) seen[expected > 1n ? "ambiguous" : "rejected"]++;
    }
  });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(5);
});

test("drafts lose no way of adding affixes", () => {
  const seen = { parsed: 0, rejected: 0 };
  check(15, fc.integer(), (seed) => {
    const { below, pick } = chooser(seed);
    const types = [...BASE, type("sign", "*top*", { STEM: "list", ARGS: "list", LEVEL: "string", A: "string" })];
    const value = () => pick(['"x"', '"y"', "#a", "string"]);
    const sign = (level, more) => ({ LEVEL: `"${level}"`, A: value(), ...more });
    const lexicalRule = (_, index) => {
      const level = below(3);
      // A rule with no pattern must raise the level, or it would never stop.
      return sign(level + (index % 3 === 2 ? 1 : below(2)), { ARGS: listOf(sign(level)) });
    };
    const { grammar } = load(types, {
      root: ["sign"],
      "lex-entry": [sign(0, { STEM: listOf('"a"') }), sign(1, { STEM: listOf('"a"') })],
      "lex-rule": Array.from({ length: 9 }, lexicalRule),
    });
    const [fast, plain] = [ALL_TECHNIQUES, TEXTBOOK].map((techniques) => new Parser(grammar, techniques));
    for (const word of ["as", "ast", "ats", "asst", "atts"]) {
      const { count } = parse(plain, word);
      expect(parse(fast, word).count).toBe(count);
      seen[count > 0n ? "parsed" : "rejected"]++;
    }
  });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(2);
});
