/** Compiled spellings: how an affix changes the letters of a stem. `words/speller.ts` runs them in both directions. */
import type { GuessDeclaration, SpellingLineDeclaration } from "../notation/declarations.js";

export interface LetterClass {
  /** The members that start at an offset of the text, longest first. */
  membersAt(text: string, at: number): readonly string[];
  members(): readonly string[];
  /** Of the longest member, in UTF-16 units. */
  readonly maxLength: number;
}

/** Stars and classes with the same `variable` stand for the same letters, on either side of a line. */
export type PatternPart =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "star"; readonly variable: number }
  | { readonly kind: "class"; readonly variable: number; readonly letters: LetterClass };

export interface Pattern {
  readonly parts: readonly PatternPart[];
  /** For each index, and one past the last, the most that the parts from there on can match. */
  readonly maxLengthFrom: readonly number[];
}

export interface SpellingLine {
  readonly stem: Pattern;
  /** All of these are right. */
  readonly forms: readonly Pattern[];
  readonly declaration: SpellingLineDeclaration;
}

export interface Spelling {
  readonly name: string;
  /** All of them in written order, with those of a named spelling in its place. */
  readonly lines: readonly SpellingLine[];
  /** The first whole-word line for each stem. These are tried before all others. */
  readonly lineOfStem: ReadonlyMap<string, SpellingLine>;
  /** The same lines read backwards. */
  readonly stemsOfForm: ReadonlyMap<string, readonly string[]>;
  /** The lines with a star or a class, in the order in which they are tried. */
  readonly patternLines: readonly SpellingLine[];
  /** Whether all the pattern lines that fit a stem give forms, and not just the first. */
  readonly appliesEveryLine: boolean;
  /** Whether some line adds an accent to the letter before it, which NFC then merges with that letter. */
  readonly addsAccents: boolean;
}

export interface Affix {
  /** Undefined for `+0`, which changes no letter. */
  readonly spelling: Spelling | undefined;
}

export interface Guess {
  readonly pattern: Pattern;
  readonly declaration: GuessDeclaration;
}

export function patternOf(parts: readonly PatternPart[]): Pattern {
  const maxLengthFrom = [0];
  for (const part of parts.toReversed()) {
    const length = part.kind === "text" ? part.text.length : part.kind === "class" ? part.letters.maxLength : Infinity;
    maxLengthFrom.push(length + maxLengthFrom[maxLengthFrom.length - 1]);
  }
  return { parts, maxLengthFrom: maxLengthFrom.reverse() };
}

/** The text of a pattern that has no star or class. */
export function wholeWordOf({ parts }: Pattern): string | undefined {
  return parts.length === 1 && parts[0].kind === "text" ? parts[0].text : undefined;
}
