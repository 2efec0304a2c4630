/** Rewriting a grammar and its lexicon as one file in another notation. */
import { type Conversion, convertGrammar, type Target } from "../convert/conversion.js";
import type { LoadedGrammar } from "./load.js";

export type { Target };

export function convertInPieces({ compiled, sources }: LoadedGrammar, target: Target): Conversion {
  return convertGrammar(compiled, sources, target);
}
