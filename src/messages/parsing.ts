/** Faults and limits that show only while sentences are parsed or generated. */
import { flagOf, type Limits } from "../support/limits.js";
import type { Message } from "./diagnostics.js";
import { endlessType } from "./grammar.js";
import { error, warning } from "./message.js";

export const endlessGrowth = (): Message =>
  error(
    "endless-growth",
    "this rule keeps building larger structures over the same words, so there is no end to the parses",
    "Make the rule use up a word, or constrain its daughter so that it cannot apply to its own result.",
  );

export const endlessDerivations = (): Message =>
  error(
    "endless-growth",
    "this rule can apply to its own result again and again, so there is no end to the parses",
    "Make the rule change a feature that its daughter must have, so that it cannot apply to its own result.",
  );

export const ruleCycle = (): Message =>
  warning(
    "cycle",
    "this rule is part of a cycle that rebuilds a phrase from itself; such parses are not counted",
    "Make one of the rules in the cycle use up a word or change a feature.",
  );

export const typesWithoutEnd = (): Message => endlessType("this rule's result");

export const outOfRoom = (): Message =>
  error(
    "limit",
    "the structures of this sentence are too large to work with",
    "Lower --max-states to stop sooner.",
    "Lower the option limits.maxStates to stop sooner.",
  );

const wordCount = (count: number): string => `${count} ${count === 1 ? "word" : "words"}`;
const SHORTER_FOUND = "All shorter ones have been found.";

/** `limit` is the message as it would be for parsing one sentence. */
export const searchPastLimit = (limit: Message, length: number | undefined): Message => ({
  ...limit,
  message: limit.message.replace(
    /^the sentence/,
    `the search for ${length === undefined ? "a sentence" : `sentences of ${wordCount(length)}`}`,
  ),
  ...(length !== undefined && {
    hint: `${SHORTER_FOUND} ${limit.hint}`,
    libraryHint: `${SHORTER_FOUND} ${limit.libraryHint ?? limit.hint}`,
  }),
});

export const endlessForms = (stem: string, { maxAffixes }: Limits): Message =>
  error(
    "limit",
    `this rule keeps making new forms of "${stem}", so listing them goes past the limit of ${maxAffixes} affixes`,
    `Sample with -n instead, or keep the rule from applying again. If the forms do end, raise ${flagOf("maxAffixes")}.`,
    "Sample with the option number instead, or keep the rule from applying again. If the forms do end, raise limits.maxAffixes.",
  );

export function noSentences(maxLength: number | undefined, hasGuesses: boolean): string {
  const none = `the grammar accepts no sentence${maxLength === undefined ? "" : ` of up to ${wordCount(maxLength)}`}`;
  if (hasGuesses) return `${none} without guessed words. Guess statements supply no words to generate: add entries.`;
  return maxLength === undefined ? `${none}. patr lint may tell why.` : `${none}.`;
}
