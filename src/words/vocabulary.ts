/** All the words of a grammar: those that the lexicon lists, those that affix rules make, and those that are guessed. */
import type { Grammar } from "../grammar/grammar.js";
import { type Entry, type Lexicon, lowerCasesOf, withPlainMarks } from "../grammar/lexicon.js";
import { type EntryDeclaration, guessedEntry } from "../notation/declarations.js";
import { Clock } from "../support/limits.js";
import { AnalysedWords } from "./analysed-words.js";
import { entryLike, openKindsOf } from "./entry-kinds.js";
import { AffixStripper, type Form, WHOLE_WORD } from "./forms.js";
import { Inflector, type Stem } from "./inflector.js";
import { Speller } from "./speller.js";
import { type WordBounds, wordBoundsOf } from "./word-bounds.js";

const NONE: readonly never[] = [];
/** What has been worked out is forgotten once there is this much of it. */
const MAX_REMEMBERED_LETTERS = 1 << 19;
const MAX_STORE_GROWTH = 1 << 22;

/** Words are analysed when they are first met. Nothing is listed ahead, since one stem may have thousands of forms. */
export class Vocabulary {
  readonly lexicon: Lexicon;
  readonly speller: Speller;
  readonly hasAffixes: boolean;
  /** If so, the lexicon and the spellings are in lower case. */
  readonly ignoresCase: boolean;
  /** Well-formed structures are too large to build twice, so their words are found by letters alone. */
  private readonly skipsChecks: boolean;
  readonly analysedWords: AnalysedWords;
  private readonly stripper: AffixStripper;
  private ownInflector: Inflector | undefined;
  private ownBounds: WordBounds | undefined;
  private openKinds: readonly EntryDeclaration[] | undefined;
  private readonly stemsOfWord = new Map<string, readonly Stem[]>();
  private readonly spellingsOfWord = new Map<string, readonly string[]>();
  private rememberedLetters = 0;
  private readonly clock = new Clock();

  /** Without `checksFeatures`, a word is known even if its stem and affixes clash. */
  constructor(
    readonly grammar: Grammar,
    private readonly checksFeatures = true,
  ) {
    const { lexicon, affixRules, logic } = grammar;
    const { conventions, parameters } = grammar.declarations;
    this.lexicon = lexicon;
    this.ignoresCase = conventions.ignoresCase;
    this.skipsChecks = logic.expander !== undefined;
    this.analysedWords = new AnalysedWords(grammar);
    this.hasAffixes = affixRules.length > 0;
    this.speller = new Speller(logic.limits);
    this.stripper = new AffixStripper(
      affixRules,
      this.speller,
      (inner, outer) => this.skipsChecks || this.inflector.mayPrecede(inner, outer),
      logic.limits.maxAffixes,
      parameters.instances?.maxAffixes,
    );
  }

  get inflector(): Inflector {
    this.ownInflector ??= new Inflector(this.grammar, this.checksFeatures);
    return this.ownInflector;
  }

  get bounds(): WordBounds {
    this.ownBounds ??= wordBoundsOf(this.grammar);
    return this.ownBounds;
  }

  /** Starts the clock, and keeps memory bounded. Entries that were handed out stay valid. */
  startSentence(): void {
    this.clock.start(this.grammar.logic.limits.timeout);
    const growth = this.ownInflector ? this.ownInflector.workspace.store.size - this.grammar.store.size : 0;
    if (growth > MAX_STORE_GROWTH) this.ownInflector = undefined;
  }

  /** The word as it is looked up. */
  folded(word: string): string {
    return this.ignoresCase ? word.toLowerCase().normalize("NFC") : word;
  }

  /** Whether the word is known as it is written, by itself or as a part of an entry of several words. */
  has(typed: string): boolean {
    const word = this.folded(typed);
    return this.lexicon.has(word) || (this.hasAffixes && this.stemsOf(word).length > 0);
  }

  /** The entries from which affix rules might make the word, or none if they make it from none. */
  stemsOf(typed: string): readonly Stem[] {
    const word = this.folded(typed);
    const entriesOf = (text: string): readonly Entry[] => this.lexicon.entriesOf(text);
    return this.stemsOfWord.get(word) ?? this.remember(this.stemsOfWord, word, this.stemsFrom(word, entriesOf));
  }

