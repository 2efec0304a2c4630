/** Cuts a lexicon file into fields, each a marker at the start of a line and the text up to the next, and groups them. */
import { fieldOutsideRecord, mistypedMarker, repeatedField } from "../../messages/lexicon.js";
import type { FileContext } from "./context.js";
import {
  allowsLists,
  DICTIONARY_MARKERS,
  FIELD_NAMES,
  type FieldName,
  LIST_MARKER,
  type Markers,
  markerMeant,
} from "./markers.js";
import { Scanner } from "./scanner.js";

export interface Field {
  /** `sense` is a dictionary's sense number, or a field that only starts a record. */
  readonly name: FieldName | "sense";
  /** The marker, backslash and all. */
  readonly text: string;
  readonly at: number;
  /** Where the content starts and ends. */
  readonly start: number;
  end: number;
}

/** The fields of one entry. */
export interface LexiconRecord {
  readonly word: Field;
  /** Where the entry starts: at its word, or where a later sense does. */
  readonly at: number;
  category?: Field;
  glosses: Field[];
  rootGloss?: Field;
  features?: Field;
}

/** Hands over each record as soon as it is whole, so that a large file's fields are never all in memory. */
export function eachRecord(
  text: string,
  markers: Markers,
  context: FileContext,
  use: (record: LexiconRecord) => void,
): void {
  const isDictionary = markers.word === DICTIONARY_MARKERS.word || markers.category === DICTIONARY_MARKERS.category;
  const onRepeat = (field: Field): void => context.report(repeatedField(field.text.slice(1), markers.word), field);
  const recordMarker = `\\${markers.record}`;
  const stray: Field[] = [];
  let open: Field[] | undefined;
  let hasRecords = false;
  const reportStray = (): void => {
    for (const field of stray.splice(0)) context.report(fieldOutsideRecord(field.text.slice(1), markers.word), field);
  };
  const close = (): void => {
    if (!open) return;
    if (open[0].name !== "word") stray.push(open[0]);
    else {
      hasRecords = true;
      if (stray.length > 0) reportStray();
      if (isDictionary) sensesOf(open, onRepeat).forEach(use);
      else use(recordOf(open, onRepeat));
    }
  };
  eachField(text, markers, isDictionary, context, (field) => {
    const isWord = field.name === "word";
    if (field.text === recordMarker || (isWord && (!open || open[0].name === "word"))) {
      close();
      open = [field];
    } else if (isWord) open?.unshift(field);
    else (open ?? stray).push(field);
  });
  close();
  if (hasRecords) reportStray();
}

/** A field's `end` is set before the next field is handed over. */
function eachField(
  text: string,
  markers: Markers,
  isDictionary: boolean,
  context: FileContext,
  use: (field: Field) => void,
): void {
  // A dictionary's subentry is a word of its own, and the fields after it are not about the headword.
  const names = new Map<string, Field["name"]>();
  if (isDictionary) names.set("\\se", "word").set("\\sn", "sense");
  if (allowsLists(markers)) names.set(LIST_MARKER, "word");
  if (markers.record) names.set(`\\${markers.record}`, "sense");
  for (const name of FIELD_NAMES) if (markers[name]) names.set(`\\${markers[name]}`, name);
  const lines = new Scanner(text);
  const markerEnd = /\S*/y;
  const gapEnd = /[ \t]*/y;
  const lineEnd = /.*/y;
  const past = (pattern: RegExp, at: number): number => {
    pattern.lastIndex = at;
    pattern.test(text);
    return pattern.lastIndex;
  };
  let open: Field | undefined;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", at + 1)) {
    const indent = lines.indentAt(at);
    if (indent < 0) continue;
    const marker = text.slice(at, past(markerEnd, at));
    const start = past(gapEnd, at + marker.length);
    const name = marker === "\\se" && past(lineEnd, start) === start ? undefined : names.get(marker);
    const meant = name
      ? undefined
      : markerMeant(marker, text.slice(start, past(lineEnd, start)), markers, context.templates);
    if (meant) context.report(mistypedMarker(marker, meant), { text: marker, at });
    // An unknown marker that is indented is text of the field above.
    if (indent > 0 && !name && !meant) continue;
    if (open) open.end = at;
    open = name && { name, text: marker, at, start, end: text.length };
    if (open) use(open);
  }
}

/** As in PC-PATR, a repeated field replaces the earlier one. */
function recordOf(fields: readonly Field[], onRepeat: (field: Field) => void): LexiconRecord {
  const record: LexiconRecord = {
    word: fields[0],
    at: fields[0].at,
    category: undefined,
    glosses: [],
    rootGloss: undefined,
    features: undefined,
  };
  for (const field of fields) {
    const { name } = field;
    if (name === "word" || name === "sense") continue;
    if (name === "gloss" ? record.glosses.length > 0 : record[name]) onRepeat(field);
    if (name === "gloss") record.glosses = [field];
    else record[name] = field;
  }
  return record;
}

/** Each part of speech is an entry, with the glosses of all its senses. So is a numbered sense with features of its own. */
function sensesOf([word, ...fields]: readonly Field[], onRepeat: (field: Field) => void): LexiconRecord[] {
  // Most dictionaries put the part of speech before its gloss, and some put it after.
  const leading = fields.find(({ name }) => name === "category" || name === "gloss");
  const common: LexiconRecord = { word, at: word.at, glosses: [] };
  const senses: LexiconRecord[] = [];
  for (const field of fields) {
    const { name, at } = field;
    const open = senses.at(-1);
    const startsSense = !open
      ? field === leading
      : name === "sense"
        ? open.glosses.length > 0
        : (name === "category" || name === leading?.name) &&
          (open.category !== undefined || leading?.name === "category");
    if (startsSense) senses.push({ word, at: open ? at : word.at, glosses: [] });
    const sense = senses.at(-1) ?? common;
    if (name === "gloss") sense.glosses.push(field);
    else if (name !== "word" && name !== "sense") {
      if (sense[name]) onRepeat(field);
      sense[name] = field;
    }
  }
  const entries: LexiconRecord[] = [];
  for (const sense of senses) {
    const last = entries.at(-1);
    if (last && !sense.category && !sense.features) last.glosses.push(...sense.glosses);
    else entries.push({ ...common, category: last?.category, ...sense });
  }
  return entries.length > 0 ? entries : [common];
}
