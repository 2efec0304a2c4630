/** What one analysis of a word says, as the declaration of an entry. */
import type { Diagnostics } from "../../messages/diagnostics.js";
import { lineOf, type Source } from "../../messages/source.js";
import type { Declarations, Descriptor, EntryDeclaration, Equation } from "../declarations.js";
import { morphemesOf } from "./morphemes.js";
import { readAnalysedText } from "./reader.js";
import { type AnalysisMarker, type AnaRecord, damageIn } from "./records.js";

export const ROOT_GLOSSES = ["off", "leftheaded", "rightheaded", "all"] as const;

export interface AnalysisOptions {
  /** Which roots' glosses make the feature `rootgloss`. The default is `leftheaded`, the first root's. */
  readonly rootGloss?: (typeof ROOT_GLOSSES)[number];
  /** The names in `\p` are templates too, like those in `\fd`. */
  readonly propertyIsFeature?: boolean;
  /** As PC-PATR does: at a descriptor that clashes, keep the analysis and skip the rest of the field. */
  readonly skipsClashes?: boolean;
}

/** The features that hold a field's text. */
export const FIELD_FEATURES = { d: "decomposition", u: "underlyingForm", fd: "featureDescriptors", p: "properties" };

/** The category of a word that has no analysis, or whose analysis has no category. */
export const FAILED = "FAIL";

/** The first name in `\cat`. */
export function categoryOf({ analyses }: AnaRecord, index: number): string {
  return analyses.at(index)?.cat?.normalize("NFC").match(/\S+/)?.[0] ?? FAILED;
}

/** Each distinct analysis of the text is an entry for its word. A damaged record only gets a warning. */
export function readAsLexicon(
  source: Source,
  declarations: Declarations,
  options: AnalysisOptions,
  diagnostics: Diagnostics,
): void {
  const seen = new Set<string>();
  for (const sentence of readAnalysedText(source.name, source.text)) {
    for (const fault of damageIn(sentence)) {
      const at = source.startOf(lineOf(fault));
      diagnostics.report({ ...fault, severity: "warning" }, source, at, fault.length);
    }
    for (const record of sentence.records) {
      for (const [index, analysis] of record.analyses.entries()) {
        const key = JSON.stringify([record.word, analysis]);
        if (!seen.has(key)) declarations.entries.push(declarationOf(record, index, source, declarations, options));
        seen.add(key);
      }
    }
  }
}

/**
 * `source` holds the record. A record without analyses has one entry, at index 0. The body has all the descriptors,
 * although some may be unknown or clash: `compileAnalysis` decides which apply.
 */
export function declarationOf(
  record: AnaRecord,
  index: number,
  source: Source,
  { parameters, conventions: { labels } }: Declarations,
  { rootGloss = "leftheaded", propertyIsFeature, skipsClashes }: AnalysisOptions,
): EntryDeclaration {
  const analysis = record.analyses.at(index);
  const word = record.word.normalize("NFC");
  /** Where the analysis's part of a field starts. */
  const startOf = (marker: AnalysisMarker | "w"): number => {
    const field = record.fields[marker];
    if (!field) return source.startOf(record.line);
    let at = source.text.indexOf("\\", source.startOf(field.line)) + marker.length + 2;
    if (marker !== "w" && analysis && field.text.trimStart()[0] === "%")
      for (let marks = 0; marks < index + 2; marks++) at = source.text.indexOf("%", at) + 1;
    return Math.min(at, source.text.length);
  };
  const category = categoryOf(record, index);
  const descriptors: Descriptor[] = [];
  const analysed = { record, index, descriptors, skipsClashes };
  const bare = { source, at: startOf("a"), origin: "analysis", word, analysed } as const;
  if (!analysis || category === FAILED) return { ...bare, category, body: [] };

  const body: Equation[] = [];
  const supply = (label: string, text: string | undefined, at: number): void => {
    if (text)
      body.push({ kind: "equation", path: [label], value: { kind: "atom", text: text.normalize("NFC"), at }, at });
  };
  const morphemes = morphemesOf(analysis);
  const roots = morphemes.flatMap(({ kind, gloss }) => (kind === "root" ? gloss : []));
  const heads = { off: undefined, leftheaded: roots[0], rightheaded: roots.at(-1), all: roots.join(" ") };
  supply(parameters.lexicalFeature ?? labels.lexical, word, startOf("w"));
  supply(parameters.glossFeature ?? labels.gloss, morphemes.map(({ gloss }) => gloss).join(" "), bare.at);
  supply(parameters.rootGlossFeature ?? labels.rootGloss, heads[rootGloss], bare.at);
  // As in PC-PATR a field's spaces count, unless a space after the word shows that an editor has padded the lines.
  const isPadded = /\s$/.test(record.fields.w?.text ?? "");
  for (const marker of ["d", "u", "fd", "p"] as const) {
    const text = (isPadded ? analysis[marker]?.trimEnd() : analysis[marker]) ?? "";
    if ((marker === "d" || marker === "u" ? /\S/ : /[^\s=]/).test(text))
      supply(FIELD_FEATURES[marker], text, startOf(marker));
  }

  const use = (marker: AnalysisMarker, name: string, from: number): number => {
    const at = Math.max(from, source.text.indexOf(name, from));
    descriptors.push({ kind: "equation", path: [], value: { kind: "template", name, at }, at, marker, name });
    return at + name.length;
  };
  use("cat", category, startOf("cat"));
  for (const marker of propertyIsFeature ? (["fd", "p"] as const) : (["fd"] as const)) {
    let at = startOf(marker);
    for (const name of analysis[marker]?.normalize("NFC").match(/[^\s=]+/g) ?? []) at = use(marker, name, at);
  }
  return { ...bare, category, body: [...body, ...descriptors] };
}
