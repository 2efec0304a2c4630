/** The entry point of `patr pcpatr`, which FieldWorks starts for each text. */
import { definePcPatr } from "./pcpatr/command.js";
import { bareProgram, run } from "./run.js";

const program = bareProgram();
definePcPatr(program);
void run(program);
