/**
 * The parses of a sentence by brute force, for the grammars of `random-grammars.ts`. Every rule is written out, and
 * every derivation of every span is built as a whole tree from full copies. Nothing is packed, predicted or dropped.
 */
import { appearanceOf, choiceExpansions, expansions, identityOf, impose, product, settle } from "./logic-oracle.js";
import { holds, operate } from "./operations-oracle.js";
import { arcsOf, atomOf, canonical, copy, Dag, follow, unifyInPlace } from "./textbook-unifier.js";

/** Past this many derivations of one span, or this height over the same words, there may be no end to them. */
const MAX_DERIVATIONS = 30;
const MAX_HEIGHT = 8;

export const listOf = (nodes) => new Dag(new Map(nodes.map((node, index) => [`${index}`, node])));

/** One text for a tree, from its bracketing and its nodes' structures in reading order. */
export const treeText = (shape, nodes) => `${shape} ${appearanceOf(listOf(nodes))}`;

function sequencesOf(parts) {
  const each = parts.map((part) =>
    part.alternatives ? [...part.alternatives.flatMap(sequencesOf), ...(part.optional ? [[]] : [])] : [[part]],
  );
  return product(each).map((lists) => lists.flat());
}

const categoryEquations = ({ name, category }) =>
  category === "X" ? [{ path: [name], value: { matrix: [] } }] : [{ path: [name, "cat"], value: { atom: category } }];

function patrRules({ mother, parts, constraints, operations }) {
  return sequencesOf(parts).flatMap((daughters) => {
    const names = [mother, ...daughters].map(({ name }) => name);
    const isKept = ({ path, value, union, generalize = [] }) =>
      [path, value?.path, union?.path, ...generalize].every((it) => !it || names.includes(it[0]));
    const readings = choiceExpansions(constraints).flatMap((equations) => expansions(equations.filter(isKept)));
    return readings.flatMap((equations) => {
      const dag = new Dag();
      if (!impose(dag, [...[mother, ...daughters].flatMap(categoryEquations), ...equations])) return [];
      return { dag, mother, daughters, operations: operations.filter(isKept) };
    });
  });
}

/** Under `written`, the DAG has the production a second time, which shares only its variables with the first. */
function nltkRule(rule) {
  const [mother, ...daughters] = [rule.mother, ...rule.parts].map((part, index) => ({ ...part, name: `${index}` }));
  const equations = [mother, ...daughters].flatMap(({ name, word, category, features }) => [
    { path: [name, "cat"], value: { atom: category ?? `'${word}'` } },
    ...(word ? [] : [{ path: [name], value: features }]),
  ]);
  const dag = new Dag();
  impose(dag, [...equations, ...equations.map(({ path, value }) => ({ path: ["written", ...path], value }))]);
  return { dag, mother, daughters, operations: [] };
}

function entryDags({ word, category, constraints }) {
  const supplied = [
    { path: ["cat"], value: { atom: category } },
    { path: ["lex"], value: { atom: word } },
  ];
  return expansions([...constraints, ...supplied]).flatMap((equations) => {
    const dag = new Dag();
    return impose(dag, equations) && settle(dag) ? [dag] : [];
  });
}

/** The derivation that a rule makes of its daughters, if every constraint holds. */
function apply(rule, daughters) {
  const root = copy(rule.dag);
  const nodes = [];
  const tests = [];
  for (const [index, daughter] of daughters.entries()) {
    const copies = new Map();
    const own = daughter.nodes.map((node) => copy(node, copies));
    if (own.length > 0 && !unifyInPlace(follow(root, [rule.daughters[index].name]), own[0])) return undefined;
    nodes.push(...own);
    tests.push(...daughter.tests.map((test) => ({ ...test, node: copy(test.node, copies) })));
  }
  const isConsistent = () => settle(listOf([root, ...nodes]));
  if (!isConsistent()) return undefined;
  for (const operation of rule.operations)
    if (!operation.test && !(operate(root, operation, rule.mother.name) && isConsistent())) return undefined;
  for (const { path, test } of rule.operations.filter((it) => it.test)) {
    const check = { node: follow(root, path.slice(0, 1)), path: path.slice(1), test };
    if (!holds(check)) return undefined;
    if (path[0] === rule.mother.name) tests.push(check);
  }
  const written = arcsOf(root).get("written");
  return {
    nodes: [follow(root, [rule.mother.name]), ...nodes],
    tests,
    shape: `(${daughters.map(({ shape }) => shape).join(" ")})`,
    production: written && canonical(written),
  };
}

