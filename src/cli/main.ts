/** The entry point of every command but `parse` and `pcpatr`. */
import { programFor } from "./program.js";
import { run } from "./run.js";

void run(programFor(process.argv[2]));
