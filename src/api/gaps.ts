/** Explaining why a sentence parsed that should not have. */
import { GapFinder, type GapSearch } from "../diagnose/gaps/gap-finder.js";
import type { ParseResult, Parser } from "../earley/parser.js";
import type { LoadedGrammar } from "./load.js";

export type { Gap } from "../diagnose/gaps/gap.js";

export interface GapOptions {
  /** The sentence should not parse: if it does, look for what let it through. */
  readonly bad?: boolean;
}

const finders = new WeakMap<Parser, GapFinder>();

/** `result` must be the grammar's latest parse. */
export function findGaps({ parser }: LoadedGrammar, result: ParseResult): GapSearch {
  if (!result.forest) return { gaps: [], examined: "all" };
  const finder = finders.get(parser) ?? new GapFinder(parser);
  finders.set(parser, finder);
  return finder.find(result);
}
