/** The path of `--show`. */

import { followView, type View } from "../../../api/parse.js";
import * as say from "../../../messages/commands.js";
import { didYouMean } from "../../../messages/grammar.js";
import { nearSpellings } from "../../../support/near-spellings.js";
import { visible } from "../../../support/terminal-text.js";

export function valueAt(root: View, path: readonly string[]): View | undefined {
  return followView(root, featuresOf(root, path));
}

/** If no structure has the path, suggests a feature of the first for the first label that is missing. */
export function missingPathLines(roots: readonly View[], written: readonly string[]): string[] {
  if (roots.some((root) => valueAt(root, written))) return [];
  const [root] = roots;
  const path = featuresOf(root, written);
  const missing = path.findIndex((_, index) => !followView(root, path.slice(0, index + 1)));
  const node = followView(root, path.slice(0, missing));
  const labels = node?.kind === "matrix" ? node.features.map(([label]) => label) : [];
  const near = didYouMean(nearSpellings(path[missing], labels));
  return near ? [visible(say.noShownFeature(path[missing], near.trim()))] : [];
}

/** In a well-formed structure features are in upper case and hold no dot, so `synsem.local` is a path of two. */
function featuresOf(root: View, path: readonly string[]): readonly string[] {
  return root.kind === "matrix" && root.typing ? (path.join(".").toUpperCase().match(/[^.]+/g) ?? []) : path;
}
