/** In a statement that nearley reads, a run of plain equations reaches it as one token, which saves most of its work. */
import type { AtomValue, Equation, PathValue, PriorityUnion } from "../declarations.js";
import type { FileContext } from "./context.js";
import { PLAIN_NAME, PLAIN_PATH } from "./plain-statements.js";
import type { Scanner } from "./scanner.js";

const VALUE = String.raw`${PLAIN_PATH}|(?!generalize)${PLAIN_NAME}(?=\s|$)`;
const EQUATION = new RegExp(String.raw`((${PLAIN_PATH})[ \t]*(<?=)[ \t]*)(${VALUE})[ \t\n]*`, "y");

/** Reads equations from an offset on, and moves the scanner past them. */
export function readRun(
  scanner: Scanner,
  from: number,
  context: FileContext,
  allowsPriorityUnion: boolean,
): (Equation | PriorityUnion)[] {
  const run: (Equation | PriorityUnion)[] = [];
  const isSound = ({ length }: readonly string[]): boolean => length > 0 && length <= context.limits.maxNesting;
  for (let at = from, found = scanner.look(EQUATION, at); found; found = scanner.look(EQUATION, at)) {
    const { 0: whole, 1: head, 2: left, 3: operator, 4: right } = found;
    const path = context.labelsOf(left);
    const value: AtomValue | PathValue =
      right[0] === "<"
        ? { kind: "path", labels: context.labelsOf(right), at: at + head.length }
        : { kind: "atom", text: right, at: at + head.length };
    if (!isSound(path) || (value.kind === "path" && !isSound(value.labels))) break;
    if (operator === "<=" && !allowsPriorityUnion) break;
    run.push({ kind: operator === "<=" ? "priority-union" : "equation", path, value, at });
    at += whole.length;
    scanner.at = at;
  }
  return run;
}
