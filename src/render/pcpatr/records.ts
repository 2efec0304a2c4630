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

/** With the empty line that ends it. A damaged record is written as it was read. */
export function recordText(record: AnaRecord): string {
  const { fields, analyses, lines } = record;
  if (record.damage) return `${lines.join("\n")}\n\n`;
  /** The field's own lines, wrapped as they were. */
  const asWritten = (marker: AnaMarker): string[] => {
    const field = fields[marker];
    if (!field || (marker === "n" && field.text === " ")) return [];
    const own = lines.slice(field.line - record.line);
    const end = own.findIndex((line, index) => index > 0 && /^ *\\/.test(line));
    return [own[0].trimStart(), ...own.slice(1, end < 0 ? undefined : end)];
  };
  const listed = ANALYSIS_MARKERS.flatMap((marker) => {
    if (analyses.length === 0) return marker === "a" ? asWritten(marker) : [];
    if (!fields[marker]) return [];
    const parts = analyses.map((analysis) => analysis[marker]);
    return `\\${marker} ${parts.length === 1 ? parts[0] : `%${parts.length}%${parts.join("%")}%`}`;
  });
  return `${[...listed, ...(["w", "f", "c", "n"] as const).flatMap(asWritten)].join("\n")}\n\n`;
}
