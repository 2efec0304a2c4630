import { existsSync, statSync } from "node:fs";
import { type AnalysedSentence, sentencesOfLexicon } from "../../api/analysed-text.js";
import type { LoadedGrammar } from "../../api/load.js";
import { type Diagnostic, firstFaults } from "../../messages/diagnostics.js";
import { counted } from "../../messages/message.js";
import { visible } from "../../support/terminal-text.js";
import { Failure } from "../exit.js";
import { findGrammarFiles, grammarIn, type InputFile, type LoadedFiles, loadFiles } from "../io/grammar-files.js";
import { stderr } from "../io/terminal.js";
import { withTextAsLexicon } from "../options.js";
import type { ReplOptions } from "./options.js";

/**
 * The last grammar that the files held without an error. Changes are found by looking at the paths, since a watch on a
 * file is lost when an editor renames another over it.
 */
export class LiveGrammar {
  grammar!: LoadedGrammar;
  /** What `grammar` came from. */
  loaded!: LoadedFiles;
  /** The sentences of a lexicon that is analysed text. */
  text: readonly AnalysedSentence[] = [];
  /** What the last load read or looked for, even if it failed. */
  private inputs: readonly InputFile[] = [];
  private loadedStamp = "";
  private polledStamp: string;
  private options: ReplOptions;

  /** Ends the command if the files have an error. */
  constructor(options: ReplOptions) {
    this.options = withTextAsLexicon(options);
    this.load();
    this.polledStamp = this.loadedStamp;
  }

  /** `english.grm, english.lex: 80 rules, 900 words` */
  get summary(): string {
    const { grammars, lexicons } = findGrammarFiles(this.options);
    const { declarations, rules, lexicon } = this.grammar.compiled;
    const names = [...grammars, ...lexicons].map(({ name }) => visible(name)).join(", ");
    return `${names}: ${counted(declarations.rules.length || rules.length, "rule")}, ${counted([...lexicon.words()].length, "word")}`;
  }

  /** True once the files have changed and then kept still from one call to the next: a save may take several steps. */
  poll(): boolean {
    const before = this.polledStamp;
    this.polledStamp = this.stamp();
    return this.polledStamp === before && before !== this.loadedStamp;
  }

  /** Loads the files again if they have changed, and says how that went. */
  refresh(): void {
    const stamp = this.stamp();
    if (stamp === this.loadedStamp) return;
    this.loadedStamp = stamp;
    try {
      this.load();
      stderr.line(`${stderr.style.green("Reloaded")} ${this.summary}.`);
    } catch (fault) {
      if (!(fault instanceof Failure)) throw fault;
      if (fault.message) stderr.line(visible(fault.message));
      stderr.line(stderr.style.yellow("Not reloaded: the last good grammar is still in use."));
    }
  }

  /** Loads the files with other options, and prints nothing. If it returns any errors, nothing has changed. */
  loadWith(given: ReplOptions): Diagnostic[] {
    const options = withTextAsLexicon(given);
    const loaded = loadFiles(options);
    const errors = loaded.diagnostics.filter(({ severity }) => severity === "error");
    if (!loaded.grammar) return firstFaults(errors).flatMap(({ shown }) => shown);
    this.adopt(loaded.grammar, loaded, options);
    this.inputs = loaded.inputs;
    this.loadedStamp = this.stamp();
    return [];
  }

  private load(): void {
    const [given, before] = [this.givenStamp(), stampOf(this.inputs)];
    const loaded = loadFiles(this.options);
    // The stamp from before the load is kept where it can be, so that a save during the load is not missed.
    const isSame = loaded.inputs.map(({ path }) => path).join() === this.inputs.map(({ path }) => path).join();
    this.inputs = loaded.inputs;
    this.loadedStamp = `${given} ${isSame ? before : stampOf(this.inputs)}`;
    this.adopt(grammarIn(loaded), loaded, this.options);
  }

  private adopt(grammar: LoadedGrammar, loaded: LoadedFiles, options: ReplOptions): void {
    // Build the tables of lines and spellings now: they outlive the parser, so Ctrl-C must never leave them half built.
    for (const source of grammar.sources) source.position(0);
    grammar.compiled.lexicon.wordsLike("");
    this.text = sentencesOfLexicon(loaded.lexicons, options.finalPunctuation);
    this.grammar = grammar;
    this.loaded = loaded;
    this.options = options;
  }

  /** A fingerprint of the files. It changes at any save, and when the grammar's default lexicon is created or deleted. */
  private stamp(): string {
    return `${this.givenStamp()} ${stampOf(this.inputs)}`;
  }

  private givenStamp(): string {
    try {
      const { grammars, lexicons } = findGrammarFiles(this.options);
      return stampOf([...grammars, ...lexicons]);
    } catch (fault) {
      return String(fault);
    }
  }
}

function stampOf(files: readonly InputFile[]): string {
  const stats = files.map(({ path }) =>
    existsSync(path) ? statSync(path, { bigint: true, throwIfNoEntry: false }) : undefined,
  );
  // A pipe can be read only once, so it never counts as changed.
  return stats.map((it) => (it?.isFile() ? `${it.ino} ${it.size} ${it.mtimeNs} ${it.ctimeNs}` : "")).join();
}
