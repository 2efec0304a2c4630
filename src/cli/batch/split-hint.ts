import type { Lexicon } from "../../grammar/lexicon.js";
import { severalSentences } from "../../messages/suites.js";
import { sentencesIn } from "../../suite/splitting.js";

/** What `parse` and `check` add about a line that has no parse, if it holds several sentences. */
export function splitHint(lexicon: Lexicon, line: string): string | undefined {
  const { length } = sentencesIn(lexicon, line);
  if (length < 2) return undefined;
  const { message, hint } = severalSentences(length);
  return `note: ${message}. ${hint}`;
}
