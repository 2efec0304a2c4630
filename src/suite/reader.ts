/** Reads a suite in any format, as its lines arrive. */

import type { Lexicon } from "../grammar/lexicon.js";
import type { Message } from "../messages/diagnostics.js";
import { emptySuite, jsonArray, noHeader, noJudgmentColumn, skippedSheet } from "../messages/suites.js";
import type { Vocabulary } from "../words/vocabulary.js";
import { hasJudgments, tableLayoutIn } from "./columns.js";
import { type InputLine, type ItemOrFault, isError, isFault } from "./item.js";
import { jsonItems } from "./json-lines.js";
import { plainItems } from "./judgments.js";
import { Marks } from "./marks.js";
import { sentencesIn } from "./splitting.js";
import { Table } from "./table.js";

export interface SuiteSettings {
  /** Tells comments and the numbers of examples from words. */
  readonly vocabulary: Vocabulary;
  /** The judgment of a sentence that has none. */
  readonly expect?: "good" | "bad";
  /** Makes an item of each sentence in a line or cell. */
  readonly split?: boolean;
  /** The lines are known to be the rows of a table, with tabs between their cells. */
  readonly isSheet?: boolean;
}

export interface Sheet {
  readonly name: string;
  /** From the first row on, so that a row's number is the one that the spreadsheet shows. */
  readonly rows: readonly (readonly string[])[];
}

interface LineReader {
  read(line: InputLine): ItemOrFault[];
  end?(): ItemOrFault[];
}

/** The format is told from this many lines, not counting blank ones and comments. */
const LINES_IN_HEAD = 20;
const MAX_LINE_LENGTH_IN_HEAD = 2000;

export class SuiteReader {
  /** Set once the first lines show that the file is no suite. The rest of it need not be read. */
  isRefused = false;
  private readonly marks: Marks;
  private format: LineReader | undefined;
  /** The lines that came before the format could be told: blank ones and comments. */
  private waiting: string[] = [];
  private line = 0;
  private isEmpty = true;

  constructor(
    private readonly file: string,
    private readonly settings: SuiteSettings,
  ) {
    this.marks = new Marks(settings.vocabulary);
  }

  push(chunk: readonly string[]): ItemOrFault[] {
    const { file, marks } = this;
    this.waiting = this.waiting.concat(chunk);
    if (!this.format) {
      if (!headOf(chunk, marks).some(Boolean)) return [];
      const found = formatOf(file, headOf(this.waiting, marks), marks, this.settings);
      if (!("read" in found)) {
        this.isRefused = true;
        return [{ file, reason: found }];
      }
      this.format = found;
    }
    const { format } = this;
    return this.finished(this.waiting.splice(0).flatMap((text) => format.read({ file, line: ++this.line, text })));
  }

  end(): ItemOrFault[] {
    if (this.isRefused) return [];
    const { file, marks, format, waiting } = this;
    // Lines are still waiting only if the file has nothing but comments.
    const last = this.finished(
      format?.end?.() ?? waiting.flatMap((text) => marks.warningsForSkipped({ file, line: ++this.line, text })),
    );
    return this.isEmpty ? [...last, { file, reason: emptySuite() }] : last;
  }

  private finished(items: ItemOrFault[]): ItemOrFault[] {
    const { split, vocabulary } = this.settings;
    this.isEmpty &&= items.every((item) => isFault(item) && !isError(item));
    return split ? items.flatMap((item) => splitItem(item, vocabulary.lexicon, this.marks)) : items;
  }
}

export function readSuite(file: string, lines: readonly string[], settings: SuiteSettings): ItemOrFault[] {
  const reader = new SuiteReader(file, settings);
  return reader.push(lines).concat(reader.end());
}

/** Reads each sheet as a table. A sheet with no header may hold notes, so it is an error only if no sheet is a suite. */
export function readWorkbook(file: string, all: readonly Sheet[], settings: SuiteSettings): ItemOrFault[] {
  const filled = all.filter(({ rows }) => rows.some((cells) => cells.some(Boolean)));
  const sheets = (filled.length > 0 ? filled : [{ name: "", rows: [] }]).map(({ name, rows }) => {
    const lines = rows.map((cells) => cells.map(tsvCell).join("\t"));
    return readSuite(filled.length > 1 ? `${file}[${name}]` : file, lines, { ...settings, isSheet: true });
  });
  const isNoSuite = ([first]: ItemOrFault[]): boolean =>
    isError(first) && /^(?:no-header|empty-suite)$/.test(first.reason.code);
  if (sheets.every(isNoSuite)) return sheets.flat();
  return sheets.flatMap((items) => (isNoSuite(items) ? [{ file: items[0].file, reason: skippedSheet() }] : items));
}

function tsvCell(cell: string): string {
  const text = cell.replace(/[\t\r\n]+/g, " ").normalize("NFC");
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Each sentence has the judgment of its line or cell, unless it has a mark of its own. */
function splitItem(item: ItemOrFault, lexicon: Lexicon, marks: Marks): ItemOrFault[] {
  if (isFault(item)) return [item];
  return sentencesIn(lexicon, item.sentence).map((text, index) => {
    const { sentence, expected = item.expected } = index > 0 ? marks.read(text) : { sentence: text };
    return sentence ? { ...item, sentence, expected } : { ...item, sentence: text };
  });
}

/** The first lines, with comments blanked so that none is taken for a header. A row that starts with a `#` or empty cell is kept. */
function headOf(lines: readonly string[], marks: Marks): string[] {
  const head: string[] = [];
  let filled = 0;
  for (const text of lines) {
    const isBlank = marks.isSkipped(text) && !/^(?:[#%][\t,;|]|;+"?\w)/.test(text);
    head.push(isBlank ? "" : text.slice(0, MAX_LINE_LENGTH_IN_HEAD));
    if (!isBlank && ++filled === LINES_IN_HEAD) break;
  }
  return head;
}

function formatOf(
  file: string,
  head: string[],
  marks: Marks,
  { expect, isSheet }: SuiteSettings,
): LineReader | Message {
  const byLine = (itemsOf: typeof plainItems): LineReader => ({
    read: (line) =>
      marks.isSkipped(line.text) ? marks.warningsForSkipped(line) : itemsOf(line, { marks, defaultJudgment: expect }),
  });
  if (!isSheet) {
    if (/^\s*\[\s*\{\s*"/.test(head.join(""))) return jsonArray();
    if (/\.(?:jsonl?|ndjson)$/i.test(file) || head.some((text) => /^\s*\{\s*"[^"]*"\s*:/.test(text)))
      return byLine(jsonItems);
  }
  const isNamedTable = isSheet || /\.[ct]sv$/i.test(file);
  const columns = tableLayoutIn(head, isNamedTable, isSheet ? "\t" : undefined);
  if (!columns) return isNamedTable ? noHeader() : byLine(plainItems);
  const defaultJudgment = expect ?? (columns.fields.every((field) => field === "sentence") ? "good" : undefined);
  if (!defaultJudgment && !hasJudgments(columns.fields)) return noJudgmentColumn();
  return new Table(columns, { marks, defaultJudgment });
}
