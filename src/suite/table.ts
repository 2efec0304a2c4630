/** The rows of a CSV or TSV file. Each is split by itself, so that a broken one costs no other. */
import { type CsvError, parse } from "csv-parse/browser/esm/sync";
import { tooManyCells, unclosedCell } from "../notation/messages/suites.js";
import type { Columns } from "./columns.js";
import { type Expected, faultAt, type Line, type Row } from "./item.js";
import { type Fields, fieldNamed, fieldRows } from "./judgments.js";

/** A quote that is still open after this many lines is taken for a slip. */
const MOST_LINES_IN_A_ROW = 30;

export class Table {
  /** The lines of a row whose quote is still open. */
  private held: Line[] = [];

  constructor(
    private readonly columns: Columns,
    private readonly otherwise: Expected | undefined,
  ) {}

  read(line: Line): Row[] {
    if (line.line <= this.columns.start) return [];
    const { held } = this;
    held.push(line);
    if (held.length > MOST_LINES_IN_A_ROW) return this.giveUpRow();
    if (held.length > 1 && !line.text.includes('"')) return [];
    const cells = this.cellsOf(held.map(({ text }) => text).join(" "), held.length === 1);
    if (cells === "open") return [];
    if (cells === "broken") return this.giveUpRow();
    this.held = [];
    return this.rowsOf(held[0], cells);
  }

  end(): Row[] {
    const rows: Row[] = [];
    while (this.held.length > 0) rows.push(...this.giveUpRow());
    return rows;
  }

  private giveUpRow(): Row[] {
    const [first, ...rest] = this.held;
    this.held = [];
    return [faultAt(first, unclosedCell(), '"'), ...rest.flatMap((line) => this.read(line))];
  }

  /** Stray quotes are forgiven on one line only: over several, they would join rows that are unrelated. */
  private cellsOf(text: string, isOneLine: boolean): string[] | "open" | "broken" {
    const { separator, isUnquoted } = this.columns;
    if (!text.includes('"')) return text.split(separator);
    if (isUnquoted) return text.split(separator).map(withoutAddedQuotes);
    try {
      return parse(text.trimEnd(), { delimiter: separator, relax_quotes: isOneLine, ltrim: /\S/.test(separator) })[0];
    } catch (fault) {
      return (fault as CsvError).code === "CSV_QUOTE_NOT_CLOSED" ? "open" : "broken";
    }
  }

  private rowsOf(place: Line, untrimmed: readonly string[]): Row[] {
    const { fields: names } = this.columns;
    const cells = untrimmed.map((cell) => cell.trim());
    const width = cells.findLastIndex(Boolean) + 1;
    const isComment = width === 1 && /^[#;]/.test(cells[0]);
    if (width === 0 || isComment) return [];
    if (width > names.length) return [faultAt(place, tooManyCells(width, names.length))];
    if (names.every((name, index) => !name || fieldNamed(cells[index] ?? "") === name)) return [];
    const fields: Fields = {};
    for (const [index, name] of names.entries()) if (name) fields[name] ??= cells[index];
    return fieldRows(place, fields, this.otherwise);
  }
}

/** Undoes what a spreadsheet does to a cell on saving. */
function withoutAddedQuotes(cell: string): string {
  const inner = /^"(.*)"$/.exec(cell.trim())?.[1];
  return inner === undefined || inner.replaceAll('""', "").includes('"') ? cell : inner.replaceAll('""', '"');
}
