import type { Leaf, Tree } from "../../earley/forest/tree.js";
import type { ClashView, MatrixView, View } from "../../features/view.js";
import { UNPRINTABLE } from "../../support/terminal-text.js";
import { type FeatureScope, showsFeatures, tagsOf } from "../phrases.js";
import { Tags } from "../tags.js";
import { listed, type Piece, unfold } from "../unfolding.js";

const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

export function viewJson(view: View): string {
  return taggedJson(view, new Tags([view]));
}

export function clashJson({ path, values }: ClashView): string {
  const tags = new Tags(values);
  return `{"$fail":{"path":[${path.map(quoted)}],"values":[${values.map((value) => taggedJson(value, tags))}]}}`;
}

export function treeJson(tree: Tree, features: FeatureScope): string {
  const tags = tagsOf(tree, features);
  return unfold<Tree | Leaf>(tree, (node) => {
    const span = `"span":[${node.start},${node.end}]`;
    if (node.kind === "word") {
      const { word, gloss, stem, affixes = [] } = node;
      const glossed = gloss === undefined ? "" : `,"gloss":${quoted(gloss)}`;
      const analysed = stem === undefined ? "" : `,"stem":${quoted(stem)},"affixes":[${affixes.map(quoted)}]`;
      return [`{"word":${quoted(word)},${span}${glossed}${analysed}}`];
    }
    const matrix = showsFeatures(node, tree, features) ? `,"features":${taggedJson(node.features, tags)}` : "";
    const rule = node.instance === undefined ? "" : `"rule":${quoted(node.instance)},`;
    return listed(`{"cat":${quoted(node.category)},${rule}${span}${matrix},"children":[`, node.children, ",", "]}");
  });
}

function taggedJson(root: View, tags: Tags): string {
  return unfold(root, (view) => {
    if (view.kind === "atom") return [quoted(view.text)];
    if (view.kind === "term") return [`{"$term":${quoted(view.text)}}`];
    if (view.kind === "matrix") return matrixPieces(view, tags);
    return listed(`{"$${view.kind}":[`, view.items, ",", "]}");
  });
}

function matrixPieces(matrix: MatrixView, tags: Tags): Piece<View>[] {
  const reference = tags.reference(matrix);
  if (reference) return [`{"$ref":${reference}}`];
  const { type, features, negations, disjunctions } = matrix;
  const id = tags.define(matrix);
  if (!id && features.length + negations.length + disjunctions.length === 0) {
    return [type === undefined ? "{}" : quoted(type)];
  }

  let pieces: Piece<View>[] = [];
  // Atoms are the commonest values by far, so they are gathered in `text` and never reach the stack.
  let text = id ? `{"$id":${id}` : "{";
  let comma = id ? "," : "";
  const member = (key: string): void => {
    text += `${comma}${key}:`;
    comma = ",";
  };
  const values = (list: Piece<View>[]): void => {
    pieces = pieces.concat(text, list);
    text = "";
  };

  if (type !== undefined) {
    member('"$type"');
    text += quoted(type);
  }
  for (const [label, value] of features) {
    member(quoted(keyOf(label)));
    if (value.kind === "atom") text += quoted(value.text);
    else {
      pieces.push(text, value);
      text = "";
    }
  }
  if (negations.length > 0) {
    member('"$not"');
    values(listed("[", negations, ",", "]"));
  }
  if (disjunctions.length === 1) {
    member('"$or"');
    values(listed("[", disjunctions[0], ",", "]"));
  } else if (disjunctions.length > 1) {
    member('"$and"');
    values(disjunctions.flatMap((members, index) => listed(`${index ? "," : "["}{"$or":[`, members, ",", "]}")));
    text = "]";
  }
  pieces.push(`${text}}`);
  return pieces;
}

/** A leading `$` is doubled, so that no user's label reads as `$id` or `$or`. `$cat` and `$slash` are NLTK's own. */
export function keyOf(label: string): string {
  return label.startsWith("$") && label !== "$cat" && label !== "$slash" ? `$${label}` : label;
}

/** JSON allows some characters that act on a terminal, so those are escaped as well. */
export function quoted(value: string | object): string {
  if (typeof value === "string" && NEEDS_NO_ESCAPE.test(value)) return `"${value}"`;
  return JSON.stringify(value).replace(
    UNPRINTABLE,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
