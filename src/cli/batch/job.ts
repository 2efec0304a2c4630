/** The work of a batch, in a form that this thread can do and a worker can be told. */
import type { CheckSettings } from "../../api/check-item.js";
import type { LoadedGrammar, LoadSettings } from "../../api/load.js";
import type { Message } from "../../messages/diagnostics.js";
import type { Source } from "../../messages/source.js";
import type { ParseOptions } from "../commands/parse/answer.js";
import { grammarIn, type InputFile, loadFiles, loadOptionsFrom } from "../io/grammar-files.js";
import type { GrammarOptions } from "../options.js";

export type Task =
  | { readonly command: "check"; readonly settings: CheckSettings }
  | {
      readonly command: "parse";
      readonly options: ParseOptions;
      readonly columns: number;
      readonly colours: { readonly output: boolean; readonly error: boolean };
    };

export type SourceText = Pick<Source, "name" | "text" | "uncomposed">;

/** Workers get the text, not the paths: a file may be saved again during a run, or be a pipe. */
export interface GrammarText {
  readonly grammars: readonly SourceText[];
  readonly lexicons: readonly SourceText[];
  readonly included: readonly SourceText[];
  readonly options: LoadSettings;
  /** False for the bare phrase-structure rules. */
  readonly unify: boolean;
}

export interface BatchGrammar {
  readonly grammar: LoadedGrammar;
  readonly text: GrammarText;
  /** In milliseconds. */
  readonly loadTime: number;
}

export interface Job<In, Out> extends Omit<BatchGrammar, "grammar"> {
  /** From this, a worker builds the same `answer`. */
  readonly task: Task;
  answer(input: In): Out;
  /** Stands in for the answer to an input that killed its worker. */
  lost(input: In, reason: Message): Out;
}

export function grammarFor(grammar: LoadedGrammar, { unify }: GrammarText): LoadedGrammar {
  return unify ? grammar : grammar.withoutFeatures();
}

/** Prints what loading has to say, and ends the command if there is an error. `seeInputs` is called before that. */
export function requireBatchGrammar(
  options: GrammarOptions & { readonly unify?: boolean },
  seeInputs?: (inputs: readonly InputFile[]) => void,
): BatchGrammar {
  const started = Date.now();
  const loaded = loadFiles(options);
  seeInputs?.(loaded.inputs);
  const grammar = grammarIn(loaded);
  const { grammars, lexicons, included } = loaded;
  const text = { grammars, lexicons, included, options: loadOptionsFrom(options), unify: options.unify ?? true };
  return { grammar: grammarFor(grammar, text), text, loadTime: Date.now() - started };
}
