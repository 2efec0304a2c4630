/**
 * The library. It touches no file and no Node module, so it also runs in a browser. Trees, structures and explanations
 * are plain data in the forms that the command line prints as JSON.
 */
import { Explainer } from "../diagnose/why/explainer.js";
import { Parser } from "../earley/parser.js";
import { Stopped } from "../earley/stopped.js";
import { Calculator, type CalculatorResult } from "../grammar/calculator.js";
import type { Grammar as Compiled } from "../grammar/grammar.js";
import { loadSources } from "../grammar/load.js";
import { type Diagnostic, Diagnostics, firstFaults } from "../messages/diagnostics.js";
import { moreFaults } from "../messages/files.js";
import { noRules } from "../messages/grammar.js";
import { pastLimit } from "../messages/message.js";
import type { Source } from "../messages/source.js";
import { decode, sourceOf } from "../notation/decode.js";
import { clashJson, treeJson, viewJson } from "../render/json/structure.js";
import { diagnosticText } from "../render/text/diagnostic.js";
import { PLAIN } from "../render/text/style.js";
import { explanationJson } from "../render/text/why.js";
import { LimitReached, type Limits, limitsFrom } from "../support/limits.js";

export type { Limits };

/** A file's text, or its name and content. The name appears in messages, and `.fcfg` or `.cfg` marks NLTK's notation. */
export type GrammarFile = string | { readonly name: string; readonly content: string | Uint8Array };

export interface LoadOptions {
  readonly lexicon?: GrammarFile | readonly GrammarFile[];
  /** A category to parse in place of the start symbol. */
  readonly start?: string;
  readonly notation?: "patr" | "textbook" | "nltk";
  /** Of files given as bytes. Without it, the encoding is worked out. */
  readonly encoding?: string;
  readonly commentChar?: string;
  /** The lexicon's field markers, such as `{ word: "lx" }`. */
  readonly markers?: Partial<Record<"word" | "category" | "gloss" | "rootGloss" | "features", string>>;
  /** Drop a faulty constraint or template use, and list it in `warnings`, where it would be an error. */
  readonly lenient?: boolean;
  readonly limits?: Partial<Limits>;
}

export interface SentenceOptions {
  /** Split at white space only, and match words as written. */
  readonly exact?: boolean;
}

/** Something to say about a place in a file. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly severity: "error" | "warning" | "note";
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

/** An atom, or a node's features beside keys such as `$id`, `$ref`, `$type`, `$not`, `$or` and `$term`. */
export type FeatureStructure = string | { readonly [key: string]: FeatureStructure | number | FeatureStructure[] };

/** Token indexes: from the first to just past the last. */
export type Span = readonly [start: number, end: number];

export interface Tree {
  readonly cat: string;
  readonly span: Span;
  /** As unified in the whole tree. */
  readonly features: FeatureStructure;
  readonly children: readonly (Tree | { readonly word: string; readonly gloss?: string; readonly span: Span })[];
}

export interface ParseResult {
  readonly tokens: readonly string[];
  readonly status: "parsed" | "no-parse" | "unknown-words" | "limit";
  /** Exact, however large. Null at a limit. */
  readonly count: bigint | null;
  readonly unknown: readonly string[];
  /** Which limit was reached, in words. */
  readonly limit?: string;
  /** Each parse, built only when it is asked for, in the same order on every run. May throw a `LimitError`. */
  trees(): IterableIterator<Tree>;
}

/** One reason why a sentence has no parse. */
export interface Cause {
  readonly kind: "unknown-word" | "clash" | "test" | "no-rule" | "start";
  readonly span: Span;
  readonly message: string;
  readonly rule?: { readonly file: string; readonly line: number };
  readonly path?: readonly string[];
  readonly values?: readonly {
    readonly value: string;
    readonly word?: string;
    readonly file: string;
    readonly line: number;
  }[];
}

export interface Grammar {
  /** What loading had to say, short of an error. */
  readonly warnings: readonly Finding[];
  parse(sentence: string, options?: SentenceOptions): ParseResult;
  /** Why the sentence has no parse, likeliest first. Empty if it has one, or if parsing it reaches a limit. */
  why(sentence: string, options?: SentenceOptions): Cause[];
}

export interface CalculationOptions {
  /** Lends its templates, types and limits. */
  readonly grammar?: Grammar;
}

export type Calculation =
  | { readonly ok: true; readonly value: FeatureStructure }
  | {
      readonly ok: false;
      readonly path: readonly string[];
      readonly values: readonly [FeatureStructure, FeatureStructure];
    };

/** A file or description cannot be read. `message` shows the first faults of each file, and `findings` has them all. */
export class GrammarError extends Error {
  override readonly name = "GrammarError";

  constructor(
    message: string,
    readonly findings: readonly Finding[],
  ) {
    super(message);
  }
}

/** Listing a tree or calculating went past a limit. */
export class LimitError extends Error {
  override readonly name = "LimitError";
}

const compiled = new WeakMap<Grammar, Compiled>();

