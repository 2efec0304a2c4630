/** Finding the sentences in lines of input. It is apart from check.ts so that `patr parse` loads no table reader. */
import { severalSentences } from "../messages/suites.js";
import { sentencesIn } from "../suite/splitting.js";
import type { LoadedGrammar } from "./load.js";

/** What `parse` and `check` add about a line that has no parse, if it holds several sentences. */
export function splitHint({ compiled }: LoadedGrammar, line: string): string | undefined {
  const { length } = sentencesIn(compiled.lexicon, line);
  if (length < 2) return undefined;
  const { message, hint } = severalSentences(length);
  return `note: ${message}. ${hint}`;
}
