import type { Grammar } from "../grammar/grammar.js";
import { withTop } from "../grammar/rule.js";
import { unquotedWord } from "../messages/nltk.js";
import { fileAndLine } from "../messages/source.js";

/** A note for an unknown word that a rule has without its quotes, as a category that nothing builds. */
export function unquotedWordNote({ declarations, top, rules, store }: Grammar, word: string): string | undefined {
  if (!declarations.conventions.wordsNeedQuotes) return undefined;
  const atom = store.symbols.knownAtom(word);
  if (atom === undefined) return undefined;
  const user = withTop(top, rules).find(({ categories }) => categories.includes(atom));
  const dot = user?.dots.find(({ category }) => category === atom);
  if (!dot || rules.some(({ category }) => category === atom)) return undefined;
  return unquotedWord(word, fileAndLine({ source: dot.rule.declaration.source, at: dot.part.at }));
}
