import type { View } from "../../features/view.js";
import type { Location } from "../../messages/source.js";
import type { Analysis } from "./analysis.js";

/** A node of one parse. A tree can be as deep as its sentence is long, so nothing may recurse over one. */
export interface Tree {
  readonly kind: "phrase";
  /** The category alone: no index, no slash; for an `X` node, what it came to be; for an instance, its label. */
  readonly category: string;
  /** The name of the rule or entry, if it is an instance. */
  readonly instance?: string;
  /** At the root, if the grammar builds one. */
  readonly mrs?: Mrs;
  readonly start: number;
  readonly end: number;
  /** As unified in the whole tree. Views of different nodes of one tree share their shared matrices. */
  readonly features: View;
  /** The rule or entry that built the node. */
  readonly builtBy: Location;
  /** The node's place in the forest that it was read from. */
  readonly analysis?: Analysis;
  readonly children: readonly (Tree | Leaf)[];
}

export interface Leaf {
  readonly kind: "word";
  /** As typed; an entry of several words is one leaf. */
  readonly word: string;
  /** The value of the entry's gloss feature, whether a field or an equation set it. */
  readonly gloss?: string;
  /** For a word that affix rules built: the entry's own word, and the names of its affixes, innermost first, less `+0`. */
  readonly stem?: string;
  readonly affixes?: readonly string[];
  readonly start: number;
  readonly end: number;
}

/** Minimal Recursion Semantics. A variable that occurs twice is one object. */
export interface Mrs {
  readonly top: MrsVariable | undefined;
  readonly index: MrsVariable | undefined;
  readonly predications: readonly Predication[];
  readonly handleConstraints: readonly MrsConstraint[];
  /** Undefined if the grammar does not use them. */
  readonly individualConstraints: readonly MrsConstraint[] | undefined;
}

export interface Predication {
  readonly predicate: MrsConstant;
  readonly label: MrsVariable;
  readonly roles: readonly (readonly [role: string, value: MrsVariable | MrsConstant])[];
}

export interface MrsVariable {
  readonly sort: string;
  readonly number: number;
  readonly properties: readonly (readonly [name: string, value: string])[];
}

/** A string, or the name of a type. */
export interface MrsConstant {
  readonly text: string;
  readonly isString: boolean;
}

export interface MrsConstraint {
  readonly left: MrsVariable;
  readonly relation: string;
  readonly right: MrsVariable;
}
