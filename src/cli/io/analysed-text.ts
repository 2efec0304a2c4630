/** Streams the sentences of an .ana file. */

import { type AnalysedSentence, AnaReader, isAnalysedText, TextFaults } from "../../api/analysed-text.js";
import { LineDecoder, type LoadedGrammar, type SentenceOptions } from "../../api/load.js";
import { noRecordsIn, noSuchSentence } from "../../messages/ana.js";
import * as say from "../../messages/commands.js";
import { faultText } from "../../render/suite/report.js";
import { EXIT, type ExitCode, Failure } from "../exit.js";
import { inputName, linesOf } from "./lines.js";
import { stderr } from "./terminal.js";

const LINES_SAMPLED = 20;

/** Pass a `decoder`, which must be verbatim, to learn the file's line ends and encoding from it. A guess is not noted. */
export async function* analysedSentencesOf(
  path: string,
  { encoding, finalPunctuation }: { readonly encoding?: string; readonly finalPunctuation?: readonly string[] },
  decoder = new LineDecoder(encoding, true),
): AsyncGenerator<AnalysedSentence> {
  const reader = new AnaReader(inputName(path), finalPunctuation);
  for await (const lines of linesOf(path, encoding, decoder, false)) yield* reader.push(lines);
  yield* reader.end();
}

export interface TextOptions {
  readonly encoding?: string;
  readonly finalPunctuation?: readonly string[];
  /** Of analysed text, only the sentence with this number. */
  readonly sentence?: number;
}

/**
 * The lines of a file, some at a time; or, if its name or its first lines show it to be analysed text, its sentences.
 * `-` is standard input.
 */
export async function* inputOf(
  path: string,
  { encoding, finalPunctuation, sentence: wanted }: TextOptions,
): AsyncGenerator<{ lines: string[]; sentences: AnalysedSentence[] }> {
  const name = inputName(path);
  let reader: AnaReader | undefined;
  let isDecided = false;
  let count = 0;
  const chosen = (sentences: AnalysedSentence[]): { lines: string[]; sentences: AnalysedSentence[] } => {
    count += sentences.length;
    return { lines: [], sentences: sentences.filter(({ number }) => number === (wanted ?? number)) };
  };
  for await (const lines of linesOf(path, encoding, new LineDecoder(encoding, isAnalysedText(name, "")))) {
    if (!isDecided && lines.length > 0) {
      isDecided = true;
      if (isAnalysedText(name, lines.slice(0, LINES_SAMPLED).join("\n")))
        reader = new AnaReader(name, finalPunctuation);
      else if (wanted !== undefined) throw new Failure(say.notAnalysedText(name));
    }
    yield reader ? chosen(reader.push(lines)) : { lines, sentences: [] };
    if (wanted !== undefined && count >= wanted) return;
  }
  if (reader) yield chosen(reader.end());
  if (wanted !== undefined && count < wanted) throw new Failure(noSuchSentence(name, wanted, count));
  if (count === 0 && isAnalysedText(name, "")) throw new Failure(noRecordsIn(name));
}

/** Prints the new faults of each sentence that it is given, and tells whether a record was damaged. */
export function faultPrinter(
  grammar: LoadedGrammar,
  options: SentenceOptions,
): (sentence: AnalysedSentence) => ExitCode {
  const faults = new TextFaults(grammar, options);
  return (sentence) => {
    for (const fault of faults.newIn(sentence)) stderr.line(faultText(fault, stderr.style));
    return sentence.records.some(({ damage }) => damage) ? EXIT.badUse : EXIT.passed;
  };
}
