import type { View } from "../../features/view.js";
import type { Location } from "../../messages/source.js";
import type { Analysis } from "./analysis.js";

/** A node of one parse. A tree can be as deep as its sentence is long, so nothing may recurse over one. */
export interface Tree {
  readonly kind: "phrase";
  /** The category alone: no index, no slash; for an `X` node, what it came to be. */
  readonly category: string;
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
