/** PC-PATR's grammar files. Its notation also serves for descriptions, such as the features of a start symbol. */

import { Diagnostics } from "../../messages/diagnostics.js";
import * as say from "../../messages/grammar.js";
import { emptyDescription } from "../../messages/patr.js";
import { Source } from "../../messages/source.js";
import type { Limits } from "../../support/limits.js";
import { DEFAULT_CONVENTIONS } from "../conventions.js";
import { type Constraint, type Declarations, plainSymbol, type RuleSymbol } from "../declarations.js";
import type { NotationReader, ReadContext } from "../reader.js";
import { equatedValues, equationsIn, valuesIn } from "../traversal.js";
import { commentCharacterOf, DEFAULT_COMMENT_CHARACTER, withoutComments } from "./comments.js";
import { FileContext } from "./context.js";
import { hasBareRule, hasStatement, hasWordStatement } from "./keywords.js";
import { parseBody } from "./parser.js";
import { normalizePrimes } from "./primes.js";
import { readStatements } from "./reader.js";
import { Scanner } from "./scanner.js";
import { withPlainNotation } from "./typography.js";

const KEYWORD_LINE = /^(?:[ \t]*(?:\\co|\\?(?:rule|let|define|constraint|parameter|type|comment|lexicon))\b|\|)/im;

/** The lines of a spelling look like textbook rules, but only PATR has `|` comments. */
const isSpellingsWithBarComments = (text: string): boolean => /^\|/m.test(text) && hasWordStatement(text);

export const patr: NotationReader = {
  conventions: DEFAULT_CONVENTIONS,
  // A file whose statements are all faulty is recognized by its keywords, so that it gets PATR's error messages.
  recognizes: (_name, text) =>
    hasStatement(text) || (KEYWORD_LINE.test(text) && (!hasBareRule(text) || isSpellingsWithBarComments(text))),
  read({ source, text, whole }, context) {
    // A full-width bar is a `|`, except inside a name.
    const barred = text.includes("｜") ? text.replace(/(?<!\S)｜/g, "|") : text;
    const comment = context.commentChar ?? commentCharacterOf(whole ?? barred);
    context.grammarCommentChar ??= comment;
    const file = new FileContext(source, context.diagnostics, context.limits);
    readStatements(withoutComments(barred, comment ?? DEFAULT_COMMENT_CHARACTER), context.declarations, file);
  },
  finish: ({ declarations }, _own, all) => normalizePrimes(declarations, all),
  readStart: (source, context) =>
    source.text.includes("[") ? withMatrix(source, context) : plainSymbol(source.text, 0),
};

/** A template's body or a value, as constraints. It is empty if a fault was reported. */
export function readDescription(source: Source, diagnostics: Diagnostics, limits: Limits): readonly Constraint[] {
  const text = withPlainNotation(source.text);
  if (!/\S/.test(text)) diagnostics.report(emptyDescription(), source, 0);
  return parseBody("description", new Scanner(text), new FileContext(source, diagnostics, limits)) ?? [];
}

/** A start symbol such as `NP[head: [number: sg]]`. */
function withMatrix(source: Source, { declarations, diagnostics, limits }: ReadContext): RuleSymbol | undefined {
  const { name, text } = source;
  const bracket = text.indexOf("[");
  const category = text.slice(0, bracket).trim();
  if (!category) {
    diagnostics.report(say.startWithoutCategory(), source, bracket);
    return undefined;
  }
  // Blanks in place of the category keep the offsets, so that faults can be shown under the original text.
  const faults = new Diagnostics();
  const body = readDescription(new Source(name, text.slice(bracket).padStart(text.length)), faults, limits);
  for (const fault of faults.all) diagnostics.report(fault, source, fault.at, fault.length);
  if (faults.hasErrors) return undefined;
  const equations = equationsIn(body);
  const includes = equations.map(({ value }) => value);
  const hasPath = equations.some(({ path }) => path.length > 0) || valuesIn(includes).some((it) => it.kind === "path");
  if (!hasPath && !hasAlternatives(body, declarations)) {
    return plainSymbol(category, 0, { kind: "matrix", features: [], includes, at: bracket });
  }
  diagnostics.report(say.startNotOneMatrix(), source, bracket, text.length - bracket);
  return undefined;
}

/** Whether the description, or a template that it uses, has several readings. A grammar has only one start rule. */
function hasAlternatives(description: readonly Constraint[], { templates }: Declarations): boolean {
  const bodies = new Set([description]);
  for (const body of bodies) {
    if (body.some(({ kind }) => kind === "choice")) return true;
    const values = valuesIn(equatedValues(body));
    const negated = new Set(valuesIn(values.filter(({ kind }) => kind === "not")));
    for (const value of values.filter((it) => !negated.has(it))) {
      if (value.kind === "alternatives") return true;
      const template = value.kind === "template" && templates.findLast(({ name }) => name === value.name);
      if (template) bodies.add(template.body);
    }
  }
  return false;
}
