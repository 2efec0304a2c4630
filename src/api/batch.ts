/** Finding the sentences in lines of input. It is apart from check.ts so that `patr parse` loads no table reader. */
import { severalSentences } from "../messages/suites.js";
import type { InputFault } from "../suite/item.js";
import { Marks } from "../suite/marks.js";
import { sentencesIn } from "../suite/splitting.js";
import { isSkipped } from "../words/sentence.js";
import type { LoadedGrammar } from "./load.js";

/** What `parse` and `check` add about a line that has no parse, if it holds several sentences. */
export function splitHint({ compiled }: LoadedGrammar, line: string): string | undefined {
  const { length } = sentencesIn(compiled.lexicon, line);
  if (length < 2) return undefined;
  const { message, hint } = severalSentences(length);
  return `note: ${message}. ${hint}`;
}

export function splitLine({ compiled }: LoadedGrammar, line: string): string[] {
  return sentencesIn(compiled.lexicon, line);
}

export function isBlankOrComment({ compiled }: LoadedGrammar, line: string): boolean {
  return isSkipped(compiled.lexicon, line);
}

/** Gives the sentences of each line of a file in turn. Comments, headings and example numbers are left out. */
export function sentenceFinder(
  grammar: LoadedGrammar,
  split: boolean | undefined,
  warn: (fault: InputFault) => void,
): (place: { readonly file: string; readonly line: number; readonly text: string }) => string[] {
  let marks: Marks | undefined;
  return (place) => {
    marks ??= new Marks(grammar.vocabulary);
    const { text } = place;
    if (marks.isSkipped(text)) {
      for (const fault of marks.warningsForSkipped(place)) warn(fault);
      return [];
    }
    if (marks.isHeading(text)) return [];
    const example = marks.withoutNumber(text) || text;
    return split ? splitLine(grammar, example) : [example];
  };
}
