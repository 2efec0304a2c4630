/** Tells from the first lines of a file whether it is a table, and how it is laid out. */
import { type Field, fieldNamed } from "./judgments.js";

export interface Columns {
  readonly separator: string;
  /** What each column holds, where that is of use. */
  readonly fields: readonly (Field | undefined)[];
  /** The number of lines before the first row: titles and the header. */
  readonly start: number;
  /** CoLA's own files quote nothing, and have sentences that start with a quote. */
  readonly isUnquoted: boolean;
}

const SEPARATORS = ["\t", ",", ";", "|", ":", " "];
const COLA_FIELDS = [undefined, "grammatical", undefined, "sentence"] as const;

export function hasJudgments(fields: Columns["fields"]): boolean {
  return fields.includes("grammatical") || fields.includes("parses") || fields.includes("good");
}

/** In a file whose name does not say that it is a table, it takes more to be taken for one. */
export function columnsIn(head: readonly string[], isNamedTable: boolean, known?: string): Columns | undefined {
  const declared = known ?? /^"?sep=(.)/i.exec(head[0])?.[1];
  const separators = declared ? [declared] : SEPARATORS.filter((it) => isNamedTable || (it !== " " && it !== ":"));
  const headers = head.flatMap((text, index) =>
    separators.flatMap((separator) => {
      const fields = looseCells(text, separator).map(fieldNamed);
      const hasSentences = fields.includes("sentence") || (fields.includes("good") && fields.includes("bad"));
      // Split at spaces, any title that speaks of sentences would pass for a header.
      const isHeader = hasSentences && (separator !== " " || fields.every(Boolean));
      return isHeader ? { separator, fields, start: index + 1, isUnquoted: false } : [];
    }),
  );
  return (
    headers.find(({ fields }) => hasJudgments(fields)) ??
    colaColumns(head, isNamedTable ? separators : ["\t"]) ??
    (isNamedTable ? headers.toSorted((a, b) => b.fields.length - a.fields.length)[0] : undefined)
  );
}

/** The trimmed cells of one line by itself. A quote that does not enclose a whole cell is text. */
export function looseCells(text: string, separator: string): string[] {
  const parts = text.split(separator);
  const cells: string[] = [];
  for (let first = 0; first < parts.length; first++) {
    const part = parts[first].trim();
    let last = first;
    if (/^"[^"]+$/.test(part))
      do last++;
      while (last < parts.length && !parts[last].includes('"'));
    const whole = parts
      .slice(first, last + 1)
      .join(separator)
      .trim();
    const isQuoted = /^".*"$/.test(whole) && (last === first || parts[last].trim() !== '"');
    cells.push(isQuoted ? whole.slice(1, -1).replaceAll('""', '"').trim() : part);
    if (isQuoted) first = last;
  }
  return cells;
}

function colaColumns(head: readonly string[], separators: readonly string[]): Columns | undefined {
  for (const separator of separators) {
    const rows = head.map((text) => text.split(separator).map((cell) => cell.replace(/^[\s"]+|"$/g, "").trim()));
    if (!rows.some((cells) => cells[3] && /^[01]$/.test(cells[1]) && /^[*?]*$/.test(cells[2]))) continue;
    const start = rows.findIndex((cells) => cells.filter(Boolean).length > 1);
    return { separator, fields: COLA_FIELDS, start, isUnquoted: separator === "\t" };
  }
  return undefined;
}
