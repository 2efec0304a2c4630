/**
 * The library: all that the package exports. Each call checks its arguments and hands over to the operation's file.
 * Nothing here touches a file or a Node module, so it also runs in a browser.
 */
import type { CalculatorResult } from "../grammar/calculator.js";
import { Diagnostics } from "../messages/diagnostics.js";
import { noRules } from "../messages/grammar.js";
import type { Notation } from "../notation/declarations.js";
import type { CauseData as Cause, ChoicePointData as ChoicePoint } from "../render/json/why.js";
import { type Limits, limitsFrom } from "../support/limits.js";
import { damageIn, type AnalysedSentence as ReadSentence, readAnalysedText, textOf } from "./analysed-text.js";
import { checkChoice, checkOptions, checkSentence, checkString, namedFiles } from "./arguments.js";
import { type Calculation, calculate, calculationOf, type Operation } from "./calculate.js";
import { type Chart as ChartOf, ChartOptionError, type ChartOptions, chartData, selectChart } from "./chart.js";
import { type CheckOptions, type CheckResult, check, type Suite } from "./check.js";
import { convertInPieces } from "./convert.js";
import { type FeatureStructure, structureData } from "./data.js";
import { type Finding, findingOf, grammarError, limitError, withLimitErrors, wrongArgument } from "./findings.js";
import type { GapOptions } from "./gaps.js";
import { type GenerateOptions, generateSentences } from "./generate.js";
import { allFaults } from "./lint.js";
import {
  decodeFiles,
  type LoadedGrammar,
  type LoadResult,
  load,
  type SentenceInput,
  type SentenceOptions,
} from "./load.js";
import { count, type ParseResult, parse, Stopped, toJSON } from "./parse.js";
import { describeType, type TypeResult, typeData } from "./type.js";
import {
  type ExplanationData as Explanation,
  explain,
  explainResult,
  explanationData,
  type SearchOptions,
} from "./why.js";
import { analyseWord, listForms, type WordAnalysis, type WordOptions, type WordResult, wordData } from "./word.js";

export type { FeatureStructure, Span, Tree } from "./data.js";
export { GrammarError, LimitError } from "./findings.js";
export { type RenderOptions, render } from "./render.js";
export type {
  Calculation,
  Cause,
  ChartOptions,
  CheckOptions,
  CheckResult,
  ChoicePoint,
  Explanation,
  Finding,
  GenerateOptions,
  Limits,
  ParseResult,
  SentenceOptions,
  Suite,
  TypeResult,
  WordAnalysis,
  WordOptions,
  WordResult,
};

/** A file's text, or its name and content. The name appears in messages, and `.fcfg` or `.cfg` marks NLTK's notation. */
export type GrammarFile = string | { readonly name: string; readonly content: string | Uint8Array };

export interface LoadOptions {
  readonly lexicon?: GrammarFile | readonly GrammarFile[];
  /** A category to parse in place of the start symbol. */
  readonly start?: string;
  readonly notation?: Notation;
  /** Of files given as bytes. Without it, the encoding is worked out. */
  readonly encoding?: string;
  readonly commentChar?: string;
  /** The lexicon's field markers, such as `{ word: "lx" }`. */
  readonly markers?: Partial<Record<"word" | "category" | "gloss" | "rootGloss" | "features", string>>;
  /** Drop a faulty constraint or template use, and list it in `warnings`, where it would be an error. */
  readonly lenient?: boolean;
  readonly limits?: Partial<Limits>;
}

export type Chart = ChartOf<FeatureStructure> & Pick<ParseResult, "toJSON">;

/** Sets the start symbol for one call. */
type Start = Pick<LoadOptions, "start">;

