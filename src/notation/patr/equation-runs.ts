/**
 * The shortcut round the parser, which costs by the token. Most of a large file is `<path> = <path>` and
 * `<path> = atom`; these are read here, a whole run at a time. Anything that could mean something else ends the run.
 */
import type { Equation, Value } from "../declarations.js";
import type { FileContext } from "./context.js";
import type { Scanner } from "./scanner.js";

const PATH = String.raw`<(?!->)[^<>=(){}[\]:\n]+>`;
const PLAIN_NAME = String.raw`[\w+*#@'\u00c0-\u1fff-][\w+*#@'./\u00c0-\u1fff-]*(?<![./])(?=\s|$)`;
const EQUATION = new RegExp(String.raw`(${PATH})[ \t]*=[ \t]*(?:(${PATH})|(?!generalize)(${PLAIN_NAME}))\s*`, "y");
const TEMPLATE_NAME = new RegExp(String.raw`(${PLAIN_NAME})\s*`, "y");

/** Reads on from an offset, and moves the scanner past what it returns. `names` allows bare template names too. */
export function readEquationRun(scanner: Scanner, from: number, context: FileContext, names: boolean): Equation[] {
  const run: Equation[] = [];
  const { text } = scanner;
  const fits = (labels: readonly string[]): boolean => labels.length > 0 && labels.length <= context.limits.maxNesting;
  let at = from;
  while (at < text.length) {
    const pattern = names && text[at] !== "<" ? TEMPLATE_NAME : EQUATION;
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (!found) break;
    if (pattern === TEMPLATE_NAME) {
      run.push({ kind: "equation", path: [], value: { kind: "template", name: found[1], at }, at });
    } else {
      const path = context.labelsOf(found[1]);
      const written = found[2] ?? found[3];
      const valueAt = text.indexOf(written, at + found[1].length);
      const value: Value =
        found[2] === undefined
          ? { kind: "atom", text: written, at: valueAt }
          : { kind: "path", labels: context.labelsOf(written), at: valueAt };
      if (!fits(path) || (value.kind === "path" && !fits(value.labels))) break;
      run.push({ kind: "equation", path, value, at });
    }
    at = pattern.lastIndex;
  }
  if (run.length > 0) scanner.at = at;
  return run;
}
