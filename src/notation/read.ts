/** The way into the readers: files in any notation to one set of declarations. */

import type { Diagnostics } from "../messages/diagnostics.js";
import * as say from "../messages/files.js";
import type { Source } from "../messages/source.js";
import { addTo } from "../support/groups.js";
import type { Limits } from "../support/limits.js";
import { type AnalysisOptions, readAsLexicon } from "./ana/entries.js";
import { isAnalysedText } from "./ana/reader.js";
import { Declarations, NOTATION_NAMES, type Notation, plainSymbol, type RuleSymbol } from "./declarations.js";
import { GrammarFiles } from "./files.js";
import { type IncludingFile, type Stretch, stretchesOf } from "./include-statements.js";
import { NOTATIONS, notationsOf } from "./notations.js";
import { resolveAffixes } from "./patr/affixes.js";
import { commentCharacterOf, DEFAULT_COMMENT_CHARACTER, withoutComments } from "./patr/comments.js";
import { FileContext } from "./patr/context.js";
import { hasBareRule, hasStatement, hasWordStatement } from "./patr/keywords.js";
import { readLexicon } from "./patr/lexicon.js";
import { allowsLists, LIST_MARKER, type Markers, markersFor } from "./patr/markers.js";
import { plainForm } from "./plain-form.js";
import type { ReadContext } from "./reader.js";
import { isTdl } from "./tdl/notation.js";

export { readDescription } from "./patr/notation.js";
export { readTdlDescription } from "./tdl/notation.js";
export { withPairedFeatures } from "./textbook/matrices.js";

export interface ReadOptions {
  /** Of every grammar file. Without it, each file's text decides. */
  notation?: Notation;
  commentChar?: string;
  /** Where it differs from the grammar's. */
  lexiconCommentChar?: string;
  /** The lexicon's field markers, with or without their backslashes. */
  markers?: Partial<Markers>;
  /** Drop a faulty constraint or template use with a warning, where it would be an error. */
  lenient?: boolean;
  /** The defaults of an entry give way in parsing, too. */
  keepsDefaults?: boolean;
  /** For analysed text that is given as a lexicon. */
  analysis?: AnalysisOptions;
  limits: Limits;
}

/** Reads grammar and lexicon files as one. After an error the declarations are only those that could be read. */
export function readFiles(
  grammars: readonly Source[],
  lexicons: readonly Source[],
  options: ReadOptions,
  diagnostics: Diagnostics,
  files = new GrammarFiles([...grammars, ...lexicons], undefined, diagnostics, options.limits),
): Declarations {
  const { limits, commentChar, notation: forced } = options;
  const declarations = new Declarations();
  const context: ReadContext = { declarations, diagnostics, limits, files, commentChar };
  if (options.keepsDefaults) declarations.parameters.keepsDefaults = true;
  diagnostics.isLenient = options.lenient ?? false;
  if (forced ? forced === "tdl" : isTdl(grammars)) {
    declarations.notation = "tdl";
    declarations.conventions = NOTATIONS.tdl.conventions;
    NOTATIONS.tdl.readAll?.([...grammars, ...lexicons], context);
    declarations.sources = [...new Set([...grammars, ...files.included])];
    return declarations;
  }

  const stretches = stretchesOf(grammars, lexicons, (text) => firstRecordOfLexicon(text, options) >= 0, context);
  const all = [...new Set(stretches.map(({ file }) => file))];
  declarations.sources = all.flatMap(({ source, isLexicon }) => (isLexicon ? [] : source));
  const grammarFiles = all.filter((file) => !file.isLexicon && isGrammar(file, options, diagnostics));
  const notations = forced
    ? grammarFiles.map(() => forced)
    : notationsOf(grammarFiles.map(({ source, text }) => ({ name: source.name, text: plainForm(text) })));
  const main = NOTATION_NAMES.find((name) => name !== "tdl" && notations.includes(name)) ?? forced ?? "patr";
  declarations.notation = main;
  declarations.conventions = NOTATIONS[main].conventions;

  const sourcesRead = new Map<Notation, Source[]>();
  for (const { file, text } of stretches) {
    const { source } = file;
    const notation = notations[grammarFiles.indexOf(file)];
    if (notation === undefined) continue;
    if (notation === main || NOTATIONS[notation].mixesWith?.includes(main)) {
      NOTATIONS[notation].read?.({ source, text, whole: file.hasIncludes ? file.text : undefined }, context);
      addTo(sourcesRead, notation, source);
    } else if (notation === "tdl") diagnostics.report(say.includedTdl(), source, 0);
    else diagnostics.report(say.mixedNotations(grammarFiles[notations.indexOf(main)].source.name), source, 0);
  }
  for (const stretch of stretches) if (stretch.file.isLexicon) readLexiconStretch(stretch, options, context);

  if (declarations.spellings.length > 0) resolveAffixes(declarations, diagnostics);
  const sources = all.map(({ source }) => source);
  for (const notation of NOTATION_NAMES) {
    const own = sourcesRead.get(notation);
    if (own) NOTATIONS[notation].finish?.(context, new Set(own), sources);
  }
  return declarations;
}

