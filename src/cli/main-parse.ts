/** The entry point of `patr parse`. Node scans a whole bundle before it starts, so this one leaves the other commands out. */
import { defineParse } from "./commands/parse/command.js";
import { bareProgram, run } from "./run.js";

const program = bareProgram();
defineParse(program);
void run(program);
