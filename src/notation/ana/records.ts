/**
 * Analysed text, as FieldWorks and AMPLE write it: a record for each word, which lists the word's analyses. All of it is
 * plain data, so that it can be sent to a worker, and all text is as written, so that it can be written back.
 */
import * as say from "../../messages/ana.js";
import type { Diagnostic, Message } from "../../messages/diagnostics.js";
import { Source } from "../../messages/source.js";

/** The fields that have a part for each analysis. */
export const ANALYSIS_MARKERS = ["a", "d", "cat", "p", "fd", "u"] as const;
/** In the order in which PC-PATR writes them. */
export const ANA_MARKERS = [...ANALYSIS_MARKERS, "w", "f", "c", "n"] as const;
export type AnalysisMarker = (typeof ANALYSIS_MARKERS)[number];
export type AnaMarker = (typeof ANA_MARKERS)[number];

export interface AnaField {
  /** What follows the marker and one space, with any further lines joined on. Escapes are not undone. */
  readonly text: string;
  readonly line: number;
}

/** One analysis of a word: its part of each field that the record has. */
export type AnaAnalysis = { readonly a: string } & { readonly [Marker in AnalysisMarker]?: string };

export interface AnaRecord {
  /** The number of its first line, and all its lines, without their line ends. */
  readonly line: number;
  readonly lines: readonly string[];
  readonly fields: { readonly [Marker in AnaMarker]?: AnaField };
  readonly word: string;
  /** None for a failed word, `%0%`, or a damaged record. */
  readonly analyses: readonly AnaAnalysis[];
  readonly damage?: { readonly message: Message; readonly line: number };
}

export interface AnalysedSentence {
  /** The name of its file. */
  readonly file: string;
  /** Its place in the file, from 1. */
  readonly number: number;
  readonly records: readonly AnaRecord[];
}

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", f: "\f", b: "\b", "\\": "\\" };

/** The text that a `\f` or `\n` field stands for. */
export function unescaped(text: string): string {
  return text.replace(/\\([ntrfb\\])/g, (_, letter: string) => ESCAPES[letter]);
}

/** The spaces and punctuation after a word. */
export function textAfter({ fields }: AnaRecord): string {
  return fields.n ? unescaped(fields.n.text) : " ";
}

/** The words of a sentence, in NFC and with spaces between. */
export function textOf({ records }: AnalysedSentence): string {
  return records.map(({ word }) => word.normalize("NFC")).join(" ");
}

/** `damage` is what has been found wrong with the lines already. */
export function recordOf(
  line: number,
  lines: readonly string[],
  fields: AnaRecord["fields"],
  damage?: AnaRecord["damage"],
): AnaRecord {
  const parts = new Map<AnalysisMarker, string[] | undefined>();
  for (const marker of ANALYSIS_MARKERS) if (fields[marker]) parts.set(marker, partsOf(fields[marker].text));
  const failedWord = /^\s*%0%(.*?)%?\s*$/.exec(fields.a?.text ?? "")?.[1];
  const word = fields.w?.text.trim() || failedWord || parts.get("d")?.[0] || parts.get("a")?.[0] || "?";
  const record = { line, lines, fields, word, analyses: [] };
  const damaged = (message: Message, at: number): AnaRecord => ({ ...record, damage: { message, line: at } });
  if (damage) return { ...record, damage };
  if (!fields.a?.text.trim()) return damaged(say.recordWithoutAnalysis(), fields.a?.line ?? line);
  if (failedWord !== undefined) return record;

  const analyses = (parts.get("a") ?? []).map((a): { a: string } & Partial<Record<AnalysisMarker, string>> => ({ a }));
  for (const [marker, own] of parts) {
    const field = fields[marker] as AnaField;
    if (!own) return damaged(say.brokenList(marker), field.line);
    const isEmpty = field.text.trim() === "";
    if (!isEmpty && own.length !== analyses.length)
      return damaged(say.countsDiffer(marker, own.length, analyses.length), field.line);
    for (const [index, analysis] of analyses.entries()) analysis[marker] = isEmpty ? "" : own[index];
  }
  return { ...record, analyses };
}

/** `%2%x%y%` is `x` and `y`. Undefined if the number or the marks are wrong. */
function partsOf(text: string): string[] | undefined {
  const trimmed = text.trim();
  if (trimmed[0] !== "%") return /^\d+%.*%$/.test(trimmed) ? undefined : [text];
  const [, count, ...parts] = trimmed.split("%");
  return parts.pop() === "" && /^\d+$/.test(count) && parts.length === Number(count) ? parts : undefined;
}

/** The lines of one record as a source, for messages. */
export function sourceOfRecord(file: string, { line, lines }: AnaRecord): Source {
  return new Source(file, lines.join("\n").normalize("NFC"), line);
}

/** An error at each damaged record of a sentence. */
export function damageIn({ file, records }: AnalysedSentence): Diagnostic[] {
  return records.flatMap((record) => {
    if (!record.damage) return [];
    const { message, line } = record.damage;
    const source = sourceOfRecord(file, record);
    return { ...message, source, at: source.startOf(line), length: source.lineText(line).search(/\s|$/) || 1 };
  });
}
