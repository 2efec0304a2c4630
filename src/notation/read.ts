/** The way into the readers: files in any notation to one set of declarations. */

import type { Diagnostics } from "../messages/diagnostics.js";
import * as say from "../messages/files.js";
import { pastLimit } from "../messages/message.js";
import type { Source } from "../messages/source.js";
import { addTo } from "../support/groups.js";
import type { Limits } from "../support/limits.js";
import { type AnalysisOptions, readAsLexicon } from "./ana/entries.js";
import { isAnalysedText } from "./ana/reader.js";
import { Declarations, type Notation, plainSymbol, type RuleSymbol } from "./declarations.js";
import { NOTATION_NAMES, NOTATIONS, notationsOf } from "./notations.js";
import { resolveAffixes } from "./patr/affixes.js";
import { commentCharacterOf, DEFAULT_COMMENT_CHARACTER, withoutComments } from "./patr/comments.js";
import { FileContext } from "./patr/context.js";
import { hasBareRule, hasStatement, hasWordStatement } from "./patr/keywords.js";
import { readLexicon } from "./patr/lexicon.js";
import { type Markers, markersFor } from "./patr/markers.js";
import { withPlainNotation } from "./patr/typography.js";
import { plainForm } from "./plain-form.js";
import type { PlainFile, ReadContext } from "./reader.js";

export { readDescription } from "./patr/notation.js";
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
): Declarations {
  const { limits, commentChar } = options;
  const declarations = new Declarations();
  const context: ReadContext = { declarations, diagnostics, limits, commentChar };
  declarations.sources = grammars;
  diagnostics.isLenient = options.lenient ?? false;
  const files = readableFiles(grammars, context).filter((file) => isGrammar(file, options, diagnostics));
  const forced = options.notation;
  const notations = forced
    ? files.map(() => forced)
    : notationsOf(files.map(({ source, text }) => ({ name: source.name, text: plainForm(text) })));
  const main = NOTATION_NAMES.find((name) => notations.includes(name)) ?? forced ?? declarations.notation;
  declarations.notation = main;
  declarations.conventions = NOTATIONS[main].conventions;

  const sourcesRead = new Map<Notation, Source[]>();
  for (const [index, file] of files.entries()) {
    const notation = notations[index];
    if (notation === main || NOTATIONS[notation].mixesWith?.includes(main)) {
      NOTATIONS[notation].read(file, context);
      addTo(sourcesRead, notation, file.source);
    } else diagnostics.report(say.mixedNotations(files[notations.indexOf(main)].source.name), file.source, 0);
  }

  for (const file of readableFiles(lexicons, context)) {
    if (isAnalysedText(file.source.name, file.source.text)) {
      readAsLexicon(file.source, declarations, options.analysis ?? {}, diagnostics);
      continue;
    }
    const comment =
      options.lexiconCommentChar ??
      commentChar ??
      commentCharacterOf(file.text) ??
      context.grammarCommentChar ??
      DEFAULT_COMMENT_CHARACTER;
    const text = withoutComments(file.text, comment);
    const markers = markersFor(text, options.markers);
    if (!/\S/.test(text)) diagnostics.report(say.emptyLexicon(), file.source, 0);
    else if (firstRecord(text, markers) < 0 && hasRules(text))
      diagnostics.report(say.grammarAsLexicon(), file.source, 0);
    else readLexicon(text, markers, declarations, new FileContext(file.source, diagnostics, limits));
  }

  if (declarations.spellings.length > 0) resolveAffixes(declarations, diagnostics);
  for (const notation of NOTATION_NAMES) {
    const own = sourcesRead.get(notation);
    if (own) NOTATIONS[notation].finish?.(context, new Set(own), [...grammars, ...lexicons]);
  }
  return declarations;
}

/** The start symbol that a user asks for, in the grammar's own notation. Undefined after reporting a fault. */
export function readStartSymbol(source: Source, context: ReadContext): RuleSymbol | undefined {
  const { text } = source;
  const { notation, rules, entries } = context.declarations;
  // A category's name may hold a slash or a bracket, so a name that the grammar defines is not parsed.
  const isName = rules.some(({ mother }) => mother.category === text) || entries.some((it) => it.category === text);
  return isName ? plainSymbol(text, 0) : NOTATIONS[notation].readStart(source, context);
}

/** Leaves out, and reports, the files that no reader could make sense of. */
function readableFiles(sources: readonly Source[], { diagnostics, limits }: ReadContext): PlainFile[] {
  return sources.flatMap((source) => {
    const { text } = source;
    const conflicts = text.includes("<<<<<<<") || text.includes(">>>>>>>") ? conflictsIn(text) : [];
    if (text.length > limits.maxFileSize * 2 ** 20)
      diagnostics.report(pastLimit("this file", "maxFileSize", limits), source, 0);
    else if (text.startsWith("{\\rtf")) diagnostics.report(say.richText(), source, 0);
    else if (conflicts.length > 0) for (const at of conflicts) diagnostics.report(say.mergeMarker(), source, at, 7);
    else return [{ source, text: withPlainNotation(text) }];
    return [];
  });
}

/** The offset of the first marker of each merge conflict, even of one whose markers were partly removed. */
function conflictsIn(text: string): number[] {
  const markers = [...text.matchAll(/^(?:<{7}|>{7})(?= |$)/gm)];
  return markers
    .filter(([mark], index) => mark[0] === "<" || markers[index - 1]?.[0][0] !== "<")
    .map(({ index }) => index);
}

function isGrammar({ source, text }: PlainFile, { markers }: ReadOptions, diagnostics: Diagnostics): boolean {
  const record = Math.max(firstRecord(text, markersFor(text, markers)), text.startsWith("\\_sh ") ? 0 : -1);
  if (!/\S/.test(text)) diagnostics.report(say.emptyGrammar(), source, 0);
  else if (record >= 0 && !hasRules(text)) diagnostics.report(say.lexiconAsGrammar(), source, record);
  else return true;
  return false;
}

function firstRecord(text: string, { word }: Markers): number {
  const marker = `\\${word} `;
  if (text.startsWith(marker)) return 0;
  const at = text.indexOf(`\n${marker}`);
  return at < 0 ? at : at + 1;
}

function hasRules(text: string): boolean {
  return hasStatement(text) || hasWordStatement(text) || hasBareRule(text);
}
