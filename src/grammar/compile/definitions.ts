/** Builds well-formed structures from the definitions of types and instances. See `features/well-formed.ts`. */
import { isAcyclic } from "../../features/cycle-check.js";
import { freeze } from "../../features/freeze.js";
import { type Label, TYPE } from "../../features/labels.js";
import type { TypeExpander } from "../../features/logic.js";
import { pathBetween } from "../../features/reach.js";
import { EMPTY, type Structure } from "../../features/store.js";
import type { Atom, Symbols } from "../../features/symbols.js";
import type { TypeHierarchy } from "../../features/type-hierarchy.js";
import type { DeclaredType } from "../../features/type-order.js";
import { typedCell } from "../../features/types.js";
import { EndlessType, equate } from "../../features/unify.js";
import { constraintOf, meetOf, typeOf } from "../../features/well-formed.js";
import type { Clash, Node, Workspace } from "../../features/workspace.js";
import type { Diagnostics, Message } from "../../messages/diagnostics.js";
import * as say from "../../messages/grammar.js";
import { pastLimit } from "../../messages/message.js";
import type { Source } from "../../messages/source.js";
import type { Constraint, Feature, InstanceSettings, TypeDeclaration, Value } from "../../notation/declarations.js";
import { groupedBy } from "../../support/groups.js";
import { LimitReached } from "../../support/limits.js";
import { nearSpellings } from "../../support/near-spellings.js";

/** A type's definition or addendum, an instance, or a description that a user typed. */
export interface Description {
  readonly source: Source;
  readonly parents?: TypeDeclaration["parents"];
  readonly body: readonly Constraint[];
}

/** Where a description failed, and why. */
export interface Fault {
  readonly source: Source;
  readonly at: number;
  readonly clash: say.Contradiction;
}

/** Looking for near spellings takes time for every name, so only the first faults get them. */
const MAX_HINTS = 100;
/** A node's type is its first arc. */
const TYPE_ARC = [0];

export class Definitions implements TypeExpander {
  /** Where the faults of types go as they are expanded. Set only while a grammar is loaded or checked. */
  diagnostics: Diagnostics | undefined = undefined;
  /** Why the latest description failed; undefined if it only uses a faulty type, which has its own message. */
  fault: Fault | undefined = undefined;
  /** By a declared type's index. Its atom is the same in every copy of the grammar's store. */
  private readonly atoms: readonly Atom[];
  private readonly declarations: readonly TypeDeclaration[];
  private readonly indexes = new Map<string, number>();
  /** The types whose expansions are under way, outermost first. */
  private readonly expanding: Atom[] = [];

  /** `types` has supertypes first. */
  constructor(
    private readonly symbols: Symbols,
    readonly hierarchy: TypeHierarchy,
    types: ReadonlyMap<TypeDeclaration, DeclaredType>,
    readonly settings: InstanceSettings,
  ) {
    this.declarations = [...types.keys()];
    this.atoms = hierarchy.declared.map(({ index }) => hierarchy.atomFor(symbols, index));
    for (const { name, index } of hierarchy.declared) this.indexes.set(name, index);
  }

  declarationOf(name: string): TypeDeclaration | undefined {
    return this.declarations[this.indexes.get(name) ?? -1];
  }

  /** Reports the types and features that a description's body names and that nothing defines. */
  checkNames({ source, body }: Description, diagnostics: Diagnostics): void {
    for (const constraint of body)
      if (constraint.kind === "equation") this.checkValue(constraint.value, source, diagnostics);
  }

  private checkValue(value: Value, source: Source, diagnostics: Diagnostics): void {
    const type = value.kind === "matrix" ? value.type : value.kind === "atom" && !value.quoted ? value.text : undefined;
    if (type !== undefined && !this.indexes.has(type) && type !== this.settings.topType) {
      const near = hintsFor(type, this.indexes.keys(), diagnostics);
      diagnostics.report(say.typeWithoutDefinition(type, near), source, value.at, type.length);
    }
    if (value.kind !== "matrix") return;
    const { includes, features } = value;
    for (let nth = 0; includes && nth < includes.length; nth++) this.checkValue(includes[nth], source, diagnostics);
    for (let nth = 0; nth < features.length; nth++) {
      const feature = features[nth];
      if (!this.hierarchy.introducers.has(this.symbols.knownLabel(feature.label) ?? -1))
        this.reportFeature(feature, source, diagnostics);
      this.checkValue(feature.value, source, diagnostics);
    }
  }

