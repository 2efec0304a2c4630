import { type Command, Option } from "commander";
import { jobsOption, reportFormatOption, splitOption } from "../../batch/options.js";
import { oneOf, withExamples, withSentenceOptions } from "../../options.js";
import type { CheckCommandOptions } from "./run.js";

export function defineCheck(program: Command): void {
  const command = program
    .command("check")
    .description("check suites of judged sentences")
    .argument(
      "[suites...]",
      "a sentence a line (* must not parse, ? unsure, 2: two parses), or CSV, TSV, XLSX, JSON Lines, .ana, profiles",
    )
    .addOption(reportFormatOption())
    .addOption(oneOf(new Option("--expect <judgment>", "the judgment of sentences that have none"), ["good", "bad"]))
    .option("--baseline <file>", "list the sentences that changed since this baseline was saved")
    .option("--save-baseline <file>", "save the results as a baseline")
    .option("--coverage", "list the rules and entries that no parse used")
    .option("--lcov <file>", "write the use of rules and entries as LCOV")
    .option("--force", "replace an output file even if it is read-only or of another kind")
    .addOption(new Option("--watch", "check again whenever a file is saved").conflicts("saveBaseline"))
    .addOption(splitOption())
    .addOption(jobsOption());
  withSentenceOptions(command).action(async (suites: string[], options: CheckCommandOptions) => {
    const { check } = await import("./run.js");
    process.exitCode = await check(suites, options);
  });
  withExamples(
    command,
    'echo "* this flights leave" | patr check -g agreement',
    "patr check -g my.grm my.suite",
    "patr check -g my.grm my.suite --baseline my.baseline --coverage",
    "patr check -g my.fcfg judgments.csv --format junit > results.xml",
  );
}
