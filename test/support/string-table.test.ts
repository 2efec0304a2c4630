import { expect, test } from "vitest";
import { hashOfString, StringTable } from "../../src/support/string-table.js";

test.each([
  ["differ", hashOfString],
  ["collide", (key) => key.length],
])("a string table finds each key, and no other, when hashes %s", (_, hashOf) => {
  const keys = Array.from({ length: 1000 }, (_, index) => (index * 2).toString(36));
  const table = new StringTable((value) => keys[value - 1]);
  for (const [index, key] of keys.entries()) table.add(hashOf(key), index + 1);
  expect(keys.map((key) => table.get(key, hashOf(key)))).toEqual(keys.map((_, index) => index + 1));
  expect(["", "1", "zz"].filter((key) => table.get(key, hashOf(key)))).toEqual([]);
});
