import { expect, test } from "vitest";
import { hashOf, MAX_KEYS_IN_MAP, StringTable } from "../../src/support/string-table.js";

/** Two keys with the same hash. */
function collidingKeys() {
  const keys = new Map();
  for (let index = 0; ; index++) {
    const key = `#${Math.imul(index, 0x9e3779b1)}`;
    if (keys.has(hashOf(key))) return [keys.get(hashOf(key)), key];
    keys.set(hashOf(key), key);
  }
}

test.each([1000, MAX_KEYS_IN_MAP, MAX_KEYS_IN_MAP + 1, 4 * MAX_KEYS_IN_MAP])(
  "a string table of %i keys finds each, and no other",
  (size) => {
    const [present, absent] = collidingKeys();
    const keys = [present, ...Array.from({ length: size - 1 }, (_, index) => (index * 2).toString(36))];
    const table = new StringTable((value) => keys[value - 1]);
    for (const [index, key] of keys.entries()) if (index % 2 === 0 || !table.get(key)) table.add(key, index + 1);
    expect(keys.filter((key, index) => table.get(key) !== index + 1)).toEqual([]);
    expect(["", "1", absent].filter((key) => table.get(key))).toEqual([]);
    table.add(absent, keys.push(absent));
    expect([table.get(present), table.get(absent)]).toEqual([1, keys.length]);
  },
);
