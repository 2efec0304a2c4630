/** What `patr word` prints. */
import type { WordAnalysis } from "../../diagnose/word/derivations.js";
import type { Lookup } from "../../diagnose/word/look-up.js";
import type { Entry } from "../../grammar/lexicon.js";
import { fileAndLine } from "../../messages/source.js";
import { padTo, visible, widthOf } from "../../support/terminal-text.js";
import { openView } from "../folding.js";
import { entryRemark, morphemeText, paradigmTables, stepsOf } from "../word-tables.js";
import { matrixText } from "./matrix.js";
import type { Style } from "./style.js";

export function analysisLines({ sentence, splits, analyses }: Lookup, style: Style, folds = true): string[] {
  return [
    ...splits.map((words) => `${style.bold(visible(sentence.text.trim()))} splits as ${visible(words.join(" | "))}`),
    ...analyses.flatMap((analysis) => linesOf(analysis, style, folds)),
  ];
}

export function paradigmLines({ analyses }: Lookup, style: Style): string[] {
  return paradigmTables(analyses).flatMap(({ entry, headings, rows }) => {
    const [head, ...body] = aligned([headings, ...rows]);
    return [entryHeading(entry, style), style.dim(head), ...body];
  });
}

function linesOf(analysis: WordAnalysis, style: Style, folds: boolean): string[] {
  const { word, entry, layers, features } = analysis;
  const matrix = features ? matrixText(openView(features, folds ? "root" : "whole"), style).split("\n") : [];
  const structure = matrix.map((line) => `  ${line}`);
  if (layers.length === 0) return [entryHeading(entry, style), ...structure];
  const steps = stepsOf(analysis).map(({ text, by, location }) => [text, by, location ? fileAndLine(location) : ""]);
  const morphemes = analysis.affixes.length > 0 ? `  ${style.cyan(visible(morphemeText(analysis)))}` : "";
  return [style.bold(visible(word)) + morphemes, ...aligned(steps), ...structure];
}

function entryHeading(entry: Entry, style: Style): string {
  const details = [
    entry.declaration?.instance?.name,
    entryRemark(entry),
    entry.declaration && fileAndLine(entry.declaration),
  ].filter(Boolean);
  return `${style.bold(visible(entry.word))}  ${style.dim(visible(details.join("  ")))}`;
}

function aligned(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map((cell) => visible(cell)));
  const widths = cells[0].map((_, column) => cells.reduce((most, row) => Math.max(most, widthOf(row[column])), 0));
  return cells.map((row) => `  ${row.map((cell, column) => padTo(cell, widths[column])).join("  ")}`.trimEnd());
}
