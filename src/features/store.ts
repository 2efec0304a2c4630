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
const HAS_TAGS = 1;
const HAS_SPECIAL = 2;
/** Not a node but a structure with sharing: its shared nodes in the order of their tags, then its root. */
const IS_TABLE = 4;
/** A negation or kept disjunction occurs in or under the skeleton. */
const HAS_CONDITIONS = 8;
const FLAG_BITS = 4;

/** A skeleton in the heap: its arc count and flags, its hash, then a label and a value for each arc. */
const HASH = 1;
const HEADER = 2;
const ARC = 2;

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
  private heap: Int32Array;
  private top: number;
  /** Open addressing over skeleton addresses; 0 is a free slot. */
  private table: Int32Array;
  private skeletons: number;

  private draftEnd = 0;
  private draftHash = 0;
  private draftFlags = 0;

  /** With a `base`, the new store starts as its copy: the base's structures are valid here, under the same numbers. */
  constructor(base?: Store) {
    this.symbols = new Symbols(base?.symbols);
    this.constraints = new ConstraintTable(base?.constraints);
    this.heap = base ? base.heap.slice() : new Int32Array(1 << 12);
    this.top = base?.top ?? HEADER;
    this.table = base ? base.table.slice() : new Int32Array(1 << 10);
    this.skeletons = base?.skeletons ?? 0;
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
    return (this.heap[skeleton] & (HAS_TAGS | HAS_SPECIAL)) === 0;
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

  /** Starts a skeleton at the top of the heap. Add its arcs in label order, then call `intern`. */
  draft(arcs: number): void {
    const end = this.top + HEADER + arcs * ARC;
    if (end > this.heap.length) this.heap = grown(this.heap, end);
    this.draftEnd = this.top + HEADER;
    this.draftHash = 0;
    this.draftFlags = 0;
  }

  addArc(label: Label, value: Stored): void {
    const heap = this.heap;
    heap[this.draftEnd++] = label;
    heap[this.draftEnd++] = value;
    const mixed = Math.imul(this.draftHash ^ value, 0x9e3779b1) + label;
    this.draftHash = mixed ^ (mixed >>> 15);
    if (value > 0) this.draftFlags |= isTag(value) ? HAS_TAGS : heap[value] & (HAS_TAGS | HAS_SPECIAL | HAS_CONDITIONS);
    // A table's arcs are numbered from 0 and so look special, but they never lead to an atom.
    if (isSpecial(label))
      this.draftFlags |= (label === NOT || label === OR) && value < 0 ? HAS_SPECIAL | HAS_CONDITIONS : HAS_SPECIAL;
  }

  /** The drafted skeleton, or its equal if there already is one. */
  intern(): Stored {
    const { heap, top, table, draftEnd } = this;
    if (draftEnd === top + HEADER) return EMPTY;
    const hash = Math.imul(this.draftHash, 0x85ebca6b) >> 4;
    heap[top] = (((draftEnd - top - HEADER) / ARC) << FLAG_BITS) | this.draftFlags;
    heap[top + HASH] = hash;
    const mask = table.length - 1;
    let slot = hash & mask;
    for (let found = table[slot]; found !== 0; found = table[slot]) {
      if (heap[found + HASH] === hash && this.equalsDraft(found)) return found;
      slot = (slot + 1) & mask;
    }
    table[slot] = top;
    this.top = draftEnd;
    if (++this.skeletons * 2 > table.length) this.rehash();
    return top;
  }

  internTable(): Structure {
    this.draftFlags |= IS_TABLE;
    return this.intern();
  }

  /** A skeleton or table with other values at some arcs, which are given in rising order. */
  withValues(skeleton: Stored, arcs: readonly number[], values: readonly Stored[]): Stored {
    const count = this.arcCount(skeleton);
    this.draft(count);
    const { heap } = this;
    for (let arc = 0, at = skeleton + HEADER, changed = 0; arc < count; arc++, at += ARC)
      this.addArc(heap[at], changed < arcs.length && arcs[changed] === arc ? values[changed++] : heap[at + 1]);
    this.draftFlags |= heap[skeleton] & IS_TABLE;
    return this.intern();
  }

  private equalsDraft(skeleton: Stored): boolean {
    const { heap, top } = this;
    for (let offset = 0, length = this.draftEnd - top; offset < length; offset++) {
      if (heap[skeleton + offset] !== heap[top + offset]) return false;
    }
    return true;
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
