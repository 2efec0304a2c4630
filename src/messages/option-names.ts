/**
 * Messages as the library gives them: they name its options where the commands name flags. A hint that names a flag is
 * written twice in the catalogue, so nothing is searched or replaced, and text quoted from a user's file stays as it is.
 */
import type { Message } from "./diagnostics.js";
import { Source } from "./source.js";

/** Takes a message, or a diagnostic, whose place may be in the value of `--start`. */
export function withOptionNames<M extends Message & { readonly source?: Source }>(message: M): M {
  const { libraryHint, hint, source } = message;
  const renamed = source?.name === "--start" && { source: new Source("start", source.text) };
  return { ...message, hint: libraryHint ?? hint, ...renamed };
}

interface WordedCause {
  readonly kind: string;
  readonly details?: readonly string[];
}

/** The same for a cause of a rejection. */
export const causeWithOptionNames = <C extends WordedCause>(cause: C): C =>
  namingStart(cause, "the option start set to");

/** A cause as the REPL gives it, which has a command for the flag. */
export const causeForRepl = <C extends WordedCause>(cause: C): C => namingStart(cause, ":start");

/** Only a cause of the kind "start" names a flag, as the first word of a detail. */
function namingStart<C extends WordedCause>(cause: C, name: string): C {
  if (cause.kind !== "start") return cause;
  return { ...cause, details: cause.details?.map((detail) => detail.replace(/^--start /, `${name} `)) };
}
