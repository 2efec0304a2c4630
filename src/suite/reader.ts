/** Reads a suite in any format, as its lines arrive. */
import type { Lexicon } from "../grammar/lexicon.js";
import type { Message } from "../messages/diagnostics.js";
import { emptySuite, jsonArray, noHeader, noJudgmentColumn } from "../messages/suites.js";
import { columnsIn, hasJudgments } from "./columns.js";
import { isError, isFault, type Line, type Row } from "./item.js";
import { jsonRows } from "./json-lines.js";
import { plainRows } from "./judgments.js";
import { Marks } from "./marks.js";
import { sentencesIn } from "./splitting.js";

export interface SuiteSettings {
  /** Tells comments and the numbers of examples from words. */
  readonly lexicon: Lexicon;
  /** The judgment of a sentence that has none. */
  readonly expect?: "good" | "bad";
  /** Makes an item of each sentence in a line or cell. */
  readonly split?: boolean;
  /** The lines are known to be the rows of a table, with tabs between their cells. */
  readonly isSheet?: boolean;
}

interface Format {
  read(line: Line): Row[];
  end?(): Row[];
}

/** The format is told from this many lines, not counting blank ones and comments. */
const LINES_IN_HEAD = 20;
const LONGEST_LINE_IN_HEAD = 2000;

export async function* suiteRows(
  file: string,
  chunks: AsyncIterable<string[]> | Iterable<string[]>,
  settings: SuiteSettings,
): AsyncGenerator<Row[]> {
  const marks = new Marks(settings.lexicon);
  let format: Format | undefined;
  let waiting: string[] = [];
  let line = 0;
  let isEmpty = true;
  const finished = (rows: Row[]): Row[] => {
    isEmpty &&= rows.every((row) => isFault(row) && !isError(row));
    return settings.split ? rows.flatMap((row) => splitRow(row, settings.lexicon, marks)) : rows;
  };
  for await (const chunk of chunks) {
    waiting = waiting.concat(chunk);
    if (!format) {
      if (!headOf(chunk, marks).some(Boolean)) continue;
      const found = await formatOf(file, headOf(waiting, marks), marks, settings);
      if (!("read" in found)) return yield [{ file, reason: found }];
      format = found;
    }
    const rows: Row[] = [];
    for (const text of waiting) rows.push(...format.read({ file, line: ++line, text }));
    waiting = [];
    yield finished(rows);
  }
  // Lines are still waiting only if the file has nothing but comments.
  const last = finished(
    format?.end?.() ?? waiting.flatMap((text) => marks.warningsForSkipped({ file, line: ++line, text })),
  );
  yield isEmpty ? [...last, { file, reason: emptySuite() }] : last;
}

/** Each sentence has the judgment of its row, unless it has a mark of its own. */
function splitRow(row: Row, lexicon: Lexicon, marks: Marks): Row[] {
  if (isFault(row)) return [row];
  return sentencesIn(lexicon, row.sentence).map((text, index) => {
    const { sentence, expected = row.expected } = index > 0 ? marks.read(text) : { sentence: text };
    return sentence ? { ...row, sentence, expected } : { ...row, sentence: text };
  });
}

/** Comments are blanked, lest one be taken for a header. A first cell that is `#` or empty makes no comment. */
function headOf(lines: readonly string[], marks: Marks): string[] {
  const head: string[] = [];
  let filled = 0;
  for (const text of lines) {
    const isBlank = marks.isSkipped(text) && !/^(?:[#%][\t,;|]|;+"?\w)/.test(text);
    head.push(isBlank ? "" : text.slice(0, LONGEST_LINE_IN_HEAD));
    if (!isBlank && ++filled === LINES_IN_HEAD) break;
  }
  return head;
}

async function formatOf(
  file: string,
  head: string[],
  marks: Marks,
  { expect, isSheet }: SuiteSettings,
): Promise<Format | Message> {
  const byLine = (rowsOf: typeof plainRows): Format => ({
    read: (line) =>
      marks.isSkipped(line.text) ? marks.warningsForSkipped(line) : rowsOf(line, { marks, otherwise: expect }),
  });
  if (!isSheet) {
    if (/^\s*\[\s*\{\s*"/.test(head.join(""))) return jsonArray();
    if (/\.(?:jsonl?|ndjson)$/i.test(file) || head.some((text) => /^\s*\{\s*"[^"]*"\s*:/.test(text)))
      return byLine(jsonRows);
  }
  const isNamedTable = isSheet || /\.[ct]sv$/i.test(file);
  const columns = columnsIn(head, isNamedTable, isSheet ? "\t" : undefined);
  if (!columns) return isNamedTable ? noHeader() : byLine(plainRows);
  const otherwise = expect ?? (columns.fields.every((field) => field === "sentence") ? "good" : undefined);
  if (!otherwise && !hasJudgments(columns.fields)) return noJudgmentColumn();
  const { Table } = await import("./table.js");
  return new Table(columns, { marks, otherwise });
}
