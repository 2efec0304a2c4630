/**
 * Checks that each type can have an instance. Filling in every type from nothing would be quadratic in a deep
 * hierarchy. So each type hands its subtypes a summary: its constraints unified with its parents' summaries, less the
 * features that nothing below can add to. A type is filled in whole only if it has no summary, as when it is faulty.
 */
import { freeze } from "../../features/freeze.js";
import { isFeature, type Label } from "../../features/labels.js";
import { settle } from "../../features/settle.js";
import { isTag, type Structure } from "../../features/store.js";
import type { TypeHierarchy } from "../../features/type-hierarchy.js";
import type { DeclaredType } from "../../features/type-order.js";
import { fillType, typedCell } from "../../features/types.js";
import { unify } from "../../features/unify.js";
import type { Node, Workspace } from "../../features/workspace.js";
import { contradictoryType } from "../../messages/grammar.js";
import type { TypeDeclaration } from "../../notation/declarations.js";
import { addTo } from "../../support/groups.js";
import type { Describer } from "./describer.js";

/** `types` has supertypes first. The subtypes of a faulty type are not reported again. */
export function checkInstances(
  describer: Describer,
  types: ReadonlyMap<TypeDeclaration, DeclaredType>,
  hierarchy: TypeHierarchy,
): void {
  const { workspace } = describer;
  const summaries = new Summaries(workspace, hierarchy);
  const sound = new Set<DeclaredType>();
  for (const [declaration, type] of types) {
    if (!type.parents.every((parent) => sound.has(parent))) continue;
    describer.eachReading(declaration, `the type "${type.name}"`, (scope) => {
      if (summaries.add(type)) sound.add(type);
      else {
        workspace.clash = undefined;
        scope.root = typedCell(workspace, hierarchy.atomFor(workspace.symbols, type.index));
        if (fillType(workspace, scope.root, hierarchy, true) && settle(workspace, scope.root)) sound.add(type);
        else {
          const clash = describer.contradictionIn(scope);
          if (clash) describer.report(contradictoryType(type.name, clash), declaration);
        }
      }
      return true;
    });
  }
}

class Summaries {
  private readonly known = new Map<DeclaredType, Structure>();
  /** For each feature, the types whose constraints have it at the root, supertypes first. */
  private readonly users = new Map<Label, DeclaredType[]>();

  constructor(
    private readonly workspace: Workspace,
    private readonly hierarchy: TypeHierarchy,
  ) {
    for (const type of hierarchy.declared) for (const label of this.labelsOf(type)) addTo(this.users, label, type);
  }

  /** True if the type has a summary, which proves that it can have an instance. */
  add(type: DeclaredType): boolean {
    const { workspace, known } = this;
    const parts = new Set(type.parents.map((parent) => known.get(parent)));
    if (type.constraint !== undefined) parts.add(this.isMatrix(type.constraint, type) ? type.constraint : undefined);
    else if (parts.size === 1) {
      const [inherited] = parts;
      // With nothing new, the type is as sound as its parents, unless their constraints depend on the node's type.
      if (inherited !== undefined) known.set(type, inherited);
      return inherited !== undefined;
    }
    const root = workspace.emptyCell();
    for (const part of parts) if (part === undefined || !unify(workspace, root, workspace.load(part))) return false;
    if (!settle(workspace, root)) return false;
    if (type.children.length > 0) known.set(type, this.summaryOf(type, root));
    return true;
  }

  /** A constraint that says something of the node itself, or leads back to it, depends on the node's type. */
  private isMatrix(constraint: Structure, type: DeclaredType): boolean {
    return constraint >= 0 && !isTag(this.workspace.store.rootOf(constraint)) && this.labelsOf(type).every(isFeature);
  }

  private summaryOf(type: DeclaredType, root: Node): Structure {
    const { workspace, hierarchy } = this;
    // By way of a shared node, a negation or disjunction under one feature can restrict another.
    if (workspace.logic.hasConditions) {
      const whole = freeze(workspace, root);
      if (workspace.store.sharedCount(whole) > 0) return whole;
    }
    for (const label of this.labelsOf(type)) {
      const users = this.users.get(label) as DeclaredType[];
      const isFinal = users.at(-1) === type && users.every((user) => hierarchy.order.isAtOrAbove(user, type));
      if (isFinal) workspace.remove(root, label);
    }
    return freeze(workspace, root);
  }

  private labelsOf({ constraint }: DeclaredType): Label[] {
    const { store } = this.workspace;
    if (constraint === undefined || constraint < 0) return [];
    const root = store.resolve(constraint, store.rootOf(constraint));
    return Array.from({ length: store.arcCount(root) }, (_, arc) => store.labelAt(root, arc));
  }
}
