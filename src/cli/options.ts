/** The options that several commands share. */
import { type Argument, type Command, InvalidArgumentError, Option } from "commander";
import { type AnalysisOptions, isAnalysedText, ROOT_GLOSSES } from "../api/analysed-text.js";
import {
  encodingNamed,
  type LoadSettings,
  MARKERS,
  NOTATIONS,
  type SentenceOptions as SentenceSettings,
} from "../api/load.js";
import { didYouMean } from "../messages/grammar.js";
import { DEFAULT_LIMITS, flagOf, type LimitName, type Limits } from "../support/limits.js";
import { nearSpellings } from "../support/near-spellings.js";
import { Failure } from "./exit.js";
import { isAnaFile, isFileName, looksLikeGrammar, needsGrammarFlag } from "./misuse.js";

/** Plain data, so that it can be handed to a worker. */
export interface GrammarOptions
  extends Partial<Limits>,
    AnalysisOptions,
    Pick<LoadSettings, "start" | "notation" | "commentChar" | "lenient"> {
  readonly grammar?: readonly string[];
  readonly lexicon?: readonly string[];
  readonly encoding?: string;
  readonly marker?: LoadSettings["markers"];
  readonly finalPunctuation?: readonly string[];
}

/** Commands pass this whole object on to `LoadedGrammar.sentence`. */
export interface SentenceOptions extends GrammarOptions, SentenceSettings {}

const LIMIT_HELP: Record<LimitName, string> = {
  timeout: "seconds for one sentence",
  maxStates: "chart states for one sentence",
  maxWords: "words in one sentence",
  maxAffixes: "affixes on one word",
  maxReductions: "steps to reduce one term",
  maxExpansions: "readings of one rule, template or entry",
  maxNesting: "levels of nesting in a file",
  maxFileSize: "megabytes in one file",
};

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

export function positiveNumber(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number above 0.");
}

const appended = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

function marker(text: string, earlier: GrammarOptions["marker"]): GrammarOptions["marker"] {
  const [, field, value] = /^([\w-]+)=\\?(\S+)$/.exec(text) ?? [];
  const known = MARKERS.find((name) => name.toLowerCase() === field?.toLowerCase().replace("-", ""));
  if (!known) throw new InvalidArgumentError(`Write FIELD=MARKER, where FIELD is one of ${MARKERS.join(", ")}.`);
  return { ...earlier, [known]: value };
}

function encoding(text: string): string {
  if (encodingNamed(text)) return text;
  throw new InvalidArgumentError("Name an encoding such as utf-8, utf-16le, windows-1250 or iso-8859-7.");
}

function character(text: string): string {
  if (/^\S$/.test(text)) return text;
  throw new InvalidArgumentError("Give one character.");
}

/** Like commander's `choices`, which the help still shows, but a typo gets a suggestion. */
export function oneOf<T extends Option | Argument>(parameter: T, choices: readonly string[]): T {
  parameter.choices(choices).argParser((text: string) => {
    if (choices.includes(text)) return text;
    throw new InvalidArgumentError(`${didYouMean(nearSpellings(text, choices))}The choices are ${choices.join(", ")}.`);
  });
  return parameter;
}

/** Without this, the file's name or its rules would be parsed as English, and analysed text by English's templates. */
function refuseGrammarAsArgument(command: Command): void {
  const { grammar, input = "" } = command.opts();
  if (grammar) return;
  const { args, registeredArguments } = command;
  const startsWithFile = args.length > 1 && registeredArguments[0]?.name() === "words" && isFileName(args[0]);
  const file = startsWithFile ? args[0] : args.find(looksLikeGrammar);
  if (file) throw new Failure(`no grammar is named. ${needsGrammarFlag(file)}`);
  const text = [input, ...args].find(isAnaFile);
  if (text) throw new Failure(`no grammar is named for ${text}. ${needsGrammarFlag("FILE")}`);
}

/** The first of `formats` is the default. */
export function formatOption(formats: readonly string[]): Option {
  return oneOf(new Option("-f, --format <format>", "output format"), formats).default(formats[0]);
}

