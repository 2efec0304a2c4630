/** Which declared types are above which. It searches the hierarchy when asked, since a table would be quadratic. */
import type { Structure } from "./store.js";

export class DeclaredType {
  readonly children: DeclaredType[] = [];
  /** What the declaration itself says, without what it inherits. */
  constraint: Structure | undefined = undefined;

  /** `index` numbers the types from 0, each after its parents. */
  constructor(
    readonly name: string,
    readonly index: number,
    readonly parents: readonly DeclaredType[],
  ) {
    for (const parent of parents) parent.children.push(this);
  }
}

const MAX_REMEMBERED = 1_000_000;

export class TypeOrder {
  /** By index, as are the arrays below: the length of the longest chain of supertypes. */
  private readonly depth: Int32Array;
  /** In a spanning tree, a type and its subtypes take `size` places from `place` on (Agrawal et al. 1989). */
  private readonly place: Int32Array;
  private readonly size: Int32Array;
  /** Whether a type at or above this one, or at or below it, has several parents. */
  private readonly hasMergeAbove: Uint8Array;
  private readonly hasMergeBelow: Uint8Array;
  private readonly searched = new Map<number, boolean>();

  constructor(types: readonly DeclaredType[]) {
    const { length } = types;
    const [depth, place, size, treeParent] = [0, 0, 1, -1].map((value) => new Int32Array(length).fill(value));
    [this.depth, this.place, this.size] = [depth, place, size];
    this.hasMergeAbove = new Uint8Array(length);
    this.hasMergeBelow = new Uint8Array(length);
    for (const { index, parents } of types) {
      if (parents.length > 1) this.hasMergeAbove[index] = this.hasMergeBelow[index] = 1;
      for (const { index: parent } of parents) {
        this.hasMergeAbove[index] |= this.hasMergeAbove[parent];
        if (depth[parent] < depth[index]) continue;
        depth[index] = depth[parent] + 1;
        treeParent[index] = parent;
      }
    }
    for (const { index, parents } of types.toReversed()) {
      if (treeParent[index] >= 0) size[treeParent[index]] += size[index];
      for (const parent of parents) this.hasMergeBelow[parent.index] |= this.hasMergeBelow[index];
    }
    // The next free place under each type, shifted by one to make room for the roots.
    const free = new Int32Array(length + 1);
    for (const { index } of types) {
      place[index] = free[treeParent[index] + 1];
      free[treeParent[index] + 1] += size[index];
      free[index + 1] = place[index] + 1;
    }
  }

  /** A type is at or above itself. */
  isAtOrAbove(general: DeclaredType, specific: DeclaredType): boolean {
    const known = this.withoutSearch(general.index, specific.index);
    if (known !== undefined) return known;
    const reached = new Set(specific.parents);
    let isFound = false;
    for (const type of reached) {
      const answer = this.withoutSearch(general.index, type.index);
      isFound = answer === true;
      if (isFound) break;
      if (answer === undefined) for (const parent of type.parents) reached.add(parent);
    }
    if (this.searched.size === MAX_REMEMBERED) this.searched.clear();
    this.searched.set(general.index * this.depth.length + specific.index, isFound);
    return isFound;
  }

  /** Common subtypes of all the types, among them all the most general ones. */
  commonSubtypes(types: readonly DeclaredType[]): DeclaredType[] {
    const { depth } = this;
    const deepest = types.reduce((best, type) => (depth[type.index] > depth[best.index] ? type : best));
    const common: DeclaredType[] = [];
    const reached = new Set([deepest]);
    for (const type of reached) {
      if (types.every((other) => this.isAtOrAbove(other, type))) common.push(type);
      // A subtype can come under the other types, which are no deeper, only through a second parent.
      else for (const child of type.children) if (this.hasMergeBelow[child.index]) reached.add(child);
    }
    return common;
  }

  /** The most specific types that are at or above some member of each group, in the order of their indexes. */
  commonSupertypes([first, ...others]: readonly (readonly DeclaredType[])[]): DeclaredType[] {
    const common: DeclaredType[] = [];
    const reached = new Set(first);
    for (const type of reached) {
      if (others.every((group) => group.some((member) => this.isAtOrAbove(type, member)))) common.push(type);
      else for (const parent of type.parents) reached.add(parent);
    }
    return common
      .filter((type) => !common.some((other) => other !== type && this.isAtOrAbove(type, other)))
      .sort((a, b) => a.index - b.index);
  }

  private withoutSearch(general: number, specific: number): boolean | undefined {
    const offset = this.place[specific] - this.place[general];
    if (offset >= 0 && offset < this.size[general]) return true;
    const isRuledOut =
      specific < general ||
      this.depth[specific] <= this.depth[general] ||
      !this.hasMergeAbove[specific] ||
      !this.hasMergeBelow[general];
    return isRuledOut ? false : this.searched.get(general * this.depth.length + specific);
  }
}
