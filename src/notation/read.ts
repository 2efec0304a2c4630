/** The way into the readers: files in any notation to one set of declarations. */

import type { Diagnostics } from "../messages/diagnostics.js";
import {
  emptyGrammar,
  emptyLexicon,
  grammarAsLexicon,
  lexiconAsGrammar,
  mergeMarker,
  mixedNotations,
  richText,
} from "../messages/files.js";
import { pastLimit } from "../messages/message.js";
import { emptyDescription } from "../messages/patr.js";
import type { Source } from "../messages/source.js";
import type { Limits } from "../support/limits.js";
import { type Conventions, DEFAULT_CONVENTIONS } from "./conventions.js";
import { type Constraint, Declarations, NLTK_CATEGORY, type Notation } from "./declarations.js";
import { hasBareRule, notationsOf } from "./notations.js";
import { readNltk } from "./nltk/reader.js";
import { commentCharacterOf, DEFAULT_COMMENT_CHARACTER, withoutComments } from "./patr/comments.js";
import { FileContext } from "./patr/context.js";
import { hasStatement } from "./patr/keywords.js";
import { readLexicon } from "./patr/lexicon.js";
import { type Markers, markersFor } from "./patr/markers.js";
import { parseBody } from "./patr/parser.js";
import { readStatements } from "./patr/reader.js";
import { Scanner } from "./patr/scanner.js";
import { withPlainNotation } from "./patr/typography.js";
import { plainForm } from "./plain-form.js";
import { settlePrimes } from "./patr/primes.js";
import type { Reading } from "./reader.js";
import { settleMatrices } from "./textbook/matrices.js";
import { readTextbook } from "./textbook/notation.js";
import { settleWords } from "./textbook/words.js";

export interface ReadOptions {
  /** Of every grammar file. Without it, each file's text decides. */
  notation?: Notation;
  commentChar?: string;
  /** The lexicon's field markers, with or without their backslashes. */
  markers?: Partial<Markers>;
  /** Drop a faulty constraint or template use with a warning, where it would be an error. */
  lenient?: boolean;
  limits: Limits;
}

const CONVENTIONS: Record<Notation, Conventions> = {
  patr: DEFAULT_CONVENTIONS,
  textbook: { ...DEFAULT_CONVENTIONS, readsUndefinedSymbolsAsWords: true },
  nltk: {
    featureSyntax: "brackets",
    labels: { category: NLTK_CATEGORY, lexical: "*lex*", gloss: "*gloss*", rootGloss: "*rootgloss*" },
    hidesCategoryLabel: true,
    suppliesLexicalFeatures: false,
    emptyMatrixIsComplex: true,
    mergesEqualResults: true,
    wordsNeedQuotes: true,
    readsUndefinedSymbolsAsWords: false,
    startDirective: "%start",
  },
};

/** A source with plain forms for the typographic characters that are notation. */
interface PlainFile {
  readonly source: Source;
  readonly name: string;
  readonly text: string;
}

