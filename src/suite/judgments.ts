/** Makes suite items from a line with a marked sentence, or from the named fields of a table row or JSON object. */
import {
  badCount,
  badJudgment,
  contraryJudgments,
  noJudgment,
  noSentence,
  unreadSentence,
  unusedJudgment,
} from "../messages/suites.js";
import { faultAt, type InputLine, type ItemOrFault, type Judgment, mustNotParse, mustParse } from "./item.js";
import { judgmentOfSigns, type Marks } from "./marks.js";

/** `good` and `bad` are the two sentences of a minimal pair. */
export type SuiteField = "sentence" | "grammatical" | "parses" | "good" | "bad";
/** A row's values, trimmed and in order. A field may come more than once. */
export type FieldValues = readonly (readonly [field: SuiteField, value: string])[];

/** How the rows of one file are read. */
export interface JudgmentSettings {
  readonly marks: Marks;
  /** For a sentence with no judgment. If undefined, such a sentence is a fault in a table or JSON, and good in plain text. */
  readonly defaultJudgment: Judgment | undefined;
}

const FIELD_NAMES = new Map<string, SuiteField>([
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
export function fieldNamed(name: string): SuiteField | undefined {
  return FIELD_NAMES.get(
    name
      .toLowerCase()
      .replace(/[\s_?"]/g, "")
      .replace(/\.?\d$/, ""),
  );
}

/** What a value says about its row's sentence, if it is a judgment or a count. */
export function judgmentIn([field, value]: FieldValues[number]): Judgment | undefined {
  if (field !== "parses" && field !== "grammatical") return undefined;
  const count = COUNT.exec(value)?.[1];
  if (count && (field === "parses" || value.endsWith(":"))) return BigInt(count);
  if (field === "parses") return undefined;
  return YES.test(value) ? "good" : NO.test(value) ? "bad" : judgmentOfSigns(value);
}

function itemAt(place: InputLine, sentence: string, expected: Judgment): ItemOrFault {
  return sentence ? { file: place.file, line: place.line, sentence, expected } : faultAt(place, noSentence());
}

export function plainItems(place: InputLine, { marks, defaultJudgment = "good" }: JudgmentSettings): ItemOrFault[] {
  if (marks.isHeading(place.text)) return [];
  const { sentence, expected = defaultJudgment } = marks.read(place.text.trim());
  return [itemAt(place, sentence, expected)];
}

export function fieldItems(place: InputLine, fields: FieldValues, settings: JudgmentSettings): ItemOrFault[] {
  const filled = sideBySide(fields).filter((group) => group.some(([, value]) => value));
  if (filled.length === 0) return [faultAt(place, noSentence())];
  return filled.flatMap((group) => {
    const pair = group.filter(([field]) => field === "good" || field === "bad");
    if (!pair.some(([, value]) => value)) return sentenceItems(place, group, settings);
    const items = (["good", "bad"] as const).flatMap((field) => {
      const sentences = valuesOf(pair, field);
      return (sentences.length > 0 ? sentences : [""]).map((sentence) => itemAt(place, sentence, field));
    });
    return valuesOf(group, "sentence").length > 0 ? [...sentenceItems(place, group, settings), ...items] : items;
  });
}

/** Cuts a row into the tables that stand side by side in it, if the same fields repeat with one sentence each. */
function sideBySide(fields: FieldValues): FieldValues[] {
  const tables = fields.filter(([field]) => field === "sentence").length;
  const width = fields.length / tables;
  if (tables < 2 || !Number.isInteger(width)) return [fields];
  if (fields.some(([field], index) => field !== fields[index % width][0])) return [fields];
  return Array.from({ length: tables }, (_, index) => fields.slice(index * width, (index + 1) * width));
}

function valuesOf(fields: FieldValues, wanted: SuiteField): string[] {
  return fields.filter(([field, value]) => field === wanted && value).map(([, value]) => value);
}

function sentenceItems(
  place: InputLine,
  fields: FieldValues,
  { marks, defaultJudgment }: JudgmentSettings,
): ItemOrFault[] {
  const [first = "", ...further] = valuesOf(fields, "sentence");
  const { sentence, expected: marked } = marks.read(first);
  if (!sentence) return [faultAt(place, noSentence())];
  const warnings = further.filter((text) => text !== first).map((text) => faultAt(place, unreadSentence(), text));

  const given: Judgment[] = [];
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
  const expected = given.at(0) ?? defaultJudgment;
  return [...warnings, expected === undefined ? faultAt(place, noJudgment()) : itemAt(place, sentence, expected)];
}
