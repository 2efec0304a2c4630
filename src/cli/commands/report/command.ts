import type { Command } from "commander";
import type { ReportFormat } from "../../../render/suite/report.js";
import { reportFormatOption } from "../../batch/options.js";
import { withExamples } from "../../options.js";

export function defineReport(program: Command): void {
  const command = program
    .command("report")
    .description("merge saved JSON results into one report and exit code")
    .argument("[files...]", "output of patr check or patr parse with --format json (default: standard input)")
    .addOption(reportFormatOption())
    .action(async (files: string[], { format }: { format: ReportFormat }) => {
      const { mergeResults } = await import("./run.js");
      process.exitCode = await mergeResults(files, format);
    });
  withExamples(
    command,
    'echo "this flight leaves" | patr check -g agreement -f json | patr report',
    "patr report monday.jsonl tuesday.jsonl",
    "parallel --pipe -k patr check -g my.grm -j 1 -f json < big.suite | patr report",
  );
}
