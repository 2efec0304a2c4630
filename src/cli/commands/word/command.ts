import type { Command } from "commander";
import { MAX_FORMS_LISTED } from "../../../support/limits.js";
import { requireGrammar } from "../../io/grammar-files.js";
import { printAnswers } from "../../io/terminal.js";
import {
  foldOption,
  formatOption,
  type SentenceOptions,
  wholeNumber,
  withExamples,
  withSentenceOptions,
} from "../../options.js";
import type { WordCommandOptions } from "./answer.js";

export function defineWord(program: Command): void {
  const command = program
    .command("word")
    .description("show the stem, affixes and structure of words, or all the forms of a stem")
    .argument("<words...>", "each is looked up by itself; put an entry of several words in quotes");
  withSentenceOptions(withWordOptions(command)).action(word);
  withExamples(command, "patr word flights", "patr word -g my.grm mice flies", "patr word -g my.grm --forms mouse");
}

/** The options of `patr word`, which the REPL's `:word` takes too. */
export function withWordOptions(command: Command): Command {
  return command
    .addOption(formatOption(["text", "json"]))
    .addOption(foldOption())
    .option("--forms", "list the forms that affix rules make of each stem")
    .option("--max-forms <n>", "forms or analyses to list for each entry", wholeNumber(1), MAX_FORMS_LISTED);
}

async function word(words: readonly string[], options: WordCommandOptions & SentenceOptions): Promise<void> {
  const { wordAnswer } = await import("./answer.js");
  const grammar = requireGrammar(options);
  process.exitCode = printAnswers(words, (text, display) => wordAnswer(grammar, text, options, display));
}
