import type { Command } from "commander";
import { requireGrammar } from "../../io/grammar-files.js";
import { printAnswers } from "../../io/terminal.js";
import {
  foldOption,
  formatOption,
  type GrammarOptions,
  showOption,
  withExamples,
  withGrammarOptions,
} from "../../options.js";
import type { TypeOptions } from "./answer.js";

export function defineType(program: Command): void {
  const command = program
    .command("type")
    .description("show the parents, children and full constraint of types")
    .argument("<names...>", "types, or in a TDL grammar also rules and entries");
  withGrammarOptions(withTypeOptions(command)).action(type);
  withExamples(command, "patr type -g typed dative", "patr type -g my-grammar/ noun-lex --show SYNSEM.LOCAL.CAT");
}

/** The options of `patr type`, which the REPL's `:type` takes too. */
export function withTypeOptions(command: Command): Command {
  return command
    .addOption(formatOption(["text", "json"]))
    .addOption(showOption("print only the constraint's value at this path"))
    .addOption(foldOption());
}

async function type(names: readonly string[], options: TypeOptions & GrammarOptions): Promise<void> {
  const { typeAnswer } = await import("./answer.js");
  const grammar = requireGrammar(options, true);
  process.exitCode = printAnswers(names, (name, display) => typeAnswer(grammar, name, options, display));
}
