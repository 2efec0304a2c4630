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
  /** Set where a string is not the type of that name, and so is shown in quotes. */
  readonly isString?: boolean;
}

/** A term of NLTK's logic, printed as NLTK prints it, without the angle brackets. */
export interface TermView {
  readonly kind: "term";
  readonly text: string;
}

/** Lists occur only in folded views. */
export interface SequenceView {
  readonly kind: "tuple" | "set" | "list" | "difference list";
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
  /** Set if every node carries its type's whole constraint. Such a view is folded for people to read. */
  typing?: Typing;
  /** What folding leaves out, in place of the constraint of a type. */
  given?: View;
  /** How much of it is not folded, when it is shown by itself. */
  opened?: "whole" | "root";
}

/** What folding needs to know of a grammar's types. */
export interface Typing {
  /** The features that lists are made of, and the type of the empty one. */
  readonly lists: Readonly<Record<"first" | "rest" | "items" | "last" | "null", string>>;
  /** All that the node's type says. */
  constraintOf(node: MatrixView): View | undefined;
  isAtOrBelow(node: View, type: string): boolean;
}

/** Why a unification failed: the two values that met at the end of the path. */
export interface ClashView {
  readonly path: readonly string[];
  readonly values: readonly [View, View];
  /** The path leads back to a node on the way, and both values are that node. */
  readonly isCyclic?: boolean;
}

export function emptyMatrix(): MatrixView {
  return { kind: "matrix", features: [], negations: [], disjunctions: [] };
}

/** The type of a node that has nothing else. It is written like an atom, but may be shared. */
export function bareTypeOf({ type, features, negations, disjunctions }: MatrixView): string | undefined {
  return features.length + negations.length + disjunctions.length === 0 ? type : undefined;
}

/** The value at the end of a path, if the path exists. */
export function followView(view: View, path: readonly string[]): View | undefined {
  let current: View | undefined = view;
  for (const label of path) {
    current = current?.kind === "matrix" ? current.features.find(([name]) => name === label)?.[1] : undefined;
  }
  return current;
}
