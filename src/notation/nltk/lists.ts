import type { Value } from "../declarations.js";

/** A list is a matrix with the labels `0`, `1`, ... and this one, which keeps lists of different lengths apart. */
export const LIST_LENGTH = "*length*";

export function isList(value: Value): boolean {
  return value.kind === "matrix" && value.features.some(({ label }) => label === LIST_LENGTH);
}
