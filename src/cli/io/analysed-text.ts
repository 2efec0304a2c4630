/** Streams the sentences of an .ana file. */
import { type AnalysedSentence, AnaReader } from "../../api/analysed-text.js";
import { LineDecoder } from "../../api/load.js";
import { inputName, linesOf } from "./lines.js";

/** Pass a `decoder`, which must be verbatim, to learn the file's line ends and encoding from it. */
export async function* analysedSentencesOf(
  path: string,
  { encoding, finalPunctuation }: { readonly encoding?: string; readonly finalPunctuation?: readonly string[] },
  decoder = new LineDecoder(encoding, true),
): AsyncGenerator<AnalysedSentence> {
  const reader = new AnaReader(inputName(path), finalPunctuation);
  for await (const lines of linesOf(path, encoding, decoder)) yield* reader.push(lines);
  yield* reader.end();
}
