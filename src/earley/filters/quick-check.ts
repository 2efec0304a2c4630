/**
 * The quick check (Kiefer et al. 1999). A quick-check vector holds a structure's values at a few paths. Each path has a
 * field of bits, and each value one bit of the field; values may share a bit. The first half of a vector has the
 * bits of the values present, the second half the other bits of their fields. So two structures certainly clash if the
 * first half of one has a bit in common with the second half of the other. In well-formed structures the values are
 * types, and the second half has the bits of those types with which the one present has no meet.
 */
import { BOXED, isFeature, type Label, TYPE } from "../../features/labels.js";
import { ARC, EMPTY, FLAG_BITS, HEADER, isTag, type Store, type Stored, type Structure } from "../../features/store.js";
import type { Atom, Symbols } from "../../features/symbols.js";
import type { TypeHierarchy } from "../../features/type-hierarchy.js";
import type { Node, Workspace } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { Rule } from "../../grammar/rule.js";
import { MATRIX, quickCheckPaths } from "./quick-check-paths.js";
import { quickCheckTypePaths } from "./quick-check-types.js";

export type Vector = readonly number[];
/** Bits of values or whole fields: as long as half a vector. */
export type Mask = readonly number[];

export const MAX_WORDS = 8;
const WORD_BITS = 32;
const LOW_ATOMS = 256;
/** A power of two. */
const RECENT_SLOTS = 1 << 13;

/** The chosen paths, as a tree. */
class Branch {
  readonly children: (Branch | undefined)[] = [];
  /** The field of the path that ends here; 0 if it is only the way to other paths. */
  field = 0;
  word = 0;
  shift = 0;
  width = 0;
  readonly bits = new Map<Atom, number>();
  /** The bits of the first atoms, by negated atom; 0 until known. A grammar names most of its values before its words. */
  readonly lowBits = new Int32Array(LOW_ATOMS);
  /** What each type that has been met here adds to the two halves. See `keyOf`. */
  readonly typeBits = new Map<number, { readonly own: number; readonly others: number }>();
}

export function clashes(a: Mask | Vector, b: Vector): boolean {
  const words = b.length >> 1;
  for (let word = 0; word < words; word++) if ((a[word] & b[words + word]) !== 0) return true;
  return false;
}

export function areEqual(a: Vector, b: Vector): boolean {
  for (let word = 0; word < a.length; word++) if (a[word] !== b[word]) return false;
  return true;
}

/** Only the first half is hashed, since it determines the second. */
export function hashOf(vector: Vector, seed: number): number {
  let hash = seed;
  for (let word = 0; word < vector.length >> 1; word++) {
    hash = Math.imul(hash ^ vector[word], 0x9e3779b1);
    hash ^= hash >> 15;
  }
  return hash >> 1;
}

/** At how many of the quick-check paths the two certainly clash. */
export function clashCount(a: Vector, b: Vector): number {
  const words = b.length >> 1;
  let count = 0;
  for (let word = 0; word < words; word++)
    for (let bits = a[word] & b[words + word]; bits !== 0; bits &= bits - 1) count++;
  return count;
}

export class QuickCheck {
  /** The fields that prediction passes down. */
  readonly restrictor: Mask;
  readonly blank: Vector;
  private readonly root = new Branch();
  private readonly words: number;
  /** Set if the values are types. */
  private readonly types: TypeHierarchy | undefined;
  private readonly grammarAtoms: number;
  private readonly fields: { path: readonly Label[]; branch: Branch }[] = [];
  private readonly allFields: Mask;
  private readonly labelMasks = new Map<number, Mask>();
  private readonly draft: number[];
  /** By hash. Most items have the vector of an earlier one, and sharing it saves a third of their memory. */
  private readonly recent: Vector[];

