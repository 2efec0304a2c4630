/** Command lines that are wrong: refusing those that commander would let pass, and hints for those that it refuses. */
import { statSync } from "node:fs";
import type { Command, CommanderError, Option } from "commander";
import { visible } from "../support/terminal-text.js";

/** Whether a plain argument is likely to be a grammar that lacks its -g. */
export const looksLikeGrammar = (argument: string): boolean => /^\S+\.(?:grm|[fp]?cfg|tdl)$/i.test(argument);

/** Whether an argument that stands where a word should is the name of a file, such as `notes.txt`. */
export function isFileName(argument: string): boolean {
  try {
    return /^\S*\w\.\w+$/.test(argument) && statSync(argument).isFile();
  } catch {
    return false;
  }
}

export const isAnaFile = (argument: string): boolean => /^\S+\.an[ad]$/i.test(argument);

export const needsGrammarFlag = (file: string): string => `A grammar goes after -g: -g ${file}`;

/** What to say after commander has refused a command line. Undefined if it has printed the help itself. */
export function misuseHint(
  { code, message }: CommanderError,
  args: readonly string[],
  commands: readonly string[],
): string | undefined {
  if (code === "commander.help") return undefined;
  const [first] = args;
  if (commands.includes(first)) {
    const last = args[args.length - 1];
    const namesGrammar = args.some((argument) => /^(?:-g|--grammar)/.test(argument));
    if (code === "commander.excessArguments" && (looksLikeGrammar(last) || (isFileName(last) && !namesGrammar)))
      return needsGrammarFlag(last);
    const text = args.find(isAnaFile);
    if (code === "commander.unknownOption" && /'(?:-i|--input)'/.test(message) && text)
      return `patr ${first} takes the words of an analysed text as its lexicon: -l ${text}`;
    if (code === "commander.unknownOption" && /'(?:-o|--output)'/.test(message))
      return `patr ${first} writes to standard output. To save it, add > FILE.`;
    return `patr ${first} --help lists the options, with examples.`;
  }
  const later = args.find((argument) => commands.includes(argument));
  if (first.startsWith("-") && later) return `Options go after the command: patr ${later} ${first} ...`;
  return 'A command comes first, as in: patr parse "the flight leaves". patr --help lists them.';
}

/**
 * For a command line that was refused with `message`: how to give a word that starts with a hyphen, if it seems to have
 * one. Such a word is an unknown option, or is read as a short option with its value: `-ler` as `-l er`.
 */
export function hyphenHint(command: Command, args: readonly string[], message: string): string | undefined {
  if (!command.registeredArguments.some((argument) => /word|form|name|description/.test(argument.name())))
    return undefined;
  const takesValue = (flag: string): boolean =>
    command.options.some(({ short, long, required }) => required && (flag === short || flag === long));
  const isWord = (argument: string): boolean =>
    message.includes(`unknown option '${argument}'`)
      ? /^-(?!-|o$)/.test(argument) && !args.some(isAnaFile)
      : takesValue(argument.slice(0, 2)) && /^-.[\p{L}\p{M}'’-]+(?:\s|$)/u.test(argument);
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const word = options.find((argument, at) => isWord(argument) && !(at > 0 && takesValue(options[at - 1])));
  return word && `"${word}" was read as an option. If it is a word, put -- after the options and before the words.`;
}

/**
 * Refuses the command lines from which commander would silently drop an option. Call it once the command has all its
 * options, and before it reads the command line `args`.
 */
export function guardOptions(command: Command, args: readonly string[]): void {
  for (const option of command.options.filter(({ required }) => required)) {
    const refuse = (fault: string): never => command.error(visible(`error: option '${option.flags}' ${fault}`));
    // Commander's own listener comes second, so the option still has its earlier value here.
    (command as Command & NodeJS.EventEmitter).prependListener(`option:${option.name()}`, (value: string) => {
      if (value === "") refuse("has an empty value. Give it one, or leave the option out.");
      // Joined to its option by `=`, any value is plainly meant.
      if (isFlagOf(command, value, namesFile(option)) && !args.includes(`${option.long}=${value}`))
        refuse(`needs a value, but ${value} comes next. If that is the value, write ${option.long}=${value}.`);
      // A later setting overrides an earlier one, as after an alias. A repeatable option holds a list, not a string.
      const name = option.attributeName();
      const earlier: unknown = command.getOptionValueSource(name) === "cli" && command.getOptionValue(name);
      if (namesFile(option) && typeof earlier === "string" && earlier !== value)
        refuse(`takes one file, but was given ${earlier} and ${value}.`);
    });
  }
}

function namesFile({ flags }: Option): boolean {
  return /<(?:file|folder|dir)>/.test(flags);
}

/** A short flag with its value attached, such as `-j2`, counts only in place of a file: `-ing` may be a category. */
function isFlagOf(command: Command, value: string, isForFile: boolean): boolean {
  return (
    ["--", "-h", "--help"].includes(value) ||
    command.options.some(
      ({ long, short, required }) =>
        value.split("=")[0] === long ||
        value === short ||
        (isForFile && required && short !== undefined && value.startsWith(short)),
    )
  );
}
