/** Up to this many keys a `Map` is faster, since the engine hashes strings itself and remembers their hashes. */
export const MAX_KEYS_IN_MAP = 1 << 15;

/** From strings to numbers other than 0. With a million keys it takes a third of the memory of a `Map`, and grows faster. */
export class StringTable {
  /** Holds all the keys while they are few. */
  private map: Map<string, number> | undefined = new Map();
  /** Open addressing. A slot holds a key's hash, and then its value. */
  private slots: Int32Array = new Int32Array(0);
  private size = 0;
  /** A key that is added has usually just been looked up. */
  private lastKey: string | undefined = undefined;
  private lastHash = 0;

  /** A large table keeps no strings: `keyOf` gives the key of a value. */
  constructor(private readonly keyOf: (value: number) => string) {}

  get(key: string): number | undefined {
    const { map, slots } = this;
    if (map) return map.get(key);
    const hash = hashOf(key);
    const mask = slots.length - 2;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask)
      if (slots[slot] === hash && this.keyOf(slots[slot + 1]) === key) return slots[slot + 1];
    this.lastKey = key;
    this.lastHash = hash;
    return undefined;
  }

  /** The key must be new. */
  add(key: string, value: number): void {
    if (++this.size > MAX_KEYS_IN_MAP && this.size * 3 > this.slots.length) this.grow();
    if (this.map) this.map.set(key, value);
    else place(this.slots, key === this.lastKey ? this.lastHash : hashOf(key), value);
  }

  /** The new slots are filled before they are put in place, since a parse can be interrupted here and the table outlives it. */
  private grow(): void {
    const { slots } = this;
    const larger = new Int32Array(Math.max(slots.length * 2, MAX_KEYS_IN_MAP * 8));
    this.map?.forEach((value, key) => {
      place(larger, hashOf(key), value);
    });
    for (let slot = 0; slot < slots.length; slot += 2)
      if (slots[slot + 1] !== 0) place(larger, slots[slot], slots[slot + 1]);
    this.slots = larger;
    this.map = undefined;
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
export function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}
