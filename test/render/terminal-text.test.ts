import { expect, test } from "vitest";
import { padTo, visible, widthOf } from "../../src/support/terminal-text.js";

test.each([
  ["\x1b[31mred", "\\x1b[31mred"],
  ["a\tb\nc\rd\x7f\x9b", "a\\tb\\nc\\x0dd\\x7f\\x9b"],
  ["\u202eevil\u2066", "\\u202eevil\\u2066"],
  ["\ud83d alone", "\\ud83d alone"],
  ["😀 漢 é \\ می\u200cرود", "😀 漢 é \\ می\u200cرود"],
])("visible(%j)", (text, shown) => {
  expect(visible(text)).toBe(shown);
});

test.each([
  ["", 0],
  ["plain", 5],
  ["ŋə\u0303", 2],
  ["漢字ｶ", 5],
  ["\u1112\u1161\u11ab", 2],
  ["👩🏽\u200d🔬", 2],
  ["a\u200db", 2],
])("widthOf(%j)", (text, width) => {
  expect(widthOf(text)).toBe(width);
});

test("printable ASCII is as wide on the fast path as on the other", () => {
  const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
  expect(widthOf(`${ascii}\u0301`)).toBe(widthOf(ascii));
});

test("padTo pads by columns and never cuts", () => {
  expect([padTo("漢", 4), padTo("long", 2)]).toEqual(["漢  ", "long"]);
});
