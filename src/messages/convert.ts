/** What `patr convert` cannot write. */
import { flagOf, type Limits } from "../support/limits.js";
import type { Message } from "./diagnostics.js";
import { error } from "./message.js";

const cannot = (notation: string, what: string, hint: string): Message =>
  error("cannot-convert", `${notation} cannot express ${what}`, hint);

const NLTK = "NLTK's notation";
const PATR = "the PATR notation";

const BEYOND_NLTK = {
  "priority-union": [
    "priority union (<=)",
    "Use = where the two values never conflict, or write a rule for each case.",
  ],
  test: ["a logical test (==)", "Write a rule for each case that passes the test."],
  generalization: ["generalize", "Write a rule for each combination of the values."],
  negation: ["negation (~)", "List the values that are allowed, as in {nom acc}."],
  type: ["a type", "Use a template in its place."],
  kept: ["a kept disjunction", 'Remove "Parameter Disjunction is kept": the same sentences parse, in more ways.'],
  default: ["a default (!) in a rule", "Move the default to the entries, or write a rule for each case."],
  open: ["an X whose category may stay undecided", "Write a rule for each category."],
  guess: ["a Guess statement", "Remove it, and give each word that it stood for an entry."],
  tag: ["a tag that reaches from one category of a rule to another", "Use a variable such as ?x."],
  repeat: ["a feature that is given twice", "Merge the two values."],
} as const;

export type BeyondNltk = keyof typeof BEYOND_NLTK;

export function beyondNltk(construct: BeyondNltk): Message {
  const [what, hint] = BEYOND_NLTK[construct];
  return cannot(NLTK, what, hint);
}

export const wordBeyondNltk = (word: string): Message =>
  cannot(NLTK, `the word ${word}, which holds both kinds of quote`, "Respell the word.");

export const endlessFormsBeyondNltk = (stem: string, { maxAffixes }: Limits): Message =>
  cannot(
    NLTK,
    `affixes without end: this rule keeps making new forms of "${stem}", past the limit of ${maxAffixes} affixes`,
    `Give the rule a feature that keeps it from applying again, or raise ${flagOf("maxAffixes")} if the forms do end.`,
  );

export const commentInLetters = (comment: string): Message =>
  cannot(PATR, `the letter ${comment} here, where it would start a comment`, "Use either ; or | in words, not both.");

export const expressionBeyondPatr = (kind: "term" | "tuple" | "set"): Message =>
  cannot(PATR, `a ${kind}`, "Remove the feature, or build its value as a matrix.");

export const wordBeyondPatr = (word: string): Message =>
  cannot(PATR, `the word ${word} here`, "Respell it without quotes, brackets or comment characters.");

export const openEntryBeyondPatr = (word: string): Message =>
  cannot(PATR, `an entry of any category, as for "${word}"`, "Give the word a category.");

export function probabilitiesBeyond(target: "patr" | "fcfg"): Message {
  const notation = target === "patr" ? PATR : "an NLTK feature grammar";
  return cannot(notation, "probabilities", "Remove them from the whole file: the same sentences parse, but unranked.");
}

export const startWithFeatures = (): Message =>
  error(
    "cannot-convert",
    "the features of this start symbol cannot be converted",
    "Give --start the category alone.",
    "Give the option start the category alone.",
  );

export const instancesBeyond = (target: "patr" | "fcfg"): Message =>
  cannot(
    target === "patr" ? PATR : NLTK,
    "a TDL grammar: its rules have no categories, and the constraints of its types apply during parsing",
    "Every other command reads the grammar as it is.",
  );
