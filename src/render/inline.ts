import { type AtomView, bareTypeOf, type MatrixView, type View } from "../features/view.js";
import { visible } from "../support/terminal-text.js";
import type { Tags } from "./tags.js";
import { listed, type Piece, unfold } from "./unfolding.js";

/** The brackets of each kind of list and what stands between its items. */
export const LIST_MARKS = {
  disjunction: { open: "{", separator: "", close: "}" },
  set: { open: "{", separator: ",", close: "}" },
  tuple: { open: "(", separator: ",", close: ")" },
  list: { open: "<", separator: ",", close: ">" },
  "difference list": { open: "<!", separator: ",", close: "!>" },
} as const;

export type ListKind = keyof typeof LIST_MARKS;

/** An atom or label, in quotes if white space or emptiness would hide where it ends. */
export function nameText(name: string): string {
  const text = visible(name);
  return /^\S+$/.test(text) ? text : `"${text}"`;
}

/** In quotes, with a backslash before each quote and backslash. */
export function stringText(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** `plain` writes an atom that is no string. */
export function atomText({ text, isString }: AtomView, plain = nameText): string {
  return isString ? visible(stringText(text)) : plain(text);
}

/** A structure on one line, with tags that may hold beyond it. */
export function taggedInline(root: View, tags: Tags): string {
  return unfold(tags.fold(root), (view) => {
    if (view.kind === "atom") return [atomText(view)];
    if (view.kind === "term") return [`<${visible(view.text)}>`];
    if (view.kind === "matrix") return matrixPieces(view, tags);
    return listPieces(view.kind, view.items);
  });
}

function matrixPieces(matrix: MatrixView, tags: Tags): Piece<View>[] {
  const reference = tags.reference(matrix);
  if (reference) return [`$${reference}`];
  const { type, features, negations, disjunctions } = matrix;
  const tag = tags.define(matrix);
  const lead = tag ? `$${tag}` : "";
  const bareType = bareTypeOf(matrix);
  if (bareType !== undefined) return [`${lead}${lead && " "}${nameText(bareType)}`];
  const parts = disjunctions.map((members) => listPieces("disjunction", members));
  if (negations.length > 0) {
    const negation = ["~", ...(negations.length > 1 ? listPieces("disjunction", negations) : negations)];
    if (!hasBrackets(matrix) && parts.length === 0) return [lead, ...negation];
    parts.unshift(["{", ...negation, "}"]);
  }
  if (!hasBrackets(matrix) && parts.length === 1) return [lead, ...parts[0]];
  // Braces with no label inside a matrix are about the matrix itself. They go first, where no tag can claim them.
  for (const [label, value] of features) parts.push([`${nameText(label)}: `, value]);
  const open = type === undefined ? `${lead}[` : `${lead}${lead && " "}${nameText(type)}[`;
  return [open, ...parts.flatMap((part, index) => (index ? [" ", ...part] : part)), "]"];
}

/** A node that is nothing but negations and disjunctions is written without the empty `[]` before them. */
export function hasBrackets({ type, features, negations, disjunctions }: MatrixView): boolean {
  return type !== undefined || features.length > 0 || negations.length + disjunctions.length === 0;
}

function listPieces(kind: ListKind, items: readonly View[]): Piece<View>[] {
  const { open, separator, close } = LIST_MARKS[kind];
  return listed(open, items, `${separator} `, close);
}