  /** Unless `informative`, all vectors are blank and the filters go by category alone. */
  constructor(grammar: Grammar, informative: boolean) {
    const { symbols } = grammar.store;
    this.types = grammar.logic.expander && grammar.logic.types;
    this.grammarAtoms = symbols.atomCount;
    const paths = !informative ? [] : this.types ? quickCheckTypePaths(grammar, WORD_BITS) : quickCheckPaths(grammar);
    const declared = grammar.declarations.parameters.restrictor?.map(
      (path) => `${path.map((it) => symbols.knownLabel(it))}`,
    );
    // Without a `Restrictor`, prediction passes down only the category: given the lookahead, more would not pay.
    const restricted = paths.filter(({ path }) => declared?.includes(`${path}`));
    const used: number[] = [];
    for (const { path, values } of new Set([...restricted, ...paths])) {
      const width = Math.min(values.length, WORD_BITS);
      let word = used.findIndex((bits) => bits + width <= WORD_BITS);
      if (word < 0 && used.length < MAX_WORDS) word = used.push(0) - 1;
      if (word < 0) continue;
      const branch = path.reduce((parent, label) => {
        parent.children[label] ??= new Branch();
        return parent.children[label];
      }, this.root);
      Object.assign(branch, { word, width, shift: used[word], field: (2 ** width - 1) << used[word] });
      for (const [rank, value] of values.entries()) branch.bits.set(value, 1 << (branch.shift + (rank % width)));
      used[word] += width;
      this.fields.push({ path, branch });
    }
    this.words = used.length;
    this.blank = Array.from({ length: 2 * this.words }, () => 0);
    this.draft = this.blank.slice();
    this.recent = new Array(RECENT_SLOTS).fill(this.blank);
    this.allFields = this.maskOf(() => true);
    this.restrictor = this.maskOf((path) => restricted.some((other) => other.path === path));
  }

  /** The vector of the mother or of one daughter. */
  vectorOf(store: Store, dag: Structure, arc: Label): Vector {
    const node = this.words > 0 ? store.child(dag, store.rootOf(dag), arc) : undefined;
    if (node === undefined || node < 0) return this.blank;
    const { draft } = this;
    for (let word = 0; word < draft.length; word++) draft[word] = 0;
    if (this.types) this.recordTypes(store, dag, store.resolve(dag, node), this.root);
    else this.record(store, dag, store.resolve(dag, node), this.root, draft);
    return this.finishedDraft();
  }

  /** The vector of a well-formed node that has not been stored. */
  vectorAt(workspace: Workspace, node: Node | undefined): Vector {
    const { draft } = this;
    for (let word = 0; word < draft.length; word++) draft[word] = 0;
    if (node !== undefined && node >= 0) this.recordCell(workspace, node, this.root);
    return this.finishedDraft();
  }

  private finishedDraft(): Vector {
    const { draft, recent } = this;
    const slot = hashOf(draft, 0) & (RECENT_SLOTS - 1);
    if (!areEqual(recent[slot], draft)) recent[slot] = draft.slice();
    return recent[slot];
  }

  /** The fields whose values a rule's priority unions cannot change. */
  stableIn({ operations }: Rule): Mask {
    const redirected = operations.filter(({ kind }) => kind === "priority-union");
    if (redirected.some(({ path }) => path.length === 1)) return this.maskOf(() => false);
    const mask = this.allFields.slice();
    // Sharing may lead to the redirected arc by any path, so only its label can be relied on.
    for (const { path } of redirected) {
      for (let depth = 1; depth < path.length; depth++) {
        const changed = this.fieldsUnder(path[depth], depth === path.length - 1);
        for (let word = 0; word < mask.length; word++) mask[word] &= ~changed[word];
      }
    }
    return mask;
  }

  /** The fields whose paths end in the label, or with `anywhere` pass through it. */
  private fieldsUnder(label: Label, anywhere: boolean): Mask {
    const key = anywhere ? -label : label;
    const mask =
      this.labelMasks.get(key) ?? this.maskOf((path) => (anywhere ? path.includes(label) : path.at(-1) === label));
    this.labelMasks.set(key, mask);
    return mask;
  }

  /** The fields of the restrictor whose values two arcs of a DAG share. */
  sharedBy(store: Store, dag: Structure, first: Label, second: Label): Mask {
    const root = store.rootOf(dag);
    return this.maskOf((path, { word, field }) => {
      if ((this.restrictor[word] & field) === 0) return false;
      let a = store.child(dag, root, first);
      let b = store.child(dag, root, second);
      for (let depth = 0; a !== undefined && b !== undefined; depth++) {
        if (a === b && isTag(a)) return true;
        if (depth === path.length) break;
        a = store.child(dag, a, path[depth]);
        b = store.child(dag, b, path[depth]);
      }
      return false;
    });
  }

  private maskOf(includes: (path: readonly Label[], branch: Branch) => boolean): Mask {
    const mask = this.blank.slice(this.words);
    for (let index = 0; index < this.fields.length; index++) {
      const { path, branch } = this.fields[index];
      if (includes(path, branch)) mask[branch.word] |= branch.field;
    }
    return mask;
  }

