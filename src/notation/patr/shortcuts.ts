/**
 * Fast paths that bypass nearley, which is slow for each token. Most of a large file is plain equations and plain
 * matrices; they are read here, and reach nearley as one token. Anything that could be ambiguous is left to nearley.
 */
import type { AtomValue, Equation, Feature, PathValue, PriorityUnion, Value } from "../declarations.js";
import type { Parsed } from "./builders.js";
import type { CachedEquation, FileContext } from "./context.js";
import type { Scanner } from "./scanner.js";
import type { Token } from "./token.js";

const PATH = String.raw`<(?!->)[^<>=(){}[\]:\n]+>`;
const NAME = String.raw`[\w+*#@'\u00c0-\u1fff-][\w+*#@'.\u00c0-\u1fff-]*(?<!\.)`;
const EQUATION = new RegExp(String.raw`${PATH}[ \t]*<?=[ \t]*(?:${PATH}|(?!generalize)${NAME}(?=\s|$))`, "y");
const TEMPLATE_NAME = new RegExp(String.raw`${NAME}(?=\s|$)`, "y");
/** A label and its atom, or the label alone before a bracket. */
const FEATURE = new RegExp(String.raw`(${NAME}):[ \t]*(?:(${NAME})(?=\]|\s+[^\s:])|(?=\[))`, "y");

type Run = (Equation | PriorityUnion)[];

function afterSpace(text: string, from: number): number {
  let at = from;
  for (let code = text.charCodeAt(at); code === 32 || code === 10 || code === 9; code = text.charCodeAt(at)) at++;
  return at;
}

/** The cache key is a hash computed in place, since slicing out each equation would cost more than all the rest. */
function equationAt(text: string, start: number, end: number, context: FileContext): CachedEquation | undefined {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 131) + text.charCodeAt(at)) & 0x3fffffff;
  const known = context.equationCache.get(hash);
  if (known?.text.length === end - start && text.startsWith(known.text, start)) return known;
  const equation = splitEquation(text.slice(start, end), context);
  if (equation) context.equationCache.set(hash, equation);
  return equation;
}

function splitEquation(text: string, context: FileContext): CachedEquation | undefined {
  const equals = text.indexOf("=");
  const valueOffset = afterSpace(text, equals + 1);
  const path = context.labelsOf(text.slice(0, text.indexOf(">") + 1));
  const value = text[valueOffset] === "<" ? context.labelsOf(text.slice(valueOffset)) : text.slice(valueOffset);
  const { maxNesting } = context.limits;
  if (Math.min(path.length, value.length) === 0 || Math.max(path.length, value.length) > maxNesting) return undefined;
  return { text, path, isPriorityUnion: text[equals - 1] === "<", valueOffset, value };
}

/** Reads equations from an offset on, and moves the scanner past them. `also` is what else may stand among them. */
export function readRun(scanner: Scanner, from: number, context: FileContext, also?: "names"): Equation[];
export function readRun(scanner: Scanner, from: number, context: FileContext, also?: "<="): Run;
export function readRun(scanner: Scanner, from: number, context: FileContext, also?: "names" | "<="): Run {
  const run: Run = [];
  const { text } = scanner;
  let at = from;
  while (at < text.length) {
    const pattern = also === "names" && text[at] !== "<" ? TEMPLATE_NAME : EQUATION;
    pattern.lastIndex = at;
    if (!pattern.test(text)) break;
    const end = pattern.lastIndex;
    if (pattern === TEMPLATE_NAME) {
      run.push({ kind: "equation", path: [], value: { kind: "template", name: text.slice(at, end), at }, at });
    } else {
      const equation = equationAt(text, at, end, context);
      if (!equation || (equation.isPriorityUnion && also !== "<=")) break;
      const value: AtomValue | PathValue =
        typeof equation.value === "string"
          ? { kind: "atom", text: equation.value, at: at + equation.valueOffset }
          : { kind: "path", labels: equation.value, at: at + equation.valueOffset };
      run.push({ kind: equation.isPriorityUnion ? "priority-union" : "equation", path: equation.path, value, at });
    }
    at = afterSpace(text, end);
  }
  if (run.length > 0) scanner.at = at;
  return run;
}

/** A matrix of atoms and such matrices, at most `levels` deep. The scanner ends up past it, or anywhere if there is none. */
export function readMatrix(scanner: Scanner, from: number, levels: number): Value | undefined {
  if (levels < 1) return undefined;
  const { text } = scanner;
  const features: Feature[] = [];
  let at = afterSpace(text, from + 1);
  while (text[at] !== "]") {
    const found = scanner.look(FEATURE, at);
    if (!found) return undefined;
    const atom = found[2];
    scanner.at = at + found[0].length;
    const value: Value | undefined =
      atom === undefined
        ? readMatrix(scanner, scanner.at, levels - 1)
        : { kind: "atom", text: atom, at: scanner.at - atom.length };
    if (!value) return undefined;
    features.push({ label: found[1], value, at });
    at = afterSpace(text, scanner.at);
  }
  scanner.at = at + 1;
  return { kind: "matrix", features, at: from };
}

/** A template or a `Word` entry whose body is one run needs no parser at all. */
export function plainDefinition(tokens: readonly Token[]): Parsed | undefined {
  const [keyword, name, link] = tokens;
  const isEntry = keyword.type === "Word" && tokens.length === 3;
  const isTemplate = keyword.type === "Let" && tokens.length === 5 && name.type === "name" && link.type === "be";
  const body = isEntry || isTemplate ? tokens.at(-2)?.equations?.filter((item) => item.kind === "equation") : undefined;
  if (!body) return undefined;
  return isEntry ? { kind: "body", body } : { kind: "template", content: { name: name.text, body } };
}
