/**
 * Arc labels are small integers, and the arcs of a node are sorted by them. There are three ranges: special labels,
 * which carry everything beyond plain unification; features, numbered as the grammar first names them; and positions.
 * Special labels sort first, so one comparison tells the unifier that a node is plain.
 */
export type Label = number;

/** The node is this atom. Used only while the node must hold more than the atom, such as a negation. */
export const BOXED = 0;
/** The node is this atom unless something else is said about it. */
export const DEFAULT = 1;
/** The node is this term, tuple or set, with its holes at positions 0, 1, ... */
export const EXPRESSION = 2;
/** The node is a variable `@x` of its own, distinct from every other. */
export const FRESH = 3;
export const TYPE = 4;
/** Present once the constraints of the node's type have been unified in. */
export const FILLED = 5;
/** A list of the negations and disjunctions that wait on the node. */
export const CONDITIONS = 6;
/** Where the node's value was written. Only the debugger adds it. */
export const ORIGIN = 7;
/** On a member of `CONDITIONS`: the negated structure, or the alternatives. */
export const NOT = 8;
export const OR = 9;

export const FIRST_FEATURE = 16;
const FIRST_POSITION = 1 << 26;

/** The label of a list's nth member or a rule's nth symbol. */
export function position(index: number): Label {
  return FIRST_POSITION + index;
}

export function indexOfPosition(label: Label): number {
  return label - FIRST_POSITION;
}

export function isSpecial(label: Label): boolean {
  return label < FIRST_FEATURE;
}

export function isFeature(label: Label): boolean {
  return label >= FIRST_FEATURE && label < FIRST_POSITION;
}
