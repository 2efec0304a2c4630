// Messages that no command can be made to give, since an earlier check refuses the same input.
import { expect, test } from "vitest";
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { decode } from "../../src/notation/decode.js";
import { faults } from "../notation/outline.js";

test("the decoder refuses an encoding that it does not know", () => {
  const diagnostics = new Diagnostics();
  decode("g.grm", Buffer.from("Rule S -> A"), diagnostics, "klingon");
  expect(faults(diagnostics)).toEqual([
    'g.grm:1:1: error unknown-encoding: there is no encoding named "klingon"',
    "",
    "  ^",
    "  Some names are utf-8, utf-16le, windows-1252, iso-8859-2, koi8-r, macintosh and gbk.",
  ]);
});
