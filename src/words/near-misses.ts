/** What an unknown word may have been meant as. Forms are made only for the few stems that resemble it. */
import type { Rule } from "../grammar/rule.js";
import type { LetterClass, Pattern, Spelling } from "../grammar/spelling.js";
import { type NearMiss, refusedAffix, rightForms } from "../messages/near-misses.js";
import { LimitReached } from "../support/limits.js";
import { nearSpellings } from "../support/near-spellings.js";
import { affixNamesOf, countTaken, spelledForms } from "./affix-chains.js";
import { Paradigm } from "./paradigm.js";
import type { Vocabulary } from "./vocabulary.js";

/** What is left of a word once some affixes are taken off, and their rules, innermost first. */
interface Remainder {
  readonly text: string;
  readonly rules: readonly Rule[];
}

type Fault = Pick<NearMiss, "reason" | "forms">;

const MAX_WORD_LENGTH = 100;
const MAX_REMAINDERS = 1000;
/** Each of these takes a pass over the lexicon. */
const MAX_RESPELT_STEMS = 12;
const MAX_INFLECTED_STEMS = 4;
const MAX_FORMS_OF_A_STEM = 300;

export function nearMissOf(vocabulary: Vocabulary, word: string): NearMiss {
  const listed = nearSpellings(word, vocabulary.lexicon.words());
  if (!vocabulary.hasAffixes || word.length > MAX_WORD_LENGTH) return { spellings: listed };
  try {
    vocabulary.startSentence();
    const variants = [...new Set([word, word.toLowerCase()])];
    const remainders = variants.flatMap((variant) => remaindersOf(vocabulary, variant));
    const fault = faultIn(vocabulary, variants, remainders);
    if (fault) return { ...fault, spellings: [] };
    const forms = formsNear(vocabulary, word.toLowerCase(), remainders, listed);
    return { spellings: nearSpellings(word, new Set([...listed, ...forms])) };
  } catch (fault) {
    if (fault instanceof LimitReached) return { spellings: listed };
    throw fault;
  }
}

/** Takes affixes off by any line of their spellings, whether or not it is the one that applies. Fewest first. */
function remaindersOf({ grammar, speller, inflector }: Vocabulary, word: string): Remainder[] {
  const remainders: Remainder[] = [{ text: word, rules: [] }];
  speller.startWord();
  for (const { text, rules } of remainders) {
    for (const rule of grammar.affixRules) {
      if (remainders.length >= MAX_REMAINDERS || rules.length >= grammar.logic.limits.maxAffixes) return remainders;
      const spelling = rule.affix?.spelling;
      if (!spelling || (rules.length > 0 && !inflector.mayPrecede(rule, rules[0]))) continue;
      for (const stem of speller.possibleStemsOf(loosened(spelling), text).slice(0, MAX_REMAINDERS))
        remainders.push({ text: stem, rules: [rule, ...rules] });
    }
  }
  return remainders;
}

/** For a word that has a known stem: how its affixes are spelt, or else which of them the stem refuses. */
function faultIn(
  vocabulary: Vocabulary,
  typed: readonly string[],
  remainders: readonly Remainder[],
): Fault | undefined {
  const { lexicon } = vocabulary;
  let refusal: Fault | undefined;
  // The longest stem explains the most letters.
  for (const { text, rules } of remainders.toSorted((a, b) => b.text.length - a.text.length)) {
    for (const entry of rules.length > 0 ? lexicon.entriesOf(text) : []) {
      const forms = entry.declaration ? spelledForms(vocabulary, text, rules) : [];
      if (forms.length === 0) continue;
      const taken = countTaken(vocabulary, entry, rules);
      const isSpeltRight = forms.some((form) => typed.includes(form));
      if (taken === rules.length) {
        if (!isSpeltRight) return { reason: rightForms(text, affixNamesOf(rules), forms), forms };
      } else if (isSpeltRight && (taken > 0 || rules[0].dots[0].category === entry.category)) {
        const [inner] = spelledForms(vocabulary, text, rules.slice(0, taken));
        refusal ??= { reason: refusedAffix(inner, affixNamesOf(rules)[taken]), forms: [inner] };
      }
    }
  }
  return refusal;
}

