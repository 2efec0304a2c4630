import { type Command, Option } from "commander";
import { EXIT, Failure } from "../exit.js";
import { withExamples } from "../options.js";
import type { PcPatrOptions } from "./session.js";

const FLAGS = [
  ["q", "quiet", "with -t, print no banner, commands or messages"],
  ["g", "grammar <file>", "load this grammar"],
  ["l", "lexicon <file>", "load this lexicon"],
  ["a", "analysis <file>", "load this .ana file as the lexicon"],
  ["t", "take <file>", "run the commands of this take file"],
] as const;

const COMMANDS = `
Commands, from a take file or standard input:
  load grammar FILE, load lexicon FILE..., load analysis FILE...
  parse WORDS, file parse IN [OUT], file disambiguate IN [OUT]
  set NAME VALUE, status (which lists the settings)
  log FILE, close, take FILE, clear, exit, quit`;

export function definePcPatr(program: Command): void {
  const command = program.command("pcpatr").description("stand in for PC-PATR: run its take files, as FieldWorks does");
  for (const [letter, long, description] of FLAGS) {
    const [name, value = ""] = long.split(" ");
    command.option(`-${letter}, --${long}`, description);
    command.addOption(new Option(`-${letter.toUpperCase()} ${value}`.trim()).hideHelp());
    (command as Command & NodeJS.EventEmitter).on(`option:${letter.toUpperCase()}`, (given?: string) =>
      command.setOptionValue(name, given ?? true),
    );
  }
  command
    // PC-PATR's exit code is 1 for a bad flag, and 0 whatever else goes wrong.
    .exitOverride((fault) => {
      throw fault.exitCode === 0 ? fault : new Failure("", EXIT.failed);
    })
    .addHelpText("after", COMMANDS)
    .action(async (options: PcPatrOptions) => {
      const { runPcPatr } = await import("./session.js");
      await runPcPatr(options);
    });
  withExamples(command, "patr pcpatr -t PcPatrFLEx.tak", "patr pcpatr -g my.grm -l my.lex");
}
