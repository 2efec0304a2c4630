/**
 * Finished feature structures: immutable, and interned down to their parts.
 *
 * A structure is a tree of skeletons. Sharing is explicit: a node that is reached twice is cut out, listed once in the
 * structure's table of shared nodes, and replaced by a tag wherever it stood. Cycles pass through tags, too. A skeleton
 * therefore has no identity, and any number of structures can hold the same one without becoming linked. This is what
 * lets a result keep the unchanged parts of its arguments, and it makes equal structures the same number.
 */
import { grown } from "../support/arrays.js";
import { isSpecial, type Label, NOT, OR } from "./labels.js";
import { type Atom, Symbols } from "./symbols.js";

/** What a stored arc points to: an atom (negative), a skeleton (even: its address) or a tag (odd). */
export type Stored = number;
/** A whole feature structure. Equal structures of one store are equal numbers. */
export type Structure = Stored;

export const EMPTY: Stored = 0;

/** Some tag occurs in or under the skeleton. Without one it is closed: a plain tree that stands by itself. */
export const HAS_TAGS = 1;
const HAS_SPECIAL = 2;
/** Not a node but a structure with sharing: its shared nodes in the order of their tags, then its root. */
const IS_TABLE = 4;
/** A negation or kept disjunction occurs in or under the skeleton. */
const HAS_CONDITIONS = 8;
export const FLAG_BITS = 4;
/** The flags that a skeleton takes from its children. */
const INHERITED = HAS_TAGS | HAS_SPECIAL | HAS_CONDITIONS;

/** A skeleton in the heap: its arc count and flags, its hash, then a label and a value for each arc. */
const HASH = 1;
export const HEADER = 2;
export const ARC = 2;

/** Copying recurses, so a deeper structure of another copy is refused, and the caller builds it instead. */
const MAX_DEPTH_COPIED = 500;

let scratch: Int32Array = new Int32Array(256);

export function isTag(value: Stored): boolean {
  return value > 0 && (value & 1) === 1;
}

export function tag(index: number): Stored {
  return (index << 1) | 1;
}

export function indexOfTag(value: Stored): number {
  return value >> 1;
}

/** The whole constraints of the types that have been expanded, by their types' atoms. */
export class ConstraintTable {
  private structures: Int32Array;

  constructor(base?: ConstraintTable) {
    this.structures = base?.structures.slice() ?? new Int32Array(0);
  }

  /** `EMPTY` if it is not known yet. */
  get(type: Atom): Structure {
    return -type < this.structures.length ? this.structures[-type] : EMPTY;
  }

  set(type: Atom, constraint: Structure): void {
    if (-type >= this.structures.length) this.structures = grown(this.structures, 1 - type);
    this.structures[-type] = constraint;
  }
}

export class Store {
  readonly symbols: Symbols;
  readonly constraints: ConstraintTable;
  /** Only the inner loops of unifying and storing read it directly. Interning may replace it. */
  heap: Int32Array;
  private top: number;
  /** Open addressing over skeleton addresses; 0 is a free slot. */
  private table: Int32Array;
  private skeletons: number;
  /** The size of the base when it was copied. */
  readonly inherited: number;

  /** With a `base`, the new store starts as its copy: what the base holds by then is valid here, under the same numbers. */
  constructor(private readonly base?: Store) {
    this.symbols = new Symbols(base?.symbols);
    this.constraints = new ConstraintTable(base?.constraints);
    this.heap = base ? base.heap.slice(0, base.top + Math.min(base.top, 1 << 20)) : new Int32Array(1 << 12);
    this.top = base?.top ?? HEADER;
    this.table = base ? base.table.slice() : new Int32Array(1 << 10);
    this.skeletons = base?.skeletons ?? 0;
    this.inherited = this.top;
  }

  /** Integers in use. */
  get size(): number {
    return this.top;
  }

  arcCount(skeleton: Stored): number {
    return this.heap[skeleton] >> FLAG_BITS;
  }

  labelAt(skeleton: Stored, arc: number): Label {
    return this.heap[skeleton + HEADER + arc * ARC];
  }

  valueAt(skeleton: Stored, arc: number): Stored {
    return this.heap[skeleton + HEADER + arc * ARC + 1];
  }

  isClosed(skeleton: Stored): boolean {
    return (this.heap[skeleton] & HAS_TAGS) === 0;
  }

  isClosedAndPlain(skeleton: Stored): boolean {
    return (this.heap[skeleton] & INHERITED) === 0;
  }

  hasConditions(structure: Structure): boolean {
    return structure > 0 && (this.heap[structure] & HAS_CONDITIONS) !== 0;
  }

  sharedCount(structure: Structure): number {
    return structure > 0 && (this.heap[structure] & IS_TABLE) !== 0 ? this.arcCount(structure) - 1 : 0;
  }

  rootOf(structure: Structure): Stored {
    const shared = this.sharedCount(structure);
    return shared > 0 ? this.valueAt(structure, shared) : structure;
  }

  /** The atom or skeleton that a value of this structure stands for. */
  resolve(structure: Structure, value: Stored): Stored {
    return isTag(value) ? this.valueAt(structure, indexOfTag(value)) : value;
  }

  /** The value under `label`, not yet resolved. */
  child(structure: Structure, value: Stored | undefined, label: Label): Stored | undefined {
    if (value === undefined || value < 0) return undefined;
    const skeleton = this.resolve(structure, value);
    for (let arc = 0, count = this.arcCount(skeleton); arc < count; arc++) {
      if (this.labelAt(skeleton, arc) === label) return this.valueAt(skeleton, arc);
    }
    return undefined;
  }

