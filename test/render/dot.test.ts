import { expect, test } from "vitest";
import { dotString, treesDot, viewDot } from "../../src/render/dot/structure.js";
import { kimLeft, matrix, not, or } from "./samples.js";

/** Each edge as `from -label-> to`, with a node named by its label or else by its id. */
function edges(dot: string) {
  const labels = new Map([...dot.matchAll(/^ {2}(n\d+) \[label="(.*?)"/gm)].map(([, id, label]) => [id, label || id]));
  return [...dot.matchAll(/(n\d+) -> (n\d+) \[(?:label="(.*?)")?/g)].map(
    ([, from, to, label = ""]) => `${labels.get(from)} -${label}-> ${labels.get(to)}`,
  );
}

test("a shared node is drawn once", () => {
  const shared = matrix({ num: "sg" });
  expect(edges(viewDot(matrix({ a: shared, b: shared })))).toEqual(["n0 -a-> n1", "n0 -b-> n1", "n1 -num-> sg"]);
});

test("negations and disjunctions", () => {
  expect(edges(viewDot(or("a", not("b"))))).toEqual(["n0 --> or", "or --> a", "or --> n3", "n3 -not-> b"]);
});

test("without features, the bare tree", () => {
  expect(edges(treesDot([kimLeft()], "none"))).toEqual([
    "S --> NP",
    "S --> VP",
    "NP --> kim",
    "VP --> V",
    "V --> left\\ngo.PST",
  ]);
});

test("the nodes of a tree share one graph, and two parses share nothing", () => {
  const tree = kimLeft();
  const dot = treesDot([tree, tree], "all");
  const targets = edges(dot).flatMap((edge) => edge.split(" -agr-> ").slice(1));
  expect(targets).toEqual([targets[0], targets[0], targets[2], targets[2]]);
  expect(targets[0]).not.toBe(targets[2]);
  expect(dot.match(/parse \d|subgraph/g)).toEqual(["parse 1", "parse 2"]);
});

test("labels are quoted, and long ones are split for Graphviz to join", () => {
  expect(dotString('"\\N&lt;', "a\nb")).toBe(String.raw`"\"\\N&amp;lt;\na\\nb"`);
  expect(dotString("")).toBe('""');
  expect(dotString("😀".repeat(2001))).toBe(`"${"😀".repeat(2000)}" + "😀"`);
});
