import { type Command, Option } from "commander";
import { oneOf, withExamples, withGrammarOptions } from "../../options.js";
import type { ConvertOptions } from "./run.js";

export function defineConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("rewrite the grammar and its lexicon as one file in another notation")
    .addOption(oneOf(new Option("--to <notation>", "the notation to write"), ["patr", "fcfg"]).makeOptionMandatory())
    .option("-o, --output <file>", "write to this file (default: standard output)")
    .option("--force", "replace the file even if it is read-only or of another kind");
  withGrammarOptions(command).action(async (options: ConvertOptions) => {
    const { convert } = await import("./run.js");
    await convert(options);
  });
  withExamples(
    command,
    "patr convert -g agreement --to fcfg",
    "patr convert -g my.grm -l my.lex --to fcfg -o my.fcfg",
    "patr convert -g feat0.fcfg --to patr -o feat0.grm",
  );
}
