/** About analysed text: .ana files. */
import type { Message } from "./diagnostics.js";
import { type Contradiction, didYouMean } from "./grammar.js";
import { counted, error, warning } from "./message.js";

export const recordWithoutAnalysis = (): Message =>
  error("damaged-record", "this record has no analysis", "Add one, or remove the empty line that cuts the record off.");

export const brokenList = (marker: string): Message =>
  error(
    "damaged-record",
    `this \\${marker} does not list as many parts as it says, or lacks a %`,
    "Two analyses are written %2%first%second%.",
  );

export const countsDiffer = (marker: string, count: number, analyses: number): Message =>
  error(
    "damaged-record",
    `this \\${marker} is for ${count} ${count === 1 ? "analysis" : "analyses"}, but the word's \\a has ${analyses}`,
    "Give the field a part for each analysis; a part may be empty.",
  );

export const repeatedAnaField = (marker: string): Message =>
  error("damaged-record", `this record has a second \\${marker}`, "Remove one, or start the next word with \\a.");

export const strayText = (): Message =>
  error("damaged-record", "this line belongs to no field", "Start it with a marker such as \\a, or remove it.");

export const unknownDescriptor = (name: string, near: readonly string[]): Message =>
  warning(
    "unknown-descriptor",
    `the grammar has no template for the descriptor "${name}", so it is ignored`,
    `${didYouMean(near)}To give it a meaning, add "Let ${name} be ..." to the grammar.`,
  );

/** `other` is the earlier descriptor that it clashes with, if one alone does. */
export const descriptorClash = (
  name: string,
  other: string | undefined,
  clash: Contradiction | undefined,
  isKept: boolean,
): Message =>
  warning(
    "descriptor-clash",
    `the descriptor "${name}" clashes with ${other === undefined ? "the rest of its analysis" : `"${other}"`}${clash ? ` at <${clash.path.join(" ")}> (${clash.values.join(" or ")})` : ""}, so ${isKept ? "the rest of the field is skipped" : "this analysis is left out"}`,
    "Correct the word's features, or make one template's value a default, as in <number> = !singular.",
  );

/** Why a word of analysed text can stand in no parse. */
export type WordFault = "failed" | "damaged" | "no-category" | "clashes";

export function unanalysedWord(word: string, fault: WordFault): Pick<Message, "message" | "hint"> {
  const [what, hint] = {
    failed: [
      "has no analysis",
      "The morphological parser failed on it. Analyse it in FieldWorks, or check its spelling.",
    ],
    damaged: ["has a damaged record", "Correct the record, or export the text again."],
    "no-category": ["has no category", "Give its stem a part of speech in FieldWorks, which writes that in \\cat."],
    clashes: [
      "has no analysis whose descriptors agree",
      "PC-PATR keeps such a word, with the descriptors before the clash; --skip-clashes does the same.",
    ],
  }[fault];
  return { message: `"${word}" ${what}`, hint };
}

const MAX_CATEGORIES_LISTED = 30;

/** `known` are the categories of words that the rules do take. */
export function categoriesInNoRule(
  names: readonly string[],
  known: readonly string[],
): Pick<Message, "message" | "hint"> {
  const message = `no rule takes a word of the ${names.length > 1 ? "categories" : "category"} ${names.join(", ")}`;
  for (const name of names) {
    const begins = (other: string): boolean => other.toLowerCase().startsWith(name.toLowerCase());
    const [meant] = known.filter(begins).sort((a, b) => a.length - b.length);
    if (meant)
      return { message, hint: `If ${name} is the grammar's ${meant}, say so there: Let ${name} be <cat> = ${meant}` };
  }
  const listed = `${known.toSorted().slice(0, MAX_CATEGORIES_LISTED).join(", ")}${known.length > MAX_CATEGORIES_LISTED ? ", ..." : ""}`;
  return {
    message,
    hint: `The rules take ${listed}. To make it one of these, add "Let ${names[0]} be <cat> = ..." to the grammar.`,
  };
}

export const noSuchSentence = (file: string, wanted: number, count: number): string =>
  `there is no sentence ${wanted}: ${file} has ${counted(count, "sentence")}.`;

export const noRecordsIn = (file: string): string => `${file} has no words: no line starts with \\a.`;
