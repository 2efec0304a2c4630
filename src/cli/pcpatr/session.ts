/** Runs PC-PATR's commands: those of the flags, of take files, and then of standard input. */

import { accessSync, existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { LineDecoder } from "../../api/load.js";
import {
  CommandFault,
  DEFAULT_SETTINGS,
  describeSettings,
  fileNameFor,
  readCommand,
  type TakeCommand,
  withoutComment,
} from "../../api/pcpatr.js";
import * as say from "../../messages/pcpatr.js";
import type { Place } from "../../messages/source.js";
import { indentedLines } from "../../render/pcpatr/log.js";
import { visible, visibleLines } from "../../support/terminal-text.js";
import { Failure, overflowFailure, systemFailure } from "../exit.js";
import { refuseToOverwrite } from "../io/file-output.js";
import { linesOf } from "../io/lines.js";
import { stderr } from "../io/terminal.js";
import { packageVersion } from "../package-files.js";
import { FileRun } from "./files.js";
import { Loader } from "./loader.js";
import { Reporter } from "./reporter.js";

export interface PcPatrOptions {
  readonly quiet?: boolean;
  readonly grammar?: string;
  readonly lexicon?: string;
  readonly analysis?: string;
  readonly take?: string;
}

const PROMPT = "PC-PATR>";
const MAX_TAKE_DEPTH = 3;
/** The log is opened before the files that it is about are named, so they are told by their endings. */
const INPUT_ENDING = /\.(?:grm|lex|ana|sen|tak)$/i;
const TIMED: readonly TakeCommand["kind"][] = [
  "grammar",
  "lexicon",
  "analysis",
  "parse",
  "file parse",
  "file disambiguate",
];

export async function runPcPatr({ quiet, grammar, lexicon, analysis, take }: PcPatrOptions): Promise<void> {
  const reporter = new Reporter(quiet === true && take !== undefined);
  const session = new Session(reporter);
  const commands: TakeCommand[] = [];
  if (existsSync(fileNameFor("take"))) commands.push({ kind: "take", file: fileNameFor("take") });
  if (grammar) commands.push({ kind: "grammar", file: fileNameFor("grammar", grammar) });
  if (lexicon) commands.push({ kind: "lexicon", files: [fileNameFor("lexicon", lexicon)] });
  if (analysis) commands.push({ kind: "analysis", files: [fileNameFor("analysis", analysis)] });
  if (take) commands.push({ kind: "take", file: fileNameFor("take", take) });
  reporter.toScreen(`patr ${packageVersion()}, in place of PC-PATR\n`);
  try {
    for (const command of commands) if (!session.hasEnded) await session.attempt(() => command);
    if (!session.hasEnded) await session.attempt(() => "standard input");
  } finally {
    reporter.closeLog();
  }
}

class Session {
  hasEnded = false;
  private settings = DEFAULT_SETTINGS;
  private readonly loader: Loader;
  /** The take files that are open, innermost last. */
  private readonly takes: string[] = [];
  /** After a bare `parse`, lines are sentences until an empty one. */
  private awaitsSentences = false;

  constructor(private readonly reporter: Reporter) {
    this.loader = new Loader(reporter);
  }

  /** Reports what goes wrong. Returns false if the command is unknown. */
  async attempt(read: () => TakeCommand | "standard input" | undefined, place?: Place): Promise<boolean> {
    try {
      const command = read();
      const started = process.uptime();
      if (command === "standard input") await this.runLines("-");
      else if (command) await this.run(command);
      if (typeof command === "object" && this.settings.timing && TIMED.includes(command.kind))
        this.reporter.toScreen(`  Elapsed time = ${(process.uptime() - started).toFixed(2)} seconds\n`);
    } catch (fault) {
      const failure = fault instanceof Failure ? fault : overflowFailure(fault);
      if (fault instanceof CommandFault) this.reporter.message(fault.reason, place);
      else if (failure) this.reporter.message(say.fileFault(failure.message), place);
      else throw fault;
      return !(fault instanceof CommandFault && fault.isFatal);
    }
    return true;
  }

  /** `-` is standard input. */
  private async runLines(path: string): Promise<void> {
    const isTyped = path === "-" && process.stdin.isTTY;
    const prompt = (): string => (this.awaitsSentences ? "Sentence: " : PROMPT);
    let line = 0;
    if (isTyped) stderr.write(prompt());
    for await (const lines of linesOf(path, undefined, new LineDecoder(undefined, true), false)) {
      for (const text of lines) {
        line++;
        if (!isTyped && text.trim() !== "") this.reporter.toScreen(`${prompt()}${visible(text)}\n`);
        const isKnown = await this.attempt(() => this.commandIn(text), path === "-" ? undefined : { file: path, line });
        if (this.hasEnded || (!isKnown && path !== "-")) return;
        if (isTyped) stderr.write(prompt());
      }
    }
    this.awaitsSentences = false;
  }

  private commandIn(line: string): TakeCommand | undefined {
    if (!this.awaitsSentences) return readCommand(line, this.settings);
    this.awaitsSentences = line.trim() !== "";
    const sentence = withoutComment(line, this.settings.comment).trim();
    return sentence === "" ? undefined : { kind: "parse", sentence };
  }

  private async run(command: TakeCommand): Promise<void> {
    const { reporter, loader, settings } = this;
    switch (command.kind) {
      case "grammar": {
        const path = this.inputPath(command.file);
        reporter.toScreen(`Loading grammar from ${visible(path)}\n`);
        reporter.toLog(`   Grammar file used: ${visible(path)}\n`);
        return loader.load("grammar", [path], settings);
      }
      case "lexicon":
      case "analysis": {
        const paths = command.files.map((file) => this.inputPath(file));
        reporter.toScreen(`Loading lexicon from ${visible(paths.join(", "))}\n`);
        // With no grammar yet, the files are read later.
        if (!loader.grammar) for (const path of paths) requireFile(path);
        // As in PC-PATR, loading words turns their glosses on.
        this.settings = { ...settings, gloss: true };
        return loader.load("lexicon", paths, settings);
      }
      case "file parse":
      case "file disambiguate": {
        const { kind, output } = command;
        const input = this.inputPath(command.input);
        const engine = loader.engine(settings, kind === "file parse");
        requireFile(input);
        if (output !== undefined) this.guard(output, [input, ...(reporter.log ? [reporter.log.path] : [])]);
        const run = new FileRun(engine, settings, reporter, input, output);
        return kind === "file parse" ? run.parse() : run.disambiguate(loader.grammar?.paths[0] ?? "");
      }
      case "parse":
        return this.parse(command.sentence);
      case "set":
        this.settings = { ...settings, ...command.changes };
        reporter.showsWarnings = this.settings.warnings;
        return;
      case "log":
        this.guard(command.file, INPUT_ENDING.test(command.file) ? [command.file] : []);
        return reporter.openLog(command.file);
      case "take":
        return this.take(this.inputPath(command.file));
      case "close":
        return reporter.closeLog();
      case "clear":
        return loader.clear();
      case "status":
        return this.status();
      case "exit":
        this.hasEnded = true;
    }
  }

  private parse(sentence: string): void {
    const engine = this.loader.engine(this.settings, true);
    if (sentence === "") {
      this.awaitsSentences = true;
      return;
    }
    const { output, logged } = engine.parse(sentence, this.settings, this.reporter.log !== undefined);
    stderr.write(visibleLines(output));
    this.reporter.toLog(logged);
  }

  private async take(path: string): Promise<void> {
    if (this.takes.length === MAX_TAKE_DEPTH) throw new CommandFault(say.takeTooDeep(MAX_TAKE_DEPTH));
    this.takes.push(path);
    try {
      await this.runLines(path);
    } finally {
      this.takes.pop();
    }
  }

  private status(): void {
    const { grammar, lexicon } = this.loader;
    const rows = [
      ["grammar", grammar?.paths.join(" ")],
      ["lexicon", lexicon?.paths.join(" ")],
      ["log", this.reporter.log?.path],
      ...describeSettings(this.settings),
    ];
    stderr.write(indentedLines(rows.map(([name = "", value]) => visible(`${name.padEnd(20)} ${value || "(none)"}`))));
  }

  /** An input is looked for beside the take file that names it. */
  private inputPath(file: string): string {
    const take = this.takes.at(-1);
    const path = take === undefined || isAbsolute(file) ? file : join(dirname(take), file);
    return path === "-" ? "./-" : path;
  }

  /** Refuses to write over a file that the run reads, or over one of `others`. */
  private guard(output: string, others: readonly string[]): void {
    const paths = [...others, ...this.takes, ...(this.loader.lexicon?.paths ?? [])];
    refuseToOverwrite(output, [...this.loader.inputs, ...paths.map((path) => ({ path, name: path }))]);
  }
}

function requireFile(path: string): void {
  try {
    accessSync(path);
  } catch (fault) {
    throw systemFailure(`read ${path}`, fault);
  }
}
