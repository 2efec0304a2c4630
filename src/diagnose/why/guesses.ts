/** What the parses of a sentence take its guessed words to be. */
import { countOf } from "../../earley/forest/forest.js";
import type { ParseResult } from "../../earley/parser.js";
import type { Grammar } from "../../grammar/grammar.js";
import { categoryName } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { GuessedAs } from "../../messages/near-misses.js";

export interface GuessedWord {
  readonly text: string;
  /** Empty if there is no forest to read them from. */
  readonly guesses: readonly GuessedAs[];
}

/** With a forest, only the words and entries that some parse uses. */
export function guessedWordsOf(grammar: Grammar, { sentence, forest }: ParseResult): GuessedWord[] {
  if (!forest || sentence.guessed.length === 0) return sentence.guessed.map(({ text }) => ({ text, guesses: [] }));
  const used = new Set<Entry>();
  const states = new Set([forest.root]);
  for (const state of states) {
    for (const derivation of state.derivations()) {
      const { entry, waiting, finished } = derivation;
      if (countOf(derivation) === 0n) continue;
      if (entry) used.add(entry);
      if (waiting && finished) states.add(waiting).add(finished);
    }
  }
  return sentence.guessed.flatMap(({ text, start, end }) => {
    const matches = sentence.matches[start].filter((match) => match.end === end && used.has(match.entry));
    const guesses = matches.map(({ entry: { word, category, store = grammar.store, declaration } }) => ({
      stem: word,
      category: categoryName(store.symbols, category),
      like: declaration?.guess?.like,
    }));
    return guesses.length > 0 ? { text, guesses } : [];
  });
}