  private reportFeature({ label, at }: Feature, source: Source, diagnostics: Diagnostics): void {
    const known = Array.from(this.hierarchy.introducers.keys(), (it) => this.symbols.labelName(it));
    diagnostics.report(say.undefinedFeature(label, hintsFor(label, known, diagnostics)), source, at, label.length);
  }

  /** A new node. Undefined, with `fault` and `workspace.clash` set, if the description contradicts itself. */
  describe(workspace: Workspace, description: Description): Node | undefined {
    const root = workspace.emptyCell();
    const builder = new Builder(this, workspace, root, description.source);
    const holds =
      (description.parents ?? []).every(({ name, at }) => builder.narrow(root, this.typeNamed(name), at)) &&
      builder.impose(description.body);
    this.fault = builder.fault;
    return holds ? root : undefined;
  }

  expand(workspace: Workspace, type: Atom): Structure | undefined {
    const { expanding } = this;
    if (expanding.includes(type)) {
      const circle = expanding.slice(expanding.indexOf(type)).flatMap((it) => this.declared(workspace, it) ?? []);
      const [first] = circle;
      if (first)
        this.diagnostics?.report(say.typeContainsItself(circle.map(({ name }) => name)), first.source, first.at);
      return undefined;
    }
    expanding.push(type);
    try {
      for (const supertype of this.unexpandedAbove(workspace, type)) constraintOf(workspace, supertype);
      return this.expandOnce(workspace, type);
    } catch (fault) {
      const declaration = this.declared(workspace, type);
      if (!this.diagnostics || !declaration) throw fault;
      const { name, source, at } = declaration;
      this.diagnostics.report(limitMessage(fault, `the type "${name}"`, workspace), source, at, name.length);
      return undefined;
    } finally {
      expanding.pop();
    }
  }

  /** Expands the types that nothing has needed yet, for their faults; but not in a file that has more than `most`. */
  checkUnused(workspace: Workspace, diagnostics: Diagnostics, most = Number.POSITIVE_INFINITY): void {
    const unused = [...this.atoms.keys()].filter((index) => workspace.constraints.get(this.atoms[index]) === EMPTY);
    this.diagnostics = diagnostics;
    try {
      for (const indexes of groupedBy(unused, (index) => this.declarations[index].source).values())
        if (indexes.length <= most) for (const index of indexes) constraintOf(workspace, this.atoms[index]);
    } finally {
      this.diagnostics = undefined;
    }
  }

  /**
   * The features whose values are lists that compute: a list type with a feature of its own, as for appending, folds
   * its members into that feature. The members then only record how the result came about, which keeps states apart.
   */
  operandFeatures({ store, symbols }: Workspace): Label[] {
    const { hierarchy, settings } = this;
    const [list, cons] = [settings.lists.list, settings.lists.cons].map((name) => this.typeNamed(name));
    if (list === undefined) return [];
    const introducers = [...hierarchy.introducers].map(([label, { index }]) => [label, this.atoms[index]]);
    const computing = new Set(
      introducers.flatMap(([, it]) => (it !== cons && hierarchy.subsumes(symbols, list, it) ? it : [])),
    );
    return introducers.flatMap(([label, introducer]) => {
      const constraint = store.constraints.get(introducer);
      const value = constraint > 0 ? store.child(constraint, store.rootOf(constraint), label) : undefined;
      return computing.has(store.child(constraint, value, TYPE) ?? 0) ? label : [];
    });
  }

  /** Undefined for the most general type, and for a name that `checkNames` reports. */
  typeNamed(name: string): Atom | undefined {
    const index = this.indexes.get(name);
    return index === undefined ? undefined : this.atoms[index];
  }

