/** Opens a suite: as text, which is streamed, or as a workbook, which is read whole. */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Sheet as LibrarySheet } from "read-excel-file/universal";
import type { ItemOrFault, Sheet, SuiteRun } from "../../../api/check.js";
import type { Message } from "../../../messages/diagnostics.js";
import { badWorkbook, hugeWorkbook } from "../../../messages/suites.js";
import { codeOf, systemFailure } from "../../exit.js";
import { inputOf, type TextOptions } from "../../io/analysed-text.js";
import { inputName } from "../../io/lines.js";
import { isFolder, readProfileFolder } from "./profile-files.js";

const MAX_MEGABYTES_FOR_READING = 512;
const ZIP_SIGNATURE = "504b0304";
/** A workbook with a password also starts with these bytes. */
const XLS_SIGNATURE = "d0cf11e0";

/** Includes the formats that cannot be read, so that the error can say how to save them as XLSX. */
export function isWorkbook(path: string): boolean {
  return /\.(?:xls[xmb]?|ods|numbers)$/i.test(path);
}

export async function* readSuiteFile(path: string, options: TextOptions, run: SuiteRun): AsyncGenerator<ItemOrFault[]> {
  if (path !== "-" && isFolder(path)) return yield await readProfileFolder(path, options.encoding);
  const sheets = isWorkbook(path) ? await sheetsOf(path) : undefined;
  if (!sheets) yield* run.readStream(inputName(path), inputOf(path, options));
  else yield Array.isArray(sheets) ? run.readWorkbook(path, sheets) : [{ file: path, reason: sheets }];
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
  // The library allocates every cell up to the farthest one. It runs on a worker, where running out of memory can be caught.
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
