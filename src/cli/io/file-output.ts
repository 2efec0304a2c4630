/** Writes files so that, whatever goes wrong, each keeps its old content or has all of the new. */

import {
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import * as say from "../../messages/commands.js";
import { Failure, systemFailure } from "../exit.js";
import type { InputFile } from "./grammar-files.js";
import { removeTemporary, temporaryBeside } from "./temporary-files.js";
import { stderr, stdout } from "./terminal.js";

const CHARACTERS_PER_WRITE = 2 ** 16;
const MAX_LINKS = 40;

type Content = string | Uint8Array;

export function writeWhole(path: string, text: string): void {
  const output = new Output(path);
  try {
    output.write(text);
    output.finish();
  } finally {
    output.close();
  }
}

/**
 * Like `writeWhole`, for a text that is too large to hold. If `pieces` throws, the old file stays. A number for `path` is
 * an open descriptor: 1 for standard output.
 */
export async function writePieces(
  path: string | number,
  pieces: Iterable<Content> | AsyncIterable<Content>,
): Promise<void> {
  const output = new Output(path);
  try {
    const held: Content[] = [];
    let size = 0;
    for await (const piece of pieces) {
      held.push(piece);
      size += piece.length;
      if (size < CHARACTERS_PER_WRITE) continue;
      output.write(joined(held.splice(0)));
      size = 0;
      // Ctrl-C is heard only when the event loop turns.
      await setImmediate();
    }
    output.write(joined(held));
    output.finish();
  } finally {
    output.close();
  }
}

function joined(pieces: readonly Content[]): Content {
  if (pieces.every((piece) => typeof piece === "string")) return pieces.join("");
  return Buffer.concat(pieces.map((piece) => (typeof piece === "string" ? Buffer.from(piece) : piece)));
}

/** A file is written as a draft beside it, which takes its place in `finish`. Anything else is written to directly. */
class Output {
  private send: ((text: Content) => void) | undefined;
  private descriptor: number | undefined;
  private draft: { readonly path: string; readonly target: string } | undefined;

  constructor(private readonly path: string | number) {
    this.attempt(() => this.open());
  }

  write(text: Content): void {
    this.attempt(() => this.send?.(text));
  }

  finish(): void {
    const { draft, descriptor } = this;
    if (!draft || descriptor === undefined) return;
    this.attempt(() => {
      fsyncSync(descriptor);
      this.descriptor = undefined;
      closeSync(descriptor);
      renameSync(draft.path, draft.target);
    });
  }

  /** Throws away a draft that was not finished. */
  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    if (this.draft) removeTemporary(this.draft.path);
    this.descriptor = this.draft = undefined;
  }

  private open(): void {
    const target = typeof this.path === "number" ? this.path : destinationOf(this.path);
    if (typeof target === "number") {
      const channel = [undefined, stdout, stderr][target];
      this.send = (text) => (channel && typeof text === "string" ? channel.write(text) : writeFileSync(target, text));
      return;
    }
    const path = String(this.path);
    const old = statSync(path, { throwIfNoEntry: false });
    if (!old || old.isFile()) this.draft = { path: temporaryBeside(target), target };
    const descriptor = this.draft ? openSync(this.draft.path, "wx", old?.mode) : openSync(path, "w");
    this.descriptor = descriptor;
    this.send = (text) => writeFileSync(descriptor, text);
    if (old && this.draft) copyPermissions(old, descriptor);
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (fault) {
      this.close();
      throw fault instanceof Failure ? fault : systemFailure(`write ${this.path}`, fault);
    }
  }
}

/** A new file's mode is cut down by the umask, and it belongs to whoever runs the command. */
function copyPermissions({ uid, gid, mode }: Stats, descriptor: number): void {
  const changes = [
    () => fchownSync(descriptor, -1, gid),
    () => fchownSync(descriptor, uid, -1),
    () => fchmodSync(descriptor, mode),
  ];
  for (const change of changes) {
    try {
      change();
    } catch {
      // Only root may give a file away, and some file systems have neither owners nor modes.
    }
  }
}

/**
 * Where `path` leads once links are followed, so that a link keeps pointing at its file. A name such as `/dev/stdout`
 * gives the number of a descriptor: the shell has opened that, perhaps to append, so it must not be opened again.
 */
export function destinationOf(path: string): string | number {
  let place = path;
  for (let links = 0; links < MAX_LINKS && existsSync(dirname(place)); links++) {
    const folder = realpathSync.native(dirname(place));
    const name = basename(place);
    if (/^\d+$/.test(name) && (folder === "/dev/fd" || folder.startsWith(`/proc/${process.pid}/`))) return Number(name);
    if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink())
      return place.endsWith(sep) ? place : join(folder, name);
    const next = readlinkSync(place);
    place = isAbsolute(next) ? next : folder + sep + next;
  }
  return place;
}

/** The same for all names of one file. Undefined for a device or pipe, where one text does not replace another. */
export function identityOf(file: string | number): string | undefined {
  if (typeof file === "string" && !existsSync(file)) return undefined;
  const stats = typeof file === "string" ? statSync(file, { bigint: true }) : fstatSync(file, { bigint: true });
  return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

/** Ends the command if `path` is one of its inputs under any name. */
export function refuseToOverwrite(path: string, inputs: readonly InputFile[]): void {
  const own = identityOf(path);
  const input = own && inputs.find((file) => identityOf(file.path) === own);
  if (input) throw new Failure(say.overwritesInput(path, input.name));
}
