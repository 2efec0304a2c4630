import { describe, expect, test } from "vitest";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { parse, parserOf } from "../support/grammars.js";

const FILES = {
  "g.fcfg": "S -> VP\nVP[N=sg] -> 'a'\nVP[N=pl] -> 'b'\nVP[N=sg]/NP -> 'c'\nVP/PP -> 'd'",
  "flat.fcfg": "S -> VP\nVP[N=sg] -> 'a'",
  "g.cfg": "S -> VP\nVP -> 'a'\nVP/NP -> 'c'",
  "g.grm": `Rule S -> VP
Let sg be <h n> = sg
Let either be <h n> = {sg pl}
Word a: <cat> = VP [sg]
Word b: <cat> = VP <h n> = pl
Word c: <cat> = VP <h n> = sg <m> = pl`,
};

describe("--start", () => {
  test.each([
    ["g.fcfg", "VP", "a b"],
    ["g.fcfg", "VP/NP", "c"],
    ["g.fcfg", "VP/?x", "c d"],
    ["g.fcfg", "VP[N=pl]", "b"],
    ["g.fcfg", "VP[N=pl]/?x", "d"],
    ["g.fcfg", "?c/NP", "c"],
    ["g.cfg", "VP/NP", "c"],
    ["g.grm", "VP[h: [n: pl]]", "b"],
    ["g.grm", "VP [sg]", "a c"],
    ["g.grm", "VP[h: [n: ~sg]]", "b"],
    ["g.grm", "VP[h: [n: $1] m: $1]", "a b"],
  ])("in %s, %s accepts %s", (name, start, accepted) => {
    const parser = parserOf(FILES[name], { name, start });
    expect(["a", "b", "c", "d"].filter((word) => parse(parser, word).count > 0n).join(" ")).toBe(accepted);
  });

  const NOT_ONE = "the features of the start symbol must be one matrix, without paths or alternatives";

  test.each([
    ["g.fcfg", "VP[N=sg", 2, 'this "[" is never closed'],
    ["g.fcfg", "VP [N=sg]", 3, "a space separates VP from its features"],
    ["g.fcfg", "VP/NP S", 6, 'expected the end of the category, found "S"'],
    ["g.fcfg", "VP[N=sg, N=pl]", 0, "the features of the start symbol contradict each other"],
    ["g.fcfg", "XP[N=sg]", 0, 'no rule or word has the start symbol "XP" as its category'],
    ["g.fcfg", "VP[N=[a]]", 0, "the start symbol has a list, but no rule or word does"],
    ["flat.fcfg", "VP/NP", 0, "the start symbol has a slash, but no rule or word does"],
    ["g.cfg", "VP/PP", 0, 'no rule or word has the start symbol "VP/PP" as its category'],
    ["g.grm", "[m: pl]", 0, "the start symbol needs a category before its features"],
    ["g.grm", "VP[plural]", 3, 'no template is named "plural"'],
    ["g.grm", "VP[m: {sg pl}]", 2, NOT_ONE],
    ["g.grm", "VP[either]", 2, NOT_ONE],
  ])("in %s, %s is an error", (name, start, at, message) => {
    const { grammar, diagnostics } = loadSources([sourceOf(name, FILES[name])], [], { start });
    expect(grammar).toBeUndefined();
    expect(diagnostics.map((it) => [it.source.text, it.at, it.message])).toEqual([[start, at, message]]);
  });
});
