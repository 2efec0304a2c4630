/** Opens the tables of a profile, each of which may be gzipped. */

import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type ItemOrFault, type ProfileTable, readProfile } from "../../../api/check.js";
import { LineDecoder } from "../../../api/load.js";
import * as say from "../../../messages/commands.js";
import { notAProfile } from "../../../messages/suites.js";
import { Failure, systemFailure } from "../../exit.js";

const TABLES = ["relations", "item", "parse"];
const MAX_TABLE_BYTES = 256 * 2 ** 20;

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The files that reading a suite depends on. */
export function filesOfSuite(path: string): string[] {
  return isFolder(path) ? TABLES.flatMap((table) => [join(path, table), join(path, `${table}.gz`)]) : [path];
}

export async function readProfileFolder(folder: string, encoding: string | undefined): Promise<ItemOrFault[]> {
  const [relations, item, parse] = await Promise.all(TABLES.map((name) => tableIn(join(folder, name), encoding)));
  if (!relations || !item) return [{ file: folder, reason: notAProfile() }];
  return readProfile({ relations, item, parse: parse ?? { file: folder, lines: [] } });
}

/** Where a table is there both plain and gzipped, the newer one counts. */
async function tableIn(plain: string, encoding: string | undefined): Promise<ProfileTable | undefined> {
  const [file] = [plain, `${plain}.gz`]
    .filter((path) => existsSync(path) && statSync(path).isFile())
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  if (!file) return undefined;
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
    if (file !== plain) bytes = (await import("node:zlib")).gunzipSync(bytes, { maxOutputLength: MAX_TABLE_BYTES });
  } catch (fault) {
    throw systemFailure(`read ${file}`, fault);
  }
  const decoder = new LineDecoder(encoding);
  const lines = decoder.push(bytes).concat(decoder.end());
  if (decoder.binary) throw new Failure(say.notText(file));
  return { file, lines };
}
