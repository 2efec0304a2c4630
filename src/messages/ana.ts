/** About analysed text: .ana files. */
import type { Message } from "./diagnostics.js";
import { didYouMean } from "./grammar.js";
import { error, warning } from "./message.js";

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
export const descriptorClash = (name: string, other: string | undefined, isKept: boolean): Message =>
  warning(
    "descriptor-clash",
    `the descriptor "${name}" clashes with ${other === undefined ? "the rest of its analysis" : `"${other}"`}, so ${isKept ? "the rest of the field is skipped" : "this analysis is left out"}`,
    "Correct the word's features, or make one template's value a default, as in <number> = !singular.",
  );
