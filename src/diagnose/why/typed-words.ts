/** Why lexical rules do not build a word whose letters are those of a stem and affixes. */
import type { Rule } from "../../grammar/rule.js";
import { type AffixChain, chainsUnderWay } from "../../words/affix-chains.js";
import type { Stem } from "../../words/inflector.js";
import type { Vocabulary } from "../../words/vocabulary.js";

/**
 * The chains that come furthest through the word, each with the affix rule that then fails. Rules without affixes may
 * apply in any order, so ignoring features, as for a grammar with categories, would give far too many chains.
 * Empty if some chain builds the whole word.
 */
export function failingChains(vocabulary: Vocabulary, stems: readonly Stem[]): AffixChain[] {
  const reached = stems.flatMap((stem) => chainsUnderWay(vocabulary, stem));
  if (reached.some(([, form]) => form.isWhole)) return [];
  const longest = Math.max(...reached.map(([{ entry }, { text = entry.word }]) => text.length));
  return reached.flatMap(([{ entry, rules }, { text = entry.word, next }]) =>
    text.length === longest ? [...next.keys()].map((rule: Rule) => ({ entry, rules: [...rules, rule] })) : [],
  );
}
