/** How long a word can be. Splitting text tries no longer piece, which keeps it linear. */
import type { Grammar } from "../grammar/grammar.js";
import { categoriesMatch } from "../grammar/layout.js";
import { lowerCasesOf, withPlainMarks } from "../grammar/lexicon.js";
import type { Pattern, PatternPart, Spelling, SpellingLine } from "../grammar/spelling.js";

export interface WordBounds {
  /** In UTF-16 units. */
  readonly maxLength: number;
  /** For an entry of several words. */
  readonly maxSpaces: number;
  /** Whether an entry of several words, with affixes, may start with this word. */
  mayStartPhrase(word: string): boolean;
}

type Measure = (text: string) => number;

/** Each is worked out when it is first read. */
export function wordBoundsOf(grammar: Grammar): WordBounds {
  let maxLength: number | undefined;
  let maxSpaces: number | undefined;
  return {
    get maxLength() {
      maxLength ??= largest(grammar, grammar.lexicon.words(), (text) => text.length);
      return maxLength;
    },
    get maxSpaces() {
      maxSpaces ??= largest(grammar, grammar.lexicon.multiwords(), spacesIn);
      return maxSpaces;
    },
    mayStartPhrase: phraseTestOf(grammar),
  };
}

const spacesIn: Measure = (text) => (text.includes(" ") ? text.split(" ").length - 1 : 0);

/** Where all affixes are suffixes, a phrase starts like one of the lexicon's, but for letter case and marks. */
function phraseTestOf({ lexicon, affixRules }: Grammar): (word: string) => boolean {
  const spellings = new Set(affixRules.flatMap(({ affix }) => affix?.spelling ?? []));
  if (![...spellings].every(({ lines }) => lines.every(keepsFirstWord))) return () => true;
  const firstWordsOf = (text: string): string[] =>
    lowerCasesOf(withPlainMarks(text)).map((lower) => lower.normalize("NFC").split(" ", 1)[0]);
  const firstWords = new Set(
    lexicon
      .multiwords()
      .filter((word) => word.includes(" "))
      .flatMap(firstWordsOf),
  );
  return (word) => firstWordsOf(`${word} `).some((first) => firstWords.has(first));
}

/** True if the line's forms have no space, or else take all up to their last space unchanged from the stem. */
function keepsFirstWord({ stem, forms }: SpellingLine): boolean {
  const hasNoSpace = (part: PatternPart): boolean =>
    part.kind === "text"
      ? !part.text.includes(" ")
      : part.kind === "class" && part.letters.membersAt(" ", 0).length === 0;
  const [star] = stem.parts;
  const isSameStar = (part: PatternPart): boolean =>
    star.kind === "star" && part.kind === "star" && part.variable === star.variable;
  return forms.every(({ parts }) =>
    parts.every((part, index) => hasNoSpace(part) || (index === 0 && isSameStar(part))),
  );
}

/** Follows affix rules by their categories for as many affixes as a word may have, and one more to meet that limit. */
function largest({ lexicon, affixRules, logic }: Grammar, words: Iterable<string>, measure: Measure): number {
  let ofEntries = 0;
  for (const word of words) ofEntries = Math.max(ofEntries, measure(word));
  const ofCategory = new Map([...lexicon.categories].map((category) => [category, ofEntries]));
  const sizesBySpelling = new Map<Spelling, Map<number, number>>();
  const grownOnce = (spelling: Spelling, size: number): number => {
    const sizes = sizesBySpelling.get(spelling) ?? new Map<number, number>();
    sizesBySpelling.set(spelling, sizes);
    if (!sizes.has(size)) sizes.set(size, grown(spelling, size, measure));
    return sizes.get(size) as number;
  };
  let affixes = 0;
  for (let hasGrown = true; hasGrown && affixes <= logic.limits.maxAffixes; affixes++) {
    const before = [...ofCategory];
    hasGrown = false;
    const raise = (category: number, size: number): boolean =>
      size > (ofCategory.get(category) ?? -1) && ofCategory.set(category, size) !== undefined;
    const daughterSize = (slot: number, sizes: Iterable<[number, number]>): number =>
      Math.max(-1, ...[...sizes].map(([category, size]) => (categoriesMatch(slot, category, lexicon) ? size : -1)));
    for (const { affix, dots, category } of affixRules) {
      const size = affix?.spelling ? daughterSize(dots[0].category, before) : -1;
      if (size >= 0 && raise(category, grownOnce(affix?.spelling as Spelling, size))) hasGrown = true;
    }
    // Any number of `+0` rules may come between two affixes.
    const zeroRules = affixRules.filter(({ affix }) => !affix?.spelling);
    while (zeroRules.some(({ dots, category }) => raise(category, daughterSize(dots[0].category, ofCategory))))
      hasGrown = true;
  }
  return Math.max(ofEntries, ...ofCategory.values());
}

const starsIn = ({ parts }: Pattern): number => parts.reduce((sum, { kind }) => sum + (kind === "star" ? 1 : 0), 0);

/** The largest form that a spelling can make of a stem of that size. */
function grown({ lines }: Spelling, stemSize: number, measure: Measure): number {
  let size = 0;
  for (const { stem, forms } of lines) {
    const stars = starsIn(stem);
    for (const form of forms) {
      let own = stars === 0 ? 0 : (stemSize * starsIn(form)) / stars;
      for (const part of form.parts) {
        if (part.kind === "text") own += measure(part.text);
        else if (part.kind === "class") own += measure("x".repeat(part.letters.maxLength));
      }
      size = Math.max(size, own);
    }
  }
  return size;
}
