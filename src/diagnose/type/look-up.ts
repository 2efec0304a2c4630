/** What a grammar says about one of its types. */
import { settle } from "../../features/settle.js";
import { Store } from "../../features/store.js";
import type { DeclaredType } from "../../features/type-order.js";
import { fillType, typedCell } from "../../features/types.js";
import { emptyMatrix, type View } from "../../features/view.js";
import { type Presentation, Viewer } from "../../features/viewer.js";
import { constraintOf } from "../../features/well-formed.js";
import { type Node, Workspace } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { Location } from "../../messages/source.js";
import type { InstanceDeclaration } from "../../notation/declarations.js";

export interface TypeDescription {
  readonly name: string;
  /** An instance is no type and has no children, but it is looked up in the same way. */
  readonly kind: "type" | "instance";
  /** Its definition, then each addendum. A built-in type has none. */
  readonly locations: readonly Location[];
  readonly documentation: string | undefined;
  readonly parents: readonly string[];
  readonly children: readonly string[];
  /** The features that no more general type has. */
  readonly introduces: readonly string[];
  /** With all that it inherits. Undefined for an instance that contradicts itself. */
  readonly constraint: View | undefined;
}

/** A type, or else an instance. Undefined if the grammar has neither of this name. */
export function lookUpType(grammar: Grammar, written: string): TypeDescription | undefined {
  const { declarations, definitions, logic, names } = grammar;
  const { types: hierarchy } = logic;
  if (!hierarchy) return undefined;
  const name = definitions ? written.toLowerCase() : written;
  const top = definitions?.settings.topType;
  const namesOf = (types: readonly { name: string }[]): string[] => types.map((type) => type.name);
  const nothing = { locations: [], documentation: undefined, parents: [], children: [], introduces: [] };
  if (name === top) {
    const children = namesOf(hierarchy.declared.filter(({ parents }) => parents.length === 0)).sort();
    return { ...nothing, name, kind: "type", children, constraint: emptyMatrix() };
  }

  const workspace = new Workspace(new Store(grammar.store), logic);
  // Which values are one is part of what a type says, even where they have no features.
  const presentation: Presentation = {
    nameOf: (label, value) => names.nameOf(label, value),
    rankOf: (label) => names.rankOf(label),
    lists: names.lists,
    sharesBareTypes: true,
  };
  const viewOf = (node: Node | undefined): View | undefined =>
    node === undefined ? undefined : new Viewer(workspace, presentation, "whole").view(node);
  const type = hierarchy.declared.find((it) => it.name === name);
  if (!type) {
    const instance = instancesOf(grammar).find((it) => it.name.toLowerCase() === name);
    if (!instance) return undefined;
    const { documentation, parents } = instance;
    const constraint = viewOf(definitions?.describe(workspace, instance));
    const own = { name: instance.name, locations: [instance], documentation, parents: namesOf(parents), constraint };
    return { ...nothing, ...own, kind: "instance" };
  }
  const parts = declarations.types.filter((it) => it.name === name).flatMap((it) => [it, ...(it.addenda ?? [])]);
  return {
    name,
    kind: "type",
    locations: parts,
    documentation: parts.flatMap((part) => part.documentation ?? []).join("\n") || undefined,
    parents: type.parents.length === 0 && top ? [top] : namesOf(type.parents),
    children: namesOf(type.children).sort(),
    introduces: [...hierarchy.introducers].flatMap(([label, introducer]) =>
      introducer === type ? workspace.symbols.labelName(label) : [],
    ),
    constraint: viewOf(filledIn(workspace, type)),
  };
}

/** The names that `lookUpType` knows. */
export function typeNames(grammar: Grammar): string[] {
  return [...(grammar.logic.types?.declared ?? []), ...instancesOf(grammar)].map(({ name }) => name);
}

function instancesOf({ declarations, definitions }: Grammar): InstanceDeclaration[] {
  return [...new Set([...declarations.instances, ...(definitions?.settings.labels ?? [])])];
}

function filledIn(workspace: Workspace, { index }: DeclaredType): Node | undefined {
  const { types, expander } = workspace.logic;
  if (!types) return undefined;
  const type = types.atomFor(workspace.symbols, index);
  if (expander) {
    const constraint = constraintOf(workspace, type);
    return constraint === undefined ? undefined : workspace.load(constraint);
  }
  const root = typedCell(workspace, type);
  return fillType(workspace, root, types, true) && settle(workspace, root) ? root : undefined;
}
