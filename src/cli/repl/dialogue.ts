/** What the REPL answers to a line. It writes nothing itself, and does its long work before its first reply. */

import { guessAdvice } from "../../api/guesses.js";
import { allFaults } from "../../api/lint.js";
import { isSkipped, type SentenceInput } from "../../api/load.js";
import { typesBeginning } from "../../api/type.js";
import { BRIEF_EFFORT, explain, explainResult } from "../../api/why.js";
import { wordsBeginning } from "../../api/word.js";
import { noSuchSentence } from "../../messages/ana.js";
import { askForGaps } from "../../messages/gaps.js";
import { causeForRepl } from "../../messages/option-names.js";
import { diagnosticText, findingsSummary } from "../../render/text/diagnostic.js";
import { countText } from "../../render/text/result.js";
import { explanationText, hintLines } from "../../render/text/why.js";
import { visible } from "../../support/terminal-text.js";
import { type ChartCommandOptions, chartAnswer } from "../commands/chart/answer.js";
import { answerTo, parsesToShow } from "../commands/parse/answer.js";
import { type TypeOptions, typeAnswer } from "../commands/type/answer.js";
import { type WordCommandOptions, wordAnswer } from "../commands/word/answer.js";
import { Failure, overflowFailure } from "../exit.js";
import type { Display } from "../io/terminal.js";
import {
  BARE_COMMANDS,
  COMMANDS,
  commandNamed,
  commandsBeginning,
  HELP,
  longFlagsOf,
  type Reply,
  readArguments,
  WITH_OPTIONS,
} from "./commands.js";
import type { LiveGrammar } from "./live-grammar.js";
import { FEATURE_SCOPES, OPTIONS_OF_ANSWERS, type ReplOptions } from "./options.js";

const MAX_COMPLETIONS = 200;

export class Dialogue {
  isOver = false;
  private lastSentence: string | undefined;

  private options: ReplOptions;

  constructor(
    private readonly live: Pick<LiveGrammar, "grammar" | "text" | "loaded" | "loadWith">,
    private readonly firstOptions: ReplOptions,
    /** Advice on flags is for a person at a terminal, not for a script. */
    private readonly isInteractive = false,
  ) {
    this.options = firstOptions;
  }

  *repliesTo(line: string, display: Display): Generator<Reply> {
    const { lexicon } = this.live.grammar.compiled;
    if (isSkipped(lexicon, line)) return;
    const typed = line.trim();
    const [first] = typed.split(/\s/, 1);
    const isCommand = first.startsWith(":") && (COMMANDS.includes(first) || !lexicon.has(first));
    // Hints name the flags of the command line, so a flag works as it is typed.
    const isFlag = first.startsWith("--") && longFlagsOf(WITH_OPTIONS[":set"]()).includes(first.split("=")[0]);
    try {
      const bare = this.bareCommand(typed);
      if (bare) yield* this.run(bare, "", display);
      else if (isCommand) yield* this.run(commandNamed(first), typed.slice(first.length).trim(), display);
      else if (isFlag && !lexicon.has(first)) yield* this.set(typed, display);
      else yield* this.parse(line, display);
    } catch (fault) {
      const failure = fault instanceof Failure ? fault : overflowFailure(fault);
      if (!failure) throw fault;
      yield { note: visible(failure.message) };
    }
  }

  /** `help` or `quit` alone on a line. In piped input, one that the grammar accepts is a sentence. */
  private bareCommand(typed: string): string | undefined {
    const command = BARE_COMMANDS.get(typed.toLowerCase());
    if (!command || this.isInteractive) return command;
    return this.live.grammar.parse(typed, this.options, { countsOnly: true }).status === "parsed" ? undefined : command;
  }

  /** The ways to finish the word that `line` ends in, and that word. */
  completions(line: string): [candidates: string[], begun: string] {
    const words = line.trimStart().split(/\s+/);
    const begun = words[words.length - 1];
    const [name, other] = commandsBeginning(words[0]);
    const command = other ? undefined : name;
    const withOptions = Object.entries(WITH_OPTIONS).find(([key]) => key === command)?.[1];
    let known: readonly string[] = [];
    if (words.length === 1 && begun.startsWith(":")) known = COMMANDS;
    else if (withOptions && begun.startsWith("-")) known = longFlagsOf(withOptions());
    else if (command === ":type") known = typesBeginning(this.live.grammar, begun);
    else if (command === ":features") known = FEATURE_SCOPES;
    else if (command === ":start") known = this.categories();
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
    else if (command === ":lint") yield* this.lint(display);
    else if (command === ":start") yield* this.start(rest, display);
    else if (command === ":features") yield* this.features(rest, display);
    else if (command === ":set") yield* this.set(rest || "--help", display);
    else if (command === ":reset")
      yield* this.use(this.firstOptions, "The options are as they were at first.", display);
    else if (command === ":help") yield { output: HELP };
    else this.isOver = true;
  }

