import { EMPTY, type Store, type Structure } from "../features/store.js";
import type { Symbols } from "../features/symbols.js";
import type { EntryDeclaration } from "../notation/declarations.js";
import { plainForm } from "../notation/plain-form.js";
import { addTo } from "../support/groups.js";
import { checkMemory } from "../support/memory.js";
import { StringTable } from "../support/string-table.js";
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
  /** The store that holds `dag`, if it is not the grammar's. In a copy of that store, use `LateEntries.dagOf`. */
  readonly store?: Store;
}

/** Entries that are known to be sound, and are added to the grammar's store only when their word is looked up. */
export interface DeferredEntries {
  readonly word: string;
  readonly categories: readonly Category[];
  build(): readonly Entry[];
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

/** What was added last for a word that already had something. */
class Addition {
  readonly word: string;

  constructor(
    readonly earlier: Listing,
    readonly last: Entry | DeferredEntries,
  ) {
    this.word = last.word;
  }
}

/** All that the lexicon has for one word. It becomes an array when the word is looked up, as most never are. */
type Listing = Entry[] | Entry | DeferredEntries | Addition;

const wordOf = (listing: Listing): string => (Array.isArray(listing) ? listing[0] : listing).word;

/** Equal entries for one word are one entry. */
function entriesIn(listing: Listing): Entry[] {
  const parts: Exclude<Listing, Addition>[] = [];
  let first = listing;
  for (; first instanceof Addition; first = first.earlier) parts.push(first.last);
  parts.push(first);
  const entries = parts.reverse().flatMap((part) => ("build" in part ? part.build() : part));
  if (entries.length === 1) return [entries[0]];
  // Equal entries have the same DAG, and few others do.
  const dags = new Set<Structure>();
  return entries.filter((entry, index) => {
    const isNew = dags.size < dags.add(entry.dag).size;
    return isNew || entries.findIndex((other) => areEqualEntries(entry, other)) === index;
  });
}

export class Lexicon {
  /** The parts of speech, and the categories of quoted words. */
  readonly categories = new Set<Category>();
  private readonly listings: Listing[] = [];
  /** From a word to its place in `listings`, counted from 1. */
  private readonly places = new StringTable((place) => wordOf(this.listings[place - 1]));
  /** Under their first words. */
  private readonly phrases = new Map<string, MultiwordEntry[]>();
  private readonly phraseParts = new Set<string>();
  private readonly quotedWords = new Set<Category>();
  private listedWords: readonly string[] = [];
  private byFoldedWord: Map<string, string[]> | undefined;

  add(entry: Entry | DeferredEntries): void {
    checkMemory();
    if ("build" in entry)
      for (let at = 0; at < entry.categories.length; at++) this.categories.add(entry.categories[at]);
    else this.categories.add(entry.category);
    const place = this.places.get(entry.word);
    if (place !== undefined) {
      this.listings[place - 1] = new Addition(this.listings[place - 1], entry);
      return;
    }
    this.places.add(entry.word, this.listings.push(entry));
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
    const place = this.places.get(word);
    return place === undefined ? NONE : this.entriesAt(place);
  }

  private entriesAt(place: number): readonly Entry[] {
    const listing = this.listings[place - 1];
    if (Array.isArray(listing)) return listing;
    checkMemory();
    const entries = entriesIn(listing);
    this.listings[place - 1] = entries;
    return entries;
  }

  phrasesStartingWith(word: string): readonly MultiwordEntry[] {
    return this.phrases.get(word) ?? NONE;
  }

  /** Whether the word has an entry, or is part of an entry of several words. */
  has(word: string): boolean {
    return this.places.get(word) !== undefined || this.phraseParts.has(word);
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
      const words = [...this.words(), ...[...this.phraseParts].filter((part) => !this.places.get(part))];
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
    if (this.listedWords.length < this.listings.length) this.listedWords = this.listings.map(wordOf);
    return this.listedWords;
  }

  /** Builds all the deferred entries. */
  entries(): Entry[] {
    return this.listings.flatMap((_, index) => this.entriesAt(index + 1));
  }
}
