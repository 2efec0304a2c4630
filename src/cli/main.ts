import { CommanderError } from "commander";
import { visible } from "../render/terminal-text.js";
import { EXIT, Failure } from "./exit.js";
import { programFor } from "./program.js";
import { chooseStyles, stderr } from "./terminal.js";

async function main(): Promise<void> {
  try {
    await chooseStyles();
    await programFor(process.argv[2]).parseAsync();
  } catch (fault) {
    // Commander has printed its own message, or the help.
    if (fault instanceof CommanderError) process.exit(fault.exitCode === 0 ? EXIT.passed : EXIT.badUse);
    const failure = fault instanceof Failure ? fault : unexpected(fault);
    if (failure.message) stderr.line(`patr: ${visible(failure.message)}`);
    // Input may still be open, and would keep the process waiting.
    process.exit(failure.exitCode);
  }
}

function unexpected(fault: unknown): Failure {
  if (process.env.PATR_DEBUG) throw fault;
  if (fault instanceof RangeError)
    return new Failure("the result is too large to hold. Try a lower --max-parses.", EXIT.limit);
  return new Failure(`internal error: ${String(fault)}. This is a bug in patr; PATR_DEBUG=1 shows where.`);
}

void main();
