import { anyOf, conditionsOn } from "../../features/conditions.js";
import { freeze } from "../../features/freeze.js";
import { isFeature, type Label, OR, TYPE } from "../../features/labels.js";
import { cellsWith } from "../../features/reach.js";
import type { Structure } from "../../features/store.js";
import { TypeHierarchy } from "../../features/type-hierarchy.js";
import { DeclaredType } from "../../features/type-order.js";
import * as say from "../../messages/grammar.js";
import type { InstanceSettings, TypeDeclaration, Value } from "../../notation/declarations.js";
import { stronglyConnected } from "../../support/graph.js";
import { nearSpellings } from "../../support/near-spellings.js";
import { Definitions } from "./definitions.js";
import type { Describer } from "./describer.js";
import { checkInstances } from "./type-instances.js";

/** Looking for near spellings takes time for every type, so only the first faults get them. */
const MAX_HINTS = 100;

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
      // A type has a single constraint, so its alternatives are always kept as a disjunction.
      scope.keepsAlternatives = true;
      if (!describer.describe(scope, declaration.body)) return false;
      readings.push(freeze(workspace, workspace.list([scope.root])));
      return true;
    });
    if (readings.length > 0) constraints.set(type, freeze(workspace, anyOf(workspace, readings)));
  }
  for (const [type, constraint] of constraints) type.constraint = constraint;
  introduceFeatures(describer, types, hierarchy, (_, { constraint }) =>
    constraint === undefined ? [] : featuresOf(describer, constraint),
  );
  hierarchy.inherit(recursiveTypes(describer, hierarchy));
  if (!diagnostics.hasErrors) checkInstances(describer, types, hierarchy);
}

/** The same for types that every node has. Each is expanded when it is first needed. */
export function defineTypes(describer: Describer, settings: InstanceSettings): Definitions {
  const { workspace, diagnostics } = describer;
  const { symbols, logic } = workspace;
  const types = hierarchyOf(describer, settings.topType);
  const hierarchy = new TypeHierarchy([...types.values()]);
  hierarchy.aboveStrings = hierarchy.declared.filter(({ name }) => name === settings.stringType);
  const definitions = new Definitions(symbols, hierarchy, types, settings);
  logic.types = hierarchy;
  logic.expander = definitions;
  const labelsIn = (value: Value): Label[] =>
    value.kind === "matrix"
      ? value.features.map(({ label }) => symbols.label(label)).concat(value.includes?.flatMap(labelsIn) ?? [])
      : [];
  // Most types only name their parents.
  const described = new Map([...types].filter(([{ body, addenda }]) => body.length > 0 || addenda));
  introduceFeatures(describer, described, hierarchy, (declaration) =>
    partsOf(declaration).flatMap(({ body }) =>
      body.flatMap((it) => (it.kind === "equation" ? labelsIn(it.value) : [])),
    ),
  );
  for (const declaration of described.keys())
    for (const part of partsOf(declaration)) definitions.checkNames(part, diagnostics);
  return definitions;
}

const partsOf = (declaration: TypeDeclaration): TypeDeclaration[] => [declaration, ...(declaration.addenda ?? [])];

/** The declarations, without duplicates, supertypes first. */
function hierarchyOf(describer: Describer, topType?: string): Map<TypeDeclaration, DeclaredType> {
  const byName = new Map<string, TypeDeclaration>();
  for (const declaration of describer.declarations.types) {
    if (byName.has(declaration.name)) describer.report(say.repeatedType(declaration.name), declaration);
    else byName.set(declaration.name, declaration);
  }
  const lookUpParents = ({ parents, source }: TypeDeclaration, found: TypeDeclaration[]): void => {
    for (let nth = 0; nth < parents.length; nth++) {
      const { name, at } = parents[nth];
      const parent = byName.get(name);
      if (parent) found.push(parent);
      if (parent || name === topType) continue;
      const near = describer.diagnostics.all.length < MAX_HINTS ? nearSpellings(name, byName.keys()) : [];
      describer.report(
        (topType ? say.typeWithoutDefinition : say.undefinedType)(name, near),
        { source, at },
        name.length,
      );
    }
  };
  const parents = new Map<TypeDeclaration, TypeDeclaration[]>();
  byName.forEach((declaration) => {
    const found: TypeDeclaration[] = [];
    lookUpParents(declaration, found);
    if (declaration.addenda) for (const addendum of declaration.addenda) lookUpParents(addendum, found);
    parents.set(declaration, found);
  });
  const parentsOf = (declaration: TypeDeclaration): TypeDeclaration[] => parents.get(declaration) ?? [];
  const components = stronglyConnected(byName.values(), parentsOf);
  for (const component of components) {
    const [first] = component;
    if (component.length > 1 || parentsOf(first).includes(first)) {
      describer.report(say.typeCycle(component.map(({ name }) => name)), first);
    }
  }
  const types = new Map<TypeDeclaration, DeclaredType>();
  for (const declaration of components.flat()) {
    // A parent that has not been made yet closes a cycle, and is left out.
    const made = parentsOf(declaration)
      .map((parent) => types.get(parent))
      .filter((parent) => parent !== undefined);
    types.set(declaration, new DeclaredType(declaration.name, types.size, made.length > 1 ? [...new Set(made)] : made));
  }
  return types;
}

function introduceFeatures(
  describer: Describer,
  types: ReadonlyMap<TypeDeclaration, DeclaredType>,
  { introducers, universal, order }: TypeHierarchy,
  featuresIn: (declaration: TypeDeclaration, type: DeclaredType) => readonly Label[],
): void {
  const { workspace } = describer;
  for (const [declaration, type] of types) {
    for (const label of featuresIn(declaration, type)) {
      const earlier = introducers.get(label);
      if (!earlier) introducers.set(label, type);
      else if (!universal.has(label) && !order.isAtOrAbove(earlier, type)) {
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
function recursiveTypes({ workspace }: Describer, hierarchy: TypeHierarchy): Set<DeclaredType> {
  // A type is two vertices: itself, for its own constraint, and its index, for filling it in with all that it inherits.
  const successorsOf = (vertex: DeclaredType | number): (DeclaredType | number)[] => {
    if (typeof vertex === "number") {
      const type = hierarchy.declared[vertex];
      return [type, ...type.parents.map(({ index }) => index)];
    }
    if (vertex.constraint === undefined) return [];
    workspace.reset();
    return cellsWith(workspace, workspace.load(vertex.constraint), TYPE)
      .flatMap((cell) => hierarchy.nearestTo(workspace.symbols, workspace.get(cell, TYPE) as number))
      .map(({ index }) => index);
  };
  const cycles = stronglyConnected(hierarchy.declared, successorsOf).filter(({ length }) => length > 1);
  return new Set(cycles.flat().filter((vertex) => typeof vertex !== "number"));
}
