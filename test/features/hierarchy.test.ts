/** The searches and summaries that make large hierarchies fast, against sets of members and whole instances. */
import { expect, test } from "vitest";
import { hierarchyOf, PARENTS } from "../../bench/hierarchies.js";
import { settle } from "../../src/features/settle.js";
import { Symbols } from "../../src/features/symbols.js";
import { TypeHierarchy } from "../../src/features/type-hierarchy.js";
import { DeclaredType } from "../../src/features/type-order.js";
import { fillType, typedCell } from "../../src/features/types.js";
import { Workspace } from "../../src/features/workspace.js";
import { compileGrammar } from "../../src/grammar/compile/compile.js";
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { sourceOf } from "../../src/notation/decode.js";
import { readFiles } from "../../src/notation/read.js";
import { DEFAULT_LIMITS } from "../../src/support/limits.js";
import { Random } from "../../src/support/random.js";
import { grammarOf, parse, parserOf } from "../support/grammars.js";

const upTo = (count) => [...Array(count).keys()];
const someBelow = (random, count, most) => [
  ...new Set(upTo(count && random.below(most + 1)).map(() => random.below(count))),
];

test("meets, joins and subsumption are those of the sets of subtypes", () => {
  let made = 0;
  for (const seed of upTo(150)) {
    const random = new Random(seed);
    const types = [];
    for (const n of upTo(14)) {
      const parents = someBelow(random, n, 1 + (seed % 3)).map((parent) => types[parent]);
      types.push(new DeclaredType(`t${n}`, n, parents));
    }
    const bitsOf = ({ index, children }) => children.reduce((bits, child) => bits | bitsOf(child), 1 << index);
    const sets = types.map(bitsOf);
    const [hierarchy, symbols] = [new TypeHierarchy(types), new Symbols()];
    const atoms = new Map(types.map((type) => [sets[type.index], hierarchy.named(symbols, type.name)]));
    const expectType = (atom, set) => {
      const above = sets.filter((it) => (it & set) === set);
      const nearest = above.filter((high) => !above.some((low) => low !== high && (high & low) === low));
      const name = set ? nearest.map((it) => `t${sets.indexOf(it)}`).join("&") : undefined;
      if ((atom && symbols.text(atom)) !== name || atom !== (atoms.get(set) ?? atom))
        expect.fail(`seed ${seed}: ${name}`);
      if (set) atoms.set(set, atom);
    };
    for (const [a, first] of atoms) {
      for (const [b, second] of atoms) {
        if (hierarchy.subsumes(symbols, first, second) !== ((a & b) === b)) expect.fail(`seed ${seed}`);
        expectType(hierarchy.meet(symbols, first, second), a & b);
        const common = sets.filter((it) => (it | a | b) === it);
        expectType(hierarchy.join(symbols, first, second), common.length > 0 ? common.reduce((x, y) => x & y) : 0);
      }
    }
    made += atoms.size - types.length;
  }
  expect(made).toBeGreaterThan(50);
});

test("the types reported are the highest that cannot be filled in whole", () => {
  const VALUES = ["x", "y", "[]", "[]", "[p: x]", "[q: y]", "u", "v", "w", "v[p: []]", "w[q: []]"];
  const seen = { sound: 0, faulty: 0 };
  for (const seed of upTo(600)) {
    const random = new Random(seed);
    const pick = (choices) => choices[random.below(choices.length)];
    const values = seed % 2 ? VALUES : [...VALUES, "~x", "~[p: x]", "{x y}"];
    const features = [];
    const lines = upTo(9).map((n) => {
      const parents = someBelow(random, n, 3);
      features[n] = [...new Set([`f${n}`, ...parents.flatMap((parent) => features[parent])])];
      const path = () => `<${pick(features[n])}${pick(["", "", " p"])}>`;
      const equation = () => `${path()} = ${random.below(3) ? pick(values) : path()}`;
      const choice = seed % 6 === 0 && random.below(4) === 0 ? `{ ${equation()} / ${equation()} }` : "";
      const body = `<f${n}> = [] ${upTo(random.below(3)).map(equation).join(" ")} ${choice}`;
      return `Type t${n}${parents.length > 0 ? ` is t${parents.join(" t")}` : ""} has ${body} .`;
    });
    const text = ["Type u.", "Type v is u has [p: x].", "Type w is u has [q: []].", ...lines].join("\n");
    const diagnostics = new Diagnostics();
    const declarations = readFiles([sourceOf("t.grm", text)], [], { limits: DEFAULT_LIMITS }, diagnostics);
    const { store, logic } = compileGrammar(declarations, DEFAULT_LIMITS, diagnostics);
    if (diagnostics.all.some(({ code }) => code !== "contradictory-type")) continue;
    const isSound = (type) => {
      const workspace = new Workspace(store, logic);
      const root = typedCell(workspace, logic.types.named(store.symbols, type.name));
      return fillType(workspace, root, logic.types, true) && settle(workspace, root);
    };
    const faulty = logic.types.declared.filter((type) => !isSound(type) && type.parents.every(isSound));
    const reported = diagnostics.all.map(({ message }) => /"(\w+)"/.exec(message)[1]);
    expect(reported, text).toEqual(faulty.map(({ name }) => name));
    seen[faulty.length > 0 ? "faulty" : "sound"]++;
  }
  expect(Math.min(seen.sound, seen.faulty)).toBeGreaterThan(30);
});

test.each(Object.keys(PARENTS))("a %s hierarchy of 3,000 types holds its words to its constraints", (shape) => {
  const text = hierarchyOf(shape, 3000, true);
  expect(parse(parserOf(text), "a").count).toBe(1n);
  for (const path of ["f0", "f2999"])
    expect(() => grammarOf(`${text}Word b: <cat> = A <sort> = t2999[${path}: other].`)).toThrow(`<sort ${path}>`);
});
