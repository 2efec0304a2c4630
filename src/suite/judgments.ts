/** From a marked sentence, or from the named fields of a row, to items. */
import { badCount, badJudgment, contraryJudgments, noJudgment, noSentence } from "../notation/messages/suites.js";
import { type Expected, faultAt, type Line, mustNotParse, mustParse, type Row } from "./item.js";

/** A row's values, trimmed. `good` and `bad` are the two sentences of a minimal pair. */
export type Fields = Partial<Record<Field, string>>;
export type Field = "sentence" | "grammatical" | "parses" | "good" | "bad";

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
const COUNT = /^(\d+)(?:[.,]00?)?$/;
/** `10:30` is a word, not a count. */
const MARK = /^(?:(\d+)\s*:(?!\d)|([*∗＊?]+))\s*/;

/** The field that a column's heading or a JSON key stands for. */
export function fieldNamed(name: string): Field | undefined {
  return FIELD_NAMES.get(name.toLowerCase().replace(/[\s_?"]/g, ""));
}

function unmarked(text: string): { sentence: string; expected: Expected | undefined } {
  const found = MARK.exec(text);
  if (!found) return { sentence: text, expected: undefined };
  const [mark, count, signs] = found;
  return {
    sentence: text.slice(mark.length),
    expected: count ? BigInt(count) : signs.includes("?") ? "unsure" : "bad",
  };
}

function itemAt(place: Line, sentence: string, expected: Expected): Row {
  return sentence ? { file: place.file, line: place.line, sentence, expected } : faultAt(place, noSentence());
}

export function plainRow(place: Line, otherwise: Expected): Row {
  const { sentence, expected = otherwise } = unmarked(place.text.trim());
  return itemAt(place, sentence, expected);
}

/** Without `otherwise`, a row must have a judgment of its own. */
export function fieldRows(place: Line, fields: Fields, otherwise: Expected | undefined): Row[] {
  const { good, bad, grammatical, parses } = fields;
  if (!fields.sentence && (good || bad)) return [itemAt(place, good ?? "", "good"), itemAt(place, bad ?? "", "bad")];
  const { sentence, expected: marked } = unmarked(fields.sentence ?? "");
  if (!sentence) return [faultAt(place, noSentence())];
  const count = parses ? COUNT.exec(parses)?.[1] : undefined;
  if (parses && !count) return [faultAt(place, badCount(parses), parses)];
  const judged = grammatical ? judgmentOf(grammatical) : undefined;
  if (grammatical && !judged) return [faultAt(place, badJudgment(grammatical), grammatical)];

  const given = [count ? BigInt(count) : undefined, judged, marked].filter((it) => it !== undefined);
  if (given.some(mustParse) && given.some(mustNotParse)) return [faultAt(place, contraryJudgments())];
  const expected = given.at(0) ?? otherwise;
  return [expected === undefined ? faultAt(place, noJudgment()) : itemAt(place, sentence, expected)];
}

function judgmentOf(value: string): Expected | undefined {
  if (YES.test(value)) return "good";
  if (NO.test(value)) return "bad";
  const { sentence, expected } = unmarked(value);
  return sentence === "" ? expected : undefined;
}
