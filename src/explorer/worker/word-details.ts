/** The analyses and forms of one word, for the page's word card. */
import type { LoadedGrammar, SentenceOptions } from "../../api/load.js";
import { analyseWord, listForms } from "../../api/word.js";
import { openView } from "../../render/folding.js";
import { viewSvg } from "../../render/svg/document.js";
import { unknownWordLines } from "../../render/text/result.js";
import { morphemeText, type ParadigmTable, paradigmTables, stepsOf } from "../../render/word-tables.js";
import type { Locate, Place } from "./reasons.js";

export interface WordDetails {
  readonly analyses: readonly {
    readonly heading: string;
    readonly steps: readonly { readonly text: string; readonly by: string; readonly place: Place | undefined }[];
    readonly svg: string | undefined;
  }[];
  readonly paradigms: readonly (Omit<ParadigmTable, "entry"> & { readonly stem: string })[];
  readonly notes: readonly string[];
}

export function wordDetails(
  grammar: LoadedGrammar,
  word: string,
  options: SentenceOptions,
  locate: Locate,
): WordDetails {
  const lookup = analyseWord(grammar, word, options);
  const forms = grammar.vocabulary.hasAffixes ? listForms(grammar, word, options) : undefined;
  const notes = unknownWordLines(lookup.sentence, grammar.vocabulary);
  const stopped = lookup.stopped ?? forms?.stopped;
  if (stopped) notes.push(`The lists stop early: ${stopped.message}.`);
  else if (lookup.isCutShort || forms?.isCutShort) notes.push("There are more forms than are listed here.");
  return {
    analyses: lookup.analyses.map((analysis) => ({
      heading: `${analysis.category ?? ""} ${morphemeText(analysis)}`.trim(),
      steps: stepsOf(analysis).map(({ text, by, location }) => ({ text, by, place: location && locate(location) })),
      svg: analysis.features && viewSvg(openView(analysis.features, "root")),
    })),
    paradigms: paradigmTables(forms?.analyses ?? []).flatMap(({ entry, headings, rows }) =>
      rows.length > 1 ? { stem: entry.word, headings, rows } : [],
    ),
    notes,
  };
}
