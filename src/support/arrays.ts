/** A copy of `array` with room for at least `length` numbers. Doubling keeps growth linear overall. */
export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}

/** Gathers the members of nested lists, so that each list is allocated once, at its exact size. */
export class Stack<Item> {
  size = 0;
  private readonly items: Item[] = [];

  push(item: Item): void {
    this.items[this.size++] = item;
  }

  /** Removes and returns what has been pushed since the stack had the given size. */
  takeFrom(start: number): Item[] {
    const taken = this.items.slice(start, this.size);
    this.size = start;
    return taken;
  }
}
