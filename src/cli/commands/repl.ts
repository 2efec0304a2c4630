import type { Command } from "commander";
import { withExamples } from "../options.js";
import { type ReplOptions, withReplOptions } from "../repl/options.js";

export function defineRepl(program: Command): void {
  const command = program
    .command("repl")
    .description("parse and debug at a prompt, reloading the grammar whenever it is saved");
  withReplOptions(command).action(async (options: ReplOptions) => {
    const { repl } = await import("../repl/loop.js");
    await repl(options);
  });
  withExamples(command, "patr repl", "patr repl -g my.grm -l my.lex --features none");
}
