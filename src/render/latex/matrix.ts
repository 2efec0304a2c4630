import type { View } from "../../features/view.js";
import { type Figure, figuresOf, isFlat, type ListFigure, type MatrixFigure } from "../figure.js";
import { LIST_MARKS } from "../inline.js";
import { EMPTY_MARK } from "../phrases.js";
import type { Tags } from "../tags.js";

const COMMANDS: Record<string, string> = {
  "\\": "textbackslash",
  "~": "textasciitilde",
  "^": "textasciicircum",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
  '"': "textquotedbl",
  "'": "textquotesingle",
  "`": "textasciigrave",
};

/** `visible` text as the argument of a command. Pairs that fonts join, such as `--`, are kept apart. */
export function latexText(text: string): string {
  return text
    .replace(/[\\~^<>|"'`{}$&#%_]|(?<= ) /g, (mark) => (COMMANDS[mark] ? `\\${COMMANDS[mark]}{}` : `\\${mark}`))
    .replace(/([-,])(?=\1)/g, "$1{\\kern0pt}")
    .replaceAll(EMPTY_MARK, "\\ensuremath{\\emptyset}");
}

/** A formula for the matrix, then one for each part too deep to be set inside it. They need no package. */
export function matrixFormulas(view: View, tags: Tags): string[] {
  return figuresOf(view, tags).map((figure) => `$${formula(figure)}$`);
}

function formula(figure: Figure): string {
  switch (figure.kind) {
    case "text":
      return `\\textit{${latexText(figure.text)}}`;
    case "tag":
      return `{\\fboxsep=1.5pt\\fbox{\\scriptsize ${figure.tag}}}${figure.value ? `\\,${formula(figure.value)}` : ""}`;
    case "not":
      return `\\neg${formula(figure.value)}`;
    case "and":
      return array(
        "l",
        figure.parts.map((part, index) => `${index ? "\\&\\," : ""}${formula(part)}`),
      );
    case "matrix":
      return matrixFormula(figure);
    case "list":
      return listFormula(figure);
  }
}

function matrixFormula({ type, rows }: MatrixFigure): string {
  const lines = rows.map(([label, value]) => `\\textrm{${latexText(label)}} & ${formula(value)}`);
  if (type !== undefined) lines.unshift(`\\multicolumn{2}{@{}l@{}}{\\textbf{${latexText(type)}}}`);
  return `\\left[${lines.length > 0 ? array("l@{\\enspace}l", lines) : "\\;"}\\right]`;
}

function listFormula(list: ListFigure): string {
  const { open, separator, close } = LIST_MARKS[list.of];
  const items = list.items.map((item, index) => formula(item) + (index < list.items.length - 1 ? separator : ""));
  const content = isFlat(list) ? items.join(separator ? "" : "\\enspace") : array("l", items);
  if (list.of === "list") return `\\left\\langle ${content}\\right\\rangle`;
  if (list.of === "difference list") return `\\left\\langle !\\,${content}\\,!\\right\\rangle`;
  return `\\left${latexText(open)}${content}\\right${latexText(close)}`;
}

/** Brackets of rows that follow one another would touch without the extra space. */
function array(columns: string, rows: readonly string[]): string {
  return `\\begin{array}{@{}${columns}@{}}\n${rows.join(" \\\\\\noalign{\\vskip2pt}\n")}\n\\end{array}`;
}
