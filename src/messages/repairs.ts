/** The wording of missing, extra, swapped and wrong words. */

/** `category` is undefined if the grammar has none, and `isOnlyWord` if no other word of it would do. */
export function missingWordText(
  word: { text: string; category: string | undefined; isOnlyWord: boolean },
  side: "before" | "after",
  neighbour: string,
): string {
  const { text, category = "word", isOnlyWord } = word;
  // A name such as "NP" is read letter by letter.
  const article = /^([AEIOaeio]|[FHLMNRSX](?!\p{Ll}))/u.test(category) ? "an" : "a";
  const what = isOnlyWord ? `"${text}"` : `${article} ${category} such as "${text}"`;
  return neighbour === "" ? `${what} is missing` : `${what} is missing ${side} "${neighbour}"`;
}

export const ruleOfMissingWordText = (rule: string, place: string): string => `${rule}  (${place}) would take it`;

export const clashWithoutWordText = (clash: string): string => `without it, ${clash}`;

export function extraWordText(word: string, isRepeated: boolean): string {
  return isRepeated ? `one "${word}" too many` : `"${word}" is one word too many`;
}

export const swappedWordsText = (first: string, second: string): string =>
  `"${first}" and "${second}" are in the wrong order`;

export const replacementText = (replacement: string, typed: string): string => `"${replacement}" for "${typed}"`;
export const insertionText = (word: string): string => `"${word}" added`;
export const deletionText = (word: string): string => `"${word}" left out`;
export const swapText = (first: string, second: string): string => `"${first}" and "${second}" swapped`;

export const replacementsHint = (replacements: readonly string[]): string =>
  `it would parse with ${replacements.join(", or ")}`;
export const mendedHint = (sentence: string): string => `it would parse as "${sentence}"`;

export const REPAIRS_HEADING = "It would parse as:";
export const ALTERNATIVE_HEADING = "Or else, if the words are right:";
export const NO_CAUSE_FOUND = "the search was cut short before it found a cause";
export const CUT_SHORT =
  "The search was cut short, so a likelier cause or another repair may exist. To search further, raise --search-time or --max-states.";
export const BRIEF_SEARCH = "This search was cut short; patr why searches further.";
