/** Reads a suite in any format, as its lines arrive. */
import type { Lexicon } from "../grammar/lexicon.js";
import { isSkipped } from "../grammar/sentence.js";
import type { Message } from "../notation/diagnostics.js";
import { emptySuite, jsonArray, noHeader, noJudgmentColumn } from "../notation/messages/suites.js";
import { columnsIn, hasJudgments } from "./columns.js";
import type { Line, Row } from "./item.js";
import { jsonRows } from "./json-lines.js";
import { plainRow } from "./judgments.js";

export interface SuiteSettings {
  /** Tells comments from sentences that start with `#` or `;`. */
  readonly lexicon: Lexicon;
  /** The judgment of a sentence that has none. */
  readonly expect?: "good" | "bad";
}

interface Format {
  read(line: Line): Row[];
  end?(): Row[];
}

/** The format is told from this many lines, not counting blank ones and comments. */
const LINES_IN_HEAD = 20;
const LONGEST_LINE_IN_HEAD = 2000;

export async function* suiteRows(
  file: string,
  chunks: AsyncIterable<string[]> | Iterable<string[]>,
  settings: SuiteSettings,
): AsyncGenerator<Row[]> {
  let format: Format | undefined;
  let waiting: string[] = [];
  let line = 0;
  let isEmpty = true;
  for await (const chunk of chunks) {
    waiting = waiting.concat(chunk);
    if (!format) {
      if (!headOf(chunk, settings.lexicon).some(Boolean)) continue;
      const found = await formatOf(file, headOf(waiting, settings.lexicon), settings);
      if (!("read" in found)) return yield [{ file, reason: found }];
      format = found;
    }
    const rows: Row[] = [];
    for (const text of waiting) rows.push(...format.read({ file, line: ++line, text }));
    waiting = [];
    isEmpty &&= rows.length === 0;
    yield rows;
  }
  const last = format?.end?.() ?? [];
  yield isEmpty && last.length === 0 ? [{ file, reason: emptySuite() }] : last;
}

/** Comments are blanked, lest one be taken for a header. A first cell that is `#` or empty makes no comment. */
function headOf(lines: readonly string[], lexicon: Lexicon): string[] {
  const head: string[] = [];
  let filled = 0;
  for (const text of lines) {
    const isBlank = isSkipped(lexicon, text) && !/^(?:#[\t,;|]|;+"?\w)/.test(text);
    head.push(isBlank ? "" : text.slice(0, LONGEST_LINE_IN_HEAD));
    if (!isBlank && ++filled === LINES_IN_HEAD) break;
  }
  return head;
}

async function formatOf(file: string, head: string[], { lexicon, expect }: SuiteSettings): Promise<Format | Message> {
  const byLine = (rowsOf: (line: Line) => Row[]): Format => ({
    read: (line) => (isSkipped(lexicon, line.text) ? [] : rowsOf(line)),
  });
  if (/^\s*\[\s*\{\s*"/.test(head.join(""))) return jsonArray();
  if (/\.(?:jsonl?|ndjson)$/i.test(file) || head.some((text) => /^\s*\{\s*"[^"]*"\s*:/.test(text))) {
    return byLine((line) => jsonRows(line, expect));
  }
  const isNamedTable = /\.[ct]sv$/i.test(file);
  const columns = columnsIn(head, isNamedTable);
  if (!columns) return isNamedTable ? noHeader() : byLine((line) => [plainRow(line, expect ?? "good")]);
  const otherwise = expect ?? (columns.fields.length === 1 ? "good" : undefined);
  if (!otherwise && !hasJudgments(columns.fields)) return noJudgmentColumn();
  const { Table } = await import("./table.js");
  return new Table(columns, otherwise);
}
