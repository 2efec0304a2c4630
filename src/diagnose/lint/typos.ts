/** Features and values that are written once, and spelt nearly like one that is written often. */
import type { Grammar } from "../../grammar/grammar.js";
import { featureCase } from "../../messages/flow.js";
import { misspeltFeature, misspeltValue } from "../../messages/lint.js";
import { commaInAtom } from "../../messages/patr.js";
import { fileAndLine } from "../../messages/source.js";
import type { Mention, Mentions } from "../../notation/mentions.js";
import { groupedBy } from "../../support/groups.js";
import { nearSpellings } from "../../support/near-spellings.js";
import type { Report } from "./report.js";

/** A feature with more values than this holds words or meanings, which are often alike without being typos. */
const MAX_VALUES = 30;
/** Near spellings take a pass over all features. */
const MAX_FEATURES = 2000;

export function checkTypos(
  { names, store }: Grammar,
  { features, atoms }: Mentions,
  report: Report,
  reportOnce: Report,
): void {
  const byName = (mentions: readonly Mention[]): Map<string, Mention[]> => groupedBy(mentions, ({ name }) => name);
  const isSupplied = (feature: string): boolean => names.holdsNames(store.symbols.knownLabel(feature));

  const allFeatures = byName(features);
  for (const [name, [mention, another]] of allFeatures.size <= MAX_FEATURES ? allFeatures : []) {
    if (another || isSupplied(name)) continue;
    const meant = meantBy(name, allFeatures);
    if (meant) report(misspeltFeature(name, meant[0].name, meant.length), mention, name);
  }

  for (const spellings of groupedBy(allFeatures.values(), ([{ name }]) => name.toLowerCase()).values()) {
    const [[usual], ...others] = spellings.toSorted((a, b) => b.length - a.length);
    for (const [other] of others)
      reportOnce(featureCase(other.name, usual.name, fileAndLine(usual)), other, other.name);
  }

  const allAtoms = byName(atoms);
  for (const [feature, mentions] of groupedBy(atoms, ({ under }) => under)) {
    const values = byName(mentions);
    if (feature === undefined || isSupplied(feature) || values.size > MAX_VALUES) continue;
    for (const [name, [mention]] of values) {
      const meant = allAtoms.get(name)?.length === 1 && meantBy(name, values);
      if (meant) reportOnce(misspeltValue(name, feature, meant[0].name, meant.length), mention, name);
    }
  }
}

/** Inside brackets the reader has already said so. A quoted atom is meant as it stands. */
export function checkCommas({ names, store }: Grammar, { atoms }: Mentions, report: Report): void {
  for (const atom of atoms) {
    const { name, under, source, at } = atom;
    if (name.length < 2 || !name.endsWith(",") || !source.text.startsWith(name, at)) continue;
    const label = under === undefined ? undefined : store.symbols.knownLabel(under);
    if (label === names.category || !names.holdsNames(label)) report(commaInAtom(name), atom, name);
  }
}

/** The mentions of the name that this one is a typo for. */
function meantBy(name: string, known: ReadonlyMap<string, Mention[]>): Mention[] | undefined {
  const common = [...known].flatMap(([other, { length }]) =>
    length > 1 && couldBeTypo(other, name, length) ? other : [],
  );
  return known.get(nearSpellings(name, common)[0]);
}

/** Grammars are full of names that are alike on purpose: `arg1` and `arg2`, `sg` and `nsg`, `past` and `pass`. */
function couldBeTypo(meant: string, written: string, uses: number): boolean {
  const [a, b] = [meant.toLowerCase(), written.toLowerCase()];
  if (a === b) return true;
  const marks = (name: string): string => name.replace(/\p{L}/gu, "");
  if (marks(a) !== marks(b) || Math.abs(a.length - b.length) > 1) return false;
  const letters = (name: string): string => [...name].sort().join("");
  if (letters(a) === letters(b)) return true;
  let same = 0;
  while (a[same] === b[same]) same++;
  const rest = Math.max(a.length, b.length) - same - 1;
  const isOneEdit = a.slice(a.length - rest) === b.slice(b.length - rest);
  // Typos are rare in the first letter, and short names often differ in one letter on purpose.
  return isOneEdit && same > 0 && (a.length !== b.length || a.length > 4 || uses > 4);
}
