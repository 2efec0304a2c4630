/** Notes on words that are not in the lexicon. */
import { guessedWordsOf } from "../diagnose/why/guesses.js";
import type { ParseResult } from "../earley/parser.js";
import { guessedWordNote, guessText, nearMissText, parsesWithGuess } from "../messages/near-misses.js";
import { nearMissOf } from "../words/near-misses.js";
import { isAnalysed } from "../words/sentence.js";
import type { LoadedGrammar, SentenceInput, SentenceOptions } from "./load.js";

const MAX_WORDS_NOTED = 10;
const SECONDS_FOR_A_TRIAL = 1;

/** What an unknown word may have been meant as; empty if nothing is near. */
export function nearMissNote({ vocabulary }: LoadedGrammar, word: string): string {
  return nearMissText(word, nearMissOf(vocabulary, word));
}

/** A line for each guessed word: what the parses take it to be, and what it may be a typo for. */
export function guessNotes({ compiled, vocabulary }: LoadedGrammar, result: ParseResult): string[] {
  const words = guessedWordsOf(compiled, result);
  const notes = words
    .slice(0, MAX_WORDS_NOTED)
    .map(({ text, guesses }) => guessedWordNote(text, guesses, nearMissOf(vocabulary, text)));
  const more = words.length - notes.length;
  return [...new Set(notes), ...(more > 0 ? [`and ${more} more guessed words.`] : [])];
}

/** For a sentence with unknown words: says so if `--guess` would give it a parse. */
export function guessAdvice(grammar: LoadedGrammar, input: SentenceInput, options: SentenceOptions): string[] {
  if (options.guess !== undefined || isAnalysed(input)) return [];
  const result = grammar.parse(input, { ...options, guess: true }, { timeout: SECONDS_FOR_A_TRIAL });
  if (result.status !== "parsed") return [];
  const words = guessedWordsOf(grammar.compiled, result).slice(0, MAX_WORDS_NOTED);
  return [parsesWithGuess([...new Set(words.map(({ text, guesses }) => guessText(text, guesses)))])];
}
