/** The start symbol that `--start` asks for: a category, and maybe features in the grammar's own notation. */

import { Diagnostics } from "../../messages/diagnostics.js";
import * as say from "../../messages/grammar.js";
import { Source } from "../../messages/source.js";
import type { Constraint, Declarations, RuleSymbol, Value } from "../declarations.js";
import { readNltkCategory } from "../nltk/reader.js";
import { readDescription } from "../read.js";
import type { Reading } from "../reader.js";
import { equationsIn, valuesIn } from "../traversal.js";
import { slashUseIn, slashUseOf } from "../../grammar/compile/slashes.js";

/** Undefined after reporting a fault. */
export function readStartOption(source: Source, reading: Reading): RuleSymbol | undefined {
  const { text } = source;
  const { conventions, rules, entries } = reading.declarations;
  // A name may hold a slash or a bracket, so one that the grammar has is taken as it stands.
  const isName = rules.some(({ mother }) => mother.category === text) || entries.some((it) => it.category === text);
  if (isName) return symbolNamed(text);
  if (conventions.featureSyntax === "equations")
    return text.includes("[") ? withMatrix(source, reading) : symbolNamed(text);
  const hasFeatures = rules.some(({ mother }) => mother.features) || entries.some(({ body }) => body.length > 0);
  return text.includes("[") || (hasFeatures && /[/?]/.test(text)) ? nltkCategory(source, reading) : symbolNamed(text);
}

function symbolNamed(name: string, features?: Value): RuleSymbol {
  return { kind: "symbol", name, category: name, features, at: 0 };
}

function nltkCategory(source: Source, reading: Reading): RuleSymbol | undefined {
  const symbol = readNltkCategory(source, reading);
  const [wanted, had] = [slashUseIn([symbol?.features]), slashUseOf(reading.declarations)];
  // The grammar's matrices are marked only against what the grammar itself has, so they would match these.
  const fault =
    (wanted.top && !had.top && say.startBeyondGrammar("a slash")) ||
    (wanted.nested && !had.nested && say.startBeyondGrammar("a slash inside a value")) ||
    (wanted.lists && !had.lists && say.startBeyondGrammar("a list"));
  if (!fault) return symbol;
  reading.diagnostics.report(fault, source, 0, source.text.length);
  return undefined;
}

/** `NP[head: [number: sg]]` */
function withMatrix(source: Source, { declarations, diagnostics, limits }: Reading): RuleSymbol | undefined {
  const { name, text } = source;
  const bracket = text.indexOf("[");
  const category = text.slice(0, bracket).trim();
  if (!category) {
    diagnostics.report(say.startWithoutCategory(), source, bracket);
    return undefined;
  }
  // Blanks in place of the category keep the offsets, and the faults are then shown under the text as it was given.
  const faults = new Diagnostics();
  const body = readDescription(new Source(name, text.slice(bracket).padStart(text.length)), faults, limits);
  for (const fault of faults.all) diagnostics.report(fault, source, fault.at, fault.length);
  if (faults.hasErrors) return undefined;
  const equations = equationsIn(body);
  const includes = equations.map(({ value }) => value);
  const hasPath = equations.some(({ path }) => path.length > 0) || valuesIn(includes).some((it) => it.kind === "path");
  if (!hasPath && !hasAlternatives(body, declarations)) {
    return symbolNamed(category, { kind: "matrix", features: [], includes, at: bracket });
  }
  diagnostics.report(say.startNotOneMatrix(), source, bracket, text.length - bracket);
  return undefined;
}

/** Whether the description, or a template that it uses, has several readings. A grammar has only one start rule. */
function hasAlternatives(description: readonly Constraint[], { templates }: Declarations): boolean {
  const bodies = new Set([description]);
  for (const body of bodies) {
    if (body.some(({ kind }) => kind === "choice")) return true;
    const values = valuesIn(equationsIn(body).map(({ value }) => value));
    const negated = new Set(valuesIn(values.filter(({ kind }) => kind === "not")));
    for (const value of values.filter((it) => !negated.has(it))) {
      if (value.kind === "alternatives") return true;
      const template = value.kind === "template" && templates.findLast(({ name }) => name === value.name);
      if (template) bodies.add(template.body);
    }
  }
  return false;
}
