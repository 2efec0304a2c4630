/** Opens a suite: as text, which is streamed, or as a workbook, which is read whole. */
import { readFileSync } from "node:fs";
import { badWorkbook } from "../notation/messages/suites.js";
import type { Row } from "../suite/item.js";
import { type SuiteSettings, suiteRows } from "../suite/reader.js";
import { type Sheet, workbookRows } from "../suite/workbook.js";
import { systemFailure } from "./exit.js";
import { inputName, linesOf } from "./lines.js";

const ZIP_SIGNATURE = "504b0304";
/** Also that of a workbook with a password. */
const XLS_SIGNATURE = "d0cf11e0";

/** Includes the formats that cannot be read, so that they get advice on saving. */
export function isWorkbook(path: string): boolean {
  return /\.(?:xls[xmb]?|ods|numbers)$/i.test(path);
}

export async function* rowsOfSuite(
  path: string,
  encoding: string | undefined,
  settings: SuiteSettings,
): AsyncGenerator<Row[]> {
  const sheets = isWorkbook(path) ? await sheetsOf(path) : "text";
  if (sheets === "text") yield* suiteRows(inputName(path), linesOf(path, encoding), settings);
  else yield sheets ? await workbookRows(path, sheets, settings) : [{ file: path, reason: badWorkbook() }];
}

/** Some programs save a text table under a workbook's name. Undefined if the file is neither. */
async function sheetsOf(path: string): Promise<Sheet[] | "text" | undefined> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (fault) {
    throw systemFailure(`read ${path}`, fault);
  }
  const signature = bytes.toString("hex", 0, 4);
  if (signature !== ZIP_SIGNATURE) return signature === XLS_SIGNATURE ? undefined : "text";
  const { default: readWorkbook } = await import("read-excel-file/universal");
  try {
    const sheets = await readWorkbook(new Uint8Array(bytes).buffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((cells) => cells.map(cellText)) }));
  } catch {
    return undefined;
  }
}

function cellText(value: unknown): string {
  return value instanceof Date ? (value.toJSON() ?? "") : `${value ?? ""}`;
}
