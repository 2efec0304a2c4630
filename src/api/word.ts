/** Looking up a word: its analyses, or all the forms of its stem. */

import type { WordAnalysis as EngineAnalysis } from "../diagnose/word/derivations.js";
import { type Lookup, lookUpForms, lookUpWord } from "../diagnose/word/look-up.js";
import { stoppedBy } from "../earley/stopped.js";
import { ruleText } from "../grammar/rule-text.js";
import { placeOf } from "../messages/source.js";
import { MAX_FORMS_LISTED } from "../support/limits.js";
import { Paradigm } from "../words/paradigm.js";
import type { WordOptions as SplitOptions } from "../words/sentence.js";
import { type FeatureStructure, structureData } from "./data.js";
import type { LoadedGrammar } from "./load.js";

export type { Lookup };

export interface WordOptions extends SplitOptions {
  /** How many forms or analyses to list for each entry: 200 by default. */
  readonly maxForms?: number;
}

export interface WordAnalysis {
  /** As the grammar spells it. */
  readonly word: string;
  readonly stem: string;
  /** Innermost first, less `+0`. */
  readonly affixes: readonly string[];
  /** `cat`, `features` and `entry` are absent for a word that a rule quotes. */
  readonly cat?: string;
  readonly features?: FeatureStructure;
  /** Where the entry is written. For a guess, its `Guess` statement or the entry that it is like. */
  readonly entry?: { readonly file: string; readonly line: number };
  /** The affix rules, innermost first, with `+0`. */
  readonly rules: readonly { readonly text: string; readonly file: string; readonly line: number }[];
  readonly guessed: boolean;
}

export interface WordResult {
  readonly word: string;
  readonly status: Lookup["status"];
  readonly unknown: readonly string[];
  /** The first 20 ways to divide the text into words, if that takes more than cutting at its spaces. */
  readonly splits: readonly (readonly string[])[];
  readonly analyses: readonly WordAnalysis[];
  /** Whether some entry has more than `maxForms`. */
  readonly cutShort: boolean;
  /** Which limit was reached, in words. */
  readonly limit?: string;
}

/** Completion looks at no more derivations than this, so that Tab answers at once. */
const MAX_DERIVATIONS_COMPLETED = 2000;

export function analyseWord(grammar: LoadedGrammar, text: string, options: WordOptions = {}): Lookup {
  return lookUpWord(grammar.vocabulary, grammar.sentence(text, options), options.maxForms ?? MAX_FORMS_LISTED);
}

export function listForms(grammar: LoadedGrammar, stem: string, options: WordOptions = {}): Lookup {
  return lookUpForms(grammar.vocabulary, grammar.sentence(stem, options), options.maxForms ?? MAX_FORMS_LISTED);
}

/** The listed words that begin with `begun`, and the shorter forms of the stems that begin much as it does. */
export function wordsBeginning({ vocabulary }: LoadedGrammar, begun: string): string[] {
  const { lexicon, hasAffixes } = vocabulary;
  const listed = [...lexicon.words()];
  const found = new Set(listed.filter((word) => word.startsWith(begun)));
  // An affix may change the last letter of its stem, as in "flies".
  const stems = hasAffixes ? listed.filter((word) => found.has(word) || begun.startsWith(word.slice(0, -1))) : [];
  const entries = stems.flatMap((stem) => lexicon.entriesOf(stem));
  const share = Math.floor(MAX_DERIVATIONS_COMPLETED / entries.length);
  try {
    for (const entry of share > 1 ? entries : []) {
      let count = 0;
      for (const { text } of new Paradigm(vocabulary, entry)) {
        if (text.startsWith(begun)) found.add(text);
        if (++count === share) break;
      }
    }
  } catch (fault) {
    // A limit only shortens the list.
    stoppedBy(fault, vocabulary.grammar.logic.limits);
  }
  return [...found];
}

export function wordData({ sentence, status, splits, analyses, isCutShort, stopped }: Lookup): WordResult {
  return {
    word: sentence.text,
    status,
    unknown: sentence.unknown.map((index) => sentence.tokens[index].text),
    splits,
    analyses: analyses.map(analysisData),
    cutShort: isCutShort,
    ...(stopped && { limit: stopped.message }),
  };
}

function analysisData({ word, entry, affixes, layers, category, features }: EngineAnalysis): WordAnalysis {
  const { declaration } = entry;
  return {
    word,
    stem: entry.word,
    affixes,
    ...(declaration && features && { cat: category, features: structureData(features), entry: placeOf(declaration) }),
    rules: layers.map(({ rule }) => ({ text: ruleText(rule), ...placeOf(rule) })),
    guessed: declaration?.guess !== undefined,
  };
}
