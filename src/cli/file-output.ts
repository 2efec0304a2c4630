import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { Failure, systemFailure } from "./exit.js";
import type { InputFile } from "./grammar-files.js";

/** Replaces a file in one step: whatever goes wrong, it keeps its old content or has all of the new. */
export function writeWhole(path: string, text: string): void {
  let draft: string | undefined;
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    // A device or pipe cannot be replaced, and a link should keep pointing at its file.
    if (old && !old.isFile()) {
      writeFileSync(path, text);
      return;
    }
    const target = old ? realpathSync(path) : path;
    draft = `${target}.${process.pid}.tmp`;
    const descriptor = openSync(draft, "w", old?.mode);
    try {
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } catch (fault) {
    if (draft && existsSync(draft)) rmSync(draft);
    throw systemFailure(`write ${path}`, fault);
  }
}

/** Ends the command if `path` is one of its inputs under any name. */
export function refuseToOverwrite(path: string, inputs: readonly InputFile[]): void {
  const identity = (file: string): string | undefined => {
    const stats = existsSync(file) ? statSync(file, { bigint: true }) : undefined;
    return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  };
  const own = identity(path);
  const input = own && inputs.find((file) => identity(file.path) === own);
  if (input) throw new Failure(`writing ${path} would overwrite the input ${input.name}. Name another file.`);
}
