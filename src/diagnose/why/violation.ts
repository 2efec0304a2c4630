/** What tracing an analysis finds. */
import type { Analysis } from "../../earley/forest/analysis.js";
import type { Label } from "../../features/labels.js";
import type { Structure } from "../../features/store.js";
import type { Atom } from "../../features/symbols.js";
import type { Test } from "../../grammar/rule.js";
import type { Location } from "../../messages/source.js";
import type { Descriptor } from "../../notation/declarations.js";

/** Where a value is written, and which node of the analysis brought it in. */
export interface Origin {
  readonly location: Location;
  readonly template: string | undefined;
  /** In analysed text, the descriptor that brought the template in. */
  readonly descriptor?: Descriptor;
  readonly node: Analysis | undefined;
  /** The words that supplied this value, from left to right. If there are any, `node` is the first, or its stem or one of its affixes. */
  readonly words: readonly Analysis[];
}

export interface FoundValue {
  readonly value: string;
  readonly origin: Origin | undefined;
  /** If a rule supplied it, the word that leaves no other rule to choose. */
  readonly selector?: Analysis;
  /** In a well-formed structure: the type that this one clashes with, and the rule or entry that is most to blame. */
  readonly typed?: { readonly against: Atom; readonly contribution: Contribution | undefined };
}

/** The type that the DAG of a rule or entry, by itself, has at a path. */
export interface Contribution {
  readonly node: Analysis;
  readonly dag: Structure;
  readonly path: readonly Label[];
  readonly type: Atom;
}

export type Violation =
  | {
      readonly kind: "clash";
      /** The phrase whose rule failed, and how many daughters it had taken by then, the clashing one included. */
      readonly node: Analysis;
      readonly taken: number;
      /** From the root of the rule's DAG; it may be empty if no path leads from there to the clash. */
      readonly path: readonly Label[];
      /** The number of nodes in the two values, all of which are given up. */
      readonly overruled: number;
      /** What the rule and its earlier daughters asked for, and what was found. */
      readonly values: readonly [FoundValue, FoundValue];
      /** No values clash, but the path leads back to a node on its way. */
      readonly isCyclic?: boolean;
    }
  | { readonly kind: "test"; readonly node: Analysis; readonly test: Test; readonly values: readonly FoundValue[] };
