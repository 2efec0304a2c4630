/** A profile of [incr tsdb()]: tables with `@` between their fields, whose columns the file `relations` names. */
import { badProfileRow, emptySuite, missingProfileColumn } from "../messages/suites.js";
import { faultAt, type InputLine, type ItemOrFault, type Judgment } from "./item.js";

export interface ProfileTable {
  readonly file: string;
  readonly lines: readonly string[];
}

export interface Profile {
  readonly relations: ProfileTable;
  readonly item: ProfileTable;
  /** Without lines in a profile that has not been parsed. */
  readonly parse: ProfileTable;
}

const JUDGMENTS: ReadonlyMap<string, Judgment> = new Map([
  ["0", "bad"],
  ["1", "good"],
  ["2", "unsure"],
]);

/** An item must have the number of readings that the profile records. Where it records none, `i-wf` is the judgment. */
export function readProfile({ relations, item, parse }: Profile): ItemOrFault[] {
  const found: ItemOrFault[] = [];
  const rowsOf = (table: ProfileTable, name: string, wanted: readonly string[]): [InputLine, string[]][] => {
    const columns = columnsOf(relations.lines, name);
    const missing = wanted.find((column) => !columns.includes(column));
    return table.lines.flatMap((text, index): [InputLine, string[]][] => {
      const line = { file: table.file, line: index + 1, text };
      const fields = text.split("@");
      if (text.trim() === "") return [];
      if (missing) found[0] ??= { file: relations.file, reason: missingProfileColumn(name, missing) };
      else if (fields.length !== columns.length)
        found.push(faultAt(line, badProfileRow(`it has ${fields.length} fields, not ${columns.length}`)));
      else return [[line, wanted.map((column) => unescaped(fields[columns.indexOf(column)]))]];
      return [];
    });
  };

  // A later run replaces an earlier one. -1 records that the parser failed.
  const readings = new Map<string, bigint>();
  for (const [line, [id, count]] of rowsOf(parse, "parse", ["i-id", "readings"])) {
    if (/^\d+$/.test(count)) readings.set(id, BigInt(count));
    else if (/^(?:-\d+)?$/.test(count)) readings.delete(id);
    else found.push(faultAt(line, badProfileRow("readings is not a number"), count));
  }
  for (const [line, [id, sentence, judged]] of rowsOf(item, "item", ["i-id", "i-input", "i-wf"])) {
    const expected = readings.get(id) ?? JUDGMENTS.get(judged || "1");
    if (expected === undefined) found.push(faultAt(line, badProfileRow("i-wf is not 0, 1 or 2")));
    else found.push({ file: line.file, line: line.line, sentence, expected, isRecorded: readings.has(id) });
  }
  return found.length > 0 ? found : [{ file: item.file, reason: emptySuite() }];
}

/** A table's name starts a line and ends in a colon. Each indented line after it starts with a column's name. */
function columnsOf(relations: readonly string[], table: string): string[] {
  const columns: string[] = [];
  let current: string | undefined;
  for (const line of relations) {
    const [, indent, name] = /^(\s*)([^\s#:]+)/.exec(line) ?? [];
    if (indent === "") current = name;
    else if (name && current === table) columns.push(name);
  }
  return columns;
}

function unescaped(field: string): string {
  return field.replace(/\\([sn\\])/g, (_, letter) => (letter === "s" ? "@" : letter === "n" ? " " : "\\")).trim();
}
