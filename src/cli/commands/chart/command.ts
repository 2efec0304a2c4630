import { type Command, InvalidArgumentError, Option } from "commander";
import type { SentenceInput } from "../../../api/load.js";
import * as say from "../../../messages/commands.js";
import { MAX_CHART_STATES } from "../../../support/limits.js";
import { EXIT, type ExitCode, Failure, worse } from "../../exit.js";
import { faultPrinter, inputOf } from "../../io/analysed-text.js";
import { requireGrammar } from "../../io/grammar-files.js";
import { currentDisplay, stderr, stdout } from "../../io/terminal.js";
import {
  formatOption,
  type SentenceOptions,
  wholeNumber,
  withExamples,
  withInputOption,
  withSentenceOptions,
} from "../../options.js";
import type { ChartCommandOptions } from "./answer.js";

export function defineChart(program: Command): void {
  const command = program
    .command("chart")
    .description("list the states that Earley's algorithm makes for a sentence")
    .argument("[words...]", "the sentence");
  withInputOption(command, "take the sentence from this analysed text (.ana); the first, without --sentence");
  withSentenceOptions(withChartOptions(command)).action(chart);
  for (const option of command.options) {
    if (option.long === "--max-states") option.description = option.description.replace(/\d+/, `${MAX_CHART_STATES}`);
  }
  withExamples(
    command,
    'patr chart -g agreement "this flight leaves"',
    'patr chart -g agreement --failures --features "these flights leaves"',
    'patr chart --finished --category NP "this flight serves breakfast"',
    'patr chart -g agreement --format dot "the flight left" | dot -Tsvg > chart.svg',
  );
}

/** The options of `patr chart`, which the REPL's `:chart` takes too. */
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

function span(text: string): ChartCommandOptions["span"] {
  const [, from, to] = /^\[?(\d*)\s*(?:[-,: ]|\.\.)\s*(\d*)\]?$/.exec(text) ?? [];
  if (!from && !to) throw new InvalidArgumentError("Write FROM-TO, such as 0-2 for the first two words.");
  if (from && to && Number(from) > Number(to)) throw new InvalidArgumentError("A span cannot end before it starts.");
  return { start: from ? Number(from) : undefined, end: to ? Number(to) : undefined };
}

async function chart(
  words: readonly string[],
  options: ChartCommandOptions & SentenceOptions & { readonly input?: string; readonly sentence?: number },
  command: Command,
): Promise<void> {
  const { input, sentence = 1 } = options;
  if (words.length === 0 && input === undefined) command.error("error: missing required argument 'words'");
  if (words.length > 0 && input !== undefined) throw new Failure(say.SENTENCE_AND_INPUT);
  const { chartAnswer } = await import("./answer.js");

  const grammar = requireGrammar(options);
  let line: SentenceInput = words.join(" ");
  let read: ExitCode = EXIT.passed;
  for await (const { sentences } of input === undefined ? [] : inputOf(input, { ...options, sentence })) {
    if (sentences.length === 0) continue;
    line = sentences[0];
    read = faultPrinter(grammar, options)(line);
  }
  const { output, notes, exitCode } = chartAnswer(grammar, line, options, options, currentDisplay());
  for (const block of output) stdout.write(block);
  for (const note of notes) stderr.line(note);
  process.exitCode = worse(exitCode, read);
}
