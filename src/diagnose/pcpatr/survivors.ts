import { survivingEntries } from "../../earley/forest/survival.js";
import type { ParseResult } from "../../earley/parser.js";
import { categoryName } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Sentence } from "../../words/sentence.js";

/**
 * For each analysed word, the indexes of the analyses that some parse uses. `result` is for `sentence`, or for its words
 * with no feature but their categories. Undefined if there is no parse.
 */
export function survivingAnalyses(sentence: Sentence, result: ParseResult): Set<number>[] | undefined {
  if (!sentence.analysed || !result.forest) return undefined;
  const keyOf = (entry: Entry): unknown =>
    result.sentence === sentence || !entry.store ? entry : categoryName(entry.store.symbols, entry.category);
  return survivingEntries(result.forest).map((entries, word) => {
    const used = new Set([...entries].map(keyOf));
    const matches = sentence.matches[word].filter(({ entry }) => used.has(keyOf(entry)));
    return new Set(matches.flatMap(({ entry }) => entry.declaration?.analysed?.index ?? []));
  });
}
