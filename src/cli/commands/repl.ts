import { type Command, Option } from "commander";
import {
  oneOf,
  wholeNumber,
  withExamples,
  withInputOption,
  withSentenceOptions,
  withTextAsLexicon,
} from "../options.js";
import type { ReplOptions } from "../repl/dialogue.js";

export function defineRepl(program: Command): void {
  const command = program
    .command("repl")
    .description("parse and debug at a prompt, reloading the grammar whenever it is saved")
    .addOption(oneOf(new Option("--features <nodes>", "whose features to show"), ["top", "all", "none"]).default("top"))
    .option("--max-parses <n>", "trees to list; 0 only counts", wholeNumber(0), 10);
  withInputOption(command, "analysed text (.ana): its sentences can be chosen, and its words typed", {
    picksSentence: false,
  });
  withSentenceOptions(command, { showsTrees: true }).action(async (options: ReplOptions) => {
    const { repl } = await import("../repl/loop.js");
    await repl(withTextAsLexicon(options));
  });
  withExamples(command, "patr repl", "patr repl -g my.grm -l my.lex --features none");
}
