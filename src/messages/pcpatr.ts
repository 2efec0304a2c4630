/** About the commands of `patr pcpatr`. */
import type { Message } from "./diagnostics.js";
import { error, note, warning } from "./message.js";

const oneOf = (choices: readonly string[]): string => `Choose from ${choices.join(", ")}.`;

export const unknownKeyword = (command: string, typed: string, choices: readonly string[]): Message =>
  command
    ? error("bad-command", `"${command}" cannot go on with "${typed}"`, oneOf(choices))
    : error(
        "unknown-command",
        `there is no command "${typed}"`,
        "It ends a take file. patr pcpatr --help lists the commands.",
      );

export const ambiguousKeyword = (typed: string, choices: readonly string[]): Message =>
  error("bad-command", `"${typed}" is short for several keywords`, oneOf(choices));

export const missingKeyword = (command: string, choices: readonly string[]): Message =>
  error("bad-command", `"${command}" needs a keyword after it`, oneOf(choices));

export const missingArgument = (command: string, what: string): Message =>
  error("bad-command", `"${command}" needs ${what} after it`, "Put it on the same line, before any comment character.");

export const notANumber = (command: string, typed: string): Message =>
  error("bad-command", `"${command}" needs a number, not "${typed}"`, "Give a whole number, 0 or more.");

export const refusedCommand = (command: string): Message =>
  error(
    "refused-command",
    `PC-PATR's command "${command}" is not supported`,
    "A take file never runs a program. patr pcpatr --help lists the commands.",
  );

export const noMorphology = (command: string): Message =>
  error(
    "refused-command",
    `PC-PATR's command "${command}" is not supported`,
    "PC-Kimmo and AMPLE are not built in. Give their analyses as an .ana file, or write affix rules.",
  );

export const takeTooDeep = (most: number): Message =>
  error("bad-command", `take files are nested more than ${most} deep`, "See whether one of them takes itself.");

export const nothingLoaded = (what: "grammar" | "lexicon"): Message =>
  error("bad-command", `no ${what} is loaded`, `Put "load ${what} FILE" before this command, and correct its errors.`);

/** `fault` says what could not be read or written, and why. */
export const fileFault = (fault: string): Message =>
  error(
    "take-file-access",
    `this command failed: ${fault}`,
    "Inputs are looked for beside the take file. Outputs and the log go to the current folder.",
  );

export const notInLexicon = (word: string): Message =>
  warning("not-in-lexicon", `"${word}" is not in the lexicon`, "Words are split at spaces and matched as written.");

export const readAs = (file: string, encoding: string): Message =>
  note(
    "guessed-encoding",
    `${file} is not UTF-8, so it was read as ${encoding}`,
    "If words fail to match, save it as UTF-8.",
  );

export const SEE_THE_LOG = "There are more messages in the log.";
export const NO_CAUSE_FOUND = "No cause was found in a short search. patr why searches longer.";

/** PC-PATR's numbers, for the messages that it has too. */
export const PCPATR_NUMBERS: ReadonlyMap<string, number> = new Map([
  ["unknown-command", 102],
  ["bad-command", 106],
  ["refused-command", 106],
  ["take-file-access", 109],
  ["not-in-lexicon", 328],
  ["descriptor-clash", 511],
  ["unknown-descriptor", 512],
]);
/** For any other fault in a file. */
export const OTHER_FAULT_NUMBER = 502;
