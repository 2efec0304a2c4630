/** What can end the search for sentences. */
import type { Message } from "./diagnostics.js";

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

export const noSentences = (maxLength: number | undefined): string =>
  maxLength === undefined
    ? "the grammar accepts no sentence. patr lint may tell why."
    : `the grammar accepts no sentence of up to ${wordCount(maxLength)}.`;