export interface Grammar {
  /** What loading had to say, short of an error. */
  readonly warnings: readonly Finding[];
  parse(sentence: SentenceInput, options?: SentenceOptions & Start): ParseResult;
  /** The number of parses, without keeping what trees are built from. May throw a `LimitError`. */
  count(sentence: SentenceInput, options?: SentenceOptions & Start): bigint;
  /** Why the sentence has no parse, likeliest first. Empty if it has one, or if parsing it reaches a limit. */
  why(sentence: SentenceInput, options?: SentenceOptions & SearchOptions & Start): Cause[];
  /** Why the sentence has no parse, or where its parses differ; with `bad`, what let it through. */
  explain(sentence: SentenceInput, options?: SentenceOptions & SearchOptions & GapOptions & Start): Explanation;
  /** The states that Earley's algorithm makes. Throws a `RangeError` for a filter that could match nothing. */
  chart(sentence: SentenceInput, options?: SentenceOptions & ChartOptions & Start): Chart;
  /** Each analysis of a word into a stem and affixes, with its structure. */
  word(form: string, options?: WordOptions): WordResult;
  /** The forms that affix rules make of a stem, those with fewest rules first. */
  forms(stem: string, options?: WordOptions): WordResult;
  /** A type's parents, children and full constraint. Undefined if there is no such type. */
  type(name: string): TypeResult | undefined;
  check(suite: Suite, options?: CheckOptions & Start): CheckResult;
  /** Each sentence is made when it is asked for, which may throw a `LimitError`. */
  generate(options?: GenerateOptions & Start): IterableIterator<string>;
  /** The grammar and its lexicon as one file. Throws a `GrammarError` if the notation cannot express them. */
  convert(to: "patr" | "fcfg"): string;
}

/** A sentence of analysed text, to give to any method that takes a sentence. Its other members may change. */
export interface AnalysedSentence extends ReadSentence {
  readonly line: number;
  /** Its words, with spaces between. */
  readonly text: string;
  /** An error for each damaged record. */
  readonly findings: readonly Finding[];
}

/** The sentences of an .ana file. Throws a `GrammarError` if the file is not text. */
export function readAnalyses(
  file: GrammarFile,
  options?: Pick<LoadOptions, "encoding"> & { readonly finalPunctuation?: readonly string[] },
): AnalysedSentence[] {
  const { encoding, finalPunctuation } = checkOptions(options);
  const diagnostics = new Diagnostics();
  const sources = decodeFiles(namedFiles(file, "The file", "text.ana"), diagnostics, encoding);
  if (diagnostics.hasErrors) throw grammarError(diagnostics.all);
  return sources
    .flatMap(({ name, text }) => readAnalysedText(name, text, finalPunctuation))
    .map((it) => ({ ...it, line: it.records[0].line, text: textOf(it), findings: damageIn(it).map(findingOf) }));
}

export interface CalculationOptions {
  /** Lends its templates, types and limits. */
  readonly grammar?: Grammar;
}

/** The start symbol is compiled into a grammar, so each costs a load. Only the latest few are kept. */
const MAX_STARTS_KEPT = 8;

const loadedGrammars = new WeakMap<Grammar, LoadedGrammar>();

/** Reads several files as one grammar. Throws a `GrammarError`. A grammar with no rule serves for calculating only. */
export function loadGrammar(files: GrammarFile | readonly GrammarFile[], options?: LoadOptions): Grammar {
  const { loaded, settings } = loadFiles(files, checkOptions(options), true);
  const own = grammarOf(loaded);
  const byStart = new Map<string, LoadedGrammar>();
  const startingAt = ({ start }: Start): LoadedGrammar => {
    if (start === undefined) {
      if (!own.compiled.top) throw grammarError([{ ...noRules(), source: loaded.grammars[0], at: 0, length: 1 }]);
      return own;
    }
    const found = byStart.get(start) ?? grammarOf(load(loaded, { ...settings, start }));
    byStart.delete(start);
    if (byStart.size === MAX_STARTS_KEPT) byStart.delete([...byStart.keys()][0]);
    byStart.set(start, found);
    return found;
  };
  const onSentence =
    <Options extends object, Result>(
      operation: (on: LoadedGrammar, input: SentenceInput, options: Partial<Options>) => Result,
    ) =>
    (sentence: SentenceInput, given?: Options & Start): Result => {
      const [input, checked] = [checkSentence(sentence), checkOptions(given)];
      return operation(startingAt(checked), input, checked);
    };

  const grammar: Grammar = {
    warnings: own.warnings.map(findingOf),
    parse: onSentence(parse),
    count: onSentence(count),
    why: onSentence((on, input, checked: SentenceOptions & SearchOptions) => {
      const result = on.parse(input, checked);
      return result.status === "parsed" ? [] : [...explanationData(input, explainResult(on, result, checked)).causes];
    }),
    explain: onSentence((on, input, checked) => explanationData(input, explain(on, input, checked))),
    chart: onSentence((on, input, checked) => {
      try {
        return { ...chartData(selectChart(on, input, checked, checked), structureData), toJSON };
      } catch (fault) {
        throw fault instanceof ChartOptionError ? new RangeError(fault.message) : fault;
      }
    }),
    word(form, given) {
      checkString("The word", form);
      return wordData(analyseWord(startingAt({}), form, checkOptions(given)));
    },
    forms(stem, given) {
      checkString("The stem", stem);
      return wordData(listForms(startingAt({}), stem, checkOptions(given)));
    },
    type(name) {
      checkString("The type's name", name);
      try {
        const description = describeType(own, name);
        return description && typeData(description);
      } catch (fault) {
        throw fault instanceof Stopped ? limitError(fault.reason) : fault;
      }
    },
    check(suite, given) {
      const checked = checkOptions(given);
      return check(startingAt(checked), suite, checked);
    },
    generate(given) {
      const checked = checkOptions(given);
      return withLimitErrors(generateSentences(startingAt(checked), checked).sentences);
    },
    convert(to) {
      checkChoice("The notation to convert to", to, ["patr", "fcfg"]);
      const { pieces, refusals } = convertInPieces(startingAt({}), to);
      if (!pieces) throw grammarError(refusals);
      return [...pieces].join("");
    },
  };
  loadedGrammars.set(grammar, own);
  return grammar;
}

