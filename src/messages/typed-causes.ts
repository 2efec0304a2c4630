/** The wording of `why` for a grammar of types and instances. */

const ORDINALS = ["first", "second", "third"];

export function refusalText(
  rule: string,
  daughter: string,
  place: "root" | { readonly nth: number; readonly of: number },
  path: readonly string[],
  isCyclic = false,
): string {
  const at = path.length > 0 ? ` at ${path.join(".")}` : "";
  const reason = isCyclic
    ? `the result would contain itself${at}`
    : at
      ? `the types clash${at}`
      : "it is of the wrong type";
  if (place === "root") return `${rule} does not accept ${daughter} as a sentence: ${reason}`;
  const ordinal = place.of === 1 ? "" : `${ORDINALS[place.nth - 1] ?? `${place.nth}th`} `;
  return `${rule} cannot take ${daughter} as its ${ordinal}daughter: ${reason}`;
}

export const analysisText = (tree: string): string => `in the analysis ${tree}`;

export const instanceText = (kind: "root" | "rule" | "entry", name: string): string =>
  kind === name ? `the ${kind}` : `the ${kind} ${name}`;

export const computedText = (words: string): string => `what the types compute for "${words}"`;