  private *lint({ outputStyle }: Display): Generator<Reply> {
    const findings = allFaults(this.live.loaded);
    for (const finding of findings) yield { output: `${diagnosticText(finding, outputStyle)}\n` };
    yield { note: findingsSummary(findings) };
  }

  private *start(typed: string, display: Display): Generator<Reply> {
    const start = typed.replace(/^(["'])(.*)\1$/, "$2") || undefined;
    const done = `The start symbol is ${start ?? "the grammar's own"}.`;
    yield* this.use({ ...this.options, start }, done, display);
  }

  private *features(typed: string, display: Display): Generator<Reply> {
    const features = FEATURE_SCOPES.find((scope) => scope === typed);
    if (!features) throw new Failure(`give :features one of top, all and none. Now it is ${this.options.features}.`);
    const nodes = { top: "the top node", all: "every node", none: "no node" }[features];
    yield* this.use({ ...this.options, features }, `Trees show the features of ${nodes}.`, display);
  }

  private *set(typed: string, display: Display): Generator<Reply> {
    const command = WITH_OPTIONS[":set"]();
    if (!(yield* readArguments(command, typed))) return;
    const given = Object.entries(command.opts()).filter(([name]) => command.getOptionValueSource(name) === "cli");
    yield* this.use({ ...this.options, ...Object.fromEntries(given) }, `Set ${typed}.`, display);
  }

  /** Takes these options from now on, unless the grammar does not load with them. */
  private *use(options: ReplOptions, done: string, { errorStyle }: Display): Generator<Reply> {
    const names = Object.keys({ ...this.options, ...options }) as (keyof ReplOptions)[];
    const needsLoad = names.some((name) => options[name] !== this.options[name] && !OPTIONS_OF_ANSWERS.includes(name));
    const errors = needsLoad ? this.live.loadWith(options) : [];
    if (errors.length === 0) this.options = options;
    for (const error of errors) yield { note: diagnosticText(error, errorStyle) };
    yield { note: errors.length === 0 ? visible(done) : "Nothing has changed." };
  }

  private categories(): string[] {
    const { rules, entries } = this.live.grammar.compiled.declarations;
    return [...new Set([...rules.map(({ mother }) => mother), ...entries].flatMap(({ category }) => category ?? []))];
  }

  private *listText({ outputStyle: style }: Display): Generator<Reply> {
    const { grammar, text } = this.live;
    if (text.length === 0) throw new Failure("there is no analysed text. Name one with :set -i FILE.ana.");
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
    const [first] = typed.trim().split(/\s/, 1);
    const isUnknownCommand = result.sentence.unknown.includes(0) && COMMANDS.includes(`:${first}`);
    const command = isUnknownCommand ? `:${first}` : BARE_COMMANDS.get(typed.trim().toLowerCase());
    if (command) advice.push(`If you meant the command, type ${command}.`);
    yield { output };
    for (const note of notes.concat(
      advice,
      warning ?? [],
      explanation ? hintLines(forRepl(explanation), display.errorStyle) : [],
    ))
      yield { note };
  }

  private why(typed: string, { outputStyle }: Display): Reply {
    const rest = typed.replace(/^--bad(\s+|$)/, "");
    const bad = rest !== typed;
    const explanation = explain(this.live.grammar, this.sentenceFor(":why", rest), { ...this.options, bad });
    const advice = !bad && explanation.result.status === "parsed" ? `\n${outputStyle.dim(askForGaps(":why"))}\n` : "";
    return { output: `${explanationText(forRepl(explanation), outputStyle)}\n${advice}` };
  }

  private *chart(typed: string, display: Display): Generator<Reply> {
    const command = WITH_OPTIONS[":chart"]();
    if (!(yield* readArguments(command, typed))) return;
    const sentence = this.sentenceFor(":chart", command.args.join(" "));
    const options = { ...command.opts<ChartCommandOptions>(), maxStates: this.options.maxStates };
    const answer = chartAnswer(this.live.grammar, sentence, this.options, options, display);
    for (const output of answer.output) yield { output };
    for (const note of answer.notes) yield { note };
  }

  private *word(typed: string, display: Display): Generator<Reply> {
    const command = WITH_OPTIONS[":word"]();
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
    const command = WITH_OPTIONS[":type"]();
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
    const { text } = this.live;
    if (text.length === 0 || !/^\s*\d+\s*$/.test(this.lastSentence)) return this.lastSentence;
    const number = Number(this.lastSentence);
    if (!text[number - 1]) throw new Failure(noSuchSentence(text[0].file, number, text.length));
    return text[number - 1];
  }
}

type Explanation = ReturnType<typeof explain>;

const forRepl = (explanation: Explanation): Explanation => ({
  ...explanation,
  causes: explanation.causes.map(causeForRepl),
});
