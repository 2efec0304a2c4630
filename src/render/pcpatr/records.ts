/** Analysed words written back, as in PC-PATR's .and files. */
import { ANALYSIS_MARKERS, type AnalysedSentence, type AnaMarker, type AnaRecord } from "../../notation/ana/records.js";

/** `surviving` has, for each word, the indexes of the analyses to keep. Without it all stay. */
export function pruned(sentence: AnalysedSentence, surviving?: readonly ReadonlySet<number>[]): AnalysedSentence {
  if (!surviving) return sentence;
  const records = sentence.records.map((record, word) => ({
    ...record,
    analyses: record.analyses.filter((_, index) => surviving[word].has(index)),
  }));
  return { ...sentence, records };
}

/** Output, and the number of the input's line whose encoding it must keep. */
export interface Passage {
  readonly text: string;
  readonly line: number;
}

/** The lines of a record, and the empty one that ends it. A damaged record is written as it was read. */
export function recordLines(record: AnaRecord): Passage[] {
  const { fields, analyses } = record;
  const lines = record.lines.map((text, index) => ({ text: `${text}\n`, line: record.line + index }));
  const end = { text: "\n", line: record.line };
  if (record.damage) return [...lines, end];
  /** The field's own lines, wrapped as they were. */
  const asWritten = (marker: AnaMarker): Passage[] => {
    const field = fields[marker];
    if (!field || (marker === "n" && field.text === " ")) return [];
    const [first, ...rest] = lines.slice(field.line - record.line);
    const next = rest.findIndex(({ text }) => /^ *\\/.test(text));
    return [{ ...first, text: first.text.trimStart() }, ...(next < 0 ? rest : rest.slice(0, next))];
  };
  const listed = ANALYSIS_MARKERS.flatMap((marker) => {
    if (analyses.length === 0) return marker === "a" ? asWritten(marker) : [];
    const last = asWritten(marker).at(-1);
    const parts = analyses.map((analysis) => analysis[marker]);
    const text = `\\${marker} ${parts.length === 1 ? parts[0] : `%${parts.length}%${parts.join("%")}%`}\n`;
    return last ? { text, line: last.line } : [];
  });
  return [...listed, ...(["w", "f", "c", "n"] as const).flatMap(asWritten), end];
}
