/** What to say after commander has refused a command line. */
import type { CommanderError } from "commander";

/** Whether a plain argument is likely to be a grammar that lacks its -g. */
export const looksLikeGrammar = (argument: string): boolean => /^\S+\.(?:grm|[fp]?cfg)$/i.test(argument);

export const needsGrammarFlag = (file: string): string => `A grammar goes after -g: -g ${file}`;

/** Nothing if commander has printed the help itself. */
export function misuseHint(
  { code, message }: CommanderError,
  args: readonly string[],
  commands: readonly string[],
): string | undefined {
  if (code === "commander.help") return undefined;
  const [first] = args;
  if (commands.includes(first)) {
    const last = args[args.length - 1];
    if (code === "commander.excessArguments" && looksLikeGrammar(last)) return needsGrammarFlag(last);
    if (code === "commander.unknownOption" && /'(?:-o|--output)'/.test(message))
      return `patr ${first} writes to standard output. To save it, add > FILE.`;
    return `patr ${first} --help lists the options, with examples.`;
  }
  const later = args.find((argument) => commands.includes(argument));
  if (first.startsWith("-") && later) return `Options go after the command: patr ${later} ${first} ...`;
  return 'A command comes first, as in: patr parse "the flight leaves". patr --help lists them.';
}
