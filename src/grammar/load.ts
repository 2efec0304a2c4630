import { type Diagnostic, Diagnostics, inFileOrder } from "../messages/diagnostics.js";
import * as say from "../messages/grammar.js";
import { Source } from "../messages/source.js";
import type { RuleSymbol } from "../notation/declarations.js";
import { GrammarFiles, type OpenFile } from "../notation/files.js";
import { type ReadOptions, readFiles, readStartSymbol } from "../notation/read.js";
import type { ReadContext } from "../notation/reader.js";
import { DEFAULT_LIMITS, type Limits } from "../support/limits.js";
import { nearSpellings } from "../support/near-spellings.js";
import { compileGrammar } from "./compile/compile.js";
import { slashUseIn, slashUseOf } from "./compile/slashes.js";
import type { Grammar } from "./grammar.js";
import { ANY, categoriesMatch } from "./layout.js";
import { checkProbabilities } from "./probabilities.js";

export interface LoadOptions extends Omit<ReadOptions, "limits"> {
  readonly limits?: Limits;
  /** A category, maybe with features, to parse in place of the grammar's start symbol. */
  readonly start?: string;
  /** For calculating with a file's templates and types, which needs no rule. */
  readonly allowsNoRules?: boolean;
}

/** Where the files that the given ones name are to come from. */
export interface FurtherFiles {
  /** Those that are on hand. */
  readonly included?: readonly Source[];
  readonly open?: OpenFile;
}

export interface Loaded {
  /** The files that were read because others name them. */
  readonly included: readonly Source[];
  /** The files that name another or are named by one. Their names must keep their folders. */
  readonly linked: ReadonlySet<Source>;
  /** Undefined if there is any error. */
  readonly grammar: Grammar | undefined;
  /** In the order of the files and their lines. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads and compiles files as one grammar. `diagnostics` may already hold what decoding them found. */
export function loadSources(
  grammars: readonly Source[],
  lexicons: readonly Source[],
  options: LoadOptions = {},
  diagnostics = new Diagnostics(),
  { included: onHand = [], open }: FurtherFiles = {},
): Loaded {
  const limits = options.limits ?? DEFAULT_LIMITS;
  const files = new GrammarFiles([...grammars, ...lexicons, ...onHand], open, diagnostics, limits);
  let grammar: Grammar | undefined;
  try {
    const declarations = readFiles(grammars, lexicons, { ...options, limits }, diagnostics, files);
    const isWhole = !diagnostics.hasErrors;
    if (isWhole) checkProbabilities(declarations, diagnostics);
    const source = options.start === undefined ? undefined : new Source("--start", options.start.normalize("NFC"));
    const symbol =
      source && isWhole ? readStartOption(source, { declarations, diagnostics, limits, files }) : undefined;
    const start = source && symbol && { source, at: 0, symbol };
    // After a syntax fault, the missing declarations would cause false warnings, so only errors are kept.
    const found = isWhole ? diagnostics : new Diagnostics();
    grammar = compileGrammar(declarations, limits, found, start);
    if (start) checkStartOption(grammar, start.source, diagnostics);
    for (const fault of isWhole ? [] : found.all) {
      if (fault.severity === "error" && !fault.code.startsWith("undefined-")) {
        diagnostics.report(fault, fault.source, fault.at, fault.length);
      }
    }
    if (!diagnostics.hasErrors && (grammar.top || !options.allowsNoRules))
      checkStart(grammar, grammars[0], diagnostics);
  } catch (fault) {
    if (!(fault instanceof RangeError)) throw fault;
    diagnostics.report(say.tooDeep(), grammars[0], 0);
  }
  const included = [...files.included].filter((source) => !grammars.includes(source) && !lexicons.includes(source));
  const sorted = inFileOrder(diagnostics.all, [...grammars, ...included, ...lexicons]);
  return { grammar: diagnostics.hasErrors ? undefined : grammar, diagnostics: sorted, included, linked: files.linked };
}

/** Undefined after reporting a fault. */
function readStartOption(source: Source, context: ReadContext): RuleSymbol | undefined {
  const symbol = readStartSymbol(source, context);
  if (!symbol?.features || context.declarations.conventions.featureSyntax !== "brackets") return symbol;
  const [wanted, had] = [slashUseIn([symbol.features]), slashUseOf(context.declarations)];
  // Matrices are marked as having no slash or list only if the grammar has some, so unmarked ones would wrongly match.
  const fault =
    (wanted.top && !had.top && say.startBeyondGrammar("a slash")) ||
    (wanted.nested && !had.nested && say.startBeyondGrammar("a slash inside a value")) ||
    (wanted.lists && !had.lists && say.startBeyondGrammar("a list"));
  if (!fault) return symbol;
  context.diagnostics.report(fault, source, 0, source.text.length);
  return undefined;
}

/** Turns warnings about the start option into errors, since ignoring a part of it would parse the wrong phrases. */
function checkStartOption({ top }: Grammar, source: Source, diagnostics: Diagnostics): void {
  const { all } = diagnostics;
  const warnings = all.filter((it) => it.source === source && it.severity === "warning");
  for (const warning of warnings) all.splice(all.indexOf(warning), 1);
  for (const { code, at, length } of warnings) {
    if (code === "undefined-template")
      diagnostics.report(say.unknownStartTemplate(source.text.slice(at, at + length)), source, at, length);
  }
  if (!top) diagnostics.report(say.contradictoryStart(), source, 0, source.text.length);
}

function checkStart(
  { top, rules, lexicon, store, declarations }: Grammar,
  first: Source,
  diagnostics: Diagnostics,
): void {
  if (!top) {
    diagnostics.report(say.noRules(), first, 0);
    return;
  }
  const [{ category }] = top.dots;
  const fits = (other: { category: number }): boolean => categoriesMatch(category, other.category);
  if (category === ANY || rules.some(fits) || lexicon.categories.has(category) || lexicon.categories.has(ANY)) return;
  const name = store.symbols.text(category);
  // A rule that was left out has its own message.
  if (declarations.rules.some(({ mother }) => mother.category === name)) return;
  const categories = new Set([...rules, ...lexicon.entries()].map((other) => store.symbols.text(other.category)));
  const { source, at } = top.declaration;
  diagnostics.report(say.unknownStart(name, nearSpellings(name, categories)), source, at);
}
