/** Rules that apply to their own result without using up a word. Each finding has been seen to happen. */
import type { Supply } from "../../earley/filters/rule-filter.js";
import type { Item, Items } from "../../earley/items.js";
import type { Parser } from "../../earley/parser.js";
import { stoppedBy } from "../../earley/stopped.js";
import { PhraseBuilder } from "../../generate/builder.js";
import { Lengths } from "../../generate/lengths.js";
import { type Run, Table } from "../../generate/table.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Rule } from "../../grammar/rule.js";
import { cycle } from "../../messages/lint.js";
import { fileAndLine } from "../../messages/source.js";
import { stronglyConnected } from "../../support/graph.js";
import { Random } from "../../support/random.js";
import { type Form, WHOLE_WORD } from "../../words/forms.js";
import type { BuiltWord } from "./affixes.js";
import { type Report, reportRule } from "./report.js";

/** Past these limits the search stops without a finding. */
const MAX_STATES = 15_000;
const MAX_SECONDS = 5;
/** Attempts to build a phrase, for each looping rule and in all. */
const ATTEMPTS = 12;
const MAX_ATTEMPTS = 400;

/**
 * Gives the looping rules real words and phrases to work on. A rule's bare mother would not do: an open list can be
 * taken apart for ever, but the list of a real word cannot.
 */
export function checkCycles(
  parser: Parser,
  entries: readonly Entry[],
  words: readonly BuiltWord[],
  report: Report,
): void {
  const { grammar, ruleFilter, items } = parser;
  const { limits } = grammar.logic;
  const lengths = new Lengths(grammar, ruleFilter, entries);
  const looping = loopingRules(parser, lengths).filter(
    (rule) => lengths.ofRule(rule) + lengths.around(rule) < Infinity,
  );
  if (looping.length === 0) return;
  const isLooping = new Set(looping);
  // Every seed counts as one word, so the table holds just what can be built over the words of a seed, or over none.
  const table = new Table(items, ruleFilter, {
    maxWords: 1,
    maxStates: Math.min(MAX_STATES, limits.maxStates),
    owedAfter: (step) => (isLooping.has(step.rule) || lengths.ofRule(step.rule) === 0 ? lengths.after(step) : Infinity),
  });
  try {
    items.clock.start(Math.min(MAX_SECONDS, limits.timeout));
    // A whole word takes only `+0` rules, so an affix rule that adds letters closes no cycle.
    const form = grammar.affixRules.length > 0 ? WHOLE_WORD : undefined;
    for (const entry of entries) table.seed(items.itemOfEntry(entry, form), ruleFilter.supplyFrom(entry), 1);
    for (const word of words) {
      for (const item of itemsOf(items, word)) table.seed(item, ruleFilter.supplyOf(word.rules.at(-1) as Rule), 1);
    }
    const builder = new PhraseBuilder(items, ruleFilter, lengths, new Random(1), limits.maxWords);
    for (let attempt = 0; attempt < Math.min(looping.length * ATTEMPTS, MAX_ATTEMPTS); attempt++) {
      const rule = looping[attempt % looping.length];
      const phrase = builder.attempt(rule, lengths.ofRule(rule) + 1);
      if (phrase) table.seed(phrase.item, ruleFilter.supplyOf(rule), 1);
    }
    table.fill();
  } catch (fault) {
    const { rule, reason } = stoppedBy(fault, limits);
    if (rule) reportRule(report, reason, rule.declaration);
  }
  reportCycles(table, report);
}

function itemsOf(items: Items, { entry, rules }: BuiltWord): readonly Item[] {
  const stemForm = rules.reduceRight(
    (later: Form, rule) => (rule.affix?.spelling ? { isWhole: false, next: new Map([[rule, [later]]]) } : later),
    WHOLE_WORD,
  );
  let built = [items.itemOfEntry(entry, stemForm)];
  for (const { starts } of rules)
    built = items.begin(starts[0]).flatMap((waiting) => built.flatMap((item) => items.takeDaughter(waiting, 0, item)));
  return built;
}

/** The rules that, going by `RuleFilter`, could lead back to themselves over the same words. */
function loopingRules({ grammar, ruleFilter }: Parser, lengths: Lengths): Rule[] {
  const soleDaughters = (rule: Rule): Supply[] =>
    (rule.affix?.spelling ? [] : rule.dots).flatMap(({ id, steps }) =>
      ruleFilter.opensRule[id] && lengths.leastAfter(steps) === 0
        ? ruleFilter.suppliesFilling(ruleFilter.demandAt[id])
        : [],
    );
  const below = (vertex: Rule | Supply): readonly (Rule | Supply)[] =>
    "rules" in vertex ? vertex.rules : soleDaughters(vertex);
  return stronglyConnected<Rule | Supply>(grammar.rules, below)
    .flatMap((component) => (component.length > 1 ? component : []))
    .flatMap((vertex) => ("rules" in vertex ? [] : vertex));
}

/** A rule is named in one finding at most. */
function reportCycles(table: Table, report: Report): void {
  const named = new Set<Rule["declaration"]>();
  const partsOf = ({ joins }: Run): Run[] => joins.map(({ first }) => first);
  for (const component of stronglyConnected<Run>(table.edges(), partsOf)) {
    const members = new Set(component);
    const rules = component.flatMap(({ joins }) =>
      joins.flatMap(({ first, rule }) => (members.has(first) && rule) || []),
    );
    const declarations = [...new Set(rules.sort((a, b) => a.id - b.id).map((rule) => rule.declaration))];
    const first = declarations.find((declaration) => !named.has(declaration));
    if (!first) continue;
    for (const declaration of declarations) named.add(declaration);
    const others = declarations.filter((declaration) => declaration !== first).map(fileAndLine);
    reportRule(report, cycle([...new Set(others)]), first);
  }
}
