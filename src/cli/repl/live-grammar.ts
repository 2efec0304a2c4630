import { statSync } from "node:fs";
import { Explainer } from "../../diagnose/why/explainer.js";
import { Parser } from "../../earley/parser.js";
import type { Grammar } from "../../grammar/grammar.js";
import { counted } from "../../messages/message.js";
import { visible } from "../../support/terminal-text.js";
import { Failure } from "../exit.js";
import { findGrammarFiles, loadFiles, printDiagnostics } from "../io/grammar-files.js";
import { stderr } from "../io/terminal.js";
import type { GrammarOptions } from "../options.js";

/**
 * The last grammar that the files held without an error. Changes are found by looking at the paths, since a watch on a
 * file is lost when an editor renames another over it.
 */
export class LiveGrammar {
  grammar: Grammar;
  private engine: { parser: Parser; explainer: Explainer } | undefined;
  private loadedStamp: string;
  private polledStamp: string;

  /** Ends the command if the files have an error. */
  constructor(private readonly options: GrammarOptions) {
    this.loadedStamp = this.polledStamp = this.stamp();
    this.grammar = this.load();
  }

  get parser(): Parser {
    return this.started().parser;
  }

  get explainer(): Explainer {
    return this.started().explainer;
  }

  /** `english.grm, english.lex: 80 rules, 900 words` */
  get summary(): string {
    const { grammars, lexicons } = findGrammarFiles(this.options);
    const { declarations, lexicon } = this.grammar;
    const names = [...grammars, ...lexicons].map(({ name }) => visible(name)).join(", ");
    return `${names}: ${counted(declarations.rules.length, "rule")}, ${counted([...lexicon.words()].length, "word")}`;
  }

  /** An interrupt can leave a parser's tables half written. */
  dropParser(): void {
    this.engine = undefined;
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
      this.grammar = this.load();
      this.dropParser();
      stderr.line(`${stderr.style.green("Reloaded")} ${this.summary}.`);
    } catch (fault) {
      if (!(fault instanceof Failure)) throw fault;
      if (fault.message) stderr.line(visible(fault.message));
      stderr.line(stderr.style.yellow("Not reloaded: the last good grammar is still in use."));
    }
  }

  private load(): Grammar {
    const { grammar, diagnostics, grammars, lexicons } = loadFiles(this.options);
    printDiagnostics(diagnostics);
    if (!grammar) throw new Failure("");
    // These tables outlive a parser and are built at first use, which must not be cut short by an interrupt.
    for (const source of [...grammars, ...lexicons]) source.position(0);
    grammar.compiled.lexicon.wordsLike("");
    return grammar.compiled;
  }

  private started(): { parser: Parser; explainer: Explainer } {
    if (!this.engine) {
      const parser = new Parser(this.grammar);
      this.engine = { parser, explainer: new Explainer(parser) };
    }
    return this.engine;
  }

  /** Differs after any save, and when a default lexicon comes or goes. */
  private stamp(): string {
    try {
      const { grammars, lexicons } = findGrammarFiles(this.options);
      const stats = [...grammars, ...lexicons].map(({ path }) => statSync(path, { bigint: true }));
      // A pipe can be read only once.
      return stats.map((it) => (it.isFile() ? `${it.ino} ${it.size} ${it.mtimeNs} ${it.ctimeNs}` : "")).join();
    } catch (fault) {
      return String(fault);
    }
  }
}