/** Every fault of the files, in order. Files that do not load give their errors here, and nothing is thrown. */
export function lint(files: GrammarFile | readonly GrammarFile[], options?: LoadOptions): Finding[] {
  return allFaults(loadFiles(files, checkOptions(options), false).loaded).map(findingOf);
}

function loadFiles(files: GrammarFile | readonly GrammarFile[], options: LoadOptions, allowsNoRules: boolean) {
  const diagnostics = new Diagnostics();
  const given = namedFiles(files, "The grammar", "grammar");
  if (given.length === 0) given.push({ name: "grammar", content: "" });
  const grammars = decodeFiles(given, diagnostics, options.encoding);
  const lexicons = decodeFiles(
    namedFiles(options.lexicon ?? [], "The lexicon", "lexicon"),
    diagnostics,
    options.encoding,
  );
  const settings = { ...options, limits: limitsFrom(options.limits), allowsNoRules };
  return { loaded: load({ grammars, lexicons }, settings, diagnostics), settings };
}

function grammarOf({ grammar, diagnostics }: LoadResult): LoadedGrammar {
  if (!grammar) throw grammarError(diagnostics);
  return grammar;
}

/** Unifies descriptions, each a value or a template's body. A failure names the path and the two values. */
export function unify(descriptions: readonly string[], options?: CalculationOptions): Calculation {
  return calculationOf(outcomeOf("unify", descriptions, options) as CalculatorResult);
}

/** What the descriptions have in common, with the negations of each. */
export function generalize(descriptions: readonly string[], options?: CalculationOptions): Calculation {
  return calculationOf(outcomeOf("generalize", descriptions, options) as CalculatorResult);
}

/** Whether all that `general` says follows from `specific`. */
export function subsumes(general: string, specific: string, options?: CalculationOptions): boolean {
  return outcomeOf("subsumes", [general, specific], options) === true;
}

function outcomeOf(
  operation: Operation,
  descriptions: readonly string[],
  options?: CalculationOptions,
): CalculatorResult | boolean {
  if (!Array.isArray(descriptions)) throw wrongArgument("The descriptions", "an array of strings", descriptions);
  for (const [index, text] of descriptions.entries()) checkString(`Description ${index + 1}`, text);
  const { grammar: lender } = checkOptions(options);
  const grammar = lender && loadedGrammars.get(lender);
  if (lender && !grammar) throw wrongArgument("The option grammar", "a result of loadGrammar", lender);
  const limits = grammar?.compiled.logic.limits ?? limitsFrom();
  const texts = descriptions.length > 0 ? descriptions : [""];
  const { outcome, limit, diagnostics } = calculate(operation, texts, { grammar, limits });
  if (limit) throw limitError(limit);
  if (outcome === undefined) throw grammarError(diagnostics);
  return outcome;
}
