/** What `patr word` says about one word. It writes nothing itself, so the REPL can stop it at any point. */

import type { LoadedGrammar } from "../../../api/load.js";
import { analyseWord, listForms, type WordOptions, wordData } from "../../../api/word.js";
import * as say from "../../../messages/commands.js";
import { quoted } from "../../../render/json/structure.js";
import { stoppedText, unknownWordLines } from "../../../render/text/result.js";
import { analysisLines, paradigmLines } from "../../../render/text/word.js";
import { linesText, visible } from "../../../support/terminal-text.js";
import { exitCodeOf } from "../../exit.js";
import type { Answer, Display } from "../../io/terminal.js";

export interface WordCommandOptions extends WordOptions {
  readonly format: "text" | "json";
  readonly forms?: boolean;
  readonly fold?: boolean;
}

export function wordAnswer(
  grammar: LoadedGrammar,
  text: string,
  options: WordCommandOptions,
  { outputStyle, errorStyle }: Display,
): Answer {
  const { format, forms, maxForms } = options;
  const lookup = (forms ? listForms : analyseWord)(grammar, text, options);
  const { sentence, status, stopped, isCutShort } = lookup;
  const lines =
    format === "json"
      ? [quoted(wordData(lookup))]
      : forms
        ? paradigmLines(lookup, outputStyle)
        : analysisLines(lookup, outputStyle, options.fold);
  const notes = unknownWordLines(sentence, grammar.vocabulary);
  if (status === "unknown-words" && notes.length === 0) notes.push(visible(say.noAnalysis(text)));
  if (isCutShort) notes.push(say.formsCutShort(maxForms));
  if (stopped) notes.push(stoppedText(stopped, errorStyle));
  return {
    output: linesText(lines),
    notes,
    exitCode: exitCodeOf(status === "known" ? "parsed" : status),
  };
}
