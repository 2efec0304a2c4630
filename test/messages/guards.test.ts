// Messages that no command can be made to give, since an earlier check refuses the same input.
import { expect, test } from "vitest";
import { compileGrammar } from "../../src/grammar/compile/compile.js";
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { decode, sourceOf } from "../../src/notation/decode.js";
import { readFiles } from "../../src/notation/read.js";
import { limitsFrom } from "../../src/support/limits.js";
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

test("the compiler refuses an empty path in a rule, should a reader let one through", () => {
  const diagnostics = new Diagnostics();
  const limits = limitsFrom({});
  const declarations = readFiles([sourceOf("g.grm", "Rule S -> A <A f> = x")], [], { limits }, diagnostics);
  declarations.rules[0].constraints[0].path = [];
  compileGrammar(declarations, limits, diagnostics);
  expect(faults(diagnostics)).toEqual([
    "g.grm:1:13: error path-without-symbol: a constraint in a rule must say which symbol it is about",
    "  Rule S -> A <A f> = x",
    "              ^",
    "  Start a path with one of the rule's symbols, as in <NP agr> = [num: sg].",
    "  --lenient drops this constraint and goes on.",
  ]);
});
