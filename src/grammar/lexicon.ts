import { EMPTY, type Structure } from "../features/store.js";
import type { Symbols } from "../features/symbols.js";
import type { EntryDeclaration } from "../notation/declarations.js";
import { plainForm } from "../notation/plain-form.js";
import { addTo, groupedBy } from "../support/groups.js";
import { checkMemory } from "../support/memory.js";
import type { Category } from "./layout.js";

/** One reading of a word, or the word itself where a rule quotes it. */
export interface Entry {
  /** May hold single spaces. */
  readonly word: string;
  readonly category: Category;
  readonly dag: Structure;
  /** Undefined for a quoted word. */
  readonly declaration: EntryDeclaration | undefined;
  /** Which of the declaration's readings this is, counted before equal ones are merged. */
  readonly reading: number;
}

/** An entry of several words. */
export interface MultiwordEntry {
  readonly word: string;
  readonly parts: readonly string[];
}

const NONE: readonly never[] = [];

/** The white space that separates words, with the zero-width space. */
export const SPACES = String.raw`\s\u200b`;
const SPACE = new RegExp(`[${SPACES}]+`);

const withPlainMarks = (word: string): string => plainForm(word).replace(/[\u2012-\u2015]/g, "-");

export class Lexicon {
  /** The parts of speech, and the categories of quoted words. */
  readonly categories = new Set<Category>();
  private readonly byWord = new Map<string, Entry[]>();
  /** Under their first words. */
  private readonly phrases = new Map<string, MultiwordEntry[]>();
  private readonly phraseParts = new Set<string>();
  private readonly quotedWords = new Set<Category>();
  private byFoldedWord: Map<string, string[]> | undefined;

  /** Equal entries for one word are one entry. */
  add(entry: Entry): void {
    checkMemory();
    this.categories.add(entry.category);
    const entries = this.byWord.get(entry.word);
    if (entries) {
      if (!entries.some(({ dag, category }) => dag === entry.dag && category === entry.category)) entries.push(entry);
      return;
    }
    this.byWord.set(entry.word, [entry]);
    if (!SPACE.test(entry.word)) return;
    const parts = entry.word.split(SPACE).filter((part) => part !== "");
    for (const part of parts) this.phraseParts.add(part);
    addTo(this.phrases, parts[0], { word: entry.word, parts });
  }

  /** The category of a word that a rule quotes. */
  quote(symbols: Symbols, word: string): Category {
    const category = symbols.keyedAtom(`word ${word}`, () => ({ kind: "text", text: word }));
    if (!this.quotedWords.has(category)) {
      this.quotedWords.add(category);
      this.add({ word, category, dag: EMPTY, declaration: undefined, reading: 0 });
    }
    return category;
  }

  isQuotedWord(category: Category): boolean {
    return this.quotedWords.has(category);
  }

  entriesOf(word: string): readonly Entry[] {
    return this.byWord.get(word) ?? NONE;
  }

  phrasesStartingWith(word: string): readonly MultiwordEntry[] {
    return this.phrases.get(word) ?? NONE;
  }

  /** Whether the word has an entry, or is part of an entry of several words. */
  has(word: string): boolean {
    return this.byWord.has(word) || this.phraseParts.has(word);
  }

  /** The words, in the sense of `has`, that differ from this one only in letter case and in the shapes of quotes and dashes. */
  wordsLike(word: string): readonly string[] {
    const folded = (text: string): string => withPlainMarks(text).toLowerCase();
    this.byFoldedWord ??= groupedBy(new Set([...this.byWord.keys(), ...this.phraseParts]), folded);
    return this.byFoldedWord.get(folded(word)) ?? NONE;
  }

  /** The known words that differ only in quotes and dashes; else those that differ only in case; else `wordsLike`. */
  nearestSpellingsOf(word: string): readonly string[] {
    const all = this.wordsLike(word);
    if (all.length < 2) return all;
    for (const fold of [withPlainMarks, (text: string): string => text.toLowerCase()]) {
      const alike = all.filter((known) => known !== word && fold(known) === fold(word));
      if (alike.length > 0) return alike;
    }
    return all;
  }

  words(): Iterable<string> {
    return this.byWord.keys();
  }

  entries(): Entry[] {
    return [...this.byWord.values()].flat();
  }
}
