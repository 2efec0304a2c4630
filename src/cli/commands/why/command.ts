import type { Command } from "commander";
import { formatOption, positiveNumber, withExamples, withInputOption, withSentenceOptions } from "../../options.js";
import type { WhyOptions } from "./run.js";

export function defineWhy(program: Command): void {
  const command = program
    .command("why")
    .description("explain why a sentence has no parse, why it has one, or where its parses differ")
    .argument("[words...]", "the sentence; without it, each line of standard input");
  withInputOption(command, "read sentences from this file: one a line, or analysed text (.ana)")
    .addOption(formatOption(["text", "json"]))
    .option("--bad", "the sentence should not parse: say what let it through")
    .option(
      "--search-time <seconds>",
      "the longest that the search may take; over 3, it also searches further",
      positiveNumber,
    );
  withSentenceOptions(command).action(async (words: string[], options: WhyOptions) => {
    const { why } = await import("./run.js");
    process.exitCode = await why(words, options);
  });
  withExamples(command, 'patr why "these flights serves breakfast"', 'patr why -g my.grm --format json "she see him"');
}
