/** What the commands say about their options and files. A refusal starts in lower case, since `patr:` comes first. */
import { counted } from "./message.js";

// Options that do not go together.
export const SENTENCE_AND_INPUT = "give either a sentence or --input, not both.";
export const STANDALONE_WITHOUT_LATEX = "--standalone goes with --format latex.";
export const STEPS_WITHOUT_UNIFY = "--steps goes with unify.";
export const TOO_FEW_DESCRIPTIONS = "subsumes needs two descriptions.";
export const WATCH_WITHOUT_FILES = "--watch needs files, not standard input.";
export const textOrJsonOnly = (flag: string, format: string): string => `${flag} prints text or JSON, not ${format}.`;

// Input.
export const TYPE_SENTENCES = "Type sentences, one a line. Ctrl-D ends.";
export const WATCHING = "Waiting for a file to change. Ctrl-C ends.";
export const noInput = (what: string): string => `name ${what}, or - for standard input.`;
export const notText = (file: string): string => `${file} is not a text file.`;
export const notAnalysedText = (name: string): string =>
  `${name} is not analysed text (.ana), so no sentence can be picked from it.`;
export const endlessLine = (name: string): string =>
  `${name} has a line of more than 64 MB. Put each sentence on a line of its own.`;

// Output files.
export const overwritesInput = (path: string, input: string): string =>
  `writing ${path} would overwrite the input ${input}. Name another file.`;
export const sharedOutput = (other: string, flag: string, path: string): string =>
  `${other} and ${flag} both write to ${path}. Give each a file of its own.`;
export const keptOldRecords = (path: string, kept: number): string =>
  `${path}: note: kept the old record of ${counted(kept, "sentence")} at a limit.`;
export const baselineNotSaved = (path: string): string =>
  `${path} was not saved, since some of the input could not be read.`;
export const notConverted = (places: number): string =>
  `${counted(places, "place")} cannot be converted, so nothing was written.`;
export const lexiconBesideOutput = (output: string, lexicon: string): string =>
  `note: ${output} holds its own words, but ${lexicon} will be read with it and replace them.`;

// Notes after an answer.
export const NO_STATE_PASSES = "No state passes the filters.";
export const PARTIAL_CHART = "The chart is shown as far as it got. --fast makes it much smaller.";
export const repeatSample = (seed: number | undefined): string => `--seed ${seed} gives this sample again.`;
export const noShownFeature = (label: string, near: string): string =>
  `--show: there is no feature "${label}". ${near}`;
export const noAnalysis = (text: string): string => `"${text}" has no analysis.`;
export const formsCutShort = (maxForms: number | undefined): string =>
  `Only the first ${maxForms} of an entry are listed. --max-forms lists more.`;
export const typeLacksPath = (name: string, show: readonly string[]): string => `"${name}" has no <${show.join(" ")}>.`;
export const contradictoryType = (name: string): string => `"${name}" contradicts itself. patr lint says where.`;
export const causesNotSought = (sought: number, others: number): string =>
  `To save time, causes were sought for the first ${sought} rejected sentences only; ${others} more got none. patr why explains any one.`;
