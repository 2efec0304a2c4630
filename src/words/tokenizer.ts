/** From a line of text to its words, split in every way that the vocabulary allows. */
import { SPACES, withPlainMarks } from "../grammar/lexicon.js";
import { LimitReached } from "../support/limits.js";
import type { Word } from "./lattice.js";
import { isIgnorable, isSpaceless, isStop, lettersIn, plainMarkOf } from "./punctuation.js";
import { rewrittenTokens } from "./rewriting-tokenizer.js";
import { type Part, Splitter } from "./splitter.js";
import type { Vocabulary } from "./vocabulary.js";

/** A piece of the finest split. */
export interface Token {
  /** As typed. */
  readonly text: string;
  /** Its offset in the sentence. */
  readonly at: number;
}

export interface SplitOptions {
  readonly exact?: boolean;
  readonly segment?: boolean;
  readonly guess?: boolean;
}

const WORD = new RegExp(`[^${SPACES}]+`, "g");
/** How many marks at each edge of a word may turn out to belong to it. */
const MAX_MARKS_IN_A_WORD = 3;
/** A guessed word that is split from a known one may be this long. */
const MAX_GUESSED_LENGTH = 100;
/** Looking up a piece of text costs as much as this many chart states, if affixes have to be taken off it. */
const STATES_PER_ANALYSIS = 8;

