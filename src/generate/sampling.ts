import type { Parser } from "../earley/parser.js";
import type { Grammar } from "../grammar/grammar.js";
import { ANY } from "../grammar/layout.js";
import type { Rule } from "../grammar/rule.js";
import { groupedBy } from "../support/groups.js";
import { Random } from "../support/random.js";
import { hasStraySpace } from "../words/paradigm.js";
import { PhraseBuilder } from "./builder.js";
import { Lengths } from "./lengths.js";
import { listSentences, parses, stoppedAt } from "./listing.js";

/** A sentence is aimed at up to this many words more than the shortest has, and given up at twice as many. */
const SPREAD = 12;
/** Attempts whose sentences are discarded. They fill the builder's store of phrases, so that the first sentences are as varied as the later ones. */
const WARM_UP = 40;
/** Failed attempts in a row after which random building is given up for listing. */
const MAX_FAILURES = 1000;
/** A sentence is repeated only after so many attempts in a row found nothing but repeats. */
const MAX_REPEATS = 20;
const MAX_REMEMBERED = 100_000;
const MAX_BYTES = 64 * 2 ** 20;
const FALLBACK_SENTENCES = 100;
const RANK_OF_OPEN_RULE = 6;

/**
 * Random sentences without end, the same ones for the same seed. Yields none if the grammar has none.
 * Throws `Stopped` at a limit.
 */
export function* sampleSentences(parser: Parser, seed: number, maxLength = Infinity): Generator<string> {
  const random = new Random(seed);
  try {
    yield* builtSentences(parser, random, maxLength);
  } catch (fault) {
    throw stoppedAt(fault, parser.grammar.logic.limits);
  }
  const shortest: string[] = [];
  for (const line of listSentences(parser, maxLength)) {
    yield line;
    if (shortest.push(line) === FALLBACK_SENTENCES) break;
  }
  while (shortest.length > 0) yield* random.shuffled(shortest);
}

/** Ends when it finds no more. */
function* builtSentences(parser: Parser, random: Random, maxLength: number): Generator<string> {
  const { grammar, ruleFilter } = parser;
  const { limits } = grammar.logic;
  const lengths = new Lengths(grammar, ruleFilter);
  const least = Math.max(1, lengths.ofRule(grammar.top as Rule));
  const maxWords = Math.min(maxLength, limits.maxWords, least + 2 * SPREAD);
  if (least > maxWords) return;
  const attempt = (builder: PhraseBuilder): string | undefined => {
    const wanted = least + random.below(Math.min(SPREAD, maxWords - least) + 1);
    return builder.attempt(grammar.top as Rule, wanted)?.words.join(" ");
  };
  const commonness = commonnessIn(grammar);
  const warmBuilder = (): PhraseBuilder => {
    const builder = new PhraseBuilder(parser.newItems(), ruleFilter, lengths, random, maxWords, true, commonness);
    builder.items.clock.start(limits.timeout);
    for (let round = 0; round < WARM_UP; round++) attempt(builder);
    return builder;
  };
  const seen = new Set<string>();
  let builder = warmBuilder();
  let repeats = 0;
  for (let failures = 0; failures < MAX_FAILURES; failures++) {
    const line = attempt(builder);
    if (!line || hasStraySpace(line) || (seen.has(line) ? ++repeats < MAX_REPEATS : !parses(parser, line))) continue;
    yield line;
    if (seen.size === MAX_REMEMBERED) seen.clear();
    seen.add(line);
    failures = 0;
    repeats = 0;
    if (builder.items.size > MAX_BYTES) builder = warmBuilder();
    builder.items.clock.start(limits.timeout);
  }
}

/**
 * How common a rule's phrases are taken to be. Authors write the plain rule for a category first and the special ones
 * later, so the nth gets 1/n² of the weight. Rules for any category, such as coordination, count as late ones.
 * Without affix rules all are equal, so that a seed keeps its sentences; TDL rules have no categories to go by.
 */
function commonnessIn({ rules, affixRules, definitions }: Grammar): (rule: Rule) => number {
  if (affixRules.length === 0 || definitions) return () => 1;
  const phrasal = rules.filter((rule) => !rule.affix);
  const weights = new Map<Rule, number>();
  for (const [category, alike] of groupedBy(phrasal, (rule) => rule.category)) {
    for (const [index, readings] of [...groupedBy(alike, (rule) => rule.declaration).values()].entries())
      for (const rule of readings) weights.set(rule, (category === ANY ? RANK_OF_OPEN_RULE : index + 1) ** -2);
  }
  return (rule) => weights.get(rule) ?? 1;
}
