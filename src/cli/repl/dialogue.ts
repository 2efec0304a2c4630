/** What the REPL answers to a line. It writes nothing itself, and does its long work before its first reply. */

import { Command, CommanderError } from "commander";
import type { AnalysedSentence } from "../../api/analysed-text.js";
import { guessAdvice } from "../../api/guesses.js";
import { isSkipped, type LoadedGrammar, type SentenceInput } from "../../api/load.js";
import { typesBeginning } from "../../api/type.js";
import { BRIEF_EFFORT, explain, explainResult } from "../../api/why.js";
import { wordsBeginning } from "../../api/word.js";
import { noSuchSentence } from "../../messages/ana.js";
import { askForGaps } from "../../messages/gaps.js";
import { didYouMean } from "../../messages/grammar.js";
import type { FeatureScope } from "../../render/phrases.js";
import { countText } from "../../render/text/result.js";
import { explanationText, hintLines } from "../../render/text/why.js";
import { nearSpellings } from "../../support/near-spellings.js";
import { visible } from "../../support/terminal-text.js";
import { type ChartCommandOptions, chartAnswer } from "../commands/chart/answer.js";
import { withChartOptions } from "../commands/chart/command.js";
import { answerTo, type Display, parsesToShow } from "../commands/parse/answer.js";
import { type TypeOptions, typeAnswer } from "../commands/type/answer.js";
import { withTypeOptions } from "../commands/type/command.js";
import { type WordCommandOptions, wordAnswer } from "../commands/word/answer.js";
import { withWordOptions } from "../commands/word/command.js";
import { Failure, overflowFailure } from "../exit.js";
import type { SentenceOptions } from "../options.js";

export interface ReplOptions extends SentenceOptions {
  readonly features: FeatureScope;
  readonly maxParses: number;
  readonly input?: string;
}

/** Whole lines, for standard output or for standard error. */
export type Reply = { readonly output: string } | { readonly note: string };

const COMMANDS = [":why", ":chart", ":word", ":type", ":text", ":help", ":quit"];

const HELP = `Type a sentence to parse it. The grammar is reloaded whenever its files are saved.

  :why [sentence]              say why there is no parse, or where the parses differ
  :why --bad [sentence]        say what let a bad sentence through
  :chart [options] [sentence]  list the chart; :chart --help has the options
  :word word...                show the stem, affixes and structure of words
  :word --forms stem...        list the forms of stems
  :type name...                show the parents, children and constraint of types
  :text                        list the sentences of an .ana file; a number then stands for one
  :help                        show this
  :quit                        leave, as Ctrl-D does

Without a sentence, :why and :chart take the last one.
Tab completes, Up and Down recall lines, and Ctrl-C stops a parse.
`;

/** The commands that take options, each with its shortest name. */
const WITH_OPTIONS = [
  [":c", chartCommand],
  [":wo", wordCommand],
  [":ty", typeCommand],
] as const;

const MAX_COMPLETIONS = 200;

export class Dialogue {
  isOver = false;
  private lastSentence: string | undefined;

  constructor(
    private readonly live: { readonly grammar: LoadedGrammar; readonly text?: readonly AnalysedSentence[] },
    private readonly options: ReplOptions,
    /** Advice on flags is for a person at a terminal, not for a script. */
    private readonly isInteractive = false,
  ) {}

  *repliesTo(line: string, display: Display): Generator<Reply> {
    const { lexicon } = this.live.grammar.compiled;
    if (isSkipped(lexicon, line)) return;
    const [first] = line.trim().split(/\s/, 1);
    const isCommand = first.startsWith(":") && (COMMANDS.includes(first) || !lexicon.has(first));
    try {
      if (!isCommand) yield* this.parse(line, display);
      else yield* this.run(commandNamed(first), line.trim().slice(first.length).trim(), display);
    } catch (fault) {
      const failure = fault instanceof Failure ? fault : overflowFailure(fault);
      if (!failure) throw fault;
      yield { note: visible(failure.message) };
    }
  }

  /** The ways to finish the word that `line` ends in, and that word. */
  completions(line: string): [candidates: string[], begun: string] {
    const words = line.trimStart().split(/\s+/);
    const begun = words[words.length - 1];
    const command = WITH_OPTIONS.find(([prefix]) => words[0].startsWith(prefix))?.[1]();
    let known: readonly string[] = [];
    if (words.length === 1 && begun.startsWith(":")) known = COMMANDS;
    else if (command && begun.startsWith("-")) known = command.options.flatMap(({ long }) => long ?? []);
    else if (words[0].startsWith(":ty")) known = typesBeginning(this.live.grammar, begun);
    else if (begun !== "") known = wordsBeginning(this.live.grammar, begun);
    const found = known.filter((word) => word.startsWith(begun) && visible(word) === word).sort();
    // Keep the last candidate: the editor completes to the common prefix of the list, which must not get longer.
    found.splice(MAX_COMPLETIONS - 1, found.length - MAX_COMPLETIONS);
    return [found.length === 1 ? [`${found[0]} `] : found, begun];
  }

  private *run(command: string, rest: string, display: Display): Generator<Reply> {
    if (command === ":why") yield this.why(rest, display);
    else if (command === ":chart") yield* this.chart(rest, display);
    else if (command === ":word") yield* this.word(rest, display);
    else if (command === ":type") yield* this.type(rest, display);
    else if (command === ":text") yield* rest ? this.parse(rest, display) : this.listText(display);
    else if (command === ":help") yield { output: HELP };
    else this.isOver = true;
  }

