/** The rows of a CSV or TSV file. Each row is parsed separately, so that a malformed row does not affect the others. */
import { type CsvError, parse } from "csv-parse/browser/esm/sync";
import { joinedLines, rowAboveHeader, strayQuote, tooManyCells, unclosedCell } from "../messages/suites.js";
import { looseCells, type TableLayout } from "./columns.js";
import { faultAt, type InputLine, type ItemOrFault } from "./item.js";
import { type FieldValues, fieldItems, fieldNamed, type JudgmentSettings, judgmentIn } from "./judgments.js";

/** A quote that is still open after this many lines is taken for a typo. */
const MAX_LINES_IN_A_ROW = 30;
/** A cell that stands for the one above it. */
const DITTO = /^(?:["“”„″〃]|''|-\s?["”]\s?-)$/;

export class Table {
  /** The lines of a row whose quote is still open. */
  private held: InputLine[] = [];
  /** The cells of the last row, for ditto marks. */
  private above: readonly string[] = [];

  constructor(
    private readonly columns: TableLayout,
    private readonly settings: JudgmentSettings,
  ) {}

  read(line: InputLine): ItemOrFault[] {
    if (line.line <= this.columns.start) return this.isJudgedRow(line) ? [faultAt(line, rowAboveHeader())] : [];
    const { held } = this;
    held.push(line);
    if (held.length > MAX_LINES_IN_A_ROW) return this.readFirstAlone();
    if (held.length > 1 && !line.text.includes('"')) return [];
    const cells = this.cellsOf(held.map(({ text }) => text).join("\n"), held.length === 1);
    if (cells === "open") return [];
    if (cells === "broken" || this.holdsSeveralRows()) return this.readFirstAlone();
    this.held = [];
    const items = this.itemsOf(held[0], cells);
    if (held.length === 1) return items;
    const isDoubtful =
      this.fieldsOf(cells).some(([, value]) => value.trim().includes("\n")) ||
      held.filter((it) => this.isFullWidth(it)).length > 1;
    return isDoubtful ? [faultAt(held[0], joinedLines(line.line), openCellOf(held[0])), ...items] : items;
  }

  end(): ItemOrFault[] {
    const items: ItemOrFault[] = [];
    while (this.held.length > 0) items.push(...this.readFirstAlone());
    return items;
  }

  /** Whether the quotes that seem to join the held lines into one row are in fact unrelated. */
  private holdsSeveralRows(): boolean {
    const isRow = (line: InputLine): boolean =>
      this.isJudgedRow(line) || (this.isFullWidth(line) && this.looseCellsOf(line).slice(1).includes('"'));
    return this.held.length > 1 && this.held.filter(isRow).length > 1;
  }

  private isJudgedRow(line: InputLine): boolean {
    const fields = this.fieldsOf(this.looseCellsOf(line));
    return (
      fields.some(([field, value]) => field === "sentence" && value) &&
      fields.some((field) => judgmentIn(field) !== undefined)
    );
  }

  private isFullWidth(line: InputLine): boolean {
    return this.looseCellsOf(line).length >= this.columns.fields.length;
  }

  /** Reads the first held line as a row of its own. Its open quote is an error unless it is in a column that is not read. */
  private readFirstAlone(): ItemOrFault[] {
    const [first, ...rest] = this.held;
    this.held = [];
    const cells = this.looseCellsOf(first);
    const open = cells.findIndex((cell) => /^"[^"]+$/.test(cell));
    const isSafe = open < 0 ? cells.includes('"') : !this.columns.fields[open] && this.isFullWidth(first);
    const items = isSafe ? this.itemsOf(first, cells) : [faultAt(first, unclosedCell(), '"')];
    if (isSafe && open >= 0) items.unshift(faultAt(first, strayQuote(), cells[open]));
    return [...items, ...rest.flatMap((line) => this.read(line))];
  }

  private looseCellsOf({ text }: InputLine): string[] {
    return looseCells(text, this.columns.separator);
  }

  /** Stray quotes are accepted only in a row of one line. Across lines they would join unrelated rows. */
  private cellsOf(text: string, isOneLine: boolean): string[] | "open" | "broken" {
    const { separator, isUnquoted, fields } = this.columns;
    const parts = text.split(separator);
    if (!text.includes('"')) return parts;
    if (isUnquoted) return parts.map(withoutAddedQuotes);
    // Two ditto marks in a row would otherwise quote what is between them.
    const quoted = parts.filter((part) => part.includes('"'));
    if (isOneLine && parts.length <= fields.length && quoted.length > 1 && quoted.every((part) => part.trim() === '"'))
      return parts;
    try {
      return parse(text.trimEnd(), { delimiter: separator, relax_quotes: isOneLine, ltrim: /\S/.test(separator) })[0];
    } catch (fault) {
      return (fault as CsvError).code === "CSV_QUOTE_NOT_CLOSED" ? "open" : "broken";
    }
  }

  private fieldsOf(cells: readonly string[]): FieldValues {
    return this.columns.fields.flatMap((name, index) => (name ? [[name, this.valueOf(cells, index)] as const] : []));
  }

  private valueOf(cells: readonly string[], index: number): string {
    const cell = cells[index] ?? "";
    return (DITTO.test(cell) && this.above[index]) || cell;
  }

  private itemsOf(place: InputLine, untrimmed: readonly string[]): ItemOrFault[] {
    const { fields: names } = this.columns;
    const { marks } = this.settings;
    const cells = untrimmed.map((cell) => cell.replaceAll("\n", " ").trim());
    const width = cells.findLastIndex(Boolean) + 1;
    if (width === 0) return [];
    if (width === 1 && marks.isSkipped(cells[0])) return marks.warningsForSkipped(place, cells[0]);
    if (width > names.length) return [faultAt(place, tooManyCells(width, names.length))];
    if (names.every((name, index) => !name || fieldNamed(cells[index] ?? "") === name)) return [];
    const fields = this.fieldsOf(cells);
    this.above = cells.map((_, index) => this.valueOf(cells, index));
    return fieldItems(place, fields, this.settings);
  }
}

/** Removes the quoting that a spreadsheet adds when it saves a cell. */
function withoutAddedQuotes(cell: string): string {
  const inner = /^"(.*)"$/.exec(cell.trim())?.[1];
  return inner === undefined || inner.replaceAll('""', "").includes('"') ? cell : inner.replaceAll('""', '"');
}

/** The line from its last quote on. */
function openCellOf({ text }: InputLine): string {
  return text.slice(text.lastIndexOf('"'));
}
