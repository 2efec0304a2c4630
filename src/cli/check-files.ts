/** The files that `patr check` reads and writes besides its suites. */
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { faultText } from "../render/suite/verdict.js";
import { Baseline, readBaseline } from "../suite/baseline.js";
import { Failure, systemFailure } from "./exit.js";
import { refuseToOverwrite } from "./file-output.js";
import type { InputFile } from "./grammar-files.js";
import { linesOf } from "./lines.js";
import { stderr } from "./terminal.js";

export async function requireBaseline(path: string): Promise<Baseline> {
  const chunks: string[][] = [];
  for await (const lines of linesOf(path, undefined)) chunks.push(lines);
  const read = readBaseline(path, chunks.flat());
  if (read instanceof Baseline) return read;
  for (const fault of read) stderr.line(faultText(fault, stderr.style));
  throw new Failure("");
}

const OUTPUTS = {
  baseline: { start: /^\s*\{\s*"format"\s*:\s*"patr-baseline"/, name: "a baseline" },
  lcov: { start: /^(?:TN|SF):/, name: "an LCOV file" },
};

/**
 * Ends the command before the work if the result could not be saved. It replaces only a file of the same kind:
 * `--save-baseline *.suite` would otherwise destroy the first suite.
 */
export async function requireWritable(
  path: string,
  kind: keyof typeof OUTPUTS,
  inputs: readonly InputFile[],
): Promise<void> {
  refuseToOverwrite(path, inputs);
  const exists = existsSync(path);
  try {
    accessSync(exists ? path : dirname(path), constants.W_OK);
  } catch (fault) {
    throw systemFailure(`write ${path}`, fault);
  }
  if (!exists || !statSync(path).isFile()) return;
  for await (const [first] of linesOf(path, undefined)) {
    if (first === undefined) continue;
    if (OUTPUTS[kind].start.test(first)) return;
    throw new Failure(
      `${path} is not ${OUTPUTS[kind].name}, and would be overwritten. Name another file, or remove it.`,
    );
  }
}
