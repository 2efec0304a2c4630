/** Words taken as a stem and the affix rules around it, outside the chart. Every search here is bounded. */
import type { Entry } from "../grammar/lexicon.js";
import type { Rule } from "../grammar/rule.js";
import { type Form, formsAfter } from "./forms.js";
import type { Inflected, Stem } from "./inflector.js";
import type { Vocabulary } from "./vocabulary.js";

export interface AffixChain {
  readonly entry: Entry;
  /** Innermost first, `+0` rules included. */
  readonly rules: readonly Rule[];
}

/** A chain, and the structure that it builds. */
export interface BuiltChain extends AffixChain, Inflected {}

const MAX_SPELLINGS = 8;
const MAX_LINKS_TRIED = 2000;

/** The names of the affixes that change letters. */
export function affixNamesOf(rules: readonly Rule[]): string[] {
  return rules.flatMap(({ affix }) => affix?.spelling?.name ?? []);
}

/** The forms that the rules spell, whatever their features. */
export function spelledForms({ speller }: Vocabulary, stem: string, rules: readonly Rule[]): readonly string[] {
  let forms: readonly string[] = [stem];
  speller.startWord();
  for (const { affix } of rules) {
    const spelling = affix?.spelling;
    if (spelling) forms = forms.flatMap((form) => speller.formsOf(spelling, form)).slice(0, MAX_SPELLINGS);
  }
  return forms;
}

/** The chains that build the whole word from a stem of it. */
export function chainsCompleting(vocabulary: Vocabulary, stem: Stem): BuiltChain[] {
  return chainsUnderWay(vocabulary, stem).flatMap(([chain, reached]) => (reached.isWhole ? chain : []));
}

/** The chains that build any part of the word from a stem of it, each with the form that it has reached. */
export function chainsUnderWay(vocabulary: Vocabulary, { entry, form }: Stem): [BuiltChain, Form][] {
  const agenda: [BuiltChain, Form][] = [[bareChain(vocabulary, entry), form]];
  for (const [chain, reached] of entry.declaration ? agenda : []) {
    if (agenda.length >= MAX_LINKS_TRIED) break;
    for (const rule of vocabulary.grammar.affixRules) {
      for (const next of formsAfter(reached, rule))
        for (const longer of extended(vocabulary, chain, rule)) agenda.push([longer, next]);
    }
  }
  return agenda;
}

/** How many of the rules an entry takes, one after the other, with any `+0` rules between them. */
export function countTaken(vocabulary: Vocabulary, entry: Entry, rules: readonly Rule[]): number {
  let chains = [bareChain(vocabulary, entry)];
  for (const [taken, rule] of rules.entries()) {
    for (const chain of chains) {
      if (chains.length >= MAX_LINKS_TRIED) break;
      for (const zero of vocabulary.inflector.zeroRules) chains.push(...extended(vocabulary, chain, zero));
    }
    chains = chains.flatMap((chain) => extended(vocabulary, chain, rule));
    if (chains.length === 0) return taken;
  }
  return rules.length;
}

function bareChain({ inflector }: Vocabulary, entry: Entry): BuiltChain {
  return { entry, rules: [], category: entry.category, dag: inflector.lateEntries.dagOf(entry) };
}

function extended({ inflector }: Vocabulary, chain: BuiltChain, rule: Rule): BuiltChain[] {
  if (repeatsZeroRule(chain, rule)) return [];
  return inflector.apply(rule, chain).map((made) => ({ ...made, entry: chain.entry, rules: [...chain.rules, rule] }));
}

/** Whether the rule has applied since the letters last changed. Only a cycle of `+0` rules does that. */
function repeatsZeroRule({ rules }: AffixChain, rule: Rule): boolean {
  return rules.includes(rule, rules.findLastIndex(({ affix }) => affix?.spelling) + 1);
}