  introducerOf(label: Label): Atom | undefined {
    const type = this.hierarchy.introducers.get(label);
    return type && this.atoms[type.index];
  }

  /** Undefined for a string, and for a type that was made as a meet. */
  private declared({ symbols }: Workspace, type: Atom): TypeDeclaration | undefined {
    return symbols.isText(type) ? undefined : this.declarations[symbols.meaningAs(type, "type").number];
  }

  /** Highest first, so that expanding them in turn does not recurse to the depth of the hierarchy. */
  private unexpandedAbove(workspace: Workspace, type: Atom): Atom[] {
    const { atoms } = this;
    const { constraints } = workspace;
    const direct = this.directlyAbove(workspace, type);
    if (direct.every(({ index }) => constraints.get(atoms[index]) !== EMPTY)) return [];
    const above = new Set(direct);
    for (const { parents } of above)
      for (let nth = 0; nth < parents.length; nth++)
        if (constraints.get(atoms[parents[nth].index]) === EMPTY) above.add(parents[nth]);
    return Array.from(above, ({ index }) => index)
      .sort((a, b) => a - b)
      .map((index) => atoms[index]);
  }

  private directlyAbove(workspace: Workspace, type: Atom): readonly DeclaredType[] {
    const nearest = this.hierarchy.nearestTo(workspace.symbols, type);
    return this.declared(workspace, type) ? nearest[0].parents : nearest;
  }

  /**
   * The constraints of the direct supertypes, each with `type` at its root and without repeats. Undefined if one is
   * faulty. Where types spell out disjunctions, a type has many supertypes that differ only in name.
   */
  private inheritedBy(workspace: Workspace, type: Atom): Structure[] | undefined {
    const { store } = workspace;
    const supertypes = this.directlyAbove(workspace, type);
    const inherited: Structure[] = [];
    const retype = [type];
    for (let nth = 0; nth < supertypes.length; nth++) {
      const constraint = constraintOf(workspace, this.atoms[supertypes[nth].index]);
      if (constraint === undefined) return undefined;
      if (inherited.length > 0 && store.differOnlyAtFirstArc(constraint, inherited[0])) continue;
      const shared = store.sharedCount(constraint);
      const root = store.withValues(shared > 0 ? store.rootOf(constraint) : constraint, TYPE_ARC, retype);
      const retyped = shared > 0 ? store.withValues(constraint, [shared], [root]) : root;
      if (store.arcCount(root) > 1 && !inherited.includes(retyped)) inherited.push(retyped);
    }
    return inherited;
  }

  private expandOnce(workspace: Workspace, type: Atom): Structure | undefined {
    const declaration = this.declared(workspace, type);
    const inherited = this.inheritedBy(workspace, type);
    if (!inherited) return undefined;
    const addsNothing = !declaration || (declaration.body.length === 0 && !declaration.addenda);
    if (addsNothing && inherited.length === 1) return inherited[0];
    const root = inherited.length > 0 ? workspace.load(inherited[0]) : typedCell(workspace, type);
    const builder = new Builder(this, workspace, root, declaration?.source);
    const inherits = (constraint: Structure, nth: number): boolean =>
      nth === 0 || builder.unify(root, workspace.load(constraint), declaration?.at ?? 0);
    const parts = declaration ? [declaration, ...(declaration.addenda ?? [])] : [];
    const holds =
      inherited.every(inherits) &&
      (parts.length > 0 ? parts.every((part) => builder.impose(part.body, part.source)) : builder.impose([]));
    if (holds) return freeze(workspace, root);
    const { fault } = builder;
    if (fault && declaration)
      this.diagnostics?.report(say.contradictoryType(declaration.name, fault.clash), fault.source, fault.at);
    return undefined;
  }
}

function hintsFor(name: string, known: Iterable<string>, diagnostics: Diagnostics): string[] {
  return diagnostics.all.length < MAX_HINTS ? nearSpellings(name, known) : [];
}

/** Words a limit that was met while `subject` was being built. An error that is not a limit is thrown again. */
export function limitMessage(fault: unknown, subject: string, { logic }: Workspace): Message {
  if (fault instanceof EndlessType) return say.endlessConstraints(subject);
  if (fault instanceof LimitReached) return pastLimit(subject, fault.limit, logic.limits);
  throw fault;
}

