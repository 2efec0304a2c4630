/** From strings to numbers other than 0. With a million keys it takes a third of the memory of a `Map`, and grows faster. */
export class StringTable {
  /** Open addressing. A slot holds a key's hash, and then its value. */
  private slots: Int32Array = new Int32Array(256);
  private size = 0;

  /** The table keeps no strings: `keyOf` gives the key of a value. */
  constructor(private readonly keyOf: (value: number) => string) {}

  get(key: string, hash: number): number | undefined {
    const { slots } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask)
      if (slots[slot] === hash && this.keyOf(slots[slot + 1]) === key) return slots[slot + 1];
    return undefined;
  }

  /** The key must be new. */
  add(hash: number, value: number): void {
    const { slots } = this;
    if (++this.size * 3 > slots.length) {
      // Filled before it is put in place, since a parse can be interrupted here and the table outlives it.
      const larger = new Int32Array(slots.length * 2);
      for (let slot = 0; slot < slots.length; slot += 2)
        if (slots[slot + 1] !== 0) place(larger, slots[slot], slots[slot + 1]);
      this.slots = larger;
    }
    place(this.slots, hash, value);
  }
}

function place(slots: Int32Array, hash: number, value: number): void {
  const mask = slots.length - 2;
  let slot = hash & mask;
  while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
  slots[slot] = hash;
  slots[slot + 1] = value;
}

/** FNV-1a, cut to a small integer. */
export function hashOfString(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}
