import { describe, expect, test } from "vitest";
import type { Tree } from "../../src/earley/forest/tree.js";
import type { View } from "../../src/features/view.js";
import { treesDot, viewDot } from "../../src/render/dot/structure.js";
import { treeJson, viewJson } from "../../src/render/json/structure.js";
import { treesLatex, viewLatex } from "../../src/render/latex/tree.js";
import { treesSvg, viewSvg } from "../../src/render/svg/document.js";
import { bracketText } from "../../src/render/text/bracket.js";
import { inlineText, matrixText } from "../../src/render/text/matrix.js";
import { PLAIN } from "../../src/render/text/style.js";
import { treeText } from "../../src/render/text/tree.js";
import { cycle, deepTree, deepView, treeOfTexts } from "./samples.js";

const DEPTH = 5000;
/** Output that grew with the square of the depth would take many times this. */
const CHARACTERS_A_LEVEL = 2000;

const FORMATS: [string, (tree: Tree) => string, (view: View) => string][] = [
  [
    "text",
    (tree) => treeText(tree, { features: "all", columns: Infinity, style: PLAIN }),
    (view) => matrixText(view, PLAIN),
  ],
  ["bracket", (tree) => bracketText(tree, "all"), inlineText],
  ["json", (tree) => treeJson(tree, "all"), viewJson],
  ["svg", (tree) => treesSvg([tree], "all"), viewSvg],
  ["latex", (tree) => treesLatex([tree], "all", true), (view) => viewLatex(view, true)],
  ["dot", (tree) => treesDot([tree], "all"), viewDot],
];

describe.each(FORMATS)("%s", (_, ofTree, ofView) => {
  test("reaches the bottom of a deep tree and a deep structure at a sane size", () => {
    for (const output of [ofTree(deepTree(DEPTH)), ofView(deepView(DEPTH))]) {
      expect(output.includes("bottom")).toBe(true);
      expect(output.length).toBeLessThan(DEPTH * CHARACTERS_A_LEVEL);
    }
  }, 30_000);

  test("writes a cycle once, and no final newline", () => {
    const output = ofView(cycle());
    expect(output.match(/self/g)).toHaveLength(1);
    expect(output).not.toMatch(/\n$/);
  });

  test("lets no escape or override through", () => {
    const characters = ["\x1b", "\x00", "\x9b", "\r", "\u202e", "\ud800", "\uffff"];
    const output = ofTree(treeOfTexts(characters));
    expect(characters.filter((character) => output.includes(character))).toEqual([]);
  });

  test("treats the names of an object's own members as any other", () => {
    const output = ofTree(treeOfTexts(["constructor", "__proto__"]));
    expect(output).toMatch(/constructor.*_proto/s);
    expect(output).not.toMatch(/function|object/);
  });
});
