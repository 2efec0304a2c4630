import type { Tree } from "../../earley/forest/tree.js";
import type { View } from "../../features/view.js";
import { type FeatureScope, tagsOf } from "../phrases.js";
import { Tags } from "../tags.js";
import { type Label, outlineOf } from "../tree-outline.js";
import { listed, unfold } from "../unfolding.js";
import { latexDocument } from "./document.js";
import { latexText, matrixFormulas } from "./matrix.js";

// TeX has no length over 5.7 m. A tree deeper than this goes on in a figure of its own, under a numbered node,
const MAX_LEVELS = 30;
// and matrices with more lines than this between them follow the tree instead of standing in it.
const MAX_MATRIX_LINES = 600;

/** Each subtree in a band of its own, which forest packs far faster than tight outlines. Stems meet a middle daughter. */
const TREE_STYLE = `for tree={parent anchor=south, child anchor=north, anchor=north, fit=band, font=\\strut,
    if n children=3{calign=child, calign child=2}{}, l sep+/.pgfmath={min(n_children, 8) * 3pt}}`;

export function treesLatex(trees: readonly Tree[], features: FeatureScope, standalone: boolean): string {
  const figures = trees.flatMap((tree) => treeFigures(tree, features));
  return latexDocument(figures, ["\\usepackage{forest}"], standalone);
}

export function viewLatex(view: View, standalone: boolean): string {
  return latexDocument(matrixFormulas(view, new Tags([view])), [], standalone);
}

function treeFigures(tree: Tree, features: FeatureScope): string[] {
  const outline = outlineOf(tree);
  const tags = tagsOf(tree, features);
  const matrices = outline.map(({ phrase }) =>
    phrase && features === "all" ? matrixFormulas(phrase.features, tags) : [],
  );
  const apart = matrices.flat().join("\n").split("\n").length > MAX_MATRIX_LINES;
  const isCut = ({ phrase, depth }: Label): boolean => phrase !== undefined && depth > 0 && depth % MAX_LEVELS === 0;
  let numbered = 0;
  const names = outline.map((label) => {
    const name = `\\${label.phrase ? "textbf" : "textit"}{${latexText(label.text)}}`;
    return label.phrase && (apart || isCut(label)) ? `${name}\\textsubscript{${++numbered}}` : name;
  });

  const forest = (root: number): string => {
    const nodes = unfold({ index: root }, ({ index }) => {
      const { gloss, children, depth } = outline[index];
      const open = `\n${"  ".repeat(depth - outline[root].depth + 1)}[`;
      if (index !== root && isCut(outline[index])) return [`${open}{${names[index]}} [{$\\vdots$}]]`];
      const below = gloss ? `{\\small ${latexText(gloss)}}` : apart ? undefined : matrices[index][0];
      const content = below ? centred(`${names[index]} \\\\ ${below}`) : names[index];
      return listed(
        `${open}{${content}}`,
        children.map((child) => ({ index: child })),
        "",
        "]",
      );
    });
    return `\\begin{forest}\n  ${TREE_STYLE}${nodes}\n\\end{forest}`;
  };

  const forests = outline.flatMap((label, index) => (index === 0 || isCut(label) ? [forest(index)] : []));
  if (features === "top") {
    const [matrix, ...rest] = matrixFormulas(tree.features, tags);
    return [`${hanging(forests[0])}\\quad\n${hanging(matrix)}`, ...forests.slice(1), ...rest];
  }
  const following = matrices.flatMap(([matrix, ...rest], index) =>
    apart && matrix ? [`${names[index]} ${matrix}`, ...rest] : rest,
  );
  return forests.concat(following);
}

/** Figures that hang from one line have their tops level, which puts the root's matrix beside the root. */
function hanging(figure: string): string {
  return `\\raisebox{-\\height}{%\n${figure}}`;
}

function centred(rows: string): string {
  return `\\begin{tabular}{@{}c@{}}${rows}\\end{tabular}`;
}
