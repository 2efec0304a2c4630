/** Streams the lines of a file or of standard input, in any encoding. */

import { createReadStream, readFileSync, statSync } from "node:fs";
import { LineDecoder } from "../../api/load.js";
import * as say from "../../messages/commands.js";
import { binaryFile, guessedEncoding } from "../../messages/files.js";
import { visible } from "../../support/terminal-text.js";
import { Failure, systemFailure } from "../exit.js";
import { stderr } from "./terminal.js";

/** A line with no end would otherwise fill the memory before any limit on sentences could see it. */
const MAX_BYTES_IN_A_LINE = 64 * 2 ** 20;

const BYTES_IN_A_CHUNK = 2 ** 16;

/** What messages call the input at `path`. */
export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Setting up a stream takes longer than parsing a short file, which would be its only chunk. */
function chunksOf(path: string): Iterable<Buffer> | AsyncIterable<Buffer> {
  if (path === "-") return process.stdin;
  const stats = statSync(path);
  return stats.isFile() && stats.size <= BYTES_IN_A_CHUNK ? [readFileSync(path)] : createReadStream(path);
}

/** Yields the lines as they arrive, some at a time. Reading waits while the caller works. `-` is standard input. */
export async function* linesOf(
  path: string,
  encoding: string | undefined,
  decoder = new LineDecoder(encoding),
  notesGuess = true,
): AsyncGenerator<string[]> {
  const name = inputName(path);
  let hasNoted = !notesGuess;
  let bytesInLine = 0;
  const checked = (lines: string[]): string[] => {
    if (decoder.binary) throw new Failure(`${name}: ${binaryFile().message}. ${binaryFile().hint}`);
    if (decoder.guessed && !hasNoted) {
      hasNoted = true;
      const { message, hint } = guessedEncoding(decoder.guessed);
      stderr.line(`${visible(name)}: note: ${message}. ${hint}`);
    }
    return lines;
  };
  try {
    for await (const chunk of chunksOf(path)) {
      const lines = checked(decoder.push(chunk));
      bytesInLine = lines.length > 0 ? 0 : bytesInLine + chunk.length;
      if (bytesInLine > MAX_BYTES_IN_A_LINE) throw new Failure(say.endlessLine(name));
      yield lines;
    }
  } catch (fault) {
    throw fault instanceof Failure ? fault : systemFailure(`read ${name}`, fault);
  }
  yield checked(decoder.end());
}
