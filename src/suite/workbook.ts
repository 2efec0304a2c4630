/** Reads the sheets of a workbook, each as a table. */
import { skippedSheet } from "../messages/suites.js";
import { isError, type Row } from "./item.js";
import { type SuiteSettings, suiteRows } from "./reader.js";

export interface Sheet {
  readonly name: string;
  /** From the first row on, so that a row's number is the one that the spreadsheet shows. */
  readonly rows: readonly (readonly string[])[];
}

/** A sheet with no header may hold notes. It gets a warning, unless no other sheet is a suite. */
export async function workbookRows(file: string, all: readonly Sheet[], settings: SuiteSettings): Promise<Row[]> {
  const filled = all.filter(({ rows }) => rows.some((cells) => cells.some(Boolean)));
  const sheets: Row[][] = [];
  for (const { name, rows } of filled.length > 0 ? filled : [{ name: "", rows: [] }]) {
    const lines = rows.map((cells) => cells.map(tsvCell).join("\t"));
    const parts: Row[][] = [];
    const place = filled.length > 1 ? `${file}[${name}]` : file;
    for await (const part of suiteRows(place, [lines], { ...settings, isSheet: true })) parts.push(part);
    sheets.push(parts.flat());
  }
  const isNoSuite = ([first]: Row[]): boolean =>
    isError(first) && /^(?:no-header|empty-suite)$/.test(first.reason.code);
  if (sheets.every(isNoSuite)) return sheets.flat();
  return sheets.flatMap((rows) => (isNoSuite(rows) ? [{ file: rows[0].file, reason: skippedSheet() }] : rows));
}

function tsvCell(cell: string): string {
  const text = cell.replace(/[\t\r\n]+/g, " ").normalize("NFC");
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}
