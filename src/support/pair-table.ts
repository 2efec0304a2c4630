const FIRST = 0;
const SECOND = 1;
const VALUE = 2;
const SLOT = 4;
const MIN_SLOTS = 64;
/** A smaller table grows fourfold, to save rehashing; a larger one twofold, to save memory. */
const MANY_SLOTS = 1 << 16;

/** A hash table from two integers to one. 0 stands for "absent". A `Map` would need a key object for each lookup. */
export class PairTable {
  size = 0;
  private slots: Int32Array;

  /** It holds this many pairs before it has to grow. */
  constructor(room = 0) {
    this.slots = new Int32Array(Math.max(MIN_SLOTS, 2 ** Math.ceil(Math.log2(2 * room))) * SLOT);
  }

  get(first: number, second: number): number {
    return this.slots[this.slotOf(first, second) + VALUE];
  }

  set(first: number, second: number, value: number): void {
    const slots = this.slots;
    const slot = this.slotOf(first, second);
    const isNew = slots[slot + VALUE] === 0;
    slots[slot + FIRST] = first;
    slots[slot + SECOND] = second;
    slots[slot + VALUE] = value;
    if (isNew && ++this.size * 2 * SLOT > slots.length) this.grow();
  }

  /** Numbers the pairs from 1, in the order in which they are first asked about. */
  numberOf(first: number, second: number): number {
    const known = this.get(first, second);
    if (known === 0) this.set(first, second, this.size + 1);
    return known || this.size;
  }

  /** For use as a set: adds the pair, and tells whether it was absent. */
  isFirst(first: number, second: number): boolean {
    const { size } = this;
    this.set(first, second, 1);
    return this.size > size;
  }

  clear(): void {
    // If one large chart column grew the table, wiping all of it for each small column would be slow.
    const isMostlyEmpty = this.slots.length > Math.max(64 * MIN_SLOTS, this.size * 64) * SLOT;
    if (isMostlyEmpty) this.slots = new Int32Array(16 * MIN_SLOTS * SLOT);
    else if (this.size > 0) this.slots.fill(0);
    this.size = 0;
  }

  private slotOf(first: number, second: number): number {
    const slots = this.slots;
    const mask = slots.length - SLOT;
    const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
    let slot = (hash ^ (hash >> 16)) & mask;
    while (slots[slot + VALUE] !== 0 && (slots[slot + FIRST] !== first || slots[slot + SECOND] !== second)) {
      slot = (slot + SLOT) & mask;
    }
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * (old.length < MANY_SLOTS * SLOT ? 4 : 2));
    this.slots = slots;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + VALUE] === 0) continue;
      const to = this.slotOf(old[from + FIRST], old[from + SECOND]);
      slots[to + FIRST] = old[from + FIRST];
      slots[to + SECOND] = old[from + SECOND];
      slots[to + VALUE] = old[from + VALUE];
    }
  }
}
