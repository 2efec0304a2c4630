/** Finding the faults of a grammar and its lexicon. */
import { lint } from "../diagnose/lint/lint.js";
import { type Diagnostic, inFileOrder } from "../messages/diagnostics.js";
import type { LoadResult } from "./load.js";

/** What loading found and, if the grammar loads, what lint finds. The grammar must have a start rule. */
export function allFaults({ grammar, diagnostics, grammars, included, lexicons }: LoadResult): Diagnostic[] {
  const isNew = ({ source, at, code }: Diagnostic): boolean =>
    !diagnostics.some((it) => it.source === source && it.at === at && it.code === code);
  return inFileOrder(
    [...diagnostics, ...(grammar ? lint(grammar.compiled).filter(isNew) : [])],
    [...grammars, ...included, ...lexicons],
  );
}
