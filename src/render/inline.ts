import type { MatrixView, View } from "../features/view.js";
import type { Tags } from "./tags.js";
import { visible } from "./terminal-text.js";
import { listed, type Piece, unfold } from "./unfolding.js";

/** The brackets of each kind of list and what stands between its items. */
export const LIST_MARKS = {
  disjunction: { open: "{", separator: "", close: "}" },
  set: { open: "{", separator: ",", close: "}" },
  tuple: { open: "(", separator: ",", close: ")" },
} as const;

export type ListKind = keyof typeof LIST_MARKS;

/** A value, with what is written between the things that its node says at once: features, negations, disjunctions. */
interface Slot {
  readonly view: View;
  readonly and: string;
}

/** An atom or label, in quotes if white space or emptiness would hide where it ends. */
export function nameText(name: string): string {
  const text = visible(name);
  return /^\S+$/.test(text) ? text : `"${text}"`;
}

/** A structure on one line, with tags that may hold beyond it. */
export function taggedInline(root: View, tags: Tags): string {
  return unfold<Slot>({ view: root, and: " " }, ({ view, and }) => {
    if (view.kind === "atom") return [nameText(view.text)];
    if (view.kind === "term") return [`<${visible(view.text)}>`];
    if (view.kind === "matrix") return matrixPieces(view, and, tags);
    return listPieces(view.kind, view.items);
  });
}

function matrixPieces(matrix: MatrixView, and: string, tags: Tags): Piece<Slot>[] {
  const reference = tags.reference(matrix);
  if (reference) return [`$${reference}`];
  const { type, features, negations, disjunctions } = matrix;
  const tag = tags.define(matrix);
  const parts: Piece<Slot>[][] = [];
  if (hasBrackets(matrix)) {
    // PATR has no conjunction of values, but a label may be repeated.
    const rows = features.flatMap(([label, view], index) => {
      const lead = ` ${nameText(label)}: `;
      return [index ? lead : lead.slice(1), { view, and: lead }];
    });
    parts.push([type === undefined ? "[" : `${tag ? " " : ""}${nameText(type)}[`, ...rows, "]"]);
  }
  if (negations.length === 1) parts.push(["~", member(negations[0])]);
  if (negations.length > 1) parts.push(["~", ...listPieces("disjunction", negations)]);
  for (const members of disjunctions) parts.push(listPieces("disjunction", members));
  return [tag ? `$${tag}` : "", ...parts.flatMap((part, index) => (index ? [and, ...part] : part))];
}

/** A node that is nothing but negations and disjunctions is written without the empty `[]` before them. */
export function hasBrackets({ type, features, negations, disjunctions }: MatrixView): boolean {
  return type !== undefined || features.length > 0 || negations.length + disjunctions.length === 0;
}

function listPieces(kind: ListKind, items: readonly View[]): Piece<Slot>[] {
  const { open, separator, close } = LIST_MARKS[kind];
  return listed(open, items.map(member), `${separator} `, close);
}

/** With no label to repeat, a space would make one member look like two. */
function member(view: View): Slot {
  return { view, and: " & " };
}