  private record(store: Store, dag: Structure, skeleton: Stored, parent: Branch, vector: number[]): void {
    const { children } = parent;
    const { heap } = store;
    for (let at = skeleton + HEADER, end = at + ARC * (heap[skeleton] >> FLAG_BITS); at < end; at += ARC) {
      if (heap[at] >= children.length) break;
      const branch = children[heap[at]];
      if (branch === undefined) continue;
      let value = heap[at + 1];
      if (value > 0 && (value & 1) === 1) value = heap[dag + HEADER + (value >> 1) * ARC + 1];
      if (value > 0) {
        if (branch.children.length > 0) this.record(store, dag, value, branch, vector);
        if (branch.field === 0) continue;
        if (heap[value + HEADER] === BOXED) value = heap[value + HEADER + 1];
        else if (isFeature(heap[value + HEADER + ((heap[value] >> FLAG_BITS) - 1) * ARC])) value = MATRIX;
        else continue;
      } else if (value === 0 || branch.field === 0) continue;
      const bit = (0 - value < LOW_ATOMS && branch.lowBits[0 - value]) || this.bitOf(store.symbols, value, branch);
      if (bit === 0) continue;
      vector[branch.word] |= bit;
      vector[this.words + branch.word] |= branch.field & ~bit;
    }
  }

  /** Two different atoms can be one term, so only text has a bit. */
  private bitOf(symbols: Symbols, value: Atom, branch: Branch): number {
    if (value !== MATRIX && !symbols.isText(value)) return 0;
    // The numbers of later atoms depend on what was parsed before, and the work done must not.
    const index = Math.min(0 - value, this.grammarAtoms + 1);
    const bit = branch.bits.get(0 - index) ?? 1 << (branch.shift + (index % branch.width));
    if (index < LOW_ATOMS && index <= this.grammarAtoms) branch.lowBits[index] = bit;
    return bit;
  }

  private recordTypes(store: Store, dag: Structure, skeleton: Stored, branch: Branch): void {
    if (skeleton <= EMPTY) return;
    if (branch.field !== 0 && store.labelAt(skeleton, 0) === TYPE)
      this.recordType(store.symbols, store.valueAt(skeleton, 0), branch);
    const { children } = branch;
    for (let arc = 0, count = store.arcCount(skeleton); arc < count; arc++) {
      const label = store.labelAt(skeleton, arc);
      if (label >= children.length) break;
      const child = children[label];
      if (child !== undefined) this.recordTypes(store, dag, store.resolve(dag, store.valueAt(skeleton, arc)), child);
    }
  }

  private recordCell(workspace: Workspace, cell: Node, branch: Branch): void {
    const { store } = workspace;
    const skeleton = workspace.skeleton[cell];
    if (skeleton !== EMPTY && store.isClosed(skeleton)) {
      this.recordTypes(store, EMPTY, skeleton, branch);
      return;
    }
    const type = branch.field !== 0 ? workspace.leadingType(cell) : 0;
    if (type !== 0) this.recordType(store.symbols, type, branch);
    const { children } = branch;
    if (children.length === 0) return;
    workspace.open(cell);
    for (let arc = workspace.first[cell], end = arc + workspace.count[cell]; arc < end; arc++) {
      const label = workspace.labels[arc];
      if (label >= children.length) break;
      const child = children[label];
      if (child !== undefined) this.recordCell(workspace, workspace.find(workspace.values[arc]), child);
    }
  }

  /** A type that has no bit of its own takes that of the most specific supertype that has one. */
  private recordType(symbols: Symbols, type: Atom, branch: Branch): void {
    const key = this.keyOf(symbols, type);
    let found = branch.typeBits.get(key);
    if (!found) {
      const types = this.types as TypeHierarchy;
      let nearest: Atom | undefined;
      let others = 0;
      for (const [listed, bit] of branch.bits) {
        const meet = types.meet(symbols, listed, type);
        if (meet === undefined) others |= bit;
        else if (meet === type && (nearest === undefined || types.subsumes(symbols, nearest, listed))) nearest = listed;
      }
      found = { own: branch.bits.get(nearest ?? 0) ?? 0, others };
      branch.typeBits.set(key, found);
    }
    this.draft[branch.word] |= found.own;
    this.draft[this.words + branch.word] |= found.others;
  }

  /** The same in every store, though later atoms are not. The strings that the grammar lacks are all alike here. */
  private keyOf(symbols: Symbols, type: Atom): number {
    if (-type <= this.grammarAtoms) return type;
    return symbols.isText(type) ? 0 : 1 + symbols.meaningAs(type, "type").number;
  }
}
