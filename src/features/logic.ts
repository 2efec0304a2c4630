import { DEFAULT_LIMITS, type Limits } from "../support/limits.js";
import type { Structure } from "./store.js";
import type { Atom } from "./symbols.js";
import type { TypeHierarchy } from "./type-hierarchy.js";

export interface TypeExpander {
  /** Builds the whole constraint of a type in a `Workspace`. Undefined if nothing can have the type. */
  expand(workspace: object, type: Atom): Structure | undefined;
}

/** Which parts of the feature logic a grammar uses. A part that is not used costs nothing. */
export interface Logic {
  types?: TypeHierarchy;
  /** Set if structures are well formed and acyclic; see `well-formed.ts`. Otherwise `settle` fills in types. */
  expander?: TypeExpander;
  /** Some structure holds a negation or a kept disjunction. */
  hasConditions: boolean;
  /** Some term, tuple or set has holes. */
  hasExpressions: boolean;
  /** `generalize` inherits negations that can no longer fail, so they must stay. */
  keepsSatisfiedNegations: boolean;
  /** An operation may tell the alternatives of a satisfied disjunction apart, so it must stay. */
  keepsSatisfiedDisjunctions: boolean;
  readonly limits: Limits;
}

export function plainLogic(limits: Limits = DEFAULT_LIMITS): Logic {
  return {
    types: undefined,
    expander: undefined,
    hasConditions: false,
    hasExpressions: false,
    keepsSatisfiedNegations: false,
    keepsSatisfiedDisjunctions: false,
    limits,
  };
}