/** Its methods may throw `LimitReached`, and leave the tokens that were found by then. */
export class Tokenizer {
  readonly tokens: Token[] = [];
  /** In the order of their starts. */
  readonly words: Word[] = [];
  /** The offset of the single quote that closes an open quotation. */
  private closingQuote = -1;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly text: string,
    private readonly options: SplitOptions,
  ) {}

  split(): void {
    const { vocabulary, options, tokens, words } = this;
    const { tokenizer } = vocabulary.grammar.declarations.parameters;
    if (tokenizer && !options.exact) {
      for (const { text, at } of rewrittenTokens(tokenizer, this.text, vocabulary.grammar.logic.limits.timeout)) {
        const spellings = vocabulary.spellingsOf(text);
        if (spellings.length > 0 || !options.segment || !this.addSplits(text, at)) this.addWord(text, at, spellings);
      }
      return;
    }
    for (const { 0: word, index } of this.text.matchAll(WORD)) {
      if (options.exact || vocabulary.has(word)) this.addWord(word, index, [word]);
      else if (!options.segment || vocabulary.spellingsOf(word).length > 0 || !this.addSplits(word, index))
        this.addWithPunctuation(word, index, true);
    }
    const isSpareStop = (word: Word | undefined): boolean => word?.spellings.length === 0 && isStop(word.text);
    while (!options.exact && isSpareStop(words.at(-1))) {
      words.pop();
      tokens.pop();
    }
  }

  addWord(text: string, at: number, spellings: readonly string[]): void {
    const start = this.addToken(text, at);
    this.words.push({ text, start, end: start + 1, spellings });
  }

  private addToken(text: string, at: number): number {
    // The final stop may yet be dropped, so one more than the limit is let through.
    if (this.tokens.length > this.vocabulary.grammar.logic.limits.maxWords) throw new LimitReached("maxWords");
    return this.tokens.push({ text, at }) - 1;
  }

  /** Splits off as little punctuation as leaves a known word, or else all of it. */
  private addWithPunctuation(word: string, at: number, maySplit: boolean): void {
    const [first, last] = lettersIn(word);
    let [from, to] = [first, last];
    let spellings: readonly string[] = [];
    for (let start = Math.max(0, first - MAX_MARKS_IN_A_WORD); start <= first; start++) {
      for (let end = last; end <= Math.min(word.length, last + MAX_MARKS_IN_A_WORD); end++) {
        if (end - start <= (spellings.length > 0 ? to - from : 0)) continue;
        const found = this.vocabulary.spellingsOf(word.slice(start, end));
        if (found.length > 0) [from, to, spellings] = [start, end, found];
      }
    }
    const core = word.slice(from, to);
    this.addMarks(word.slice(0, from), at, to > from);
    if (spellings.length > 0 || (core !== "" && !(maySplit && this.addUnknown(core, at + from))))
      this.addWord(core, at + from, spellings);
    this.addMarks(word.slice(to), at + to, false);
  }

  /** Each mark is a word of its own. Quotes that the lexicon lacks are passed over; single ones only in pairs. */
  private addMarks(marks: string, at: number, opensWord: boolean): void {
    for (const { 0: mark, index } of marks.matchAll(/./gsu)) {
      const own = this.vocabulary.spellingsOf(mark);
      const spellings = own.length > 0 ? own : this.vocabulary.spellingsOf(plainMarkOf(mark));
      if (spellings.length === 0 && opensWord && plainMarkOf(mark) === "'" && this.closingQuote < at) {
        const closing = /['’‘](?![\p{L}\p{N}])/gu;
        closing.lastIndex = at + marks.length;
        this.closingQuote = closing.exec(this.text)?.index ?? Infinity;
        if (this.closingQuote < Infinity) continue;
      }
      const isPassedOver = isIgnorable(mark) || at + index === this.closingQuote;
      if (spellings.length > 0 || !isPassedOver) this.addWord(mark, at + index, spellings);
    }
  }

  /** Returns false, and adds nothing, if the word cannot be split. */
  private addUnknown(word: string, at: number): boolean {
    const { vocabulary, options } = this;
    if (!options.segment && !/['-]/.test(withPlainMarks(word)) && !isSpaceless(word)) return false;
    const splitter = this.splitterFor(word);
    if (this.addParts(word, at, splitter.partsOf())) return true;
    if (splitter.hasFreeCuts) {
      for (const { from, to, isKnown } of splitter.stretches()) {
        if (isKnown) this.addParts(word, at, splitter.partsOf(from, to));
        else this.addWithPunctuation(word.slice(from, to), at + from, false);
      }
      return true;
    }
    if (options.guess === false || (!options.guess && vocabulary.grammar.guesses.length === 0)) return false;
    // A guessed name may have a known clitic, as in "Ødön's". The word may also be guessed whole, as in "McDonald's".
    const isGuessed = (part: string): boolean =>
      !/['-]/.test(withPlainMarks(part)) && (options.guess === true || vocabulary.guessesFor(part).length > 0);
    const parts = this.splitterFor(word, isGuessed).partsOf();
    const isKnown = ({ from, wordEnd }: Part): boolean => vocabulary.spellingsOf(word.slice(from, wordEnd)).length > 0;
    return (
      parts.some(isKnown) && this.addParts(word, at, [{ from: 0, wordEnd: word.length, to: word.length }, ...parts])
    );
  }

  private addSplits(word: string, at: number): boolean {
    return this.addParts(word, at, this.splitterFor(word).partsOf());
  }

  private splitterFor(word: string, isGuessed?: (part: string) => boolean): Splitter {
    const { vocabulary } = this;
    let budget = vocabulary.grammar.logic.limits.maxStates;
    const isWord = (part: string): boolean => {
      budget -= vocabulary.hasAffixes || isGuessed ? STATES_PER_ANALYSIS : 1;
      if (budget < 0) throw new LimitReached("maxStates");
      return vocabulary.spellingsOf(part).length > 0 || (isGuessed?.(part) ?? false);
    };
    const maxLength = Math.max(vocabulary.bounds.maxLength, isGuessed ? MAX_GUESSED_LENGTH : 0);
    return new Splitter(word, isWord, maxLength, this.options.segment ?? false);
  }

  /** Cuts the word wherever one of the parts starts. A mark that every split drops belongs to no token. */
  private addParts(word: string, at: number, parts: readonly Part[]): boolean {
    const keptUntil = new Map<number, number>();
    for (const { wordEnd, to } of parts) keptUntil.set(to, Math.max(wordEnd, keptUntil.get(to) ?? 0));
    const tokenAt = new Map<number, number>();
    let from = parts[0]?.from;
    for (const to of [...keptUntil.keys()].sort((a, b) => a - b)) {
      const kept = keptUntil.get(to) as number;
      tokenAt.set(from, this.addToken(word.slice(from, kept > from ? kept : to), at + from));
      from = to;
    }
    tokenAt.set(from, this.tokens.length);
    for (const part of parts) {
      const text = word.slice(part.from, part.wordEnd);
      const [start, end] = [tokenAt.get(part.from) as number, tokenAt.get(part.to) as number];
      this.words.push({ text, start, end, spellings: this.vocabulary.spellingsOf(text) });
    }
    return parts.length > 0;
  }
}