function readLexiconStretch({ file, text: plain }: Stretch, options: ReadOptions, context: ReadContext): void {
  const { declarations, diagnostics, limits } = context;
  const { source, hasIncludes } = file;
  if (isAnalysedText(source.name, source.text)) {
    readAsLexicon(source, declarations, options.analysis ?? {}, diagnostics);
    return;
  }
  const comment =
    options.lexiconCommentChar ??
    options.commentChar ??
    commentCharacterOf(file.text) ??
    context.grammarCommentChar ??
    DEFAULT_COMMENT_CHARACTER;
  const text = withoutComments(plain, comment);
  const markers = markersFor(hasIncludes ? withoutComments(file.text, comment) : text, options.markers);
  if (!/\S/.test(text)) {
    if (!hasIncludes) diagnostics.report(say.emptyLexicon(), source, 0);
  } else if (firstRecord(text, markers) < 0 && hasRules(text)) diagnostics.report(say.grammarAsLexicon(), source, 0);
  else readLexicon(text, markers, declarations, new FileContext(source, diagnostics, limits));
}

/** The start symbol that a user asks for, in the grammar's own notation. Undefined after reporting a fault. */
export function readStartSymbol(source: Source, context: ReadContext): RuleSymbol | undefined {
  const { text } = source;
  const { notation, rules, entries } = context.declarations;
  // A category's name may hold a slash or a bracket, so a name that the grammar defines is not parsed.
  const isName = rules.some(({ mother }) => mother.category === text) || entries.some((it) => it.category === text);
  return isName ? plainSymbol(text, 0) : NOTATIONS[notation].readStart(source, context);
}

/** False, and with no fault, for a file that only includes others. */
function isGrammar(file: IncludingFile, options: ReadOptions, diagnostics: Diagnostics): boolean {
  const { source, text, hasIncludes } = file;
  if (hasIncludes && !/^[ \t]*[^\s;|#]/m.test(text)) return false;
  const record = firstRecordOfLexicon(text, options);
  if (!/\S/.test(text)) diagnostics.report(say.emptyGrammar(), source, 0);
  else if (record >= 0) diagnostics.report(say.lexiconAsGrammar(), source, record);
  else return true;
  return false;
}

/** Negative if the text is no lexicon. */
function firstRecordOfLexicon(text: string, { markers }: ReadOptions): number {
  const record = Math.max(firstRecord(text, markersFor(text, markers)), text.startsWith("\\_sh ") ? 0 : -1);
  return record >= 0 && hasRules(text) ? -1 : record;
}

function firstRecord(text: string, markers: Markers): number {
  const starts = [`\\${markers.word} `, ...(allowsLists(markers) ? [`${LIST_MARKER} `] : [])].flatMap((marker) => {
    if (text.startsWith(marker)) return 0;
    const at = text.indexOf(`\n${marker}`);
    return at < 0 ? [] : at + 1;
  });
  return starts.length > 0 ? Math.min(...starts) : -1;
}

export function hasRules(text: string): boolean {
  return hasStatement(text) || hasWordStatement(text) || hasBareRule(text);
}
