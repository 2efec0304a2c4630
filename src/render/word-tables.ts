/** Analyses and paradigms as rows of text, for the terminal and the explorer alike. Nothing here is escaped. */
import type { WordAnalysis } from "../diagnose/word/derivations.js";
import { bareTypeOf, followView, type View } from "../features/view.js";
import type { Entry } from "../grammar/lexicon.js";
import { ruleText } from "../grammar/rule-text.js";
import type { Location } from "../messages/source.js";
import { groupedBy } from "../support/groups.js";
import { inlineText } from "./text/matrix.js";

export interface ParadigmTable {
  readonly entry: Entry;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

const MAX_PATH_LENGTH = 6;
const MAX_FEATURE_COLUMNS = 10;
const MAX_TYPE_COLUMNS = 6;

/** `fly+plural` */
export function morphemeText({ entry, affixes }: WordAnalysis): string {
  return [entry.word, ...affixes].join("+");
}

/** What there is to say of an entry that the lexicon does not list. */
export function entryRemark({ declaration }: Entry): string | undefined {
  if (!declaration) return "quoted in a rule";
  const { guess } = declaration;
  return guess && (guess.like === undefined ? "guessed" : `guessed, like "${guess.like}"`);
}

/** The entry, and then each affix rule, with what is spelt by then. */
export function stepsOf({ entry, layers }: WordAnalysis): { text: string; by: string; location?: Location }[] {
  return [
    {
      text: entry.word,
      by: entryRemark(entry) ?? entry.declaration?.instance?.name ?? "entry",
      location: entry.declaration,
    },
    ...layers.map(({ text, rule }) => ({ text, by: rule.instance?.name ?? ruleText(rule), location: rule })),
  ];
}

/** A table for each entry: forms with fewer affixes first, and a column for each feature in which they differ. */
export function paradigmTables(analyses: readonly WordAnalysis[]): ParadigmTable[] {
  return [...groupedBy(analyses, ({ entry }) => entry)].map(([entry, unsorted]) => {
    const forms = unsorted.toSorted((a, b) => a.affixes.length - b.affixes.length);
    const columns = featureColumns(forms);
    const byLastLabel = groupedBy(columns, ({ path }) => path.at(-1));
    const names = columns.map(({ path }) => path.slice(byLastLabel.get(path.at(-1))?.length === 1 ? -1 : 0).join(" "));
    const rows = forms.map(({ word, affixes, category = "" }, index) => [
      word,
      affixes.map((affix) => `+${affix}`).join(""),
      category,
      ...columns.map(({ cells }) => cells[index]),
    ]);
    return { entry, headings: ["form", "affixes", "category", ...names], rows };
  });
}

interface Column {
  readonly path: readonly string[];
  readonly cells: readonly string[];
}

/** Where there would be too many columns, paths are cut shorter, and the cells hold whole structures. */
function featureColumns(forms: readonly WordAnalysis[]): Column[] {
  const roots = forms.map(({ features }) => features);
  if (roots[0]?.kind === "matrix" && roots[0].typing) return typeColumns(roots);
  for (let depth = MAX_PATH_LENGTH; ; depth--) {
    const columns = columnsUnder([], roots, depth, new Set()).filter(
      ({ cells }) => new Set(cells).size > 1 && cells.some((cell, index) => cell !== forms[index].category),
    );
    if (columns.length <= MAX_FEATURE_COLUMNS || depth === 1) return columns;
  }
}

/**
 * Well-formed structures differ in too many places to list. This takes the types without features at paths that all the
 * forms have, and of those the ones that tell the most forms apart.
 */
function typeColumns(roots: readonly (View | undefined)[]): Column[] {
  const columns = new Map<string, Column>();
  const seen = new Set<View | undefined>();
  const pending = [{ path: [] as string[], values: roots }];
  for (const { path, values } of pending) {
    const matrices = values.filter((value) => value?.kind === "matrix");
    if (matrices.length < values.length || matrices.every((matrix) => seen.has(matrix))) continue;
    for (const matrix of matrices) seen.add(matrix);
    const cells = matrices.flatMap((matrix) => bareTypeOf(matrix) ?? []);
    const isTelling = cells.length === values.length && new Set(cells).size > 1;
    if (isTelling && !columns.has(`${cells}`)) columns.set(`${cells}`, { path, cells });
    for (const [label] of matrices[0].features)
      pending.push({ path: [...path, label], values: matrices.map((matrix) => followView(matrix, [label])) });
  }
  const variety = ({ cells }: Column): number => new Set(cells).size;
  const best = [...columns.values()].sort((a, b) => variety(b) - variety(a) || b.path.length - a.path.length);
  return best.slice(0, MAX_TYPE_COLUMNS);
}

/** `values` has the value at `path` for each form. A matrix that is shared is listed under its first path only. */
function columnsUnder(path: string[], values: readonly (View | undefined)[], depth: number, seen: Set<View>): Column[] {
  const matrices = values.filter((value) => value?.kind === "matrix");
  const isPlain = (value: View | undefined): boolean =>
    !value || (value.kind === "matrix" && value.negations.length + value.disjunctions.length === 0);
  if (path.length > 0 && (path.length === depth || !values.every(isPlain)))
    return [{ path, cells: values.map((value) => (value ? inlineText(value).replace(/^\[\]$/, "") : "")) }];
  if (matrices.every((matrix) => seen.has(matrix))) return [];
  for (const matrix of matrices) seen.add(matrix);
  const labels = new Set(matrices.flatMap(({ features }) => features.map(([label]) => label)));
  const types = values.map((value) => (value?.kind === "matrix" && value.type) || "");
  const below = [...labels].flatMap((label) => {
    const inner = values.map((value) => value && followView(value, [label]));
    return columnsUnder([...path, label], inner, depth, seen);
  });
  return [{ path: path.length > 0 ? path : ["type"], cells: types }, ...below];
}
