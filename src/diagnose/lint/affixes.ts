/** Affix rules that apply to their own result without end. Each finding has been seen to happen to a real stem. */

import type { Parser } from "../../earley/parser.js";
import { stoppedBy } from "../../earley/stopped.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Rule } from "../../grammar/rule.js";
import { endlessAffix } from "../../messages/lint.js";
import { fileAndLine } from "../../messages/source.js";
import { stronglyConnected } from "../../support/graph.js";
import { addTo, groupedBy } from "../../support/groups.js";
import { type Spelt, withAffix } from "../../words/paradigm.js";
import { type Report, reportRule } from "./report.js";
import { sampleSpeller } from "./spellings.js";

export interface BuiltWord extends Spelt {
  readonly entry: Entry;
  /** From the innermost. */
  readonly rules: readonly Rule[];
}

/** Stems of one kind that are tried, and words that are kept for one rule. */
const MAX_STEMS_ALIKE = 50;
const MAX_WORDS_OF_RULE = 12;
/** The most words that are tried on the way from one use of a rule to its next. */
const MAX_WORDS_BETWEEN = 100;
/** A rule that has applied to its own result this often is taken to have no end. */
const MAX_ROUNDS = 30;
/** Reduplication doubles a word in every round, so only this many letters at each end are kept. */
const MAX_EDGE_LENGTH = 100;

/** A few words that each affix rule builds, or none if no stem that was tried leads to it. */
export function sampleWords(parser: Parser, entries: readonly Entry[]): Map<Rule, BuiltWord[]> {
  const { grammar, ruleFilter, vocabulary } = parser;
  const samples = new Map<Rule, BuiltWord[]>();
  if (grammar.affixRules.length === 0) return samples;
  const kinds = groupedBy(entries, (entry) => entry.declaration && ruleFilter.supplyFrom(entry));
  kinds.delete(undefined);
  // The kinds take turns, so that one of them does not fill every rule's sample.
  const stems = Array.from({ length: MAX_STEMS_ALIKE }, (_, nth) => [...kinds.values()].flatMap((it) => it[nth] ?? []));
  const words = stems.flat().map((entry): BuiltWord => {
    const dag = vocabulary.inflector.lateEntries.dagOf(entry);
    return { entry, rules: [], text: entry.word, dag, category: entry.category };
  });
  for (const word of words) {
    for (const rule of grammar.affixRules) {
      if ((samples.get(rule)?.length ?? 0) >= MAX_WORDS_OF_RULE) continue;
      for (const built of extended(parser, word, rule)) {
        addTo(samples, rule, built);
        words.push(built);
      }
    }
  }
  return samples;
}

/** A loop of `+0` rules alone adds no letters, and is left to the check for cycles. */
export function checkEndlessAffixes(parser: Parser, samples: ReadonlyMap<Rule, BuiltWord[]>, report: Report): void {
  const { affixRules } = parser.grammar;
  const fedBy = (inner: Rule): Rule[] =>
    affixRules.filter((outer) => parser.vocabulary.inflector.mayFeed(inner, outer));
  const named = new Set<Rule["declaration"]>();
  for (const component of stronglyConnected(affixRules, fedBy)) {
    for (const rule of component.sort((a, b) => a.id - b.id)) {
      for (const word of rule.affix?.spelling ? (samples.get(rule) ?? []) : []) {
        if (named.has(rule.declaration)) break;
        const rounds = roundsFrom(parser, word, rule, component);
        if (rounds.length <= MAX_ROUNDS) continue;
        const loop = new Set(rounds[1].rules.slice(word.rules.length).map(({ declaration }) => declaration));
        for (const declaration of loop) named.add(declaration);
        loop.delete(rule.declaration);
        const examples = rounds.slice(0, 3).map(({ text }) => text);
        reportRule(report, endlessAffix([...loop].map(fileAndLine), examples), rule.declaration);
      }
    }
  }
}

/** The word, and what it becomes each time that the rules lead back to `rule`. */
function roundsFrom(parser: Parser, first: BuiltWord, rule: Rule, rules: readonly Rule[]): BuiltWord[] {
  const nextRound = (start: BuiltWord): BuiltWord | undefined => {
    const queue = [start];
    for (const word of queue) {
      const [again] = extended(parser, word, rule);
      if (again) return again;
      if (queue.length < MAX_WORDS_BETWEEN) queue.push(...rules.flatMap((other) => extended(parser, word, other)));
    }
    return undefined;
  };
  const rounds = [first];
  for (let word = nextRound(first); word && rounds.length <= MAX_ROUNDS; word = nextRound(word)) rounds.push(word);
  return rounds;
}

function extended({ grammar, vocabulary }: Parser, word: BuiltWord, rule: Rule): BuiltWord[] {
  try {
    const built = withAffix(vocabulary.inflector, sampleSpeller(grammar.logic.limits), rule, word);
    return built.map((it) => ({ ...word, ...it, rules: [...word.rules, rule], text: shortened(it.text) }));
  } catch (fault) {
    // Meeting a limit proves nothing. `stoppedBy` throws any other error again.
    stoppedBy(fault, grammar.logic.limits);
    return [];
  }
}

function shortened(text: string): string {
  return text.length > 2 * MAX_EDGE_LENGTH ? text.slice(0, MAX_EDGE_LENGTH) + text.slice(-MAX_EDGE_LENGTH) : text;
}
