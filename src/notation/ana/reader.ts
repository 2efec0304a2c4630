/** Cuts the lines of an .ana file into records and sentences as they arrive, so that a text may have any length. */
import { repeatedAnaField, strayText } from "../../messages/ana.js";
import { ANA_MARKERS, type AnalysedSentence, type AnaMarker, type AnaRecord, recordOf, textAfter } from "./records.js";

export const FINAL_PUNCTUATION: readonly string[] = [".", "?", "!", ":", ";"];

const FIELD = /^ *\\(\S*)[ \t]?(.*)$/s;
const MARKERS: ReadonlySet<string> = new Set(ANA_MARKERS);

/** Whether a file is analysed text, judged by its name or by its first lines. */
export function isAnalysedText(name: string, start: string): boolean {
  return /\.an[ad]$/i.test(name) || /^(?:\s*\\\S.*[\r\n])*?\s*\\a (?:%\d+%|.*< .* >)/.test(start.slice(0, 2000));
}

export class AnaReader {
  private lineNumber = 0;
  private sentenceCount = 0;
  private finished: AnalysedSentence[] = [];
  private records: AnaRecord[] = [];

  /** The record under way. */
  private lines: string[] = [];
  private fields: { [Marker in AnaMarker]?: { text: string; readonly line: number } } = {};
  private damage: AnaRecord["damage"];
  /** The marker of the field that a line without one continues. */
  private open: string | undefined;

  constructor(
    private readonly file: string,
    private readonly finalPunctuation: readonly string[] = FINAL_PUNCTUATION,
  ) {}

  /** Takes lines without their line ends, and returns the sentences that they complete. */
  push(lines: readonly string[]): AnalysedSentence[] {
    for (const line of lines) this.read(line);
    return this.finished.splice(0);
  }

  end(): AnalysedSentence[] {
    this.endRecord(this.lineNumber + 1);
    this.endSentence();
    return this.finished.splice(0);
  }

  private read(text: string): void {
    const line = ++this.lineNumber;
    const { open } = this;
    const continuesText = (open === "f" || open === "n") && text[0] === "\t" && text.length > 1;
    if (!continuesText && text.trim() === "") {
      this.endRecord(line);
      // The trees after `\parse`, in PC-PATR's own output, have empty lines among them.
      if (open !== "parse") this.open = undefined;
      return;
    }
    const [, marker, content] = (continuesText ? null : FIELD.exec(text)) ?? [];
    const followsStrayText = marker !== undefined && open === undefined;
    if ((marker === "a" && this.fields.a) || followsStrayText) this.endRecord(line);
    this.lines.push(text);
    this.open = marker ?? open;
    if (marker === undefined) {
      const field = open !== undefined && MARKERS.has(open) ? this.fields[open as AnaMarker] : undefined;
      // Toolbox wraps a long field at a space.
      if (field) field.text += continuesText ? text.slice(1) : field.text.endsWith(" ") ? text : ` ${text}`;
      else if (open === undefined) this.damage ??= { message: strayText(), line };
    } else if (MARKERS.has(marker)) {
      if (this.fields[marker as AnaMarker]) this.damage ??= { message: repeatedAnaField(marker), line };
      this.fields[marker as AnaMarker] = { text: content, line };
    }
  }

  /** Lines that hold only unknown markers, such as `\id`, are no record. */
  private endRecord(nextLine: number): void {
    const { lines, fields, damage } = this;
    if (lines.length === 0) return;
    this.lines = [];
    this.fields = {};
    this.damage = undefined;
    const hasFields = Object.keys(fields).length > 0;
    if (!damage && !hasFields) return;
    const record = recordOf(nextLine - lines.length, lines, fields, damage);
    this.records.push(record);
    const after = textAfter(record);
    // Stray text between sentences, such as a title, is no word of the next one.
    const isBetween = !hasFields && this.records.length === 1;
    if (isBetween || this.finalPunctuation.some((mark) => after.includes(mark))) this.endSentence();
  }

  private endSentence(): void {
    if (this.records.length > 0)
      this.finished.push({ file: this.file, number: ++this.sentenceCount, records: this.records.splice(0) });
  }
}

/** The sentences of a whole text. */
export function readAnalysedText(file: string, text: string, finalPunctuation?: readonly string[]): AnalysedSentence[] {
  const reader = new AnaReader(file, finalPunctuation);
  return [...reader.push(text.split("\n")), ...reader.end()];
}
