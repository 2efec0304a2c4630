import { grown } from "../../support/arrays.js";
import type { MAX_WORDS, Vector } from "./quick-check.js";

/** Where a row's second half starts. The comparisons below are written out for halves of eight integers. */
export const OTHERS: typeof MAX_WORDS = 8;
export const VECTOR_ROW = 2 * OTHERS;

/**
 * The quick-check vectors of items, by their ids. Most pairs of items are refused by their vectors alone, and here that
 * takes one place in memory for each, where an item's own vector takes three. A row that is never set is blank.
 */
export class VectorTable {
  /** Only the completer's inner loop reads it directly. */
  rows: Int32Array = new Int32Array(256 * VECTOR_ROW);

  /** Without `findsClashes`, the second halves are left blank. */
  constructor(private readonly findsClashes: boolean) {}

  set(id: number, vector: Vector): void {
    const row = id * VECTOR_ROW;
    if (row >= this.rows.length) this.rows = grown(this.rows, row + VECTOR_ROW);
    const { rows } = this;
    for (let word = 0, words = vector.length >> 1; word < words; word++) {
      rows[row + word] = vector[word];
      if (this.findsClashes) rows[row + OTHERS + word] = vector[words + word];
    }
  }

  /** Whether a finished item certainly does not unify with the slot of a waiting one. */
  clash(waiting: number, finished: number): boolean {
    const { rows } = this;
    const a = waiting * VECTOR_ROW;
    const b = finished * VECTOR_ROW + OTHERS;
    return (
      ((rows[a] & rows[b]) | (rows[a + 1] & rows[b + 1])) !== 0 ||
      ((rows[a + 2] & rows[b + 2]) | (rows[a + 3] & rows[b + 3]) | (rows[a + 4] & rows[b + 4])) !== 0 ||
      ((rows[a + 5] & rows[b + 5]) | (rows[a + 6] & rows[b + 6]) | (rows[a + 7] & rows[b + 7])) !== 0
    );
  }

  /** False if `general` has a value that `specific` lacks, and so cannot subsume it. */
  maySubsume(general: number, specific: number): boolean {
    const { rows } = this;
    for (let a = general * VECTOR_ROW, b = specific * VECTOR_ROW, end = a + OTHERS; a < end; a++, b++)
      if ((rows[a] & ~rows[b]) !== 0) return false;
    return true;
  }
}
