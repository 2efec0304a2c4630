/**
 * Folds a structure in which every node carries its type's whole constraint, so that a person can read it. What the
 * types of a node and of the nodes above it already say is left out, and lists are written as lists.
 */
import { emptyMatrix, followView, type MatrixView, type Typing, type View } from "../features/view.js";

/** A node of the constraint that `owner` has from its type. */
interface Inherited {
  readonly owner: MatrixView;
  readonly node: View;
}

/** A matrix, at the first path that reaches it in printing order. */
interface Visit {
  readonly parent: Visit | undefined;
  /** What the types above it say of it. */
  readonly inherited: Inherited[];
  /** Its features that may be shown. A matrix that is first reached here is shown only if it `saysMore`. */
  readonly features: { readonly label: string; readonly value: View; readonly isFirst: boolean }[];
  saysMore: boolean;
  hasOwnType: boolean;
  /** Whether it is shown at a second path too. */
  isShared: boolean;
}

interface List {
  readonly kind: "list" | "difference list";
  readonly items: readonly View[];
  /** The rest of a list whose length is not known. */
  readonly openEnd?: View;
}

/** The Grammar Matrix computes truth values with types. Once `result` has one of the `values`, a node's other features are hidden. */
const LOGIC = { result: "BOOL", values: ["+", "-"] };

const OPEN_END: View = { kind: "atom", text: "..." };

/** Makes the renderers show this view whole, or with all the features of its root and the rest folded. */
export function openView(view: View, extent: "whole" | "root"): View {
  if (view.kind === "matrix" && view.typing) view.opened = extent;
  return view;
}

/** A folded copy, which shares no matrix with any other view. A view that has no `typing` is returned as it is. */
export function folded(root: View): View {
  if (root.kind !== "matrix" || !root.typing || root.opened === "whole") return root;
  const { typing } = root;
  const whole = followView(root, [typing.lists.first]) && listIn(root, typing);
  // A finished list is more readable as a list than opened.
  const opened = root.opened && !(whole && !whole.openEnd) ? root : undefined;
  const visits = visitsUnder(root, opened, typing);
  const copies = new Map<View, View>();
  const unfilled: (() => void)[] = [];

  const featuresOf = (view: View): Visit["features"] =>
    visits.get(view)?.features.filter(({ value, isFirst }) => !isFirst || visits.get(value)?.saysMore) ?? [];

  /** A node that only leads on to one other is written as a step of a path, `LOCAL.CAT`. */
  function onlyFeatureOf(view: View): Visit["features"][number] | undefined {
    const visit = visits.get(view);
    if (!visit || visit.hasOwnType || visit.isShared || listIn(view as MatrixView, typing)) return undefined;
    const [only, second] = featuresOf(view);
    return second ? undefined : only;
  }

  function copyOf(view: View): View {
    if (view.kind !== "matrix") return view;
    let copy = copies.get(view);
    if (copy) return copy;
    const list = view === opened ? undefined : listIn(view, typing);
    // Only a matrix can show that the open end of a list is shared.
    if (list && !(list.openEnd && visits.get(list.openEnd)?.isShared)) {
      const items: View[] = [];
      copy = { kind: list.kind, items };
      unfilled.push(() => {
        for (const item of list.items) items.push(copyOf(item));
        if (list.openEnd) items.push(OPEN_END);
      });
    } else {
      const features = featuresOf(view);
      const matrix: MatrixView = { ...emptyMatrix(), typing, opened: "whole" };
      if (features.length === 0 || visits.get(view)?.hasOwnType) matrix.type = view.type;
      copy = matrix;
      unfilled.push(() => {
        for (let { label, value } of features) {
          for (let only = onlyFeatureOf(value); only; only = onlyFeatureOf(value)) {
            label += `.${only.label}`;
            value = only.value;
          }
          matrix.features.push([label, copyOf(value)]);
        }
      });
    }
    copies.set(view, copy);
    return copy;
  }

  const copy = copyOf(root);
  for (const fill of unfilled) fill();
  return copy;
}

function visitsUnder(root: MatrixView, opened: View | undefined, typing: Typing): Map<View, Visit> {
  const visits = new Map<View, Visit>();
  const pending: [parent: Visit, label: string, value: View, inherited: Inherited[]][] = [];
  const enter = (view: MatrixView, parent: Visit | undefined, inherited: Inherited[]): Visit => {
    const visit: Visit = { parent, inherited, features: [], saysMore: false, hasOwnType: !parent, isShared: false };
    visits.set(view, visit);
    const own = view.features.length > 0 && view !== opened && (view.given ?? typing.constraintOf(view));
    const all = own ? [...inherited, { owner: view, node: own }] : inherited;
    for (const [label, value] of (view === opened ? view.features : shownFeatures(view, typing)).toReversed()) {
      const below = all.flatMap(({ owner, node }) => {
        const next = followView(node, [label]);
        return next ? { owner, node: next } : [];
      });
      pending.push([visit, label, value, below]);
    }
    return visit;
  };
  const markUpwards = (visit: Visit | undefined): void => {
    for (let at = visit; at && !at.saysMore; at = at.parent) at.saysMore = true;
  };

  enter(root, undefined, []);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [parent, label, value, inherited] = next;
    const earlier = visits.get(value);
    const isFirst = value.kind === "matrix" && !earlier;
    const isInherited = earlier
      ? inherited.some((it) => earlier.inherited.some(({ owner, node }) => owner === it.owner && node === it.node))
      : inherited.some(({ node }) => typeOf(node) === typeOf(value));
    const visit = isFirst ? enter(value, parent, inherited) : earlier;
    earlier?.inherited.push(...inherited);
    if (isFirst || !isInherited) parent.features.push({ label, value, isFirst });
    if (isInherited) continue;
    if (visit) visit[isFirst ? "hasOwnType" : "isShared"] = true;
    markUpwards(parent);
    markUpwards(visit);
  }
  return visits;
}

const typeOf = (view: View): string | undefined =>
  view.kind === "matrix" ? view.type : view.kind === "atom" ? view.text : undefined;

/** Of a list or a truth value, only the features that lead to it. The others are how the grammar computed it. */
function shownFeatures(view: MatrixView, typing: Typing): MatrixView["features"] {
  const { first, rest, items } = typing.lists;
  const isCell = followView(view, [first]) && followView(view, [rest]);
  const result = followView(view, [LOGIC.result]);
  const isDecided = result && LOGIC.values.some((value) => typing.isAtOrBelow(result, value));
  const kept = isCell ? [first, rest] : isDecided ? [LOGIC.result] : listIn(view, typing) && [items];
  return kept ? view.features.filter(([label]) => kept.includes(label)) : view.features;
}

/** The items of a list, of a difference list whose end is known, or of a node that only wraps a finished list. */
function listIn(view: MatrixView, typing: Typing): List | undefined {
  const { first, rest, items: wrapped, last } = typing.lists;
  const inner = followView(view, [wrapped]);
  const end = inner && followView(view, [last]);
  const items: View[] = [];
  let cell = inner ?? view;
  // A unification that fails may be shown with the cycle that made it fail.
  const cells = new Set<View>();
  for (let item = followView(cell, [first]); item && cell !== end; item = followView(cell, [first])) {
    const next = followView(cell, [rest]);
    if (!next || cells.has(cell)) return undefined;
    cells.add(cell);
    items.push(item);
    cell = next;
  }
  if (end) return cell === end ? { kind: "difference list", items } : undefined;
  if (typing.isAtOrBelow(cell, typing.lists.null)) return { kind: "list", items };
  return inner || items.length === 0 ? undefined : { kind: "list", items, openEnd: cell };
}
