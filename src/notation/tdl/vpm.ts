/** Reads a variable property mapping: how the types inside a semantic variable are written in an MRS. */
import type { Diagnostics } from "../../messages/diagnostics.js";
import { malformedMapping, unevenMapping } from "../../messages/semantics.js";
import type { Source } from "../../messages/source.js";
import type { MappingLine, VariableMapping } from "../declarations.js";

/** The operators that map from the grammar to the MRS, and whether each needs the very type that it names. */
const FORWARD: Record<string, boolean | undefined> = { "<>": false, ">>": false, "==": true, "=>": true };
const OPERATORS = new Set([":", "<>", ">>", "<<", "==", "=>", "<="]);

export function readVariableMapping(source: Source, diagnostics: Diagnostics): VariableMapping {
  const sorts: MappingLine[] = [];
  const properties: VariableMapping["properties"][number][] = [];
  // The lines before the first heading map the type of the variable itself.
  let section = { inputs: 1, outputs: 1, lines: sorts };
  for (const { 0: line, index: at } of source.text.matchAll(/^[^;\n]*/gm)) {
    const words = line.match(/\S+/g);
    if (!words) continue;
    const place = [source, at + line.search(/\S/), line.trim().length] as const;
    const middle = words.findIndex((word) => OPERATORS.has(word));
    const [left, operator, right] = [words.slice(0, middle), words[middle], words.slice(middle + 1)];
    if (middle < 1 || right.length === 0 || right.some((word) => OPERATORS.has(word))) {
      diagnostics.report(malformedMapping(), ...place);
    } else if (operator === ":") {
      section = { inputs: left.length, outputs: right.length, lines: [] };
      const paths = left.map((path) => path.toUpperCase().split("."));
      properties.push({ paths, names: right.map((name) => name.toUpperCase()), lines: section.lines });
    } else if (left.length !== section.inputs || right.length !== section.outputs) {
      diagnostics.report(unevenMapping(section.inputs, section.outputs), ...place);
    } else {
      const isExact = FORWARD[operator];
      if (isExact !== undefined) section.lines.push({ from: left.map((it) => it.toLowerCase()), to: right, isExact });
    }
  }
  return { sorts, properties };
}