/** Known words among which those within a typo of the word are likely to be. */
function formsNear(
  vocabulary: Vocabulary,
  word: string,
  remainders: readonly Remainder[],
  listed: readonly string[],
): string[] {
  const { lexicon, grammar } = vocabulary;
  const forms: string[] = [];
  // A letter too many, or two in the wrong order.
  const letters = [...word];
  for (const [at, letter] of letters.entries()) {
    forms.push(letters.toSpliced(at, 1).join(""));
    if (at > 0) forms.push(letters.toSpliced(at - 1, 2, letter, letters[at - 1]).join(""));
  }
  // A typo in an irregular form.
  for (const spelling of new Set(grammar.affixRules.flatMap(({ affix }) => affix?.spelling ?? [])))
    forms.push(...nearSpellings(word, spelling.stemsOfForm.keys()));
  // A typo in the stem.
  for (const text of [...new Set(remainders.slice(1).map(({ text }) => text))].slice(0, MAX_RESPELT_STEMS)) {
    for (const stem of nearSpellings(text, lexicon.words())) {
      for (const { rules } of remainders.filter((remainder) => remainder.text === text))
        forms.push(...spelledForms(vocabulary, stem, rules));
    }
  }
  // A typo in an affix, which may have changed the end of its stem.
  const beginnings = [1, 2].map((cut) => letters.slice(0, -cut).join(""));
  const changedStems = beginnings.flatMap((beginning) => nearSpellings(beginning, lexicon.words()));
  for (const stem of new Set([...stemsInside(vocabulary, word), ...changedStems, ...listed])) {
    for (const entry of lexicon.entriesOf(stem)) {
      forms.push(...new Paradigm(vocabulary, entry).first(MAX_FORMS_OF_A_STEM).map(({ text }) => text));
    }
  }
  return [...new Set(forms)].filter((form) => nearSpellings(word, [form]).length > 0 && vocabulary.has(form));
}

/** The longest words of the lexicon that are part of the word. */
function stemsInside({ lexicon }: Vocabulary, word: string): string[] {
  const stems: string[] = [];
  for (let length = word.length - 1; length > 0 && stems.length < MAX_INFLECTED_STEMS; length--) {
    for (let at = 0; at + length <= word.length; at++)
      if (lexicon.has(word.slice(at, at + length))) stems.push(word.slice(at, at + length));
  }
  return stems.slice(0, MAX_INFLECTED_STEMS);
}

const loosenedSpellings = new WeakMap<Spelling, Spelling>();

/** The spelling with classes that match any letter of a form, so that an affix with the wrong harmony comes off too. */
function loosened(spelling: Spelling): Spelling {
  const loosePattern = (pattern: Pattern): Pattern => ({
    maxLengthFrom: pattern.maxLengthFrom,
    parts: pattern.parts.map((part) =>
      part.kind === "class" ? { ...part, letters: orAnyLetter(part.letters) } : part,
    ),
  });
  const loose = loosenedSpellings.get(spelling) ?? {
    ...spelling,
    patternLines: spelling.patternLines.map((line) => ({ ...line, forms: line.forms.map(loosePattern) })),
  };
  loosenedSpellings.set(spelling, loose);
  return loose;
}

function orAnyLetter(letters: LetterClass): LetterClass {
  return {
    maxLength: letters.maxLength,
    members: () => letters.members(),
    membersAt(text, at) {
      const members = letters.membersAt(text, at);
      return members.length > 0 || at >= text.length ? members : [String.fromCodePoint(text.codePointAt(at) as number)];
    },
  };
}
