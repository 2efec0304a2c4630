/** The files that `patr check` reads and writes besides its suites. */

import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Baseline, readBaseline } from "../../../api/check.js";
import * as say from "../../../messages/commands.js";
import { baselineText } from "../../../render/suite/records.js";
import { faultText } from "../../../render/suite/report.js";
import { visible } from "../../../support/terminal-text.js";
import { Failure, systemFailure } from "../../exit.js";
import { destinationOf, identityOf, refuseToOverwrite, writeWhole } from "../../io/file-output.js";
import type { InputFile } from "../../io/grammar-files.js";
import { linesOf } from "../../io/lines.js";
import { requireReplaceable } from "../../io/replaceable.js";
import { stderr } from "../../io/terminal.js";

async function baselineAt(path: string): Promise<ReturnType<typeof readBaseline>> {
  const chunks: string[][] = [];
  for await (const lines of linesOf(path, undefined)) chunks.push(lines);
  return readBaseline(path, chunks.flat());
}

export async function requireBaseline(path: string): Promise<Baseline> {
  const { baseline, faults } = await baselineAt(path);
  if (faults.length === 0) return baseline;
  for (const fault of faults) stderr.line(faultText(fault, stderr.style));
  throw new Failure("");
}

/** A sentence at a limit keeps its record from the file that is replaced, or else from the baseline `compared`. */
export async function saveBaseline(path: string, baseline: Baseline, compared: Baseline | undefined): Promise<void> {
  const hasLimits = [...baseline.results.values()].some(({ status }) => status === "limit");
  let kept = 0;
  if (hasLimits && existsSync(path) && statSync(path).isFile())
    kept += baseline.keepRecordsFrom((await baselineAt(path)).baseline);
  if (compared) kept += baseline.keepRecordsFrom(compared);
  writeWhole(path, baselineText(baseline));
  if (kept > 0) stderr.line(visible(say.keptOldRecords(path, kept)));
}

/** Ends the command if two of its outputs, standard output and error among them, would go to one file. */
export function refuseSharedOutput(outputs: readonly (readonly [flag: string, path: string | undefined])[]): void {
  const taken = new Map([
    [identityOf(2), "standard error"],
    [identityOf(1), "standard output"],
  ]);
  for (const [flag, path] of outputs) {
    if (path === undefined) continue;
    const identity = identityAt(path);
    const other = identity && taken.get(identity);
    if (other) throw new Failure(say.sharedOutput(other, flag, path));
    taken.set(identity, flag);
  }
}

function identityAt(path: string): string | undefined {
  // A name such as /dev/stdout asks for the text to be added to that stream, wherever it leads.
  if (/^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(path)) return path;
  if (existsSync(path)) return identityOf(path);
  return existsSync(dirname(path)) ? join(realpathSync(dirname(path)), basename(path)) : resolve(path);
}

/**
 * Ends the command before the work if the result could not be saved. Unless forced, it replaces only a file of the same kind:
 * `--save-baseline *.suite` would otherwise destroy the first suite.
 */
export function requireWritable(
  path: string,
  kind: "baseline" | "lcov",
  inputs: readonly InputFile[],
  isForced = false,
): void {
  refuseToOverwrite(path, inputs);
  if (!isForced) requireReplaceable(path, kind);
  // A file is replaced by a new one in its folder.
  try {
    const target = destinationOf(path);
    if (typeof target === "number") return;
    accessSync(existsSync(target) && !statSync(target).isFile() ? target : dirname(target), constants.W_OK);
  } catch (fault) {
    throw systemFailure(`write ${path}`, fault);
  }
}
