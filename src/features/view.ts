/**
 * A feature structure as plain objects, for printing and inspection. Sharing is identity: a matrix that is reached
 * twice is one object, and cycles occur. Atoms, terms, tuples and sets have no identity and never get a tag.
 * A view can be as deep as a sentence is long, so nothing may recurse over one.
 */
export type View = AtomView | TermView | SequenceView | MatrixView;

/** An atom, or a type with no features. */
export interface AtomView {
  readonly kind: "atom";
  readonly text: string;
}

/** A term of NLTK's logic, printed as NLTK prints it, without the angle brackets. */
export interface TermView {
  readonly kind: "term";
  readonly text: string;
}

export interface SequenceView {
  readonly kind: "tuple" | "set";
  readonly items: readonly View[];
}

/** A node with features. With no type, features, negations or disjunctions it is the empty node `[]`. */
export interface MatrixView {
  readonly kind: "matrix";
  type?: string;
  /** In printing order. Labels are users' text: never use them as keys of a plain object. */
  readonly features: [label: string, value: View][];
  /** Values that must never come to subsume this node. */
  readonly negations: View[];
  /** For each list, this node is one of its members. */
  readonly disjunctions: View[][];
}

/** Why a unification failed: the two values that met at the end of the path. */
export interface ClashView {
  readonly path: readonly string[];
  readonly values: readonly [View, View];
}

export function emptyMatrix(): MatrixView {
  return { kind: "matrix", features: [], negations: [], disjunctions: [] };
}

/** The value at the end of a path, if the path exists. */
export function followView(view: View, path: readonly string[]): View | undefined {
  let current: View | undefined = view;
  for (const label of path) {
    current = current?.kind === "matrix" ? current.features.find(([name]) => name === label)?.[1] : undefined;
  }
  return current;
}
