import type { Tree } from "../../earley/forest/tree.js";
import type { View } from "../../features/view.js";
import type { FeatureScope } from "../phrases.js";
import { Tags } from "../tags.js";
import { type Box, grouped, stacked } from "./box.js";
import { matrixBox } from "./matrix.js";
import { FONT_FAMILY } from "./text-measure.js";
import { treeBox } from "./tree.js";

const MARGIN = 12;
const PARSE_GAP = 48;

/**
 * The parses under one another, each in a group `.parse[data-parse]`. Within one, `.node[data-node]` counts the
 * phrases in preorder from 0, as `phrasesOf` lists them, and coreferent values have the same `.tag[data-tag]`.
 */
export function treesSvg(trees: readonly Tree[], features: FeatureScope): string {
  const parses = trees.map((tree, index) => grouped(`class="parse" data-parse="${index}"`, treeBox(tree, features)));
  return svgDocument(stacked(parses, PARSE_GAP));
}

export function viewSvg(view: View): string {
  return svgDocument(matrixBox(view, new Tags([view])));
}

/**
 * A picture that is a document of its own, as in an `<img>`, cannot know the colours of the page around it, so it brings
 * its own background. `:root` matches only there.
 */
const OWN_COLOURS =
  "<style>svg:root{color:#000;background:#fff}" +
  "@media(prefers-color-scheme:dark){svg:root{color:#e8e8e8;background:#1c1f24}}</style>";

/** Everything is drawn in `currentColor`, so among the elements of a page its colours apply. */
function svgDocument(picture: Box): string {
  const [width, height] = [picture.width, picture.height].map((side) => Math.ceil(side + 2 * MARGIN));
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
    ` font-family="${FONT_FAMILY}" fill="currentColor" xml:space="preserve">\n${OWN_COLOURS}\n${picture.draw(MARGIN, MARGIN)}</svg>`
  );
}
