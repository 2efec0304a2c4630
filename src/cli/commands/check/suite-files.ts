/** Opens a suite: as text, which is streamed, or as a workbook, which is read whole. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Sheet as LibrarySheet } from "read-excel-file/universal";
import type { Message } from "../../../messages/diagnostics.js";
import { badWorkbook, hugeWorkbook } from "../../../messages/suites.js";
import type { Row } from "../../../suite/item.js";
import { type SuiteSettings, suiteRows } from "../../../suite/reader.js";
import { type Sheet, workbookRows } from "../../../suite/workbook.js";
import { codeOf, systemFailure } from "../../exit.js";
import { inputName, linesOf } from "../../io/lines.js";

const MAX_MEGABYTES_FOR_READING = 512;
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
  const sheets = isWorkbook(path) ? await sheetsOf(path) : undefined;
  if (!sheets) yield* suiteRows(inputName(path), linesOf(path, encoding), settings);
  else yield Array.isArray(sheets) ? await workbookRows(path, sheets, settings) : [{ file: path, reason: sheets }];
}

/** Undefined for a text table, which some programs save under a workbook's name. */
async function sheetsOf(path: string): Promise<Sheet[] | Message | undefined> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (fault) {
    throw systemFailure(`read ${path}`, fault);
  }
  const signature = bytes.toString("hex", 0, 4);
  if (signature !== ZIP_SIGNATURE) return signature === XLS_SIGNATURE ? badWorkbook() : undefined;
  // The library fills in every cell up to the farthest one. On a worker, running out of memory is an ordinary error.
  const { Piscina } = await import("piscina");
  const reader = new Piscina({
    filename: createRequire(import.meta.filename).resolve("read-excel-file/universal"),
    minThreads: 0,
    maxThreads: 1,
    resourceLimits: { maxOldGenerationSizeMb: MAX_MEGABYTES_FOR_READING },
  });
  try {
    const sheets: LibrarySheet[] = await reader.run(new Uint8Array(bytes).buffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((cells) => cells.map(cellText)) }));
  } catch (fault) {
    return codeOf(fault) === "ERR_WORKER_OUT_OF_MEMORY" ? hugeWorkbook() : badWorkbook();
  } finally {
    await reader.destroy();
  }
}

function cellText(value: unknown): string {
  return value instanceof Date ? (value.toJSON() ?? "") : `${value ?? ""}`;
}
