/** Analyses and paradigms as rows of text, for the terminal and the explorer alike. Nothing here is escaped. */
import type { WordAnalysis } from "../diagnose/word/analysis.js";
import type { View } from "../features/view.js";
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
    { text: entry.word, by: entryRemark(entry) ?? "entry", location: entry.declaration },
    ...layers.map(({ text, rule }) => ({ text, by: ruleText(rule), location: rule })),
  ];
}

/** A table for each entry, with a column for each path whose value is not the same in all its forms. */
export function paradigmTables(analyses: readonly WordAnalysis[]): ParadigmTable[] {
  return [...groupedBy(analyses, ({ entry }) => entry)].map(([entry, forms]) => {
    const values = forms.map(({ features }) => valuesByPath(features));
    const paths = [...new Set(values.flatMap((own) => [...own.keys()]))].filter(
      (path) =>
        values.some((own) => own.get(path) !== values[0].get(path)) &&
        values.some((own, index) => own.get(path) !== forms[index].category),
    );
    const lastLabel = (path: string): string => path.slice(path.lastIndexOf(" ") + 1);
    const byLastLabel = groupedBy(paths, lastLabel);
    const names = paths.map((path) => (byLastLabel.get(lastLabel(path))?.length === 1 ? lastLabel(path) : path));
    const rows = forms.map(({ word, affixes, category = "" }, index) => [
      word,
      affixes.map((affix) => `+${affix}`).join(""),
      category,
      ...paths.map((path) => values[index].get(path) ?? ""),
    ]);
    return { entry, headings: ["form", "affixes", "category", ...names], rows };
  });
}

/** The values at the ends of the paths. A matrix that is shared is listed under its first path only. */
function valuesByPath(root: View | undefined): Map<string, string> {
  const values = new Map<string, string>();
  const seen = new Set<View>();
  const pending: [path: string, view: View][] = root ? [["", root]] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [path, view] = next;
    if (view.kind !== "matrix" || view.features.length === 0) {
      const text = inlineText(view);
      if (text !== "[]") values.set(path, text);
    } else if (!seen.has(view)) {
      seen.add(view);
      if (view.type !== undefined) values.set(path || "type", view.type);
      for (const [label, value] of view.features.toReversed()) pending.push([`${path} ${label}`.trimStart(), value]);
    }
  }
  return values;
}
