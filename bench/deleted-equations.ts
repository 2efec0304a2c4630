// Grammars that lack one equation, each with a sentence that the whole grammar rejects and that now parses.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { analysisAt } from "../src/earley/forest/analysis.js";
import { Parser } from "../src/earley/parser.js";
import { compileGrammar } from "../src/grammar/compile/compile.js";
import { Diagnostics } from "../src/messages/diagnostics.js";
import { groupedBy } from "../src/support/groups.js";

const MAX_WORDS = 10;
/** Altered sentences that are tried on each grammar that lacks an equation. */
const MAX_TRIED = 60;

export function patrWorks(corpus) {
  const fromCases = (name) => ({
    name,
    grammar: join(corpus, `${name}.grm`),
    sentences: () =>
      JSON.parse(readFileSync(join(corpus, `${name}.cases.json`), "utf8")).cases.map(({ sentence }) => sentence),
  });
  const bundled = (name) => ({
    name,
    grammar: `grammars/${name}.grm`,
    sentences: () =>
      [...readFileSync(`grammars/${name}.suite`, "utf8").matchAll(/^(?:\d+: )?(\p{L}[^#\n]*)/gmu)].map(([, it]) => it),
  });
  const works = [bundled("english"), bundled("german"), fromCases("sil/eng-ela"), fromCases("paws/english")];
  return works.map((work) => ({ ...work, exists: existsSync(work.grammar) }));
}

export function without(grammar, rule, equation) {
  const constraints = rule.constraints.filter((it) => it !== equation);
  const rules = grammar.declarations.rules.map((it) => (it === rule ? { ...rule, constraints } : it));
  return compileGrammar({ ...grammar.declarations, rules }, grammar.logic.limits, new Diagnostics());
}

/** Takes the equations of the rules that the good sentences use in random order, each once. */
export function* deletions(parser, lines, seed) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const choose = (options) => options[below(options.length)];
  const statusOf = (on, words) =>
    on.parse(on.sentence(words.join(" ")), { countsOnly: true, maxStates: 20_000 }).status;
  const good = lines.flatMap((line) => {
    const sentence = parser.sentence(line);
    const forest = sentence.tokens.length <= MAX_WORDS && parser.parse(sentence).forest;
    if (!forest) return [];
    const rules = analysisAt(forest.root, 0n).flatMap(({ steps }) => steps[0]?.rule.declaration ?? []);
    const [tree] = parser.parse(sentence).trees(1);
    const leaves = [];
    for (const pending = [tree]; pending.length > 0; ) {
      const { category, children } = pending.pop();
      for (const child of children) child.kind === "word" ? leaves.push({ ...child, category }) : pending.push(child);
    }
    return { words: sentence.tokens.map(({ text }) => text), rules: new Set(rules), leaves };
  });
  const stock = groupedBy(
    good.flatMap(({ leaves }) => leaves),
    ({ category }) => category,
  );
  const altered = ({ words, leaves }) => {
    const { start, end, category } = choose(leaves);
    const others = below(5) === 0 ? [] : [choose([...new Set(stock.get(category).map(({ word }) => word))])];
    return words.toSpliced(start, end - start, ...others);
  };
  const pool = parser.grammar.declarations.rules.flatMap((rule) => {
    const users = good.filter(({ rules }) => rules.has(rule));
    const equations = users.length > 0 ? rule.constraints.filter(({ kind }) => kind === "equation") : [];
    return equations.map((equation) => ({ rule, equation, users }));
  });
  const rejected = new Map();
  while (pool.length > 0) {
    const [{ rule, equation, users }] = pool.splice(below(pool.length), 1);
    if (!rejected.has(rule)) {
      const tried = Array.from({ length: 3 * MAX_TRIED }, () => altered(choose(users)));
      const distinct = [...new Map(tried.map((words) => [`${words}`, words])).values()];
      rejected.set(rule, distinct.filter((words) => statusOf(parser, words) === "no-parse").slice(0, MAX_TRIED));
    }
    const faulty = new Parser(without(parser.grammar, rule, equation));
    const sentences = rejected.get(rule);
    const first = below(sentences.length);
    const words = [...sentences.slice(first), ...sentences.slice(0, first)].find(
      (it) => statusOf(faulty, it) === "parsed",
    );
    if (words) yield { parser: faulty, rule, equation, line: words.join(" ") };
  }
}
