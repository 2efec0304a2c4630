/** What is said of a word that is unknown, or was guessed. */
import { didYouMean } from "./grammar.js";

export interface NearMiss {
  /** Why the stem and affixes that the word seems to have do not make it. */
  readonly reason?: string;
  /** With a reason: the right forms, or the word without the affix that it refuses. */
  readonly forms?: readonly string[];
  /** Other known words that it may be a typo for. */
  readonly spellings: readonly string[];
}

/** A name this short, or one that the word holds, is the affix's letters and not a term such as "plural". */
const MAX_LETTERS_AS_NAME = 3;

export function rightForms(stem: string, affixes: readonly string[], forms: readonly string[]): string {
  const [name] = affixes;
  const isTerm = affixes.length === 1 && name.length > MAX_LETTERS_AS_NAME && !forms[0].includes(name);
  const subject = isTerm ? `the ${name} of "${stem}"` : [stem, ...affixes].join("+");
  return `${subject} is ${forms.map((form) => `"${form}"`).join(" or ")}`;
}

export const refusedAffix = (inner: string, affix: string): string => `"${inner}" does not take the affix +${affix}`;

/** As whole sentences; empty if there is nothing to say. */
export function nearMissText(word: string, { reason, spellings }: NearMiss): string {
  return `${reason ? `"${word}": ${reason}. ` : ""}${didYouMean(spellings)}`.trim();
}

export function unknownWordNote(word: string, place: number, { reason, spellings }: NearMiss): string {
  return `unknown word "${word}"${reason ? `: ${reason}` : ""} (word ${place}). ${didYouMean(spellings)}`.trim();
}

export interface GuessedAs {
  readonly stem: string;
  readonly category: string;
  /** A word of the lexicon with such an entry, unless a `Guess` statement made it. */
  readonly like?: string;
}

const MAX_GUESSES_LISTED = 4;

/** `"mat" as N, like "cat"` */
export function guessText(word: string, guesses: readonly GuessedAs[]): string {
  const each = guesses.map(({ stem, category, like }) => {
    const role = stem === word ? category : `a form of the ${category} "${stem}"`;
    return ` as ${role}${like === undefined ? "" : `, like "${like}"`}`;
  });
  const all = [...new Set(each)];
  const more = all.length - MAX_GUESSES_LISTED;
  const rest = more > 0 ? `; or in ${more} more ${more === 1 ? "way" : "ways"}` : "";
  return `"${word}"${all.slice(0, MAX_GUESSES_LISTED).join("; or")}${rest}`;
}

export function guessedWordNote(word: string, guesses: readonly GuessedAs[], { reason, spellings }: NearMiss): string {
  return `guessed ${guessText(word, guesses)}${reason ? ` (${reason})` : ""}. ${didYouMean(spellings)}`.trim();
}

export const parsesWithGuess = (guesses: readonly string[]): string =>
  `With --guess it parses, taking ${guesses.join(", and ")}.`;
