import fc from "fast-check";
import { expect, test } from "vitest";
import { clashJson, treeJson, viewJson } from "../../src/render/json/structure.js";
import { cycle, everyKind, kimLeft, matrix, view } from "./samples.js";

test("every kind of value", () => {
  expect(JSON.parse(viewJson(everyKind()))).toEqual({
    agr: { $id: 1, $type: "index", num: "sg", person: "3" },
    case: { $or: ["nom", "acc"] },
    form: { $not: ["inf"] },
    subj: { agr: { $ref: 1 }, gap: { $id: 2 }, $not: ["a", "b"] },
    alt: { $or: [{ f: "x", g: "y" }, { f: "z" }] },
    sem: { $term: "\\x.run(x)" },
    args: { $tuple: ["new york", { $ref: 2 }] },
    set: { $set: ["p", "q"] },
  });
});

test("several disjunctions on one node", () => {
  const node = matrix({ f: "a" }, { disjunctions: [["b", "c"].map(view), ["d", "e"].map(view)] });
  expect(viewJson(node)).toBe('{"f":"a","$and":[{"$or":["b","c"]},{"$or":["d","e"]}]}');
});

test("a type with no features is a string unless it is shared", () => {
  const typed = matrix({}, { type: "verb" });
  expect(viewJson(matrix({ f: typed, g: matrix({}) }))).toBe('{"f":"verb","g":{}}');
  expect(viewJson(matrix({ f: typed, g: typed }))).toBe('{"f":{"$id":1,"$type":"verb"},"g":{"$ref":1}}');
});

test("labels keep their order and are never taken for keys of the format", () => {
  const labels = ["z", "1", "__proto__", "$id", "$$id", "$cat", "$slash"];
  expect(viewJson(matrix(labels.map((label) => [label, "v"])))).toBe(
    '{"z":"v","1":"v","__proto__":"v","$$id":"v","$$$id":"v","$cat":"v","$slash":"v"}',
  );
});

test("any text reads back as itself", () => {
  const texts = fc.oneof(fc.string(), fc.string({ unit: "binary-ascii" }), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(texts, (text) => JSON.parse(viewJson(view(text))) === text),
    { seed: 1, numRuns: 500 },
  );
});

test("a tree has ids where nodes are first written, mother before daughters", () => {
  expect(treeJson(kimLeft(), "all")).toBe(
    '{"cat":"S","span":[0,2],"features":{"cat":"S","agr":{"$id":1,"num":"sg"}},"children":[' +
      '{"cat":"NP","span":[0,1],"features":{"cat":"NP","agr":{"$ref":1}},"children":[{"word":"kim","span":[0,1]}]},' +
      '{"cat":"VP","span":[1,2],"features":{"cat":"VP"},"children":[' +
      '{"cat":"V","span":[1,2],"features":{"cat":"V"},"children":[{"word":"left","span":[1,2],"gloss":"go.PST"}]}]}]}',
  );
});

test("features out of scope are left out and cause no ids", () => {
  const top = JSON.parse(treeJson(kimLeft(), "top"));
  expect(top.features).toEqual({ cat: "S", agr: { num: "sg" } });
  expect(top.children[0]).not.toHaveProperty("features");
  expect(treeJson(kimLeft(), "none")).not.toContain("features");
});

test("a clash, with ids that hold across both values", () => {
  expect(clashJson({ path: ["agr", "num"], values: [cycle(), cycle()] })).toBe(
    '{"$fail":{"path":["agr","num"],"values":[{"$id":1,"f":"a","self":{"$ref":1}},{"$id":2,"f":"a","self":{"$ref":2}}]}}',
  );
});
