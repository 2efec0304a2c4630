import { CommanderError } from "commander";
import { visible } from "../render/terminal-text.js";
import { EXIT, Failure, overflowFailure } from "./exit.js";
import { misuseHint } from "./misuse.js";
import { COMMAND_NAMES, programFor } from "./program.js";
import { chooseStyles, stderr } from "./terminal.js";

async function main(): Promise<void> {
  try {
    await chooseStyles();
    await programFor(process.argv[2]).parseAsync();
  } catch (fault) {
    // Commander has printed its own message, or the help.
    if (fault instanceof CommanderError) {
      if (fault.exitCode === 0) process.exit(EXIT.passed);
      const hint = misuseHint(fault, process.argv.slice(2), COMMAND_NAMES);
      if (hint) stderr.line(visible(hint));
      process.exit(EXIT.badUse);
    }
    const failure = fault instanceof Failure ? fault : (overflowFailure(fault) ?? unexpected(fault));
    if (failure.message) stderr.line(`patr: ${visible(failure.message)}`);
    // Input may still be open, and would keep the process waiting.
    process.exit(failure.exitCode);
  }
}

function unexpected(fault: unknown): Failure {
  if (process.env.PATR_DEBUG) throw fault;
  return new Failure(`internal error: ${String(fault)}. This is a bug in patr; PATR_DEBUG=1 shows where.`);
}

void main();