  private *listText({ outputStyle: style }: Display): Generator<Reply> {
    const { grammar, text = [] } = this.live;
    if (text.length === 0) throw new Failure("there is no analysed text. Name one with patr repl -i FILE.ana.");
    for (const sentence of text) {
      const result = grammar.parse(sentence, this.options, { countsOnly: true });
      const paint = result.status === "parsed" ? style.green : style.red;
      yield { output: `${sentence.number}. ${visible(result.sentence.text)}: ${paint(countText(result))}\n` };
    }
  }

  private *parse(typed: string, display: Display): Generator<Reply> {
    const line = this.sentenceFor(":text", typed);
    const { grammar } = this.live;
    const options = { ...this.options, format: "text" } as const;
    const { result, trees } = parsesToShow(grammar, line, options);
    const { output, notes, warning } = answerTo(grammar, { result, trees }, options, display);
    const explanation =
      result.status === "no-parse" && explainResult(grammar, result, { ...options, effort: BRIEF_EFFORT });
    const advice =
      this.isInteractive && result.status === "unknown-words" ? guessAdvice(grammar, line, options).map(visible) : [];
    yield { output };
    for (const note of notes.concat(
      advice,
      warning ?? [],
      explanation ? hintLines(explanation, display.errorStyle) : [],
    ))
      yield { note };
  }

  private why(typed: string, { outputStyle }: Display): Reply {
    const rest = typed.replace(/^--bad(\s+|$)/, "");
    const bad = rest !== typed;
    const explanation = explain(this.live.grammar, this.sentenceFor(":why", rest), { ...this.options, bad });
    const advice = !bad && explanation.result.status === "parsed" ? `\n${outputStyle.dim(askForGaps(":why"))}\n` : "";
    return { output: `${explanationText(explanation, outputStyle)}\n${advice}` };
  }

  private *chart(typed: string, display: Display): Generator<Reply> {
    const command = chartCommand();
    if (!(yield* readArguments(command, typed))) return;
    const sentence = this.sentenceFor(":chart", command.args.join(" "));
    const options = { ...command.opts<ChartCommandOptions>(), maxStates: this.options.maxStates };
    const answer = chartAnswer(this.live.grammar, sentence, this.options, options, display);
    for (const output of answer.output) yield { output };
    for (const note of answer.notes) yield { note };
  }

  private *word(typed: string, display: Display): Generator<Reply> {
    const command = wordCommand();
    // A known word that starts with a hyphen, such as "-ler", is no option.
    const isWord = typed.startsWith("-") && this.live.grammar.compiled.lexicon.has(typed);
    if (!(yield* readArguments(command, isWord ? `-- ${typed}` : typed))) return;
    if (command.args.length === 0) throw new Failure("give :word a word to look up.");
    const options = { ...this.options, ...command.opts<WordCommandOptions>() };
    for (const text of options.forms ? command.args : [command.args.join(" ")]) {
      const { output, notes } = wordAnswer(this.live.grammar, text, options, display);
      yield { output };
      for (const note of notes) yield { note };
    }
  }

  private *type(typed: string, display: Display): Generator<Reply> {
    const command = typeCommand();
    // "-" and "--with-not" can be types.
    const isType = typesBeginning(this.live.grammar, typed).includes(typed);
    if (!(yield* readArguments(command, isType ? `-- ${typed}` : typed))) return;
    if (command.args.length === 0) throw new Failure("give :type the name of a type.");
    for (const name of command.args) {
      const { output, notes } = typeAnswer(this.live.grammar, name, command.opts<TypeOptions>(), display);
      yield { output };
      for (const note of notes) yield { note };
    }
  }

  private sentenceFor(command: string, typed: string): SentenceInput {
    this.lastSentence = typed || this.lastSentence;
    if (this.lastSentence === undefined) throw new Failure(`there is no sentence yet. Type one after ${command}.`);
    const { text = [] } = this.live;
    if (text.length === 0 || !/^\s*\d+\s*$/.test(this.lastSentence)) return this.lastSentence;
    const number = Number(this.lastSentence);
    if (!text[number - 1]) throw new Failure(noSuchSentence(text[0].file, number, text.length));
    return text[number - 1];
  }
}

/** A command may be shortened to any prefix that no other command has. */
function commandNamed(name: string): string {
  const begun = COMMANDS.filter((command) => command.startsWith(name));
  if (begun.length === 1) return begun[0];
  const near = name === ":" ? [] : begun.length > 0 ? begun : nearSpellings(name, COMMANDS);
  throw new Failure(`there is no command "${name}". ${didYouMean(near)}Type :help for the list.`);
}

/** Returns false, after giving the help or the error, if the command is not to be run. */
function* readArguments(command: Command, typed: string): Generator<Reply, boolean> {
  // Quotes group an option's value or the whole sentence, as in a shell. A quote inside a word belongs to the word.
  const words = [...typed.matchAll(/(["'])(.*?)\1(?!\S)|\S+/g)].map((found) => found[2] ?? found[0]);
  const silent = (): void => {};
  try {
    command.exitOverride().configureOutput({ writeOut: silent, writeErr: silent }).parse(words, { from: "user" });
    return true;
  } catch (fault) {
    if (!(fault instanceof CommanderError)) throw fault;
    if (fault.exitCode === 0) yield { output: command.helpInformation() };
    else for (const text of fault.message.split("\n")) yield { note: visible(text) };
    return false;
  }
}

function chartCommand(): Command {
  return withChartOptions(new Command(":chart").argument("[words...]", "the sentence (default: the last one)"));
}

function wordCommand(): Command {
  return withWordOptions(new Command(":word").argument("[words...]", "the words to look up"));
}

function typeCommand(): Command {
  return withTypeOptions(new Command(":type").argument("[names...]", "the types to show"));
}
