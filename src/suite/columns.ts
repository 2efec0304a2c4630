/** Tells from the first lines of a file whether it is a table, and how it is laid out. */
import { fieldNamed, type SuiteField } from "./judgments.js";

export interface TableLayout {
  readonly separator: string;
  /** The field in each column. Undefined for a column that is not read. */
  readonly fields: readonly (SuiteField | undefined)[];
  /** The number of lines before the first row: titles and the header. */
  readonly start: number;
  /** Set for the files of CoLA, the Corpus of Linguistic Acceptability, in which a quote is always part of the text. */
  readonly isUnquoted: boolean;
}

const SEPARATORS = ["\t", ",", ";", "|", ":", " "];
const COLA_FIELDS = [undefined, "grammatical", undefined, "sentence"] as const;

export function hasJudgments(fields: TableLayout["fields"]): boolean {
  return fields.includes("grammatical") || fields.includes("parses") || fields.includes("good");
}

/** `isNamedTable` is set for a name such as `a.csv`. Any other file is a table only if it has a column of judgments. */
export function tableLayoutIn(
  head: readonly string[],
  isNamedTable: boolean,
  knownSeparator?: string,
): TableLayout | undefined {
  const declared = knownSeparator ?? /^"?sep=(.)/i.exec(head[0])?.[1];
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

function colaColumns(head: readonly string[], separators: readonly string[]): TableLayout | undefined {
  for (const separator of separators) {
    const rows = head.map((text) => text.split(separator).map((cell) => cell.replace(/^[\s"]+|"$/g, "").trim()));
    if (!rows.some((cells) => cells[3] && /^[01]$/.test(cells[1]) && /^[*?]*$/.test(cells[2]))) continue;
    const start = rows.findIndex((cells) => cells.filter(Boolean).length > 1);
    return { separator, fields: COLA_FIELDS, start, isUnquoted: separator === "\t" };
  }
  return undefined;
}
