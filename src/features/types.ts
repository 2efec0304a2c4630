import { FILLED, isFeature, type Label, TYPE } from "./labels.js";
import { cellsWith } from "./reach.js";
import { hasFeatures } from "./special-arcs.js";
import type { Structure } from "./store.js";
import type { Atom, Symbols } from "./symbols.js";
import { unify } from "./unify.js";
import type { Node, Workspace } from "./workspace.js";

export interface DeclaredType {
  readonly name: string;
  /** A bit for each declared type at or below this one. */
  readonly members: bigint;
  /** What the declaration itself says, without what it inherits. */
  constraint?: Structure;
  /** The type occurs inside its own features, so a bare use of it is not filled in. */
  isRecursive: boolean;
}

/**
 * A type is the set of declared types at or below it. The most general common subtype is then an intersection, and an
 * intersection that no declaration names is the type "made for them", named after its nearest declared supertypes.
 */
export class TypeHierarchy {
  /** The type that introduces each feature. */
  readonly introducers = new Map<Label, DeclaredType>();
  /** Features that fit every type. */
  readonly universal = new Set<Label>();
  private readonly byName: Map<string, DeclaredType>;
  private readonly supertypeCache = new Map<bigint, DeclaredType[]>();

  constructor(readonly declared: readonly DeclaredType[]) {
    this.byName = new Map(declared.map((type) => [type.name, type]));
  }

  named(symbols: Symbols, name: string): Atom | undefined {
    const type = this.byName.get(name);
    return type && this.atomFor(symbols, type.members);
  }

  meet(symbols: Symbols, a: Atom, b: Atom): Atom | undefined {
    const members = membersOf(symbols, a) & membersOf(symbols, b);
    return members === 0n ? undefined : this.atomFor(symbols, members);
  }

  /** The most specific common supertype, if there is any. */
  join(symbols: Symbols, a: Atom, b: Atom): Atom | undefined {
    const common = this.supertypes(membersOf(symbols, a) | membersOf(symbols, b));
    if (common.length === 0) return undefined;
    const members = common.reduce((all, type) => all & type.members, -1n);
    return this.atomFor(symbols, members);
  }

  subsumes(symbols: Symbols, general: Atom, specific: Atom): boolean {
    return includes(membersOf(symbols, general), membersOf(symbols, specific));
  }

  /** The declared types at or above a set. */
  supertypes(members: bigint): DeclaredType[] {
    let found = this.supertypeCache.get(members);
    if (!found) {
      found = this.declared.filter((type) => includes(type.members, members));
      this.supertypeCache.set(members, found);
    }
    return found;
  }

  atomFor(symbols: Symbols, members: bigint): Atom {
    return symbols.keyedAtom(`type ${members.toString(32)}`, () => {
      const above = this.supertypes(members);
      const nearest = above.filter((type) => !above.some((low) => low !== type && includes(type.members, low.members)));
      return { kind: "type", members, text: nearest.map((type) => type.name).join("&") };
    });
  }
}

export function includes(outer: bigint, inner: bigint): boolean {
  return (outer & inner) === inner;
}

function membersOf(symbols: Symbols, type: Atom): bigint {
  return symbols.meaningAs(type, "type").members;
}

export function typedCell(workspace: Workspace, type: Atom): Node {
  return workspace.cellWith([[TYPE, type]]);
}

/** Thrown when filling in types keeps making nodes that need filling in. */
export class EndlessType extends Error {}

/** Narrows every typed node under `root` to fit its features, and unifies in the constraints of its type. */
export function fillTypes(workspace: Workspace, root: Node, types: TypeHierarchy): boolean {
  for (let round = 0; ; round++) {
    if (round > workspace.logic.limits.maxNesting) throw new EndlessType();
    let changed = false;
    for (const cell of cellsWith(workspace, root, TYPE)) {
      const state = (): string => `${workspace.get(cell, TYPE)} ${workspace.get(cell, FILLED)}`;
      const old = state();
      if (!narrow(workspace, cell, types) || !fillType(workspace, cell, types, false)) {
        workspace.clash &&= { ...workspace.clash, isIllTyped: true };
        return false;
      }
      changed ||= state() !== old;
    }
    if (!changed) return true;
  }
}

function narrow(workspace: Workspace, cell: Node, types: TypeHierarchy): boolean {
  const { symbols } = workspace;
  for (const [label, value] of workspace.arcs(cell)) {
    if (!isFeature(label) || types.universal.has(label)) continue;
    const type = workspace.get(cell, TYPE) as Atom;
    const introducer = types.introducers.get(label);
    const narrowed = introducer && types.meet(symbols, type, types.atomFor(symbols, introducer.members));
    if (narrowed === undefined) {
      const feature = workspace.cellWith([[label, value]]);
      workspace.clash = { base: cell, path: [], left: typedCell(workspace, type), right: feature };
      return false;
    }
    if (narrowed !== type) workspace.set(cell, TYPE, narrowed);
  }
  return true;
}

/** With `evenIfBare`, also fills in a recursive type that has no features yet. */
export function fillType(workspace: Workspace, cell: Node, types: TypeHierarchy, evenIfBare: boolean): boolean {
  const type = workspace.get(cell, TYPE);
  if (type === undefined || workspace.get(cell, FILLED) === type) return true;
  const above = types.supertypes(membersOf(workspace.symbols, type));
  if (above.every(({ constraint }) => constraint === undefined)) return true;
  if (!evenIfBare && above.some(({ isRecursive }) => isRecursive) && !hasFeatures(workspace, cell)) return true;
  workspace.set(cell, FILLED, type);
  return above.every(
    ({ constraint }) => constraint === undefined || unify(workspace, cell, workspace.load(constraint)),
  );
}
