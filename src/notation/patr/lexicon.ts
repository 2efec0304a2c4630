/** Lexicon files, in PC-PATR's format or as Toolbox dictionaries. */

import * as say from "../../messages/lexicon.js";
import { checkMemory } from "../../support/memory.js";
import type { Declarations, EntryDeclaration } from "../declarations.js";
import type { FileContext } from "./context.js";
import { FeatureFields, RepeatingEntry } from "./feature-fields.js";
import { DICTIONARY_MARKERS, LIST_MARKER, type Markers } from "./markers.js";
import { eachRecord, type Field, type LexiconRecord } from "./records.js";
import { withSingleSpaces } from "./typography.js";

/** `text` is the file's source with plain notation, and with spaces for comments. */
export function readLexicon(text: string, markers: Markers, declarations: Declarations, context: FileContext): void {
  context.templates = new Set(declarations.templates.map(({ name }) => name));
  context.typed = declarations.types.length > 0;
  const fields = new FeatureFields(text, context);
  // Until a record has a category or features, the file may have other markers, and that is then its only fault.
  let held: LexiconRecord[] | undefined = [];
  const add = (record: LexiconRecord): void => {
    checkMemory();
    const entry = entryOf(record, text, markers, context, fields);
    if (!entry) return;
    if (record.word.text !== LIST_MARKER) declarations.entries.push(entry);
    else addListedEntries(entry, record, text, context, declarations.entries);
  };
  eachRecord(text, markers, context, (record) => {
    if (held && (record.category || record.features)) {
      held.forEach(add);
      held = undefined;
    }
    if (held) held.push(record);
    else add(record);
  });
  if (held?.length) context.report(say.noCategories(markers.category), held[0].word);
  else if (held) {
    const first = /^\\([^\s_]\S*)/m.exec(text);
    context.report(say.noRecords(markers.word, first?.[1]), { text: first?.[0] ?? "", at: first?.index ?? 0 });
  }
}

/** One entry for each word of a list, which commas and line ends separate. Without a gloss, each word is its own. */
function addListedEntries(
  entry: EntryDeclaration,
  { word: { start, end } }: LexiconRecord,
  text: string,
  context: FileContext,
  entries: EntryDeclaration[],
): void {
  const { source, origin, category, rootGloss, body } = entry;
  const gloss = entry.gloss === entry.word ? undefined : entry.gloss;
  const list = text.slice(start, end);
  const isAsWritten = list === context.asWritten(start, end) && !/[\t\v\f]|[^\s,] {2,}[^\s,]/.test(list);
  let offset = 0;
  for (const found of list.match(/[^\s,](?:[^,\r\n]*[^\s,])?/g) ?? []) {
    offset = list.indexOf(found, offset);
    const at = start + offset;
    const word = isAsWritten ? found : withSingleSpaces(context.asWritten(at, at + found.length));
    entries.push({ source, at, origin, word, category, gloss: gloss ?? word, rootGloss, body });
    offset += found.length;
  }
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
  fields: FeatureFields,
): EntryDeclaration | undefined {
  const contentOf = (field: Field | undefined): string | undefined => field && textOf(field, text, context);
  const { features } = record;
  const earlier = features && fields.earlierLike(features);
  const body = earlier?.body ?? (features ? fields.read(features) : []);
  const word = contentOf(record.word);
  const categories = contentOf(record.category) ?? "";
  const category = /\s/.test(categories) ? categories.split(/\s/, 1)[0] : categories;
  if (!body) return undefined;
  if (!word || (!category && body.length === 0)) {
    context.report(word ? say.recordWithoutCategory(word, markers.category) : say.recordWithoutWord(), record.word);
    return undefined;
  }
  if (category !== categories && record.category) context.report(say.severalCategories(category), record.category);
  const { glosses } = record;
  const gloss = glosses.length > 1 ? glosses.map(contentOf).filter(Boolean).join("; ") : contentOf(glosses[0]);
  const entry: EntryDeclaration = {
    source: context.source,
    at: record.at,
    origin: "lexicon",
    word,
    category: category || undefined,
    gloss: gloss === "" ? word : gloss,
    rootGloss: contentOf(record.rootGloss) || undefined,
    body,
  };
  return features && earlier ? new RepeatingEntry(entry, earlier, features.start) : entry;
}