/** Reads grammar and lexicon files as one. After an error the declarations are only those that could be read. */
export function readFiles(
  grammars: readonly Source[],
  lexicons: readonly Source[],
  options: ReadOptions,
  diagnostics: Diagnostics,
): Declarations {
  const reading: Reading = { declarations: new Declarations(), diagnostics, limits: options.limits };
  const { declarations, limits } = reading;
  declarations.sources = grammars;
  diagnostics.isLenient = options.lenient ?? false;
  const files = soundFiles(grammars, reading).filter((file) => isGrammar(file, options, diagnostics));
  const notations = options.notation
    ? files.map(() => options.notation)
    : notationsOf(files.map(({ name, text }) => ({ name, text: plainForm(text) })));
  declarations.notation =
    (["patr", "textbook", "nltk"] as const).find((one) => notations.includes(one)) ?? options.notation ?? "patr";
  declarations.conventions = CONVENTIONS[declarations.notation];

  const textbooks = new Set<Source>();
  let grammarComment: string | undefined;
  for (const [index, { source, text }] of files.entries()) {
    const context = new FileContext(source, diagnostics, limits);
    if (notations[index] === "patr") {
      // Only inside a name is a full-width bar a letter.
      const barred = text.includes("｜") ? text.replace(/(?<!\S)｜/g, "|") : text;
      const comment = options.commentChar ?? commentCharacterOf(barred);
      grammarComment ??= comment;
      readStatements(withoutComments(barred, comment ?? DEFAULT_COMMENT_CHARACTER), declarations, context);
    } else if (notations[index] === "textbook") {
      textbooks.add(source);
      readTextbook(text, options.commentChar, declarations, context);
    } else if (declarations.notation === "nltk") {
      readNltk(source, reading);
    } else {
      diagnostics.report(mixedNotations(files[notations.indexOf(declarations.notation)].name), source, 0);
    }
  }

  for (const file of soundFiles(lexicons, reading)) {
    const comment = options.commentChar ?? commentCharacterOf(file.text) ?? grammarComment ?? DEFAULT_COMMENT_CHARACTER;
    const text = withoutComments(file.text, comment);
    const markers = markersFor(text, options.markers);
    if (!/\S/.test(text)) diagnostics.report(emptyLexicon(), file.source, 0);
    else if (firstRecord(text, markers) < 0 && hasRules(text)) diagnostics.report(grammarAsLexicon(), file.source, 0);
    else readLexicon(text, markers, declarations, new FileContext(file.source, diagnostics, limits));
  }

  const hasPrimes = ({ text }: Source): boolean => /[‘’′]/.test(text);
  if (declarations.notation !== "nltk" && [...grammars, ...lexicons].some(hasPrimes))
    settlePrimes(declarations, textbooks);
  if (textbooks.size > 0) {
    settleMatrices(declarations, textbooks, diagnostics);
    settleWords(declarations, textbooks);
  }
  return declarations;
}

/** A template's body or a value, as constraints. It is empty if a fault was reported. */
export function readDescription(source: Source, diagnostics: Diagnostics, limits: Limits): readonly Constraint[] {
  const text = withPlainNotation(source.text);
  if (!/\S/.test(text)) diagnostics.report(emptyDescription(), source, 0);
  return parseBody("description", new Scanner(text), new FileContext(source, diagnostics, limits)) ?? [];
}

/** Leaves out, and reports, the files that no reader could make sense of. */
function soundFiles(sources: readonly Source[], { diagnostics, limits }: Reading): PlainFile[] {
  return sources.flatMap((source) => {
    const { name, text } = source;
    const conflicts = text.includes("<<<<<<<") || text.includes(">>>>>>>") ? conflictsIn(text) : [];
    if (text.length > limits.maxFileSize * 2 ** 20)
      diagnostics.report(pastLimit("this file", "maxFileSize", limits), source, 0);
    else if (text.startsWith("{\\rtf")) diagnostics.report(richText(), source, 0);
    else if (conflicts.length > 0) for (const at of conflicts) diagnostics.report(mergeMarker(), source, at, 7);
    else return [{ source, name, text: withPlainNotation(text) }];
    return [];
  });
}

/** The first marker of each conflict, even of one that was half cleared away. */
function conflictsIn(text: string): number[] {
  const markers = [...text.matchAll(/^(?:<{7}|>{7})(?= |$)/gm)];
  return markers
    .filter(([mark], index) => mark[0] === "<" || markers[index - 1]?.[0][0] !== "<")
    .map(({ index }) => index);
}

function isGrammar({ source, text }: PlainFile, { markers }: ReadOptions, diagnostics: Diagnostics): boolean {
  const record = Math.max(firstRecord(text, markersFor(text, markers)), text.startsWith("\\_sh ") ? 0 : -1);
  if (!/\S/.test(text)) diagnostics.report(emptyGrammar(), source, 0);
  else if (record >= 0 && !hasRules(text)) diagnostics.report(lexiconAsGrammar(), source, record);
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
  return hasStatement(text) || hasBareRule(text);
}
