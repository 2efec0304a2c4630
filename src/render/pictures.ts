/** The formats that make one document of everything that they are given. */

import type { Tree } from "../earley/forest/tree.js";
import type { View } from "../features/view.js";
import { treesDot, viewDot } from "./dot/structure.js";
import type { PictureFormat } from "./formats.js";
import { treesLatex, viewLatex } from "./latex/tree.js";
import type { FeatureScope } from "./phrases.js";
import { treesSvg, viewSvg } from "./svg/document.js";

export function treesPicture(
  format: PictureFormat,
  trees: readonly Tree[],
  features: FeatureScope,
  standalone: boolean,
): string {
  if (format === "latex") return treesLatex(trees, features, standalone);
  return format === "svg" ? treesSvg(trees, features) : treesDot(trees, features);
}

export function viewPicture(format: PictureFormat, view: View, standalone: boolean): string {
  if (format === "latex") return viewLatex(view, standalone);
  return format === "svg" ? viewSvg(view) : viewDot(view);
}