export class Enumerator {
  /** By the words of a span: its derivations, or undefined if there seems to be no end to them. */
  spans = new Map();

  constructor(private readonly grammar) {
    this.rules = grammar.rules.flatMap(grammar.notation === "nltk" ? nltkRule : patrRules);
  }

  /** The sorted trees of the sentence; undefined if there are too many derivations to list. */
  treesOf(sentence) {
    const isParse = ({ nodes: [top], tests }) =>
      top && (atomOf(follow(top, ["cat"]) ?? new Dag()) ?? "S") === "S" && tests.every(holds);
    const parses = this.derivationsOf(sentence.split(" "))?.filter(isParse);
    return parses?.map(({ shape, nodes }) => treeText(shape, nodes)).sort();
  }

  derivationsOf(words) {
    const key = words.join(" ");
    if (this.spans.has(key)) return this.spans.get(key);
    const shorter = words.length === 0 ? [] : [words.slice(1), words.slice(0, -1)];
    const found = words.length === 1 ? this.leavesOf(words[0]) : [];
    this.spans.set(key, found);
    if (!shorter.every((part) => this.derivationsOf(part)) || !this.close(words, found)) this.spans.set(key, undefined);
    return this.spans.get(key);
  }

  leavesOf(word) {
    const dags = this.grammar.entries.filter((entry) => entry.word === word).flatMap(entryDags);
    const distinct = new Map(dags.map((dag) => [identityOf(dag), dag]));
    return [
      { id: word, word, shape: word, nodes: [], tests: [], within: [] },
      ...[...distinct].map(([identity, dag]) => ({
        id: identity,
        shape: `(${word})`,
        nodes: [dag],
        tests: [],
        within: [identity],
      })),
    ];
  }

  /** Adds to `found` until no rule makes anything new. Returns false on giving up. */
  close(words, found) {
    const tried = new Set();
    for (let round = 0, before = -1; found.length > before; round++) {
      if (round > MAX_HEIGHT) return false;
      before = found.length;
      for (const [number, rule] of this.rules.entries()) {
        for (const daughters of this.fillings(rule.daughters, words)) {
          const ids = daughters.map(({ id }) => id).join();
          if (tried.has(`${number} ${ids}`)) continue;
          tried.add(`${number} ${ids}`);
          const made = apply(rule, daughters);
          if (!made || tried.has(`${made.production} ${ids}`)) continue;
          if (made.production) tried.add(`${made.production} ${ids}`);
          const identity = identityOf(made.nodes[0]);
          const within = daughters.flatMap((daughter) => (found.includes(daughter) ? daughter.within : []));
          if (within.includes(identity)) continue;
          const id = `${words.join("")}#${found.length}`;
          if (found.push({ ...made, id, within: [identity, ...within] }) > MAX_DERIVATIONS) return false;
        }
      }
    }
    return true;
  }

  /** Every way to cover the words with one derivation for each symbol. */
  fillings([first, ...rest], words) {
    if (!first) return words.length === 0 ? [[]] : [];
    const fits = ({ word, nodes: [top] }) => {
      if (word || first.word) return word === first.word;
      return first.category === "X" || (atomOf(follow(top, ["cat"]) ?? new Dag()) ?? first.category) === first.category;
    };
    return Array.from({ length: words.length + 1 }, (_, length) => length).flatMap((length) => {
      const heads = this.derivationsOf(words.slice(0, length)).filter(fits);
      const tails = heads.length > 0 ? this.fillings(rest, words.slice(length)) : [];
      return heads.flatMap((head) => tails.map((tail) => [head, ...tail]));
    });
  }
}
