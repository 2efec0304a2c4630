/** Looking up a type. */

import { lookUpType, type TypeDescription, typeNames } from "../diagnose/type/look-up.js";
import { stoppedBy } from "../earley/stopped.js";
import { noSuchType } from "../messages/semantics.js";
import { placeOf } from "../messages/source.js";
import { nearSpellings } from "../support/near-spellings.js";
import { type FeatureStructure, structureData } from "./data.js";
import type { LoadedGrammar } from "./load.js";

export type { TypeDescription };

export interface TypeResult {
  readonly name: string;
  /** In a TDL grammar, a name that is no type may be that of a rule, entry, root or label. */
  readonly kind: "type" | "instance";
  /** Its definition, then each addendum. */
  readonly defined: readonly { readonly file: string; readonly line: number }[];
  readonly documentation?: string;
  readonly parents: readonly string[];
  readonly children: readonly string[];
  /** The features that no more general type has. */
  readonly introduces: readonly string[];
  /** With all that it inherits. Null for an instance that contradicts itself. */
  readonly constraint: FeatureStructure | null;
}

/** Undefined if there is no such type. Throws `Stopped` if its constraint is too large to list. */
export function describeType({ compiled }: LoadedGrammar, name: string): TypeDescription | undefined {
  try {
    return lookUpType(compiled, name);
  } catch (fault) {
    throw stoppedBy(fault, compiled.logic.limits);
  }
}

export function missingTypeNote({ compiled }: LoadedGrammar, name: string): string {
  const known = typeNames(compiled);
  return noSuchType(name, known.length > 0 ? nearSpellings(name, known) : undefined);
}

export const typesBeginning = ({ compiled }: LoadedGrammar, begun: string): string[] =>
  typeNames(compiled).filter((name) => name.startsWith(begun));

export function typeData(description: TypeDescription): TypeResult {
  const { name, kind, locations, documentation, parents, children, introduces, constraint } = description;
  return {
    name,
    kind,
    defined: locations.map(placeOf),
    ...(documentation !== undefined && { documentation }),
    parents,
    children,
    introduces,
    constraint: constraint ? structureData(constraint) : null,
  };
}