/** Makes one node more specific, term by term. The node is well formed after each step. */
class Builder {
  fault: Fault | undefined = undefined;
  private readonly tags = new Map<string, Node>();
  /** Whether anything has been unified that could close a cycle. */
  private mayBeCyclic = false;
  private at = 0;
  /** Whether the root is a type that is being defined, so that no feature can change its type. */
  private readonly isType: boolean;

  constructor(
    private readonly definitions: Definitions,
    private readonly workspace: Workspace,
    private readonly root: Node,
    private source: Source | undefined,
  ) {
    this.isType = !workspace.isEmpty(root);
  }

  /** Tags hold throughout one body. */
  impose(body: readonly Constraint[], source = this.source): boolean {
    const { workspace, root } = this;
    this.source = source;
    this.tags.clear();
    for (const constraint of body) {
      if (constraint.kind === "equation" && !this.constrain(root, constraint.value)) return false;
    }
    const isSound = !this.mayBeCyclic || isAcyclic(workspace, root) || this.fails(this.at);
    this.mayBeCyclic = false;
    return isSound;
  }

  narrow(node: Node, type: Atom | undefined, at: number): boolean {
    const { workspace } = this;
    if (type === undefined) return true;
    const own = typeOf(workspace, node);
    if (own === type || (own !== undefined && meetOf(workspace, own, type) === own)) return true;
    const constraint = constraintOf(workspace, type);
    if (constraint === undefined) return false;
    if (own !== undefined) return this.unify(node, workspace.load(constraint), at);
    workspace.forwardTo(workspace.find(node), workspace.load(constraint));
    return true;
  }

  private constrain(node: Node, value: Value): boolean {
    const { workspace, definitions } = this;
    if (value.kind === "atom") {
      const type = value.quoted ? workspace.symbols.atom(value.text) : definitions.typeNamed(value.text);
      return this.narrow(node, type, value.at);
    }
    if (value.kind === "tag") {
      const tagged = this.tags.get(value.name);
      if (tagged !== undefined) return this.unify(tagged, node, value.at);
      this.tags.set(value.name, node);
    }
    if (value.kind !== "matrix") return true;
    if (value.type !== undefined && !this.narrow(node, definitions.typeNamed(value.type), value.at)) return false;
    if (value.includes) for (const included of value.includes) if (!this.constrain(node, included)) return false;
    for (let nth = 0; nth < value.features.length; nth++) {
      const feature = value.features[nth];
      const label = workspace.symbols.knownLabel(feature.label) ?? -1;
      let child = workspace.get(node, label);
      if (child === undefined) {
        const introducer = definitions.introducerOf(label);
        // `checkNames` reports a feature that no type has.
        if (introducer === undefined) continue;
        if (!(this.isType && node === this.root) && !this.narrow(node, introducer, feature.at)) return false;
        child = workspace.get(node, label);
      }
      if (child === undefined) {
        child = workspace.emptyCell();
        workspace.set(node, label, child);
      }
      if (!this.constrain(child, feature.value)) return false;
    }
    return true;
  }

  unify(first: Node, second: Node, at: number): boolean {
    this.mayBeCyclic = true;
    this.at = at;
    return equate(this.workspace, first, second) || this.fails(at);
  }

  private fails(at: number): false {
    const { workspace, source } = this;
    const { symbols } = workspace;
    const { base, path, left, right, isCyclic } = workspace.clash as Clash;
    const nameOf = (node: Node): string => {
      const type = typeOf(workspace, node);
      if (type === undefined) return this.definitions.settings.topType;
      return symbols.isText(type) ? JSON.stringify(symbols.text(type)) : symbols.meaningAs(type, "type").text;
    };
    const labels = [...(pathBetween(workspace, this.root, base) ?? []), ...path];
    const values = [nameOf(left), nameOf(right)] as const;
    if (source)
      this.fault = { source, at, clash: { path: labels.map((it) => symbols.labelName(it)), values, isCyclic } };
    return false;
  }
}
