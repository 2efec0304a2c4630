/** From the words of a sentence, split in every allowed way, to the entries that the parser scans. */
import { areEqualEntries, type Entry } from "../grammar/lexicon.js";
import { type Form, WHOLE_WORD } from "./forms.js";
import type { Stem } from "./inflector.js";
import { lettersIn } from "./punctuation.js";
import type { Vocabulary } from "./vocabulary.js";

/** One word of one split. `start` and `end` count the tokens of the finest split. */
export interface Word {
  /** As typed. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** The known words that it may be. */
  spellings: readonly string[];
}

/** An entry that starts at some token. */
export interface Match {
  readonly entry: Entry;
  readonly end: number;
  /** How much of the word the entry spells; affix rules must supply the rest. Undefined if the grammar has none. */
  readonly form?: Form;
  /** The word as typed. */
  readonly text: string;
}

export interface Lattice {
  /** For each token, the entries that start there. */
  readonly matches: readonly (readonly Match[])[];
  /** The indexes of the tokens that no entry covers. */
  readonly unknown: readonly number[];
  /** The words whose entries are guesses. */
  readonly guessed: readonly Pick<Word, "text" | "start" | "end">[];
}

export interface LookupOptions {
  readonly exact?: boolean;
  readonly guess?: boolean;
}

/** `words` are in the order of their starts. */
export function latticeOf(
  vocabulary: Vocabulary,
  words: readonly Word[],
  tokenCount: number,
  { exact = false, guess }: LookupOptions,
): Lattice {
  if (vocabulary.ignoresCase)
    for (const word of words) word.spellings = word.spellings.map((it) => vocabulary.folded(it));
  let builder = new LatticeBuilder(vocabulary, words, tokenCount, exact);
  let unmatched = builder.unmatchedWords();
  if (!exact && !vocabulary.ignoresCase && unmatched.some(({ spellings }) => spellings.length > 0)) {
    // "The" may be known only from "The Hague". Where it is not part of that, letter case is ignored after all.
    for (const word of unmatched)
      word.spellings = [...new Set([...word.spellings, ...vocabulary.wordsLike(word.text)])];
    builder = new LatticeBuilder(vocabulary, words, tokenCount, exact);
    unmatched = builder.unmatchedWords();
  }
  const guessed = guess === false ? [] : unmatched.filter((word) => builder.addGuesses(word, guess === true));
  return { matches: builder.matches, unknown: unmatched.length > 0 ? builder.uncoveredTokens() : [], guessed };
}

class LatticeBuilder {
  readonly matches: Match[][] = [];
  /** The words that are matched, by themselves or as a part of an entry of several. */
  private readonly isMatched: Uint8Array;
  /** For each token, the index of the first word that starts there or later. */
  private readonly firstWordAt: number[] = [];

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly words: readonly Word[],
    tokenCount: number,
    private readonly exact: boolean,
  ) {
    this.isMatched = new Uint8Array(words.length);
    for (let token = 0, index = 0; token <= tokenCount; token++) {
      while (index < words.length && words[index].start < token) index++;
      this.firstWordAt.push(index);
      if (token < tokenCount) this.matches.push([]);
    }
    const maxSpaces = vocabulary.hasAffixes ? vocabulary.bounds.maxSpaces : 0;
    for (let index = 0; index < words.length; index++) {
      const { spellings, text, start, end } = words[index];
      for (const spelling of spellings) {
        if (this.add(spelling, text, start, end)) this.isMatched[index] = 1;
        for (const { word, parts } of vocabulary.lexicon.phrasesStartingWith(spelling))
          this.addListedPhrase(word, parts, [index]);
      }
      if (maxSpaces > 0 && vocabulary.bounds.mayStartPhrase(text)) this.addAffixedPhrases([index], maxSpaces);
    }
  }

  unmatchedWords(): Word[] {
    return this.words.filter((_, index) => this.isMatched[index] === 0);
  }

  /** The tokens that lie on no way through the lattice, because no entry covers them. */
  uncoveredTokens(): number[] {
    const uncovered: number[] = [];
    let coveredUntil = 0;
    for (const [start, matches] of this.matches.entries()) {
      for (const { end } of matches) coveredUntil = Math.max(coveredUntil, end);
      if (coveredUntil <= start) uncovered.push(start);
    }
    return uncovered;
  }

  addGuesses({ text, start, end }: Word, byLikeness: boolean): boolean {
    const { vocabulary } = this;
    let stems = vocabulary.guessesFor(text);
    if (stems.length === 0 && byLikeness && lettersIn(text)[0] < text.length)
      stems = vocabulary.guessesByLikeness(text);
    for (const stem of stems) this.matches[start].push(this.matchOf(stem, text, end));
    return stems.length > 0;
  }

  /** Returns whether the word has any entry. */
  private add(word: string, text: string, start: number, end: number): boolean {
    const { vocabulary } = this;
    const matches = this.matches[start];
    const found = vocabulary.hasAffixes
      ? vocabulary.stemsOf(word).map((stem) => this.matchOf(stem, text, end))
      : vocabulary.lexicon.entriesOf(word).map((entry): Match => ({ entry, end, form: undefined, text }));
    // One word may be found twice, and spellings that differ in case alone can have equal entries.
    const earlier = matches.length === 0 ? undefined : matches.filter((match) => match.end === end);
    for (const match of found) if (!earlier?.some((other) => isDuplicate(other, match))) matches.push(match);
    return found.length > 0;
  }

  private matchOf({ entry, form }: Stem, text: string, end: number): Match {
    return { entry, end, form: this.vocabulary.hasAffixes ? form : undefined, text };
  }

  /** `run` holds the indexes of the words that match the first parts. */
  private addListedPhrase(word: string, parts: readonly string[], run: readonly number[]): void {
    if (run.length === parts.length) this.addRun(word, run);
    else {
      for (const next of this.wordsAfter(run))
        if (this.words[next].spellings.includes(parts[run.length])) this.addListedPhrase(word, parts, [...run, next]);
    }
  }

  /** An entry of several words takes its affix on the whole string, so every short run of words is looked up. */
  private addAffixedPhrases(run: readonly number[], maxSpaces: number): void {
    const { vocabulary } = this;
    for (const next of this.wordsAfter(run)) {
      const longer = [...run, next];
      const text = this.textOf(longer);
      for (const word of this.exact ? [text] : vocabulary.spellingsOf(text))
        if (vocabulary.stemsOf(word).some(({ form }) => form !== WHOLE_WORD)) this.addRun(word, longer);
      if (longer.length <= maxSpaces) this.addAffixedPhrases(longer, maxSpaces);
    }
  }

  private addRun(word: string, run: readonly number[]): void {
    const { words } = this;
    this.add(word, this.textOf(run), words[run[0]].start, words[run[run.length - 1]].end);
    for (const index of run) this.isMatched[index] = 1;
  }

  private textOf(run: readonly number[]): string {
    return run.map((index) => this.words[index].text).join(" ");
  }

  private wordsAfter(run: readonly number[]): number[] {
    const { end } = this.words[run[run.length - 1]];
    const following: number[] = [];
    for (let index = this.firstWordAt[end]; this.words[index]?.start === end; index++) following.push(index);
    return following;
  }
}

function isDuplicate({ entry, form, text }: Match, other: Match): boolean {
  return areEqualEntries(entry, other.entry) && text === other.text && (form === other.form || entry === other.entry);
}
