import { dagView } from "../../diagnose/chart/views.js";
import type { Items } from "../../earley/items.js";
import type { Entry } from "../../grammar/lexicon.js";
import { fileAndLine } from "../../messages/source.js";
import { visible } from "../../support/terminal-text.js";
import { matrixText } from "./matrix.js";
import type { Style } from "./style.js";

/** A word, where its entry is written, and the structure that its templates and defaults come to. */
export function entryLines(items: Items, { word, dag, declaration }: Entry, style: Style): string[] {
  const place = declaration ? visible(fileAndLine(declaration)) : "quoted in a rule";
  const matrices = dagView(items, dag, word).features.flatMap(([, view]) => matrixText(view, style).split("\n"));
  return [`${style.bold(visible(word))}  ${style.dim(place)}`, ...matrices.map((line) => `  ${line}`)];
}
