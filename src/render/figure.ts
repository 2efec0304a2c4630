import { bareTypeOf, type MatrixView, type View } from "../features/view.js";
import { visible } from "../support/terminal-text.js";
import { atomText, hasBrackets, type ListKind, nameText } from "./inline.js";
import type { Tags } from "./tags.js";

/**
 * A structure as it is set in two dimensions, whether in text, SVG or LaTeX: a tree with tags in place of sharing, and
 * with all text `visible`. It is never deeper than a page can show, so it is safe to recurse over one.
 */
export type Figure =
  | { readonly kind: "text"; readonly text: string; readonly isType?: boolean }
  | { readonly kind: "tag"; readonly tag: number; readonly value?: Figure }
  | { readonly kind: "not"; readonly value: Figure }
  | { readonly kind: "and"; readonly parts: readonly Figure[] }
  | MatrixFigure
  | ListFigure;

export interface MatrixFigure {
  readonly kind: "matrix";
  readonly type: string | undefined;
  /** In text, the type gets a line inside the brackets. Where every node has one, that saves much width. */
  readonly hasTypeInside: boolean;
  readonly rows: readonly (readonly [label: string, value: Figure])[];
}

export interface ListFigure {
  readonly kind: "list";
  readonly of: ListKind;
  readonly items: readonly Figure[];
}

/** Levels in one figure. Deeper ones would run off any page, and past the nesting that TeX allows. */
const MAX_DEPTH = 16;

/** The figure of a view, then one for each part that lay too deep: it leaves a tag behind and starts with that tag. */
export function figuresOf(root: View, tags: Tags): Figure[] {
  const postponed: { view: View; tag: number }[] = [];

  function figure(view: View, depth: number): Figure {
    const reference = tags.reference(view);
    if (reference) return { kind: "tag", tag: reference };
    const tag = tags.define(view);
    if (depth >= MAX_DEPTH && view.kind !== "atom" && view.kind !== "term") {
      const later = { view, tag: tag ?? tags.fresh() };
      postponed.push(later);
      return { kind: "tag", tag: later.tag };
    }
    const value = content(view, depth);
    return tag ? { kind: "tag", tag, value } : value;
  }

  function content(view: View, depth: number): Figure {
    if (view.kind === "atom") return { kind: "text", text: atomText(view, view.text.trim() ? visible : nameText) };
    if (view.kind === "term") return { kind: "text", text: `<${visible(view.text)}>` };
    if (view.kind === "matrix") return node(view, depth);
    return list(view.kind, view.items, depth);
  }

  function node(matrix: MatrixView, depth: number): Figure {
    const { type, features, negations, disjunctions } = matrix;
    const bareType = bareTypeOf(matrix);
    if (bareType !== undefined) return { kind: "text", text: visible(bareType), isType: true };
    const parts: Figure[] = [];
    if (hasBrackets(matrix)) {
      const rows = features.map(([label, value]) => [visible(label), figure(value, depth + 1)] as const);
      parts.push({
        kind: "matrix",
        type: type === undefined ? undefined : visible(type),
        hasTypeInside: matrix.typing !== undefined,
        rows,
      });
    }
    if (negations.length === 1) parts.push({ kind: "not", value: member(negations[0], depth) });
    if (negations.length > 1) parts.push({ kind: "not", value: list("disjunction", negations, depth) });
    for (const members of disjunctions) parts.push(list("disjunction", members, depth));
    return parts.length === 1 ? parts[0] : { kind: "and", parts };
  }

  function list(of: ListKind, items: readonly View[], depth: number): Figure {
    return { kind: "list", of, items: items.map((item) => member(item, depth)) };
  }

  /** An atom with spaces needs its quotes only where it has neighbours on its line. */
  function member(view: View, depth: number): Figure {
    return view.kind === "atom" ? { kind: "text", text: atomText(view) } : figure(view, depth + 1);
  }

  const figures = [figure(tags.fold(root), 0)];
  for (const { view, tag } of postponed) figures.push({ kind: "tag", tag, value: content(view, 0) });
  return figures;
}

/** A list of atoms, terms and bare tags goes on one line; any other has a line for each item. */
export function isFlat({ items }: ListFigure): boolean {
  return items.every((item) => item.kind === "text" || (item.kind === "tag" && !item.value));
}
