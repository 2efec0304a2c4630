/** Lexicon files, in PC-PATR's format or as Toolbox dictionaries. */

import * as say from "../../messages/lexicon.js";
import type { Declarations, EntryDeclaration } from "../declarations.js";
import type { FileContext } from "./context.js";
import { DICTIONARY_MARKERS, LIST_MARKER, type Markers } from "./markers.js";
import { parseBody } from "./parser.js";
import { type Field, type LexiconRecord, recordsOf } from "./records.js";
import { Scanner } from "./scanner.js";
import { withSingleSpaces } from "./typography.js";

/** `text` is the file's source with plain notation, and with spaces for comments. */
export function readLexicon(text: string, markers: Markers, declarations: Declarations, context: FileContext): void {
  context.templates = new Set(declarations.templates.map(({ name }) => name));
  context.typed = declarations.types.length > 0;
  const records = recordsOf(text, markers, context);
  if (records.length === 0) {
    const first = /^\\([^\s_]\S*)/m.exec(text);
    context.report(say.noRecords(markers.word, first?.[1]), { text: first?.[0] ?? "", at: first?.index ?? 0 });
  } else if (records.every(({ category, features }) => !category && !features)) {
    context.report(say.noCategories(markers.category), records[0].word);
  } else {
    for (const record of records) {
      const entry = entryOf(record, text, markers, context);
      if (!entry) continue;
      if (record.word.text !== LIST_MARKER) declarations.entries.push(entry);
      else for (const listed of listedEntries(entry, record, text, context)) declarations.entries.push(listed);
    }
  }
}

/** One entry for each word of a list, which commas and line ends separate. Without a gloss, each word is its own. */
function listedEntries(
  entry: EntryDeclaration,
  { word: { start, end } }: LexiconRecord,
  text: string,
  context: FileContext,
): EntryDeclaration[] {
  const { source, origin, category, rootGloss, body } = entry;
  const gloss = entry.gloss === entry.word ? undefined : entry.gloss;
  return Array.from(text.slice(start, end).matchAll(/[^\s,](?:[^,\r\n]*[^\s,])?/g), ({ 0: found, index }) => {
    const at = start + index;
    const word = withSingleSpaces(context.asWritten(at, at + found.length));
    return { source, at, origin, word, category, gloss: gloss ?? word, rootGloss, body };
  });
}

/** A field's text as written, without its comments. */
function textOf({ text: marker, start, end }: Field, text: string, context: FileContext): string {
  const plain = text.slice(start, end);
  const written = context.asWritten(start, end);
  if (plain === written) return withSingleSpaces(written);
  // In a dictionary's gloss, a semicolon separates meanings.
  const hasMeanings = marker === `\\${DICTIONARY_MARKERS.gloss}`;
  const writtenLines = written.split("\n");
  const lines = plain.split("\n").map((line, index) => {
    const { length } = line.trimEnd();
    const goesOn = hasMeanings && length > 0 && writtenLines[index].slice(length).trimStart()[0] === ";";
    return writtenLines[index].slice(line.length - line.trimStart().length, goesOn ? undefined : length);
  });
  return withSingleSpaces(lines.join(" "));
}

function entryOf(
  record: LexiconRecord,
  text: string,
  markers: Markers,
  context: FileContext,
): EntryDeclaration | undefined {
  const contentOf = (field: Field | undefined): string | undefined => field && textOf(field, text, context);
  const { features } = record;
  const body = features ? parseBody("field", new Scanner(text, features.start, features.end), context) : [];
  const word = contentOf(record.word);
  const [category, another] = contentOf(record.category)?.split(/\s/, 2) ?? [];
  if (!body) return undefined;
  if (!word || (!category && body.length === 0)) {
    context.report(word ? say.recordWithoutCategory(word, markers.category) : say.recordWithoutWord(), record.word);
    return undefined;
  }
  if (another && record.category) context.report(say.severalCategories(category), record.category);
  const gloss = record.glosses.length > 0 ? record.glosses.map(contentOf).filter(Boolean).join("; ") : undefined;
  return {
    source: context.source,
    at: record.at,
    origin: "lexicon",
    word,
    category: category || undefined,
    gloss: gloss === "" ? word : gloss,
    rootGloss: contentOf(record.rootGloss) || undefined,
    body,
  };
}
