import type { Command } from "commander";
import { defineChart } from "./commands/chart/command.js";
import { defineCheck } from "./commands/check/command.js";
import { defineConvert } from "./commands/convert/command.js";
import { defineExplore } from "./commands/explore/command.js";
import { defineFs } from "./commands/fs/command.js";
import { defineGenerate } from "./commands/generate/command.js";
import { defineLint } from "./commands/lint/command.js";
import { defineParse } from "./commands/parse/command.js";
import { defineRepl } from "./commands/repl.js";
import { defineReport } from "./commands/report/command.js";
import { defineType } from "./commands/type/command.js";
import { defineWhy } from "./commands/why/command.js";
import { defineWord } from "./commands/word/command.js";
import { bundledNames, bundledSummary, packageVersion } from "./package-files.js";
import { definePcPatr } from "./pcpatr/command.js";
import { bareProgram } from "./run.js";

/** In the order of the help. A command's file declares it, and all but `parse` import their work only when they run. */
const COMMANDS: Record<string, (program: Command) => void> = {
  parse: defineParse,
  why: defineWhy,
  chart: defineChart,
  word: defineWord,
  type: defineType,
  check: defineCheck,
  report: defineReport,
  lint: defineLint,
  generate: defineGenerate,
  convert: defineConvert,
  fs: defineFs,
  repl: defineRepl,
  explore: defineExplore,
  pcpatr: definePcPatr,
};

/** Declares only the command that is asked for, if one is: start-up time counts. */
export function programFor(requested: string | undefined): Command {
  const program = bareProgram();
  if (requested !== undefined && Object.hasOwn(COMMANDS, requested)) {
    COMMANDS[requested](program);
    return program;
  }
  for (const define of Object.values(COMMANDS)) define(program);
  return program.version(packageVersion()).addHelpText("after", () => {
    const grammars = bundledNames().map((name) => `  ${name.padEnd(10)} ${bundledSummary(name)}`);
    const examples = [
      '  patr parse "this flight serves breakfast"',
      '  patr why "these flight serves breakfast"',
      "  patr parse --help",
    ];
    return ["", "Bundled grammars (-g NAME; english is the default):", ...grammars, "", "Examples:", ...examples].join(
      "\n",
    );
  });
}
