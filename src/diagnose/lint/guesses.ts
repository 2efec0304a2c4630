/** Entries that stand for the `Guess` statements, so that the other checks can treat them as words. */
import type { Items } from "../../earley/items.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Pattern } from "../../grammar/spelling.js";
import { guessedEntry } from "../../notation/declarations.js";
import { mentionsIn } from "../../notation/mentions.js";
import { LimitReached, type Limits } from "../../support/limits.js";
import { sampleSpeller, stemsFitting } from "./spellings.js";

const NONCE_WORD = "wug";

/** For each `Guess`, a made-up word, and each word that a rule could ask for by name. They live in `items`' store. */
export function sampleGuesses({ grammar, lateEntries }: Items): Entry[] {
  if (grammar.guesses.length === 0) return [];
  const atoms = new Set(mentionsIn({ ...grammar.declarations, entries: [] }).atoms.map(({ name }) => name));
  return grammar.guesses.flatMap(({ pattern, declaration }) => {
    const [madeUp] = stemsFitting(pattern, NONCE_WORD, (letters) => letters.members());
    const words = [madeUp, ...[...atoms].filter((atom) => mayFit(pattern, atom, grammar.logic.limits))];
    return words.flatMap((word) => lateEntries.entriesOf(guessedEntry(declaration, word)));
  });
}

function mayFit(pattern: Pattern, word: string, limits: Limits): boolean {
  try {
    return sampleSpeller(limits).fits(pattern, word);
  } catch (fault) {
    if (fault instanceof LimitReached) return true;
    throw fault;
  }
}