/** Reads several files as one grammar. Throws a `GrammarError`. A grammar with no rule serves for calculating only. */
export function loadGrammar(files: GrammarFile | readonly GrammarFile[], options: LoadOptions = {}): Grammar {
  const diagnostics = new Diagnostics();
  const sourcesOf = (given: GrammarFile | readonly GrammarFile[], unnamed: string): Source[] =>
    [given].flat().flatMap((file) => {
      const { name, content } = typeof file === "string" ? { name: unnamed, content: file } : file;
      return typeof content === "string"
        ? sourceOf(name, content)
        : (decode(name, content, diagnostics, options.encoding) ?? []);
    });
  const grammars = sourcesOf(files, "grammar");
  const lexicons = sourcesOf(options.lexicon ?? [], "lexicon");
  if (diagnostics.hasErrors) throw grammarError(diagnostics.all);
  if (grammars.length === 0) grammars.push(sourceOf("grammar", ""));
  const settings = { ...options, limits: limitsFrom(options.limits), allowsNoRules: true };
  const loaded = loadSources(grammars, lexicons, settings, diagnostics);
  const inner = loaded.grammar;
  if (!inner) throw grammarError(loaded.diagnostics);

  let tools: { parser: Parser; explainer: Explainer } | undefined;
  const parse = (sentence: string, { exact }: SentenceOptions = {}) => {
    if (!inner.top) throw grammarError([{ ...noRules(), source: grammars[0], at: 0, length: 1 }]);
    const parser = tools?.parser ?? new Parser(inner);
    tools ??= { parser, explainer: new Explainer(parser) };
    return { result: parser.parse(parser.sentence(sentence, exact)), explainer: tools.explainer };
  };
  const grammar: Grammar = {
    warnings: loaded.diagnostics.map(findingOf),
    parse(text, sentenceOptions) {
      const { sentence, status, count, stopped, trees } = parse(text, sentenceOptions).result;
      const tokens = sentence.tokens.map((token) => token.text);
      return {
        tokens,
        status,
        count: count ?? null,
        unknown: sentence.unknown.map((index) => tokens[index]),
        ...(stopped && { limit: stopped.message }),
        *trees() {
          try {
            for (const tree of trees()) yield JSON.parse(treeJson(tree, "all"));
          } catch (fault) {
            throw fault instanceof Stopped ? new LimitError(fault.message) : fault;
          }
        },
      };
    },
    why(text, sentenceOptions) {
      const { result, explainer } = parse(text, sentenceOptions);
      return result.status === "parsed" ? [] : JSON.parse(explanationJson(explainer.explain(result))).causes;
    },
  };
  compiled.set(grammar, inner);
  return grammar;
}

/** Unifies descriptions, each a value or a template's body. A failure names the path and the two values. */
export function unify(descriptions: readonly string[], options: CalculationOptions = {}): Calculation {
  return calculationOf(calculate(descriptions, options, (calculator, sources) => calculator.unify(sources)));
}

/** What the descriptions have in common, with the negations of each. */
export function generalize(descriptions: readonly string[], options: CalculationOptions = {}): Calculation {
  return calculationOf(calculate(descriptions, options, (calculator, sources) => calculator.generalize(sources)));
}

/** Whether all that `general` says follows from `specific`. */
export function subsumes(general: string, specific: string, options: CalculationOptions = {}): boolean {
  return calculate([general, specific], options, (calculator, sources) => calculator.subsumes(sources));
}

function calculate<Answer>(
  descriptions: readonly string[],
  { grammar }: CalculationOptions,
  operation: (calculator: Calculator, sources: Source[]) => Answer | undefined,
): Answer {
  const lender = grammar && compiled.get(grammar);
  const limits = lender?.logic.limits ?? limitsFrom();
  const calculator = new Calculator(lender, limits);
  const texts = descriptions.length > 0 ? descriptions : [""];
  try {
    const answer = operation(
      calculator,
      texts.map((text, index) => sourceOf(`description ${index + 1}`, text)),
    );
    if (answer === undefined) throw grammarError(calculator.diagnostics.all);
    return answer;
  } catch (fault) {
    throw fault instanceof LimitReached
      ? new LimitError(pastLimit("the calculation", fault.limit, limits).message)
      : fault;
  }
}

function calculationOf(outcome: CalculatorResult): Calculation {
  if ("value" in outcome) return { ok: true, value: JSON.parse(viewJson(outcome.value)) };
  return { ok: false, ...JSON.parse(clashJson(outcome.clash)).$fail };
}

function findingOf({ source, at, severity, code, message, hint }: Diagnostic): Finding {
  return { file: source.name, ...source.position(at), severity, code, message, hint };
}

function grammarError(diagnostics: readonly Diagnostic[]): GrammarError {
  const lines = firstFaults(diagnostics).flatMap(({ shown, rest }) => [
    ...shown.map((it) => diagnosticText(it, PLAIN)),
    ...(rest.length > 0 ? [`${moreFaults(rest)}.`] : []),
  ]);
  return new GrammarError(lines.join("\n"), diagnostics.map(findingOf));
}
