/** The sentences in a result that is printed as text. */

// Parses.
export const STOPPED = "stopped at a limit";
export const moreUnknownWords = (more: number): string => `and ${more} more unknown words.`;
export const MORE_CHOICE_POINTS = "The parses differ in further places.";

// Unification and subsumption. Paths and values come as they are to be printed.
export const CYCLIC_RESULT = "the result would contain itself";
export const clash = (left: string, right: string): string => `${left} does not unify with ${right}`;
export const STEP_CLASHES = "they clash";
export const STEP_FILLS = "the empty node becomes the other";
export const stepsHeading = (description: number): string => `Unifying in description ${description}`;
export const merged = (gained: readonly string[]): string =>
  `they become one${gained.length > 0 ? `, which gains ${gained.join(", ")}` : ""}`;
export const notShared = (general: number, path: string, other: string): string =>
  `Description ${general} makes ${path} and ${other} one value, and description ${general + 1} does not.`;

/** `path` is undefined at the root, and `other` if the next description has nothing there. */
export function notImplied(general: number, own: string, path: string | undefined, other: string | undefined): string {
  const [has, next] = [
    `Description ${general} ${path ? `has ${own} at ${path}` : `is ${own}`}`,
    `description ${general + 1}`,
  ];
  return other === undefined
    ? `${has}, and ${next} has no such path.`
    : `${has}, which does not follow from ${other} in ${next}.`;
}
