import { anyOf, conditionsOn } from "../features/conditions.js";
import { freeze } from "../features/freeze.js";
import { stronglyConnected } from "../features/graph.js";
import { isFeature, OR, TYPE } from "../features/labels.js";
import { cellsWith } from "../features/reach.js";
import { settle } from "../features/settle.js";
import type { Structure } from "../features/store.js";
import { type DeclaredType, fillType, includes, TypeHierarchy, typedCell } from "../features/types.js";
import type { TypeDeclaration } from "../notation/declarations.js";
import * as say from "../notation/messages/grammar.js";
import type { Describer } from "./describer.js";
import { nearSpellings } from "./spelling.js";

/** Builds the hierarchy, makes it the workspace's, and checks that every type can have an instance. */
export function declareTypes(describer: Describer): void {
  const { workspace, names, diagnostics } = describer;
  const types = hierarchyOf(describer);
  if (types.size === 0) return;
  const hierarchy = new TypeHierarchy([...types.values()]);
  workspace.logic.types = hierarchy;
  for (const label of [names.category, names.lexical, names.gloss, names.rootGloss]) hierarchy.universal.add(label);

  const constraints = new Map<DeclaredType, Structure>();
  for (const [declaration, type] of types) {
    if (declaration.body.length === 0) continue;
    const readings: Structure[] = [];
    describer.eachReading(declaration, `the type "${type.name}"`, (scope) => {
      // A type is one thing, so its alternatives always stay open.
      scope.keepsAlternatives = true;
      if (!describer.describe(scope, declaration.body)) return false;
      readings.push(freeze(workspace, workspace.list([scope.root])));
      return true;
    });
    if (readings.length > 0) constraints.set(type, freeze(workspace, anyOf(workspace, readings)));
  }
  for (const [type, constraint] of constraints) type.constraint = constraint;
  introduceFeatures(describer, types, hierarchy);
  markRecursive(describer, hierarchy);
  if (diagnostics.hasErrors) return;

  for (const [declaration, type] of types) {
    describer.eachReading(declaration, `the type "${type.name}"`, (scope) => {
      scope.root = typedCell(workspace, hierarchy.atomFor(workspace.symbols, type.members));
      if (fillType(workspace, scope.root, hierarchy, true) && settle(workspace, scope.root)) return true;
      const clash = describer.contradictionIn(scope);
      if (clash) describer.report(say.contradictoryType(type.name, clash), declaration);
      return true;
    });
  }
}

/** The sound declarations, supertypes first. */
function hierarchyOf(describer: Describer): Map<TypeDeclaration, DeclaredType> {
  const byName = new Map<string, TypeDeclaration>();
  for (const declaration of describer.declarations.types) {
    if (byName.has(declaration.name)) describer.report(say.repeatedType(declaration.name), declaration);
    else byName.set(declaration.name, declaration);
  }
  const parentsOf = ({ parents, source }: TypeDeclaration): TypeDeclaration[] =>
    parents.flatMap(({ name, at }) => {
      const parent = byName.get(name);
      if (!parent)
        describer.report(say.undefinedType(name, nearSpellings(name, byName.keys())), { source, at }, name.length);
      return parent ?? [];
    });
  const components = stronglyConnected(byName.values(), parentsOf);
  for (const component of components) {
    const [first] = component;
    if (component.length > 1 || parentsOf(first).includes(first)) {
      describer.report(say.typeCycle(component.map(({ name }) => name)), first);
    }
  }
  const ordered = components.flat();
  const members = new Map(ordered.map((declaration, index) => [declaration, 1n << BigInt(index)]));
  const membersOf = (declaration: TypeDeclaration): bigint => members.get(declaration) ?? 0n;
  for (const declaration of ordered.toReversed()) {
    for (const parent of parentsOf(declaration)) members.set(parent, membersOf(parent) | membersOf(declaration));
  }
  return new Map(ordered.map((it) => [it, { name: it.name, members: membersOf(it), isRecursive: false }]));
}

function introduceFeatures(
  describer: Describer,
  types: ReadonlyMap<TypeDeclaration, DeclaredType>,
  { introducers, universal }: TypeHierarchy,
): void {
  const { workspace } = describer;
  for (const [declaration, type] of types) {
    if (type.constraint === undefined) continue;
    for (const label of featuresOf(describer, type.constraint)) {
      const earlier = introducers.get(label);
      if (!earlier) introducers.set(label, type);
      else if (!includes(earlier.members, type.members) && !universal.has(label)) {
        const feature = workspace.symbols.labelName(label);
        describer.report(say.featureIntroducedTwice(feature, earlier.name, type.name), declaration);
      }
    }
  }
}

/** The features that a constraint names at its root, in its alternatives too. */
function featuresOf(describer: Describer, constraint: Structure): number[] {
  const { workspace } = describer;
  const named = (node: number): number[] => [
    ...workspace.arcs(node).flatMap(([label]) => (isFeature(label) ? label : [])),
    ...conditionsOn(workspace, node)
      .flatMap(({ kind, structures }) => (kind === OR ? structures : []))
      .flatMap((alternative) => named(workspace.members(workspace.load(alternative))[0])),
  ];
  return named(workspace.load(constraint));
}

/** A type is recursive if filling it in could lead to filling it in again. */
function markRecursive({ workspace }: Describer, hierarchy: TypeHierarchy): void {
  const filledInside = ({ constraint }: DeclaredType): DeclaredType[] =>
    constraint === undefined
      ? []
      : cellsWith(workspace, workspace.load(constraint), TYPE).flatMap((cell) =>
          hierarchy.supertypes(workspace.symbols.meaningAs(workspace.get(cell, TYPE) as number, "type").members),
        );
  for (const component of stronglyConnected(hierarchy.declared, filledInside)) {
    const isCycle = component.length > 1 || filledInside(component[0]).includes(component[0]);
    for (const type of component) type.isRecursive = isCycle;
  }
}
