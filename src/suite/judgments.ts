/** From a marked sentence, or from the named fields of a row, to items. */
import {
  badCount,
  badJudgment,
  contraryJudgments,
  noJudgment,
  noSentence,
  unreadSentence,
  unusedJudgment,
} from "../messages/suites.js";
import { type Expected, faultAt, type Line, mustNotParse, mustParse, type Row } from "./item.js";
import { judgmentOfSigns, type Marks } from "./marks.js";

/** `good` and `bad` are the two sentences of a minimal pair. */
export type Field = "sentence" | "grammatical" | "parses" | "good" | "bad";
/** A row's values, trimmed and in order. A field may come more than once. */
export type Fields = readonly (readonly [field: Field, value: string])[];

/** How the rows of one file are read. */
export interface Judging {
  readonly marks: Marks;
  /** Without this, a row must have a judgment of its own. */
  readonly otherwise: Expected | undefined;
}

const FIELD_NAMES = new Map<string, Field>([
  ["sentence", "sentence"],
  ["sentences", "sentence"],
  ["grammatical", "grammatical"],
  ["acceptable", "grammatical"],
  ["judgment", "grammatical"],
  ["judgement", "grammatical"],
  ["parses", "parses"],
  ["sentencegood", "good"],
  ["sentencebad", "bad"],
]);

const YES = /^(?:yes|y|true|t|good|ok|1(?:[.,]00?)?)$/i;
const NO = /^(?:no|n|false|f|bad|0(?:[.,]00?)?)$/i;
/** A spreadsheet may add decimals. Three zeros could be thousands, so they are refused. */
const COUNT = /^(\d+)(?:[.,]00?)?:?$/;

/** The field that a column's heading or a JSON key stands for. A repeated one is often numbered: `sentence 2`. */
export function fieldNamed(name: string): Field | undefined {
  return FIELD_NAMES.get(
    name
      .toLowerCase()
      .replace(/[\s_?"]/g, "")
      .replace(/\.?\d$/, ""),
  );
}

/** What a value says about its row's sentence, if it is a judgment or a count. */
export function judgmentIn([field, value]: Fields[number]): Expected | undefined {
  if (field !== "parses" && field !== "grammatical") return undefined;
  const count = COUNT.exec(value)?.[1];
  if (count && (field === "parses" || value.endsWith(":"))) return BigInt(count);
  if (field === "parses") return undefined;
  return YES.test(value) ? "good" : NO.test(value) ? "bad" : judgmentOfSigns(value);
}

function itemAt(place: Line, sentence: string, expected: Expected): Row {
  return sentence ? { file: place.file, line: place.line, sentence, expected } : faultAt(place, noSentence());
}

export function plainRows(place: Line, { marks, otherwise = "good" }: Judging): Row[] {
  if (marks.isHeading(place.text)) return [];
  const { sentence, expected = otherwise } = marks.read(place.text.trim());
  return [itemAt(place, sentence, expected)];
}

export function fieldRows(place: Line, fields: Fields, judging: Judging): Row[] {
  const filled = sideBySide(fields).filter((group) => group.some(([, value]) => value));
  if (filled.length === 0) return [faultAt(place, noSentence())];
  return filled.flatMap((group) => {
    const pair = group.filter(([field]) => field === "good" || field === "bad");
    if (!pair.some(([, value]) => value)) return sentenceRows(place, group, judging);
    const items = (["good", "bad"] as const).flatMap((field) => {
      const sentences = valuesOf(pair, field);
      return (sentences.length > 0 ? sentences : [""]).map((sentence) => itemAt(place, sentence, field));
    });
    return valuesOf(group, "sentence").length > 0 ? [...sentenceRows(place, group, judging), ...items] : items;
  });
}

/** Cuts a row into the tables that stand side by side in it, if the same fields repeat with one sentence each. */
function sideBySide(fields: Fields): Fields[] {
  const tables = fields.filter(([field]) => field === "sentence").length;
  const width = fields.length / tables;
  if (tables < 2 || !Number.isInteger(width)) return [fields];
  if (fields.some(([field], index) => field !== fields[index % width][0])) return [fields];
  return Array.from({ length: tables }, (_, index) => fields.slice(index * width, (index + 1) * width));
}

function valuesOf(fields: Fields, wanted: Field): string[] {
  return fields.filter(([field, value]) => field === wanted && value).map(([, value]) => value);
}

function sentenceRows(place: Line, fields: Fields, { marks, otherwise }: Judging): Row[] {
  const [first = "", ...further] = valuesOf(fields, "sentence");
  const { sentence, expected: marked } = marks.read(first);
  if (!sentence) return [faultAt(place, noSentence())];
  const warnings = further.filter((text) => text !== first).map((text) => faultAt(place, unreadSentence(), text));

  const given: Expected[] = [];
  for (const field of ["parses", "grammatical"] as const) {
    const values = valuesOf(fields, field);
    const judgments = values.map((value) => judgmentIn([field, value]));
    const used = judgments.find((it) => it !== undefined);
    if (values.length > 0 && used === undefined)
      return [faultAt(place, (field === "parses" ? badCount : badJudgment)(values[0]), values[0])];
    for (const [index, judgment] of judgments.entries()) {
      if (judgment !== undefined) given.push(judgment);
      if (judgment !== used) warnings.push(faultAt(place, unusedJudgment(values[index]), values[index]));
    }
  }
  if (marked !== undefined) given.push(marked);
  const counts = new Set(given.filter((it) => typeof it === "bigint"));
  if (counts.size > 1 || (given.some(mustParse) && given.some(mustNotParse)))
    return [faultAt(place, contraryJudgments())];
  const expected = given.at(0) ?? otherwise;
  return [...warnings, expected === undefined ? faultAt(place, noJudgment()) : itemAt(place, sentence, expected)];
}
