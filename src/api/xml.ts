/** A sentence's parses as PC-PATR's XML, for any grammar. */
import { numberedParses } from "../diagnose/pcpatr/parses.js";
import { survivingAnalyses } from "../diagnose/pcpatr/survivors.js";
import { pruned } from "../render/pcpatr/records.js";
import { analysisXml, featureOrderOf } from "../render/xml/analysis.js";
import type { LoadedGrammar } from "./load.js";
import type { ListedParses } from "./parse.js";

/** `result` must be the grammar's latest parse. At a limit the count is 0. */
export function parsesXml(
  { parser, compiled }: LoadedGrammar,
  { result, trees }: ListedParses,
  features: boolean,
): string {
  const { sentence } = result;
  const input = sentence.analysed && pruned(sentence.analysed, survivingAnalyses(sentence, result));
  return analysisXml(numberedParses(parser.items, result, trees), {
    order: featureOrderOf(compiled),
    features,
    gloss: true,
    input,
  });
}
