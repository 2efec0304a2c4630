import { ANY, type Category, categoriesMatch } from "../grammar/layout.js";
import type { Lexicon } from "../grammar/lexicon.js";
import { grown } from "../support/arrays.js";
import { PairTable } from "../support/pair-table.js";
import type { Viable } from "./filters/lookahead.js";
import { OTHERS, VECTOR_ROW, type VectorTable } from "./filters/vector-table.js";
import type { Item } from "./items.js";

/** A node of a linked list, as the index of its row in `StateLists`. 0 is the end of every list. */
export type Link = number;

/** The fields of a row. `TARGET` is the item's `soleTarget`. */
const NEXT = 0;
const ITEM = 1;
const STATE = 2;
const TARGET = 3;
const ROW = 4;

const INITIAL_ROWS = 1 << 10;
const NO_LINKS: readonly Link[] = [];

/**
 * For each column, states listed by the category that they wait for, or that they are. The completer walks these lists
 * and rejects most states, so each link holds a copy of the fields that decide this, which saves fetching the item.
 */
export class StateLists {
  private rows: Int32Array = new Int32Array(INITIAL_ROWS * ROW);
  private top = ROW;

  /** From a column and a category to the first link of their list. */
  private readonly firsts = new PairTable();
  /** The categories of all the lists, and for each column where its own begin. */
  private readonly categories: Category[] = [];
  private readonly columnStarts: number[] = [];
  /** By negated category, the last link of each list of the newest column. */
  private lasts: Int32Array = new Int32Array(0);

  constructor(
    private readonly lexicon: Lexicon,
    private readonly vectors: VectorTable,
  ) {}

  /** In bytes. */
  get size(): number {
    return this.rows.byteLength;
  }

  /** Whether the newest column has no list. */
  get isColumnEmpty(): boolean {
    return this.columnStarts[this.columnStarts.length - 1] === this.categories.length;
  }

  clear(): void {
    this.closeLists();
    this.top = ROW;
    this.firsts.clear();
    this.categories.length = 0;
    this.columnStarts.length = 0;
  }

  openColumn(): void {
    this.closeLists();
    this.columnStarts.push(this.categories.length);
  }

  /** Whether the newest column has a list for just this category. */
  hasList(category: Category): boolean {
    return 0 - category < this.lasts.length && this.lasts[0 - category] !== 0;
  }

  /** Appends to the newest column's list for the item's category. */
  add(item: Item, state: number): Link {
    const link = this.top;
    this.top += ROW;
    const index = 0 - item.category;
    const last = index < this.lasts.length ? this.lasts[index] : 0;
    if (link === this.rows.length) this.rows = grown(this.rows, 0);
    const { rows } = this;
    if (last === 0) this.startList(item.category, link);
    else rows[last + NEXT] = link;
    this.lasts[index] = link;
    rows[link + NEXT] = 0;
    rows[link + ITEM] = item.id;
    rows[link + STATE] = state;
    rows[link + TARGET] = item.soleTarget;
    return link;
  }

  /** The id of the item. */
  itemAt(link: Link): number {
    return this.rows[link + ITEM];
  }

  /** A state's id, or `~opening.id` for a predicted state that has not been made yet. */
  stateAt(link: Link): number {
    return this.rows[link + STATE];
  }

  setStateAt(link: Link, state: number): void {
    this.rows[link + STATE] = state;
  }

  after(link: Link): Link {
    return this.rows[link + NEXT];
  }

  /** The first link, from this one on, whose state may take the daughter and still be of use before the next word. */
  candidateFrom(first: Link, daughterId: number, viable: Viable): Link {
    const { rows } = this;
    const vectors = this.vectors.rows;
    // This is `isViable` and `VectorTable.clash`, written out because it runs ten times for each state that is made.
    const b = daughterId * VECTOR_ROW + OTHERS;
    const b0 = vectors[b];
    const b1 = vectors[b + 1];
    const b2 = vectors[b + 2];
    for (let link = first; link !== 0; link = rows[link + NEXT]) {
      const target = rows[link + TARGET];
      if ((viable[target >> 5] & (1 << (target & 31))) === 0) continue;
      const id = rows[link + ITEM];
      const a = id * VECTOR_ROW;
      if (((vectors[a] & b0) | (vectors[a + 1] & b1) | (vectors[a + 2] & b2)) !== 0) continue;
      if (!this.vectors.clash(id, daughterId)) return link;
    }
    return 0;
  }

  firstOf(column: number, category: Category): Link {
    return this.firsts.get(column, category);
  }

  /** The first links of the other lists that match the category, because it or theirs is `ANY`. */
  throughAny(column: number, category: Category): readonly Link[] {
    const { categories, columnStarts, lexicon } = this;
    if (category !== ANY) {
      const open = this.firstOf(column, ANY);
      return open !== 0 && categoriesMatch(ANY, category, lexicon) ? [open] : NO_LINKS;
    }
    const firsts: Link[] = [];
    const end = column + 1 < columnStarts.length ? columnStarts[column + 1] : categories.length;
    for (let index = columnStarts[column]; index < end; index++) {
      const other = categories[index];
      if (other !== ANY && categoriesMatch(ANY, other, lexicon)) firsts.push(this.firstOf(column, other));
    }
    return firsts;
  }

  private startList(category: Category, link: Link): void {
    if (-category >= this.lasts.length) this.lasts = grown(this.lasts, 1 - category);
    this.firsts.set(this.columnStarts.length - 1, category, link);
    this.categories.push(category);
  }

  private closeLists(): void {
    const { categories, lasts } = this;
    for (let index = this.columnStarts.at(-1) ?? 0; index < categories.length; index++)
      lasts[0 - categories[index]] = 0;
  }
}
