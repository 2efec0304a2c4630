/** Paths as strings, for following features through rules. */
import type { MatrixView, View } from "../../features/view.js";
import { nearSpellings } from "../../support/near-spellings.js";

/** Each label with a space after it, so that paths are joined with `+`, and a prefix is found with `startsWith`. */
export type Path = string;

/** Structures may have cycles, and rules may lengthen a path each time they pass it on. */
export const MAX_DEPTH = 8;
/** Sharing can give a small structure very many paths. */
const MAX_PATHS = 5000;

export const pathOf = (labels: readonly string[]): Path => labels.map((label) => `${label} `).join("");
export const labelsOf = (path: Path): string[] => path.split(" ").slice(0, -1);
export const overlap = (a: Path, b: Path): boolean => a.startsWith(b) || b.startsWith(a);

/** `<NP head agr>` */
export const pathText = (path: Path, symbol?: string): string => `<${`${symbol ?? ""} ${path}`.trim()}>`;

/** Whether it is a value in itself, and not only a holder of features. */
export function isValue(view: View): boolean {
  return view.kind !== "matrix" || view.negations.length + view.disjunctions.length > 0;
}

/** Visits each path below a view, shorter ones first. Returns false if there were too many to visit them all. */
export function eachPath(root: View, visit: (path: Path, view: View, parent: MatrixView | undefined) => void): boolean {
  const pending: [Path, View, MatrixView[]][] = [["", root, []]];
  for (const [path, view, above] of pending) {
    visit(path, view, above.at(-1));
    if (view.kind !== "matrix" || view.features.length === 0 || above.includes(view)) continue;
    if (pending.length > MAX_PATHS) return false;
    const chain = [...above, view];
    for (const [label, value] of view.features) pending.push([`${path}${label} `, value, chain]);
  }
  return true;
}

/** Whether one path may be a mistake for the other: a label is left out, two are swapped, or one is misspelt. */
export function areAlike(a: Path, b: Path): boolean {
  const [short, long] = [labelsOf(a), labelsOf(b)].sort((x, y) => x.length - y.length);
  if (a === b || long.length - short.length > 1 || short.length === 0) return false;
  const at = long.findIndex((label, index) => label !== short[index]);
  if (long.length > short.length) return at < short.length && `${long.toSpliced(at, 1)}` === `${short}`;
  if (at + 2 < long.length && `${long.toSpliced(at, 2, long[at + 1], long[at])}` === `${short}`) return true;
  // Names are often alike on purpose, as `arg1` and `arg2` or `vform` and `aform` are. Typos spare the first letter.
  const isTypo =
    !/\d/.test(long[at]) &&
    long[at][0].toLowerCase() === short[at][0].toLowerCase() &&
    nearSpellings(long[at], [short[at]]).length > 0;
  return isTypo && `${long.with(at, short[at])}` === `${short}`;
}
