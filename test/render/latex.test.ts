import { expect, test } from "vitest";
import { latexText } from "../../src/render/latex/matrix.js";
import { treesLatex, viewLatex } from "../../src/render/latex/tree.js";
import { cycle, deepTree, kimLeft, phrase, view, word } from "./samples.js";

test("a fragment says what it needs", () => {
  expect(
    treesLatex([kimLeft()], "none", false),
  ).toBe(String.raw`% Needs ${"\\usepackage{forest}, and \\usepackage[T1]{fontenc}"} under pdflatex.
\begin{forest}
  for tree={parent anchor=south, child anchor=north, anchor=north, fit=band, font=\strut,
    if n children=3{calign=child, calign child=2}{}, l sep+/.pgfmath={min(n_children, 8) * 3pt}}
  [{\textbf{S}}
    [{\textbf{NP}}
      [{\textit{kim}}]]
    [{\textbf{VP}}
      [{\textbf{V}}
        [{\begin{tabular}{@{}c@{}}\textit{left} \\ {\small go.PST}\end{tabular}}]]]]
\end{forest}`);
});

test("a matrix with boxed tags", () => {
  expect(viewLatex(cycle(), false).split("\n").slice(1)).toEqual([
    String.raw`${"$"}{\fboxsep=1.5pt\fbox{\scriptsize 1}}\,\left[\begin{array}{@{}l@{\enspace}l@{}}`,
    String.raw`\textrm{f} & \textit{a} \\\noalign{\vskip2pt}`,
    String.raw`\textrm{self} & {\fboxsep=1.5pt\fbox{\scriptsize 1}}`,
    String.raw`\end{array}\right]$`,
  ]);
});

test.each([
  ["</b>", String.raw`\textless{}/b\textgreater{}`],
  ["&%_{$#}", String.raw`\&\%\_\{\$\#\}`],
  ['\\~^"', String.raw`\textbackslash{}\textasciitilde{}\textasciicircum{}\textquotedbl{}`],
  ["---,,", String.raw`-{\kern0pt}-{\kern0pt}-,{\kern0pt},`],
  ["a  b", String.raw`a \ b`],
])("%s is set as itself", (text, escaped) => {
  expect(latexText(text)).toBe(escaped);
});

test("a standalone document has a page for each parse", () => {
  const document = treesLatex([kimLeft(), kimLeft()], "top", true);
  expect(document).toMatch(/^\\documentclass.*\\end\{document\}$/s);
  expect(document.match(/\\begin\{sheet\}/g)).toHaveLength(2);
});

test("other scripts ask for a Unicode engine, and get a font in a standalone document", () => {
  expect(viewLatex(view("щи"), false)).toMatch(/^% Needs xelatex or lualatex/);
  expect(viewLatex(view("déjà"), false)).not.toContain("xelatex");
  const document = treesLatex([phrase("S", [word("q\u0303"), word("لا")])], "none", true);
  expect(document).toContain("\\anyscript{113,771}{q\u0303}");
  expect(document).toContain("\\anyscript{1604,1575}{\\addfontfeature{Script=Arabic}لا}");
});

test("a tree too deep for TeX goes on under a numbered node", () => {
  const [, first, second] = treesLatex([deepTree(35)], "none", false).split("\\begin{forest}");
  expect(first).toContain(String.raw`[{\textbf{S}\textsubscript{1}} [{$\vdots$}]]`);
  expect(second).toContain(`\n  ${String.raw`[{\textbf{S}\textsubscript{1}}`}\n`);
});

test("matrices too large for the tree follow it, under the numbers of their nodes", () => {
  const text = treesLatex([deepTree(200)], "all", false);
  expect(text.indexOf("\\left[")).toBeGreaterThan(text.lastIndexOf("\\end{forest}"));
  expect(text).toContain("\n\\textbf{S}\\textsubscript{201} $");
});
