import type { Command } from "commander";
import { requireGrammar } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import { type SentenceOptions, withExamples, withSentenceOptions } from "../../options.js";
import { type ChartOptions, MAX_CHART_STATES, withChartOptions } from "./options.js";

export function defineChart(program: Command): void {
  const command = program
    .command("chart")
    .description("list the states that Earley's algorithm makes for a sentence")
    .argument("<words...>", "the sentence");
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

async function chart(words: readonly string[], options: ChartOptions & SentenceOptions): Promise<void> {
  const { chartAnswer } = await import("./answer.js");
  const display = { columns: stdout.columns, outputStyle: stdout.style, errorStyle: stderr.style };
  const { output, notes, exitCode } = chartAnswer(requireGrammar(options).compiled, words.join(" "), options, display);
  for (const block of output) stdout.write(block);
  for (const note of notes) stderr.line(note);
  process.exitCode = exitCode;
}
