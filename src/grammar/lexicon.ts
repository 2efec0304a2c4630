import { EMPTY, type Store, type Structure } from "../features/store.js";
import type { Symbols } from "../features/symbols.js";
import type { EntryDeclaration } from "../notation/declarations.js";
import { plainForm } from "../notation/plain-form.js";
import { addTo } from "../support/groups.js";
import { checkMemory } from "../support/memory.js";
import { hashOfString, StringTable } from "../support/string-table.js";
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
  /** The store that holds `dag`, if the entry was made after loading. See `late-entries.ts`. */
  readonly store?: Store;
}

export function areEqualEntries(a: Entry, b: Entry): boolean {
  return a.dag === b.dag && a.category === b.category && a.declaration?.name === b.declaration?.name;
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

/** They say which way text runs, and are invisible. */
export const DIRECTION_MARKS = String.raw`\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069`;
const DIRECTION_MARK = new RegExp(`[${DIRECTION_MARKS}]`, "g");

/** With plain quotes and dashes, and without direction marks. */
export function withPlainMarks(word: string): string {
  if (!/[^ -~]/.test(word)) return word;
  return plainForm(word)
    .replace(/[\u2012-\u2015]/g, "-")
    .replace(DIRECTION_MARK, "");
}

/** The word in lower case; and, if that differs, as Turkish has it, where I pairs with ı and İ with i. */
export function lowerCasesOf(word: string): string[] {
  const usual = word.toLowerCase();
  return /[Iİ]/.test(word) ? [usual, word.replaceAll("I", "ı").replaceAll("İ", "i").toLowerCase()] : [usual];
}

const MAY_FOLD = /[^ -@[-~]/;

const wordOf = (entries: Entry | Entry[]): string => (Array.isArray(entries) ? entries[0] : entries).word;

export class Lexicon {
  /** The parts of speech, and the categories of quoted words. */
  readonly categories = new Set<Category>();
  /** The entries of each word. A single entry is not put in an array until it is looked up, since most never are. */
  private readonly lists: (Entry | Entry[])[] = [];
  /** From a word to its place in `lists`, counted from 1. */
  private readonly places = new StringTable((place) => wordOf(this.lists[place - 1]));
  /** Under their first words. */
  private readonly phrases = new Map<string, MultiwordEntry[]>();
  private readonly phraseParts = new Set<string>();
  private readonly quotedWords = new Set<Category>();
  private listedWords: readonly string[] = [];
  private byFoldedWord: Map<string, string[]> | undefined;

  /** Equal entries for one word are one entry. */
  add(entry: Entry): void {
    checkMemory();
    this.categories.add(entry.category);
    const hash = hashOfString(entry.word);
    const entries = this.listOf(entry.word, hash);
    if (entries) {
      if (!entries.some((other) => areEqualEntries(entry, other))) entries.push(entry);
      return;
    }
    this.places.add(hash, this.lists.push(entry));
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
    return this.listOf(word) ?? NONE;
  }

  private listOf(word: string, hash = hashOfString(word)): Entry[] | undefined {
    const place = this.places.get(word, hash);
    if (place === undefined) return undefined;
    const found = this.lists[place - 1];
    if (Array.isArray(found)) return found;
    const list = [found];
    this.lists[place - 1] = list;
    return list;
  }

  phrasesStartingWith(word: string): readonly MultiwordEntry[] {
    return this.phrases.get(word) ?? NONE;
  }

  /** Whether the word has an entry, or is part of an entry of several words. */
  has(word: string): boolean {
    return this.listOf(word) !== undefined || this.phraseParts.has(word);
  }

  /** The words, in the sense of `has`, that differ from this one only in letter case and in the shapes of quotes and dashes. */
  wordsLike(word: string): readonly string[] {
    const [usual, turkish] = lowerCasesOf(withPlainMarks(word)).map((folded) => this.wordsFoldedTo(folded));
    return turkish?.length ? [...new Set([...usual, ...turkish])] : usual;
  }

  /** Most words are their own folded form, and need no index. */
  private wordsFoldedTo(folded: string): readonly string[] {
    if (!this.byFoldedWord) {
      const index = new Map<string, string[]>();
      const words = [...this.words(), ...[...this.phraseParts].filter((part) => !this.listOf(part))];
      const foldsOf = new Map<string, string[]>();
      for (const word of words.filter((it) => MAY_FOLD.test(it))) {
        foldsOf.set(word, lowerCasesOf(withPlainMarks(word)));
        for (const key of foldsOf.get(word) ?? NONE) index.set(key, []);
      }
      for (const word of words.filter((it) => foldsOf.has(it) || index.has(it)))
        for (const key of foldsOf.get(word) ?? [word]) addTo(index, key, word);
      this.byFoldedWord = index;
    }
    return this.byFoldedWord.get(folded) ?? (!MAY_FOLD.test(folded) && this.has(folded) ? [folded] : NONE);
  }

  /** The words that hold a space. */
  multiwords(): string[] {
    return [...this.phrases.values()].flat().map(({ word }) => word);
  }

  words(): readonly string[] {
    if (this.listedWords.length < this.lists.length) this.listedWords = this.lists.map(wordOf);
    return this.listedWords;
  }

  entries(): Entry[] {
    return this.lists.flat();
  }
}
