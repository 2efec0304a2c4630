import { Command, CommanderError } from "commander";
import { setWatchdog } from "../support/limits.js";
import { watchMemory } from "../support/memory.js";
import { visible } from "../support/terminal-text.js";
import { EXIT, Failure, overflowFailure } from "./exit.js";
import { requireHeap } from "./heap.js";
import { chooseStyles, stderr, stdout } from "./io/terminal.js";
import { guardOptions, hyphenHint, misuseHint } from "./misuse.js";
import { stopAfter } from "./watchdog.js";

/** A program with no commands yet. It throws where commander would exit. */
export function bareProgram(): Command {
  return new Command("patr")
    .description("Parse with unification grammars written for PC-PATR, for NLTK, in TDL or as in a textbook.")
    .exitOverride()
    .hook("preSubcommand", (program, command) => guardOptions(command, program.args))
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) });
}

/** Runs the process's command line, and turns any fault into a message and an exit code. */
export async function run(program: Command): Promise<void> {
  watchMemory(requireHeap);
  setWatchdog(stopAfter);
  try {
    await chooseStyles();
    await program.parseAsync();
  } catch (fault) {
    // Commander has printed its own message, or the help.
    if (fault instanceof CommanderError) {
      if (fault.exitCode === 0) process.exit(EXIT.passed);
      const names = program.commands.map((command) => command.name());
      const hint = misuseHint(fault, process.argv.slice(2), names);
      noteHyphen(program, fault.message);
      if (hint) stderr.line(visible(hint));
      process.exit(EXIT.badUse);
    }
    const failure = fault instanceof Failure ? fault : (overflowFailure(fault) ?? unexpected(fault));
    if (failure.message) stderr.line(`patr: ${visible(failure.message)}`);
    if (failure.message && failure.exitCode === EXIT.badUse) noteHyphen(program, failure.message);
    // Input may still be open, and would keep the process waiting.
    process.exit(failure.exitCode);
  }
}

function noteHyphen(program: Command, message: string): void {
  const [name, ...args] = process.argv.slice(2);
  const command = program.commands.find((it) => it.name() === name);
  const hint = command && hyphenHint(command, args, message);
  if (hint) stderr.line(visible(hint));
}

function unexpected(fault: unknown): Failure {
  if (process.env.PATR_DEBUG) throw fault;
  return new Failure(`internal error: ${String(fault)}. This is a bug in patr; PATR_DEBUG=1 shows where.`);
}
