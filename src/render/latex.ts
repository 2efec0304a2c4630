import type { Tree } from "../earley/tree.js";
import type { View } from "../features/view.js";
import { latexText, matrixFormulas } from "./latex-matrix.js";
import { type FeatureScope, tagsOf } from "./phrases.js";
import { Tags } from "./tags.js";
import { type Label, outlineOf } from "./tree-outline.js";
import { listed, unfold } from "./unfolding.js";

// TeX has no length over 5.7 m. A tree deeper than this goes on in a figure of its own, under a numbered node,
const MAX_LEVELS = 30;
// and matrices with more lines than this between them follow the tree instead of standing in it.
const MAX_MATRIX_LINES = 600;

/** A run of text that the usual fonts may lack, with the letter before it in case it starts with an accent. */
const BEYOND_LATIN = /[A-Za-zÀ-ſ]?[^ -ſ\n]+/gu;
/** Tried in turn for such text. */
const FALLBACK_FONTS = [
  "DejaVu Serif",
  "DejaVu Sans",
  "Noto Serif",
  "Arial Unicode MS",
  "Noto Serif CJK SC",
  "Droid Sans Fallback",
];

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
    return `\\begin{forest}\n  for tree={parent anchor=south, child anchor=north, anchor=north}${nodes}\n\\end{forest}`;
  };

  const forests = outline.flatMap((label, index) => (index === 0 || isCut(label) ? [forest(index)] : []));
  if (features === "top") {
    const [matrix, ...rest] = matrixFormulas(tree.features, tags);
    return [`${centred(`\n${forests[0]}\n`)}\\quad\n${matrix}`, ...forests.slice(1), ...rest];
  }
  const following = matrices.flatMap(([matrix, ...rest], index) =>
    apart && matrix ? [`${names[index]} ${matrix}`, ...rest] : rest,
  );
  return forests.concat(following);
}

function centred(rows: string): string {
  return `\\begin{tabular}{@{}c@{}}${rows}\\end{tabular}`;
}

/** A figure is a paragraph of a fragment, or a page of a document, cut to its size. */
function latexDocument(figures: readonly string[], packages: readonly string[], standalone: boolean): string {
  const beyondLatin = figures.some((figure) => figure.search(BEYOND_LATIN) >= 0);
  if (!standalone) {
    const fonts = beyondLatin
      ? "xelatex or lualatex with \\usepackage{fontspec} and a font that has these letters"
      : "\\usepackage[T1]{fontenc} under pdflatex";
    return `% Needs ${[...packages, fonts].join(", and ")}.\n${figures.join("\n\n")}`;
  }
  const withFonts = (figure: string): string =>
    figure.replace(BEYOND_LATIN, (run) => `\\anyscript{${[...run].at(-1)?.codePointAt(0)}}{${run}}`);
  return [
    ...(beyondLatin ? ["% !TEX program = xelatex"] : []),
    "\\documentclass[border=6pt]{standalone}",
    "\\usepackage{iftex}",
    "\\ifPDFTeX\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\else\\usepackage{fontspec}\\fi",
    ...packages,
    ...(beyondLatin ? fontFallback() : []),
    "\\newenvironment{sheet}{\\ignorespaces}{\\unskip}",
    "\\standaloneenv{sheet}",
    "\\begin{document}",
    ...(figures.length > 0 ? figures : ["\\strut"]).map(
      (figure) => `\\begin{sheet}\n${withFonts(figure)}\n\\end{sheet}`,
    ),
    "\\end{document}",
  ].join("\n");
}

function fontFallback(): string[] {
  return [
    "% \\anyscript{code point}{text} sets the text in the first of these fonts that has the character.",
    "\\newcommand\\anyscript[2]{{\\def\\wanted{#1}\\fallbacks#2}}",
    "\\newcommand\\fallbacks{}",
    "\\newcommand\\fallback[1]{\\ifPDFTeX\\else\\IfFontExistsTF{#1}{\\AddToHook{cmd/fallbacks/after}{%",
    "  \\iffontchar\\font\\wanted\\relax\\else\\upshape\\fontspec{#1}\\fi}}{}\\fi}",
    ...FALLBACK_FONTS.map((font) => `\\fallback{${font}}`),
    "\\tracinglostchars=2",
  ];
}
