/** Drawing a tree or a feature structure that the library has returned. */
import { TREE_FORMATS } from "../render/formats.js";
import { treesPicture, viewPicture } from "../render/pictures.js";
import { bracketText } from "../render/text/bracket.js";
import { inlineText, matrixText } from "../render/text/matrix.js";
import { derivationText, mrsText } from "../render/text/mrs.js";
import { PLAIN } from "../render/text/style.js";
import { treeText } from "../render/text/tree.js";
import { checkChoice, checkOptions } from "./arguments.js";
import { type FeatureStructure, originals, type Tree } from "./data.js";
import { wrongArgument } from "./findings.js";

export interface RenderOptions {
  /** Whose features a tree shows. The default is "top", and "none" for "bracket". */
  readonly features?: "top" | "all" | "none";
  /** The width to lay out a tree's text for: 120 by default. */
  readonly columns?: number;
  /** With "latex", gives a whole document. */
  readonly standalone?: boolean;
}

/** Takes a tree, a structure or any part of one, as the library returned it. A copy cannot be drawn. */
export function render(
  value: Tree | FeatureStructure,
  format: (typeof TREE_FORMATS)[number] = "text",
  options?: RenderOptions,
): string {
  checkChoice("The format", format, TREE_FORMATS);
  const { features = format === "bracket" ? "none" : "top", columns = 120, standalone = false } = checkOptions(options);
  const drawn = typeof value === "string" ? ({ kind: "atom", text: value } as const) : originals.get(value);
  if (!drawn)
    throw wrongArgument("What to render", "a tree or structure that this library returned, not a copy", value);
  if (format === "mrs") {
    if (drawn.kind === "phrase" && drawn.mrs) return mrsText(drawn.mrs);
    throw new RangeError("Only a whole parse has an MRS, and only in a TDL grammar that has a semantics-path.");
  }
  if (format === "derivation") {
    if (drawn.kind === "phrase" && drawn.instance !== undefined) return derivationText(drawn);
    throw new RangeError("Only a tree of a TDL grammar has a derivation.");
  }
  if (drawn.kind === "phrase") {
    if (format === "text") return treeText(drawn, { features, columns, style: PLAIN });
    return format === "bracket" ? bracketText(drawn, features) : treesPicture(format, [drawn], features, standalone);
  }
  if (format === "text") return matrixText(drawn, PLAIN);
  return format === "bracket" ? inlineText(drawn) : viewPicture(format, drawn, standalone);
}
