/** The options of `patr chart`, which the REPL's `:chart` takes too. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { formatOption, wholeNumber } from "../../options.js";

export interface ChartOptions {
  readonly format: "text" | "json" | "dot";
  readonly features?: boolean;
  readonly failures?: boolean;
  readonly subsumed?: boolean;
  readonly trace?: boolean;
  readonly stats?: boolean;
  readonly state?: number;
  readonly span?: { readonly start?: number; readonly end?: number };
  readonly category?: string;
  readonly rule?: string;
  readonly finished?: boolean;
  readonly unify: boolean;
  readonly fast?: boolean;
  readonly maxStates?: number;
}

/** The textbook's states are many times larger than the fast parser's, and each is kept with its history. */
export const MAX_CHART_STATES = 100_000;

export function withChartOptions(command: Command): Command {
  const state = new Option("--state <id>", "show how this state was derived").argParser(wholeNumber(0));
  return command
    .addOption(formatOption(["text", "json", "dot"]))
    .option("--features", "show each state's DAG")
    .option("--failures", "show the unifications that failed, and why")
    .option("--subsumed", "show the states refused by subsumption, and their hosts")
    .option("--trace", "list all steps in order")
    .addOption(new Option("--stats", "count states, unifications and failures by rule").conflicts("trace"))
    .addOption(state.conflicts(["failures", "subsumed", "trace", "stats", "span", "category", "rule", "finished"]))
    .option("--span <from-to>", "only states over this span, such as 0-2; 2- and -2 leave an end open", span)
    .option("--category <name>", "only states that build this category")
    .option("--rule <rule>", "only states of a rule, given by its line, its name or as 'S -> NP VP'")
    .option("--finished", "only finished states")
    .option("--no-unify", "parse with the bare phrase-structure rules")
    .option("--fast", "turn the speed filters on, for a much smaller chart");
}

function span(text: string): ChartOptions["span"] {
  const [, from, to] = /^\[?(\d*)\s*(?:[-,: ]|\.\.)\s*(\d*)\]?$/.exec(text) ?? [];
  if (!from && !to) throw new InvalidArgumentError("Write FROM-TO, such as 0-2 for the first two words.");
  if (from && to && Number(from) > Number(to)) throw new InvalidArgumentError("A span cannot end before it starts.");
  return { start: from ? Number(from) : undefined, end: to ? Number(to) : undefined };
}
