import { ANY, type Category, categoriesMatch } from "../grammar/layout.js";
import type { Lexicon } from "../grammar/lexicon.js";
import { grown } from "../support/arrays.js";
import { PairTable } from "../support/pair-table.js";
import type { Item } from "./items.js";

/** A node of a linked list, as an index of the arrays of `StateLists`. 0 is the end of every list. */
export type Link = number;

const INITIAL_ROOM = 1 << 10;

/**
 * For each column, states listed by the category that they wait for, or that they are. The completer walks these lists
 * and rejects most states, so each link holds a copy of the fields that decide this, which saves fetching the item.
 */
export class StateLists {
  next: Int32Array = new Int32Array(INITIAL_ROOM);
  /** The id of the item. */
  item: Int32Array = new Int32Array(INITIAL_ROOM);
  /** A state's id, or `~opening.id` for a predicted state that has not been made yet. */
  state: Int32Array = new Int32Array(INITIAL_ROOM);
  /** The item's `firstValues` and `soleTarget`. */
  values: Int32Array = new Int32Array(INITIAL_ROOM);
  target: Int32Array = new Int32Array(INITIAL_ROOM);
  private linkCount = 1;

  /** From a column and a category to a head: a link whose `next` is the list's first, and whose `state` is its last. */
  private readonly heads = new PairTable();
  /** The categories of all the lists, and for each column where its own begin. */
  private readonly categories: Category[] = [];
  private readonly columnStarts: number[] = [];

  constructor(private readonly lexicon: Lexicon) {}

  /** In bytes. */
  get size(): number {
    return 5 * this.next.byteLength;
  }

  clear(): void {
    this.linkCount = 1;
    this.heads.clear();
    this.categories.length = 0;
    this.columnStarts.length = 0;
  }

  hasAnyIn(column: number): boolean {
    return column < this.columnStarts.length;
  }

  /** Appends to the list of the item's category. No later column may have a list yet. */
  add(column: number, item: Item, state: number): Link {
    const head = this.heads.get(column, item.category) || this.newHead(column, item.category);
    const link = this.newLink();
    this.item[link] = item.id;
    this.state[link] = state;
    this.values[link] = item.firstValues;
    this.target[link] = item.soleTarget;
    this.next[this.state[head]] = link;
    this.state[head] = link;
    return link;
  }

  firstOf(column: number, category: Category): Link {
    return this.next[this.heads.get(column, category)];
  }

  /** The first links of the other lists that match the category, because it or theirs is `ANY`. */
  throughAny(column: number, category: Category): Link[] {
    const { categories, columnStarts, lexicon } = this;
    if (!this.hasAnyIn(column)) return [];
    if (category !== ANY) {
      const open = this.firstOf(column, ANY);
      return open !== 0 && categoriesMatch(ANY, category, lexicon) ? [open] : [];
    }
    return categories
      .slice(columnStarts[column], columnStarts[column + 1])
      .filter((other) => other !== ANY && categoriesMatch(ANY, other, lexicon))
      .map((other) => this.firstOf(column, other));
  }

  private newHead(column: number, category: Category): Link {
    const head = this.newLink();
    this.state[head] = head;
    this.heads.set(column, category, head);
    while (this.columnStarts.length <= column) this.columnStarts.push(this.categories.length);
    this.categories.push(category);
    return head;
  }

  private newLink(): Link {
    const link = this.linkCount++;
    if (link === this.next.length) this.grow();
    this.next[link] = 0;
    return link;
  }

  private grow(): void {
    this.next = grown(this.next, 0);
    this.item = grown(this.item, 0);
    this.state = grown(this.state, 0);
    this.values = grown(this.values, 0);
    this.target = grown(this.target, 0);
  }
}
