/** The work of a batch, in a form that this thread can do and a worker can be told. */
import { Parser } from "../../earley/parser.js";
import { withoutFeatures } from "../../grammar/bare.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { LoadOptions } from "../../grammar/load.js";
import type { Message } from "../../messages/diagnostics.js";
import type { Source } from "../../messages/source.js";
import type { CheckSettings } from "../../suite/judge.js";
import type { ParseOptions } from "../commands/parse/answer.js";
import { Failure } from "../exit.js";
import { loadFiles, loadOptionsFrom, printDiagnostics } from "../io/grammar-files.js";
import type { GrammarOptions } from "../options.js";

export type Task =
  | { readonly command: "check"; readonly settings: CheckSettings }
  | {
      readonly command: "parse";
      readonly options: ParseOptions;
      readonly columns: number;
      readonly colours: { readonly output: boolean; readonly error: boolean };
    };

export type SourceText = Pick<Source, "name" | "text">;

/** Workers get the text, not the paths: a file may be saved again during a run, or be a pipe. */
export interface GrammarText {
  readonly grammars: readonly SourceText[];
  readonly lexicons: readonly SourceText[];
  readonly options: LoadOptions;
  /** False for the bare phrase-structure rules. */
  readonly unify: boolean;
}

export interface BatchGrammar {
  readonly parser: Parser;
  readonly text: GrammarText;
  /** In milliseconds. */
  readonly loadTime: number;
}

export interface Job<In, Out> extends Omit<BatchGrammar, "parser"> {
  /** From this, a worker builds the same `answer`. */
  readonly task: Task;
  answer(input: In): Out;
  /** Stands in for the answer to an input that killed its worker. */
  lost(input: In, reason: Message): Out;
}

export function parserFor(grammar: Grammar, { unify }: GrammarText): Parser {
  return new Parser(unify ? grammar : withoutFeatures(grammar));
}

/** Prints what loading has to say, and ends the command if there is an error. */
export function requireBatchGrammar(options: GrammarOptions & { readonly unify?: boolean }): BatchGrammar {
  const started = Date.now();
  const { grammar, diagnostics, grammars, lexicons } = loadFiles(options);
  printDiagnostics(diagnostics);
  if (!grammar) throw new Failure("");
  const text = { grammars, lexicons, options: loadOptionsFrom(options), unify: options.unify ?? true };
  return { parser: parserFor(grammar.compiled, text), text, loadTime: Date.now() - started };
}
