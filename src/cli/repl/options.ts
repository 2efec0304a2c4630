/** The options of `patr repl`, which `:set` takes as well. */
import { type Command, Option } from "commander";
import type { FeatureScope } from "../../render/phrases.js";
import { oneOf, type SentenceOptions, wholeNumber, withInputOption, withSentenceOptions } from "../options.js";

export interface ReplOptions extends SentenceOptions {
  readonly features: FeatureScope;
  readonly maxParses: number;
  readonly input?: string;
}

export const FEATURE_SCOPES: readonly FeatureScope[] = ["top", "all", "none"];

/** A change to any other option needs the grammar to be loaded again. */
export const OPTIONS_OF_ANSWERS = ["features", "maxParses", "exact", "segment", "guess", "morphemes"];

export function withReplOptions(command: Command): Command {
  command
    .addOption(oneOf(new Option("--features <nodes>", "whose features to show"), FEATURE_SCOPES).default("top"))
    .option("--max-parses <n>", "trees to list; 0 only counts", wholeNumber(0), 10);
  withInputOption(command, "analysed text (.ana): its sentences can be chosen, and its words typed", {
    picksSentence: false,
  });
  return withSentenceOptions(command, { showsTrees: true });
}
