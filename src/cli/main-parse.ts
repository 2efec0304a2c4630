/** The entry point of `patr parse`. It leaves the other commands out, and so has less to read before it starts. */
import { defineParse } from "./commands/parse/command.js";
import { bareProgram, run } from "./run.js";

const program = bareProgram();
defineParse(program);
void run(program);
