/** Lexicon files: records of fields, each field a marker at the start of a line and the text up to the next. */
import type { Declarations, EntryDeclaration } from "../declarations.js";
import {
  fieldOutsideRecord,
  noCategories,
  noRecords,
  recordWithoutCategory,
  recordWithoutWord,
  repeatedField,
  severalCategories,
} from "../messages/lexicon.js";
import type { FileContext } from "./context.js";
import { parseBody } from "./parser.js";
import { Scanner } from "./scanner.js";

export type FieldName = "word" | "category" | "gloss" | "rootGloss" | "features";
/** Without their backslashes. */
export type Markers = Record<FieldName, string>;

const DEFAULT_MARKERS: Markers = { word: "w", category: "c", gloss: "g", rootGloss: "r", features: "f" };
const FIELD_NAMES = Object.keys(DEFAULT_MARKERS) as FieldName[];

interface Field {
  /** The marker, backslash and all. */
  readonly text: string;
  readonly at: number;
  /** Where the content starts and ends. */
  readonly start: number;
  end: number;
}

type LexiconRecord = Partial<Record<FieldName, Field>> & { word: Field };

/** A marker that is chosen for one field no longer stands for another by default. */
export function markersFrom(chosen: Partial<Markers> = {}): Markers {
  const typed = FIELD_NAMES.map((name) => chosen[name]?.replace(/^\\+/, ""));
  const markers = { ...DEFAULT_MARKERS };
  FIELD_NAMES.forEach((name, index) => {
    markers[name] = typed[index] ?? (typed.includes(markers[name]) ? "" : markers[name]);
  });
  return markers;
}

/** `text` is the file's source in plain form, with spaces for comments. */
export function readLexicon(text: string, markers: Markers, declarations: Declarations, context: FileContext): void {
  context.templates = new Set(declarations.templates.map(({ name }) => name));
  context.typed = declarations.types.length > 0;
  const records = recordsOf(text, markers, context);
  if (records.length === 0) {
    const first = /^\\([^\s_]\S*)/m.exec(text);
    context.report(noRecords(markers.word, first?.[1]), { text: first?.[0] ?? "", at: first?.index ?? 0 });
  } else if (records.every(({ category, features }) => !category && !features)) {
    context.report(noCategories(markers.category), records[0].word);
  } else {
    for (const record of records) {
      const entry = entryOf(record, text, markers, context);
      if (entry) declarations.entries.push(entry);
    }
  }
}

function recordsOf(text: string, markers: Markers, context: FileContext): LexiconRecord[] {
  const names = new Map(FIELD_NAMES.filter((name) => markers[name]).map((name) => [`\\${markers[name]}`, name]));
  const records: LexiconRecord[] = [];
  const early: Field[] = [];
  const lines = new Scanner(text);
  const markerAndSpace = /(\\\S*)\s*/y;
  let open: Field | undefined;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", at + 1)) {
    const indent = lines.indentAt(at);
    const found = indent < 0 ? null : lines.look(markerAndSpace, at);
    const name = found ? names.get(found[1]) : undefined;
    // An indented marker that is not one of ours is part of the field above.
    if (!found || (indent > 0 && !name)) continue;
    if (open) open.end = at;
    open = name && { text: found[1], at, start: at + found[0].length, end: text.length };
    if (!name || !open) continue;
    const record = records.at(-1);
    if (name === "word") records.push({ word: open });
    else if (!record) early.push(open);
    else {
      if (record[name]) context.report(repeatedField(markers[name], markers.word), open);
      record[name] = open;
    }
  }
  if (records.length > 0)
    for (const field of early) context.report(fieldOutsideRecord(field.text.slice(1), markers.word), field);
  return records;
}

function entryOf(
  record: LexiconRecord,
  text: string,
  markers: Markers,
  context: FileContext,
): EntryDeclaration | undefined {
  const contentOf = (field: Field | undefined): string | undefined =>
    field && text.slice(field.start, field.end).trimEnd().replace(/\s+/g, " ");
  const { features } = record;
  const body = features ? parseBody("field", new Scanner(text, features.start, features.end), context) : [];
  const word = contentOf(record.word);
  const [category, another] = contentOf(record.category)?.split(" ", 2) ?? [];
  if (!body) return undefined;
  if (!word || (!category && body.length === 0)) {
    context.report(word ? recordWithoutCategory(word, markers.category) : recordWithoutWord(), record.word);
    return undefined;
  }
  if (another && record.category) context.report(severalCategories(category), record.category);
  const gloss = contentOf(record.gloss);
  return {
    source: context.source,
    at: record.word.at,
    origin: "lexicon",
    word,
    category: category || undefined,
    gloss: gloss === "" ? word : gloss,
    rootGloss: contentOf(record.rootGloss) || undefined,
    body,
  };
}
