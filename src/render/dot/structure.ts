import type { Tree } from "../../earley/forest/tree.js";
import type { MatrixView, View } from "../../features/view.js";
import { visible } from "../../support/terminal-text.js";
import { folded } from "../folding.js";
import { atomText, LIST_MARKS } from "../inline.js";
import { type FeatureScope, showsFeatures } from "../phrases.js";
import { outlineOf } from "../tree-outline.js";

/** Graphviz reads no quoted string over 16 kB, but joins several with `+`. */
const CHUNK = /.{1,2000}/gsu;
const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "&": "&amp;", "\n": "\\n" };

/** A quoted label that shows each text as itself, on a line of its own. */
export function dotString(...lines: string[]): string {
  const chunks = lines.map(visible).join("\n").match(CHUNK) ?? [""];
  return chunks.map((chunk) => `"${chunk.replace(/["\\&\n]/g, (special) => ESCAPES[special])}"`).join(" + ");
}

/** Each tree, with a dotted arrow from each node in scope to its part of the one graph that they share. */
export function treesDot(trees: readonly Tree[], features: FeatureScope): string {
  const graph = new Graph();
  trees.forEach((tree, index) => {
    const root = graph.tree(tree, features);
    if (trees.length > 1) graph.heading(`parse ${index + 1}`, root);
  });
  return graph.text("TB");
}

/** The structure as a graph, in which a shared node is drawn once. */
export function viewDot(view: View): string {
  const graph = new Graph();
  graph.structure(view);
  return graph.text("LR");
}

class Graph {
  private readonly statements: string[] = [];
  private readonly matrices = new Map<MatrixView, string>();
  /** Nodes that are drawn, but not yet the arcs that leave them. */
  private readonly pending: [id: string, view: View][] = [];
  private nodes = 0;

  text(direction: "TB" | "LR"): string {
    const defaults = [
      `graph [rankdir=${direction} ranksep=0.35 nodesep=0.25 fontname=Helvetica]`,
      "node [shape=plaintext width=0.2 height=0.2 margin=0.04 fontname=Helvetica color=dodgerblue4 fontcolor=dodgerblue4]",
      "edge [arrowsize=0.6 fontsize=11 fontname=Helvetica color=dodgerblue4 fontcolor=gray30]",
    ];
    return `digraph {\n  ${defaults.concat(this.statements).join("\n  ")}\n}`;
  }

  private add(statement: string): void {
    this.statements.push(statement);
  }

  /** A heading above the root. A cluster could frame the parse, but Graphviz reorders sisters inside one. */
  heading(text: string, root: string): void {
    this.edge(this.node(`label=${dotString(text)} fontcolor=gray30`), root, "style=invis weight=100");
  }

  /** Returns the id of the root. */
  tree(tree: Tree, features: FeatureScope): string {
    this.matrices.clear();
    const outline = outlineOf(tree);
    const ids = outline.map(({ text, gloss, phrase }) =>
      phrase
        ? this.node(`label=${dotString(text)} fontname="Helvetica-Bold" fontcolor=black ordering=out`)
        : this.node(
            `label=${gloss ? dotString(text, gloss) : dotString(text)} fontname="Helvetica-Oblique" fontcolor=black`,
          ),
    );
    // The branches get a high weight, so that the arrows to the structures do not distort the tree's layout.
    outline.forEach(({ phrase, children }, index) => {
      for (const child of children) this.edge(ids[index], ids[child], "dir=none color=black penwidth=1.5 weight=100");
      if (phrase && showsFeatures(phrase, tree, features)) {
        this.edge(ids[index], this.structure(phrase.features), "style=dotted");
      }
    });
    return ids[0];
  }

  structure(view: View): string {
    const root = this.value(folded(view));
    for (const [id, next] of this.pending) this.arcs(id, next);
    this.pending.length = 0;
    return root;
  }

  private value(view: View): string {
    const drawn = view.kind === "matrix" && this.matrices.get(view);
    if (drawn) return drawn;
    const id = this.node(lookOf(view));
    if (view.kind === "matrix") this.matrices.set(view, id);
    this.pending.push([id, view]);
    return id;
  }

  private arcs(id: string, view: View): void {
    if ("items" in view) {
      for (const [index, item] of view.items.entries()) {
        this.edge(id, this.value(item), view.kind === "set" ? "dir=none" : `label=${index + 1}`);
      }
    }
    if (view.kind !== "matrix") return;
    for (const [label, value] of view.features) this.edge(id, this.value(value), `label=${dotString(label)}`);
    for (const negation of view.negations)
      this.edge(id, this.value(negation), 'label="not" style=dashed arrowhead=tee');
    for (const members of view.disjunctions) {
      const choice = this.node('label="or" shape=diamond fontsize=11');
      this.edge(id, choice, "style=dashed dir=none");
      for (const member of members) this.edge(choice, this.value(member), "style=dashed");
    }
  }

  private node(attributes: string): string {
    const id = `n${this.nodes++}`;
    this.add(`${id} [${attributes}]`);
    return id;
  }

  private edge(from: string, to: string, attributes: string): void {
    this.add(`${from} -> ${to} [${attributes}]`);
  }
}

function lookOf(view: View): string {
  if (view.kind === "atom") return `label=${dotString(atomText(view, String))}`;
  if (view.kind === "term") return `label=${dotString(`<${view.text}>`)}`;
  if (view.kind !== "matrix") return `label="${LIST_MARKS[view.kind].open} ${LIST_MARKS[view.kind].close}"`;
  return view.type === undefined ? 'label="" shape=circle' : `label=${dotString(view.type)} shape=box style=rounded`;
}