  /** False for tables. */
  differOnlyAtFirstArc(a: Stored, b: Stored): boolean {
    const { heap } = this;
    if (heap[a] !== heap[b] || (heap[a] & IS_TABLE) !== 0) return false;
    for (let at = HEADER + ARC, end = HEADER + (heap[a] >> FLAG_BITS) * ARC; at < end; at++)
      if (heap[a + at] !== heap[b + at]) return false;
    return true;
  }

  /** The skeleton or table whose arcs lie from `start` to `end`, each as a label and a value, in label order. */
  intern(arcs: Int32Array, start: number, end: number, isTable: boolean): Stored {
    if (start === end) return EMPTY;
    const { table, top } = this;
    const length = end - start;
    if (top + HEADER + length > this.heap.length) this.heap = grown(this.heap, top + HEADER + length);
    const { heap } = this;
    let hash = 0;
    for (let at = start; at < end; at += ARC) {
      hash = (Math.imul(hash ^ arcs[at + 1], 0x9e3779b1) + arcs[at]) | 0;
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b) >> 4;
    let header = ((length / ARC) << FLAG_BITS) | (isTable ? IS_TABLE : 0);
    const mask = table.length - 1;
    let slot = hash & mask;
    for (let found = table[slot]; found !== 0; found = table[slot]) {
      if (heap[found + HASH] === hash && (heap[found] & ~INHERITED) === header) {
        let at = start;
        for (let own = found + HEADER; at < end && heap[own] === arcs[at]; own++) at++;
        if (at === end) return found;
      }
      slot = (slot + 1) & mask;
    }
    for (let at = start, own = top + HEADER; at < end; at += ARC) {
      const value = arcs[at + 1];
      heap[own++] = arcs[at];
      heap[own++] = value;
      if (value > 0) header |= (value & 1) === 1 ? HAS_TAGS : heap[value] & INHERITED;
      // A table's arcs are numbered from 0 and so look special, but they never lead to an atom.
      else if (value < 0 && (arcs[at] === NOT || arcs[at] === OR)) header |= HAS_CONDITIONS;
    }
    heap[top] = isSpecial(arcs[start]) ? header | HAS_SPECIAL : header;
    heap[top + HASH] = hash;
    table[slot] = top;
    this.top = top + HEADER + length;
    if (++this.skeletons * 2 > table.length) this.rehash();
    return top;
  }

  withOneArc(label: Label, value: Stored): Stored {
    scratch[0] = label;
    scratch[1] = value;
    return this.intern(scratch, 0, ARC, false);
  }

  /** A skeleton or table with other values at some arcs, which are given in rising order. */
  withValues(skeleton: Stored, arcs: readonly number[], values: readonly Stored[]): Stored {
    const { heap } = this;
    const length = this.arcCount(skeleton) * ARC;
    if (length > scratch.length) scratch = grown(scratch, length);
    const changed = scratch;
    for (let at = 0; at < length; at++) changed[at] = heap[skeleton + HEADER + at];
    for (let index = 0; index < arcs.length; index++) changed[arcs[index] * ARC + 1] = values[index];
    return this.intern(changed, 0, length, (heap[skeleton] & IS_TABLE) !== 0);
  }

  /**
   * A value of the base or of another of its copies, even one that was made after the copying. Undefined if it has a new
   * feature, or a new atom that is more than its text; if another copy's is very deep; or if the stores are not so related.
   */
  copyOf(source: Store, value: Stored): Stored | undefined {
    if (source === this) return value;
    const other = source === this.base ? this : source;
    if (other.base !== this.base) return undefined;
    const commonSize = Math.min(this.inherited, other.inherited);
    if (value >= 0 && value < commonSize) return value;
    return this.copyNewParts(source, value, commonSize, Math.min(this.symbols.inherited, other.symbols.inherited));
  }

  /** Skeletons below `commonSize`, and the first `commonAtoms` atoms, are the same numbers in both stores. */
  private copyNewParts(source: Store, whole: Stored, commonSize: number, commonAtoms: number): Stored | undefined {
    const { symbols } = this;
    const copies = new Map<Stored, Stored>();
    const copy = (value: Stored, depth: number): Stored | undefined => {
      if (value < 0) return -value <= commonAtoms ? value : symbols.atomLike(source.symbols, value);
      if (value < commonSize || isTag(value)) return value;
      if (copies.has(value)) return copies.get(value);
      if (depth > MAX_DEPTH_COPIED && source !== this.base) return undefined;
      const arcs = source.heap.slice(value + HEADER, value + HEADER + source.arcCount(value) * ARC);
      const isTable = (source.heap[value] & IS_TABLE) !== 0;
      for (let at = 0; at < arcs.length; at += ARC) {
        const part =
          isTable || symbols.hasLabelOf(source.symbols, arcs[at]) ? copy(arcs[at + 1], depth + 1) : undefined;
        if (part === undefined) return undefined;
        arcs[at + 1] = part;
      }
      copies.set(value, this.intern(arcs, 0, arcs.length, isTable));
      return copies.get(value);
    };
    return copy(whole, 0);
  }

  private rehash(): void {
    const { heap, top } = this;
    const table = new Int32Array(this.table.length * 4);
    const mask = table.length - 1;
    for (let skeleton = HEADER; skeleton < top; skeleton += HEADER + this.arcCount(skeleton) * ARC) {
      let slot = heap[skeleton + HASH] & mask;
      while (table[slot] !== 0) slot = (slot + 1) & mask;
      table[slot] = skeleton;
    }
    this.table = table;
  }
}