  /** The forms that are left as affixes are taken off a word, whether or not the lexicon has them. */
  formsOf(word: string): ReadonlyMap<string, Form> {
    this.speller.startWord();
    this.clock.tick();
    return this.hasAffixes ? this.stripper.formsOf(word) : new Map([[word, WHOLE_WORD]]);
  }

  /** The known words that differ from this one only in letter case and in the shapes of quotes and dashes. */
  wordsLike(word: string): readonly string[] {
    const listed = this.lexicon.wordsLike(word);
    if (!this.hasAffixes) return listed;
    const known = this.spellingsOfWord.get(word);
    if (known) return known;
    const affixed = [...this.variantsOf(word)].filter((variant) => this.stemsOf(variant).length > 0);
    return this.remember(this.spellingsOfWord, word, [...new Set([...listed, ...affixed])]);
  }

  /**
   * The known words that a typed one stands for: itself; else those that differ in marks alone; else those that differ
   * in case alone; else all of `wordsLike`.
   */
  spellingsOf(word: string): readonly string[] {
    if (this.has(word)) return [this.folded(word)];
    if (this.ignoresCase) return NONE;
    const all = this.wordsLike(word);
    if (all.length < 2) return all;
    const sameButMarks = all.filter((known) => withPlainMarks(known) === withPlainMarks(word));
    const sameButCase = all.filter((known) => known.toLowerCase() === word.toLowerCase());
    return [sameButMarks, sameButCase, all].find((some) => some.length > 0) as readonly string[];
  }

  /** From the grammar's `Guess` statements. A stem that the lexicon has is never guessed. */
  guessesFor(word: string): readonly Stem[] {
    if (this.grammar.guesses.length === 0) return NONE;
    return this.guessedFrom(word, (stem) =>
      this.grammar.guesses.flatMap(({ pattern, declaration }) =>
        this.speller.fits(pattern, stem) ? guessedEntry(declaration, stem) : [],
      ),
    );
  }

  /** From each kind of entry that many words of the lexicon share. */
  guessesByLikeness(word: string): readonly Stem[] {
    this.openKinds ??= openKindsOf(this.lexicon);
    const examples = this.openKinds;
    return this.guessedFrom(word, (stem) => examples.map((example) => entryLike(example, stem)));
  }

  private guessedFrom(word: string, declare: (stem: string) => EntryDeclaration[]): readonly Stem[] {
    return this.stemsFrom(word, (stem) => {
      if (this.lexicon.entriesOf(stem).length > 0) return NONE;
      const entries = declare(stem).flatMap((declaration) => this.inflector.lateEntries.entriesOf(declaration));
      return entries.filter(({ dag }, index) => entries.findIndex((other) => other.dag === dag) === index);
    });
  }

  private stemsFrom(word: string, entriesOf: (text: string) => readonly Entry[]): readonly Stem[] {
    const stems: Stem[] = [];
    for (const [text, form] of this.formsOf(this.folded(word))) {
      // A word that a rule quotes takes no affix.
      for (const entry of entriesOf(text)) if (entry.declaration || form.isWhole) stems.push({ entry, form });
    }
    if (stems.length === 0) return NONE;
    return this.skipsChecks || stems.some(({ form }) => form.isWhole) || this.inflector.mayComplete(stems)
      ? stems
      : NONE;
  }

  /**
   * Other ways of writing a word that might be known. Each is then analysed as written, so that no irregular form is
   * bypassed: "Mouses" is no plural of "mouse" either.
   */
  private variantsOf(word: string): Set<string> {
    const variants = new Set<string>();
    const plain = withPlainMarks(word);
    for (const marked of new Set([word, plain, plain.replaceAll("'", "’")])) {
      variants.add(marked);
      for (const lower of lowerCasesOf(marked)) {
        variants.add(lower).add(lower.replace(/^./su, (first) => first.toUpperCase()));
        // A stem such as "iPhone" lends its own case to the word.
        for (const stem of this.formsOf(lower).keys()) {
          for (const listed of this.lexicon.wordsLike(stem)) variants.add(lower.replace(stem, () => listed));
        }
      }
    }
    return variants;
  }

  private remember<Value>(cache: Map<string, Value>, word: string, value: Value): Value {
    this.rememberedLetters += word.length;
    if (this.rememberedLetters > MAX_REMEMBERED_LETTERS) {
      this.stemsOfWord.clear();
      this.spellingsOfWord.clear();
      this.rememberedLetters = 0;
    }
    cache.set(word, value);
    return value;
  }
}
