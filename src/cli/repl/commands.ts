/** The REPL's commands: their names, their help, and how their arguments are read. */
import { Command, CommanderError } from "commander";
import { didYouMean } from "../../messages/grammar.js";
import { nearSpellings } from "../../support/near-spellings.js";
import { visible } from "../../support/terminal-text.js";
import { withChartOptions } from "../commands/chart/command.js";
import { withTypeOptions } from "../commands/type/command.js";
import { withWordOptions } from "../commands/word/command.js";
import { Failure } from "../exit.js";
import { hyphenHint } from "../misuse.js";
import { withReplOptions } from "./options.js";

/** Whole lines, for standard output or for standard error. */
export type Reply = { readonly output: string } | { readonly note: string };

export const HELP = `Type a sentence to parse it. The grammar is reloaded whenever its files are saved.

  :why [sentence]              say why there is no parse, or where the parses differ
  :why --bad [sentence]        say what let a bad sentence through
  :chart [options] [sentence]  list the chart; :chart --help has the options
  :word word...                show the stem, affixes and structure of words
  :word --forms stem...        list the forms of stems
  :type name...                show the parents, children and constraint of types
  :text                        list the sentences of an .ana file; a number then stands for one
  :lint                        list the faults in the grammar and lexicon
  :start [category]            parse phrases of this category; without one, sentences again
  :features top|all|none       choose whose features to show
  :set options                 change any option, as in :set --guess; :set --help has them
  :reset                       go back to the options of the command line
  :help                        show this
  :quit                        leave, as Ctrl-D does

Without a sentence, :why and :chart take the last one.
Tab completes, Up and Down recall lines, and Ctrl-C stops a parse.
`;

export const COMMANDS: readonly string[] = [...new Set(HELP.match(/(?<=^ {2}):\w+/gm))];

/** What people type at any prompt before they have read its help. */
export const BARE_COMMANDS: ReadonlyMap<string, string> = new Map([
  ["help", ":help"],
  ["?", ":help"],
  ["quit", ":quit"],
  ["quit()", ":quit"],
  ["exit", ":quit"],
  ["exit()", ":quit"],
]);

/** The commands that take options. A `Command` keeps what it has read, so each use needs a new one. */
export const WITH_OPTIONS = {
  ":chart": () =>
    withChartOptions(new Command(":chart").argument("[words...]", "the sentence (default: the last one)")),
  ":word": () => withWordOptions(new Command(":word").argument("[words...]", "the words to look up")),
  ":type": () => withTypeOptions(new Command(":type").argument("[names...]", "the types to show")),
  ":set": () => withReplOptions(new Command(":set")),
};

/** The commands that `name` could be short for. */
export const commandsBeginning = (name: string): string[] => COMMANDS.filter((command) => command.startsWith(name));

/** A command may be shortened to any prefix that no other command has. */
export function commandNamed(name: string): string {
  const begun = commandsBeginning(name);
  if (begun.length === 1) return begun[0];
  const near = name === ":" ? [] : begun.length > 0 ? begun : nearSpellings(name, COMMANDS);
  throw new Failure(`there is no command "${name}". ${didYouMean(near)}Type :help for the list.`);
}

export const longFlagsOf = (command: Command): string[] => command.options.flatMap(({ long }) => long ?? []);

/** Returns false, after giving the help or the error, if the command is not to be run. */
export function* readArguments(command: Command, typed: string): Generator<Reply, boolean> {
  // Quotes group an option's value or the whole sentence, as in a shell. A quote inside a word belongs to the word.
  const words = [...typed.matchAll(/(["'])(.*?)\1(?!\S)|\S+/g)].map((found) => found[2] ?? found[0]);
  const silent = (): void => {};
  try {
    command.exitOverride().configureOutput({ writeOut: silent, writeErr: silent }).parse(words, { from: "user" });
    return true;
  } catch (fault) {
    if (!(fault instanceof CommanderError)) throw fault;
    if (fault.exitCode === 0) yield { output: command.helpInformation() };
    else {
      const hint = hyphenHint(command, words, fault.message);
      for (const text of fault.message.split("\n").concat(hint ?? [])) yield { note: visible(text) };
    }
    return false;
  }
}
