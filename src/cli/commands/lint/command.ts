import type { Command } from "commander";
import { formatOption, withExamples, withGrammarOptions } from "../../options.js";
import type { LintOptions } from "./run.js";

export function defineLint(program: Command): void {
  const command = program
    .command("lint")
    .description("find faults in the grammar and lexicon")
    .addOption(formatOption(["text", "json"]));
  withGrammarOptions(command).action(async (options: LintOptions) => {
    const { lintFiles } = await import("./run.js");
    process.exitCode = lintFiles(options);
  });
  withExamples(
    command,
    "patr lint -g agreement",
    "patr lint -g my.grm -l my.lex",
    "patr lint -g my.fcfg --format json",
  );
}
