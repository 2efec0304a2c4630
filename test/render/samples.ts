import type { Leaf, Tree } from "../../src/earley/forest/tree.js";
import { emptyMatrix, type MatrixView, type View } from "../../src/features/view.js";
import { Source } from "../../src/messages/source.js";

type Value = View | string;

export const view = (value: Value): View => (typeof value === "string" ? { kind: "atom", text: value } : value);

export function matrix(
  features: Record<string, Value> | [string, Value][],
  rest: Partial<MatrixView> = {},
): MatrixView {
  const rows = Array.isArray(features) ? features : Object.entries(features);
  return { ...emptyMatrix(), features: rows.map(([label, value]) => [label, view(value)]), ...rest };
}

export const not = (...values: Value[]) => matrix({}, { negations: values.map(view) });
export const or = (...values: Value[]) => matrix({}, { disjunctions: [values.map(view)] });

export const word = (text: string, start = 0, gloss?: string): Leaf => ({
  kind: "word",
  word: text,
  gloss,
  start,
  end: start + 1,
});

export function phrase(category: string, children: (Tree | Leaf)[], features: View = matrix({ cat: category })): Tree {
  const builtBy = { source: new Source("test.grm", ""), at: 0 };
  const [start, end] = [children[0]?.start ?? 0, children.at(-1)?.end ?? 0];
  return { kind: "phrase", category, start, end, features, builtBy, children };
}

/** "kim left", with one agreement matrix that the sentence and its subject share. */
export function kimLeft() {
  const agr = matrix({ num: "sg" });
  const subject = phrase("NP", [word("kim", 0)], matrix({ cat: "NP", agr }));
  return phrase("S", [subject, phrase("VP", [phrase("V", [word("left", 1, "go.PST")])])], matrix({ cat: "S", agr }));
}

/** A structure with every kind of value. */
export function everyKind() {
  const agr = matrix({ num: "sg", person: "3" }, { type: "index" });
  const gap = emptyMatrix();
  return matrix({
    agr,
    case: or("nom", "acc"),
    form: not("inf"),
    subj: matrix({ agr, gap }, { negations: [view("a"), view("b")] }),
    alt: or(matrix({ f: "x", g: "y" }), matrix({ f: "z" })),
    sem: { kind: "term", text: "\\x.run(x)" },
    args: { kind: "tuple", items: [view("new york"), gap] },
    set: { kind: "set", items: [view("p"), view("q")] },
  });
}

export function cycle() {
  const node = matrix({ f: "a" });
  node.features.push(["self", node]);
  return node;
}

/** Nests through features, negations, disjunctions and tuples in turn. The innermost atom is `bottom`. */
export function deepView(depth: number) {
  const wrappers = [
    (inner: View): View => matrix({ first: "a", rest: inner }),
    not,
    (inner: View): View => or("b", inner),
    (inner: View): View => ({ kind: "tuple", items: [inner] }),
  ];
  let inner = view("bottom");
  for (let level = 0; level < depth; level++) inner = wrappers[level % wrappers.length](inner);
  return inner;
}

/** Right-branching, and each node's structure holds its daughter's. The last word is `bottom`. */
export function deepTree(depth: number) {
  let tree = phrase("S", [word("bottom", depth)]);
  for (let start = depth - 1; start >= 0; start--) {
    tree = phrase("S", [word("a", start), tree], matrix({ rest: tree.features }));
  }
  return tree;
}

export const HOSTILE = ["</script>", "<b>", "&amp;", "%", "_", '"', "[", "]", ",", "=", "\\N", "~", "^", "--", "{$#}"];

/** Each text as a category, word, gloss, label and atom. */
export function treeOfTexts(texts: string[]) {
  const daughters = texts.map((text, at) => phrase(text, [word(text, at, `${text}.`)], matrix([[text, text]])));
  return phrase("S", daughters, matrix(texts.map((text): [string, Value] => [text, text])));
}
