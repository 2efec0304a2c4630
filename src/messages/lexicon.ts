import type { Message } from "./diagnostics.js";
import { error, warning } from "./message.js";
import { quote } from "./patr.js";

/** `first` is the first marker that the file does have. */
export const noRecords = (marker: string, first: string | undefined): Message =>
  error(
    "no-records",
    `this lexicon has no entries: no line starts with \\${marker}`,
    `If words have another marker, name it: --marker word=${first ?? "lx"}.`,
    `If words have another marker, name it in the option markers: { word: "${first ?? "lx"}" }.`,
  );

export const noCategories = (marker: string): Message =>
  error(
    "no-categories",
    `no entry of this lexicon has a category: no line starts with \\${marker}`,
    "If categories have another marker, name it: --marker category=ps.",
    'If categories have another marker, name it in the option markers: { category: "ps" }.',
  );

export const recordWithoutWord = (): Message =>
  warning(
    "missing-word",
    "this entry has no word, so it is left out",
    "Write the word after the marker. If it is the comment character, choose another with --comment-char.",
    "Write the word after the marker. If it is the comment character, choose another with the option commentChar.",
  );

export const recordWithoutCategory = (word: string, marker: string): Message =>
  warning("missing-category", `"${word}" has no category, so it is left out`, `Add a line such as "\\${marker} N".`);

export const repeatedField = (marker: string, wordMarker: string): Message =>
  warning(
    "repeated-field",
    `this \\${marker} replaces an earlier one in the same entry`,
    `Join the two, or start another entry with \\${wordMarker}.`,
  );

export const fieldOutsideRecord = (marker: string, wordMarker: string): Message =>
  warning(
    "field-outside-entry",
    `this \\${marker} belongs to no entry, so it is left out`,
    `An entry starts with \\${wordMarker}.`,
  );

export const severalCategories = (first: string): Message =>
  warning(
    "several-categories",
    `a category is one name, so only "${first}" is read`,
    "Write an entry for each category.",
  );

export const mistypedMarker = (found: string, meant: string): Message =>
  warning(
    "mistyped-marker",
    `${found} is no marker of this lexicon, so its field is skipped`,
    `Did you mean "${meant}"?`,
  );

export const unreadableName = (name: string): Message =>
  warning(
    "unreadable-name",
    `${quote(name)} cannot be read, so it is ignored`,
    'Features look like "plural <head case> = nom".',
  );
