import fc from "fast-check";
import { expect, test } from "vitest";
import type { Tree } from "../../src/earley/forest/tree.js";
import { treesSvg, viewSvg } from "../../src/render/svg/document.js";
import { cycle, everyKind, HOSTILE, kimLeft, matrix, phrase, treeOfTexts, word } from "./samples.js";

const found = (svg: string, pattern: RegExp) => [...svg.matchAll(pattern)].map((match) => match.slice(1).join(" "));

/** The rectangle that each text is told to fill. */
function textRectangles(svg: string) {
  return found(svg, /<text ([^>]*)>/g).map((attributes) => {
    const [x, y, size, width] = ["x", "y", "font-size", "textLength"].map((name) =>
      Number(attributes.match(new RegExp(` ${name}="(.*?)"`))?.[1]),
    );
    const left = attributes.includes("middle") ? x - width / 2 : x;
    return { left, right: left + width, top: y - size, bottom: y + size / 4 };
  });
}

test("nodes are numbered in preorder within each parse, and twins share a tag", () => {
  const svg = treesSvg([kimLeft(), phrase("X", [])], "all");
  expect(found(svg, /class="node" data-node="(\d+)">\n<text[^>]*>(\w+)/g)).toEqual([
    "0 S",
    "1 NP",
    "2 VP",
    "3 V",
    "0 X",
  ]);
  expect(found(svg, /class="parse" data-parse="(\d+)"/g)).toEqual(["0", "1"]);
  expect(found(svg, /class="tag" data-tag="(\d+)"/g)).toEqual(["1", "1"]);
});

test.each([
  ["none", 0],
  ["top", 1],
  ["all", 4],
] as const)("features %s shows %d matrices", (features, count) => {
  expect(found(treesSvg([kimLeft()], features), /class="matrix"/g)).toHaveLength(count);
});

test("a matrix shows every kind of value", () => {
  expect(found(viewSvg(everyKind()), />([^<\n]+)<\/text/g).join(" ")).toBe(
    "agr 1 index num sg person 3 case nom acc form ¬ inf subj agr 1 gap 2 &amp; ¬ a b alt f x g y f z " +
      "sem &lt;\\x.run(x)&gt; args &quot;new york&quot; , 2 set p , q",
  );
});

test("markup in words stays text", () => {
  const svg = treesSvg([treeOfTexts(HOSTILE)], "all");
  expect(new Set(found(svg, /<\/?(\w+)/g))).toEqual(new Set(["svg", "style", "g", "text", "path"]));
  expect(found(svg, /class="word"[^>]*>(.*)<\/text>/g)).toEqual([
    ...["&lt;/script&gt;", "&lt;b&gt;", "&amp;amp;", "%", "_", "&quot;"],
    ...HOSTILE.slice(6),
  ]);
});

test("in random trees no text overlaps another or leaves the picture", () => {
  const name = fc.constantFrom("i", "NP", "WWWWWWWWWWWW", "漢字かな", "e\u0301te\u0301");
  const features = fc.oneof(
    fc.constantFrom(everyKind(), cycle()),
    name.map((label) => matrix({ [label]: label })),
  );
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => {
    const leaf = fc.tuple(name, name).map(([text, gloss]) => word(text, 0, gloss));
    const children = fc.array(fc.oneof({ maxDepth: 3 }, leaf, tie("tree")), { minLength: 1, maxLength: 3 });
    return { tree: fc.tuple(name, children, features).map((parts) => phrase(...parts)) };
  });
  const property = fc.property(tree, fc.constantFrom("top", "all"), (parse, scope) => {
    const svg = treesSvg([parse, kimLeft()], scope);
    const [width, height] = found(svg, /viewBox="0 0 (\d+ \d+)"/g)[0]
      .split(" ")
      .map(Number);
    const texts = textRectangles(svg);
    expect(texts.filter((a) => !(a.left >= 0 && a.top >= 0 && a.right <= width && a.bottom <= height))).toEqual([]);
    const overlapping = texts.filter((a) =>
      texts.some((b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
    );
    expect(overlapping).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("only scripts that have italics are slanted", () => {
  const words = ["kitabı", "книга", "ta’a", "喜欢", "ねこ", "고양이", "كتاب", "कुत्ता", "T恤"];
  const svg = treesSvg(
    [
      phrase(
        "S",
        words.map((text) => word(text)),
      ),
    ],
    "none",
  );
  expect(found(svg, /italic[^>]*>([^<]*)/g)).toEqual(words.slice(0, 3));
});

test("a picture sets its colours only where it is a document of its own, and then with a background", () => {
  const rules = found(viewSvg(everyKind()), /([\w:]+\{[^{}]*\})/g);
  expect(rules).toEqual(Array(2).fill(expect.stringMatching(/^svg:root\{color:#\w+;background:#\w+\}$/)));
});
