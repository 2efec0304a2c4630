import { Argument, type Command } from "commander";
import type { Operation } from "../../../api/calculate.js";
import { PICTURE_FORMATS } from "../../../render/formats.js";
import { foldOption, formatOption, oneOf, withExamples, withGrammarOptions } from "../../options.js";
import type { FsOptions } from "./run.js";

export function defineFs(program: Command): void {
  const command = program
    .command("fs")
    .description("unify, generalize or compare feature structures")
    .addArgument(oneOf(new Argument("<operation>", "what to do"), ["unify", "generalize", "subsumes"]))
    .argument("<descriptions...>", "each a value or a template's body; -g lends its templates and types")
    .addOption(formatOption(["text", "json", ...PICTURE_FORMATS]))
    .addOption(foldOption())
    .option("--steps", "show a unification step by step")
    .option("--standalone", "with --format latex, write a whole document");
  withGrammarOptions(command).action(async (operation: Operation, descriptions: string[], options: FsOptions) => {
    const { fs } = await import("./run.js");
    process.exitCode = await fs(operation, descriptions, options);
  });
  withExamples(
    command,
    "patr fs unify '[agr: [num: sg]]' '<agr per> = 3'",
    "patr fs subsumes '[case: ~dat]' '[case: acc]'",
    "patr fs generalize -g typed 1sg 3sg",
  );
}