export function showOption(description: string): Option {
  return new Option("--show <path>", description).argParser((text) => {
    const labels = text.match(/[^\s<>]+/g);
    if (!labels) throw new InvalidArgumentError("Give one or more feature names.");
    return labels;
  });
}

export function foldOption(): Option {
  return new Option("--no-fold", "in a TDL grammar, also show what each node inherits from its type");
}

/** Add these last: they open help groups of their own. */
export function withGrammarOptions(command: Command): Command {
  command
    .optionsGroup("Grammar:")
    .option("-g, --grammar <file>", "grammar file or bundled grammar's name; repeatable", appended)
    .option("-l, --lexicon <file>", "lexicon file; repeatable (default: the grammar's .lex)", appended)
    .option("--start <category>", "parse phrases of this category")
    .addOption(oneOf(new Option("--notation <name>", "do not guess the notation"), NOTATIONS))
    .option("--encoding <name>", "do not guess the encoding of files", encoding)
    .option("--comment-char <char>", "the character that starts a comment", character)
    .option("--marker <field=marker>", "a lexicon field's marker, such as word=lx; repeatable", marker)
    .option("--lenient", "drop a faulty constraint or template use, with a warning")
    .optionsGroup("Limits:");
  for (const [limit, help] of Object.entries(LIMIT_HELP) as [LimitName, string][]) {
    const parse = limit === "timeout" || limit === "maxFileSize" ? positiveNumber : wholeNumber(1);
    command.option(`${flagOf(limit)} <n>`, `${help} (default: ${DEFAULT_LIMITS[limit]})`, parse);
  }
  return command;
}

/** The one place that declares the flags of `SentenceOptions`, each under the name of its member. */
export function withSentenceOptions(command: Command, { showsTrees = false } = {}): Command {
  command.hook("preAction", refuseGrammarAsArgument);
  command
    .option("--exact", "split at white space only, and match words as written")
    .addOption(new Option("--segment", "split text without spaces into known words, in any script").conflicts("exact"))
    .option("--guess", "try an unknown word as each kind of entry that many words share")
    .option("--no-guess", "guess no word, even by the grammar's Guess statements");
  if (showsTrees) command.option("--morphemes", "show the affix rules inside each word");
  const skipClashes = new Option("--skip-clashes", "as PC-PATR does, keep an analysis whose descriptors clash");
  skipClashes.attributeName = () => "skipsClashes";
  command
    .optionsGroup("Analysed text (.ana):")
    .addOption(
      oneOf(new Option("--root-gloss <roots>", "which roots give rootgloss (default: leftheaded)"), ROOT_GLOSSES),
    )
    .option("--property-is-feature", "use the names in \\p as descriptors too")
    .addOption(skipClashes)
    .option(
      "--final-punctuation <marks>",
      "what ends a sentence (default: '. ? ! : ;')",
      (text) => text.match(/\S+/g) ?? [],
    );
  return withGrammarOptions(command);
}

/** `--input`, which a lone .ana file among the words stands for, and `--sentence` if `picksSentence`. */
export function withInputOption(command: Command, help: string, { picksSentence = true } = {}): Command {
  command.option("-i, --input <file>", help).hook("preAction", () => {
    const words: string[] = command.processedArgs[0] ?? [];
    if (
      words.length === 1 &&
      command.opts().input === undefined &&
      /^\S*\w\.\w+$/.test(words[0]) &&
      isAnalysedText(words[0], "")
    )
      command.setOptionValue("input", words.pop());
    if (words.length > 0 && command.opts().sentence !== undefined)
      throw new Failure("give either words or --sentence, not both.");
  });
  return picksSentence
    ? command.option("--sentence <n>", "take this sentence of an .ana file", wholeNumber(1))
    : command;
}

/** For the commands at which sentences are typed: the text of `--input` is their first lexicon. */
export function withTextAsLexicon<Options extends GrammarOptions & { readonly input?: string }>(
  options: Options,
): Options {
  const { input, lexicon = [] } = options;
  return input === undefined ? options : { ...options, lexicon: [input, ...lexicon] };
}

/** Ends a command's help with example command lines. */
export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`);
}
