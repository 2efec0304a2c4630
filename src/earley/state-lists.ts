import { ANY, type Category } from "../grammar/layout.js";
import { grown } from "../support/arrays.js";
import { PairTable } from "../support/pair-table.js";
import type { Item } from "./items.js";

/** A place in a list. 0 is the end of every list. */
export type Row = number;

const INITIAL_ROOM = 1 << 10;

/**
 * For each column, states listed by the category that they wait for, or that they are. The completer walks these lists
 * and refuses most rows, so a row repeats what that takes, and the item itself need not be fetched.
 */
export class StateLists {
  next: Int32Array = new Int32Array(INITIAL_ROOM);
  /** The id of the item. */
  item: Int32Array = new Int32Array(INITIAL_ROOM);
  /** Whatever `add` was given. */
  state: Int32Array = new Int32Array(INITIAL_ROOM);
  /** The item's `firstValues` and `soleTarget`. */
  values: Int32Array = new Int32Array(INITIAL_ROOM);
  target: Int32Array = new Int32Array(INITIAL_ROOM);
  private rowCount = 1;

  /** From a column and a category to a head: a row whose `next` is the list's first, and whose `state` is its last. */
  private readonly heads = new PairTable();
  /** The categories of all the lists, and for each column where its own begin. */
  private readonly categories: Category[] = [];
  private readonly columnStarts: number[] = [];

  /** In bytes. */
  get size(): number {
    return 5 * this.next.byteLength;
  }

  clear(): void {
    this.rowCount = 1;
    this.heads.clear();
    this.categories.length = 0;
    this.columnStarts.length = 0;
  }

  hasAnyIn(column: number): boolean {
    return column < this.columnStarts.length;
  }

  /** Appends to the list of the item's category. No later column may have a list yet. */
  add(column: number, item: Item, state: number): Row {
    const head = this.heads.get(column, item.category) || this.newHead(column, item.category);
    const row = this.newRow();
    this.item[row] = item.id;
    this.state[row] = state;
    this.values[row] = item.firstValues;
    this.target[row] = item.soleTarget;
    this.next[this.state[head]] = row;
    this.state[head] = row;
    return row;
  }

  firstOf(column: number, category: Category): Row {
    return this.next[this.heads.get(column, category)];
  }

  /** The first rows of the lists that an `X` on either side brings together with the category, beyond its own. */
  throughAny(column: number, category: Category, isWord: (category: Category) => boolean): Row[] {
    if (category === ANY) {
      const all = this.hasAnyIn(column)
        ? this.categories.slice(this.columnStarts[column], this.columnStarts[column + 1])
        : [];
      return all.filter((other) => other !== ANY && !isWord(other)).map((other) => this.firstOf(column, other));
    }
    const open = this.firstOf(column, ANY);
    return open !== 0 && !isWord(category) ? [open] : [];
  }

  private newHead(column: number, category: Category): Row {
    const head = this.newRow();
    this.state[head] = head;
    this.heads.set(column, category, head);
    while (this.columnStarts.length <= column) this.columnStarts.push(this.categories.length);
    this.categories.push(category);
    return head;
  }

  private newRow(): Row {
    const row = this.rowCount++;
    if (row === this.next.length) this.grow();
    this.next[row] = 0;
    return row;
  }

  private grow(): void {
    this.next = grown(this.next, 0);
    this.item = grown(this.item, 0);
    this.state = grown(this.state, 0);
    this.values = grown(this.values, 0);
    this.target = grown(this.target, 0);
  }
}
