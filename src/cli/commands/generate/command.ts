import type { Command } from "commander";
import { formatOption, wholeNumber, withExamples, withGrammarOptions } from "../../options.js";
import type { GenerateFlags } from "./run.js";

export function defineGenerate(program: Command): void {
  const command = program
    .command("generate")
    .description("list or sample the sentences that the grammar accepts")
    .option("--max-length <n>", "list every sentence of up to this many words; with -n, sample them", wholeNumber(1))
    .option("-n, --number <n>", "sample this many sentences (default: 10, unless listing)", wholeNumber(1))
    .option("--seed <n>", "the same seed gives the same sample (default: a new one each run)", wholeNumber(0))
    .addOption(formatOption(["text", "json"]));
  withGrammarOptions(command).action(async (options: GenerateFlags) => {
    const { generate } = await import("./run.js");
    process.exitCode = await generate(options);
  });
  withExamples(
    command,
    "patr generate -n 20 --seed 1",
    "patr generate -g agreement --max-length 3",
    "patr generate -g my.grm --start NP --max-length 4 | less",
  );
}
