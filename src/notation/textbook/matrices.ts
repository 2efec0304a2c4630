/** Tells the features of a matrix without colons from uses of templates, which takes the declarations of every file. */

import type { Diagnostics } from "../../messages/diagnostics.js";
import { featureWithoutValue } from "../../messages/patr.js";
import type { Source } from "../../messages/source.js";
import type { Declarations, Feature, Formula, MatrixValue, TemplateUse, Value } from "../declarations.js";
import { eachValue, equatedValues } from "../traversal.js";

const SIGNED = /^[-+−][^\d+-]/;

/**
 * Reads `[Number SG]` as `[Number: SG]`, and NLTK's `[+AUX]` as `[AUX: +]`. A name that `isDeclared` stays a template
 * or type, unless what follows it can only be a value. A name with no value is left out, after a call of `onStray`.
 */
export function withPairedFeatures(
  matrix: MatrixValue,
  isDeclared: (name: string) => boolean,
  onStray: (name: TemplateUse) => void,
): MatrixValue {
  const items = [...matrix.features, ...(matrix.includes ?? [])].sort((a, b) => a.at - b.at);
  const features: Feature[] = [];
  const includes: Value[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const following = items.at(index + 1);
    const next = following && "kind" in following ? following : undefined;
    const { at } = item;
    if (!("kind" in item)) features.push(item);
    else if (item.kind === "matrix" && item.type !== undefined && !isDeclared(item.type)) {
      features.push({ label: item.type, value: { ...item, type: undefined }, at });
    } else if (item.kind !== "template" || (isDeclared(item.name) && !needsLabel(next, isDeclared)))
      includes.push(item);
    else if (SIGNED.test(item.name)) features.push(signedFeature(item));
    else if (next) {
      const value: Value = next.kind === "template" ? { kind: "atom", text: next.name, at: next.at } : next;
      features.push({ label: item.name, value, at });
      index++;
    } else if (items.length === 1) includes.push(item);
    else onStray(item);
  }
  return { ...matrix, features, includes: includes.length > 0 ? includes : undefined };
}

function needsLabel(value: Value | undefined, isDeclared: (name: string) => boolean): boolean {
  if (value?.kind === "matrix") return value.type === undefined || isDeclared(value.type);
  return value !== undefined && value.kind !== "template" && value.kind !== "alternatives";
}

/** The feature that `+AUX` or `-AUX` stands for. */
function signedFeature({ name, at }: TemplateUse): Feature {
  return { label: name.slice(1), value: { kind: "atom", text: name[0] === "+" ? "+" : "-", at }, at };
}

/** Pairs the features of the matrices that came from `textbooks`, in place. */
export function pairFeatures(
  declarations: Declarations,
  textbooks: ReadonlySet<Source>,
  diagnostics: Diagnostics,
): void {
  const { rules, entries, templates, lexicalRules, namedTests, types } = declarations;
  const declared = new Set([...templates, ...lexicalRules, ...types].map(({ name }) => name));
  const isDeclared = (name: string): boolean => declared.has(name);
  const resolve = (source: Source, outer: Value): void =>
    eachValue(outer, (value) => {
      if (value.kind === "tag" && value.unlessDeclared !== undefined && declared.has(value.unlessDeclared)) {
        const use: Value = { kind: "template", name: value.unlessDeclared, at: value.at };
        Object.assign(value, value.value ? { kind: "matrix", features: [], includes: [value.value, use] } : use);
        return;
      }
      if (value.kind !== "matrix" || !value.includes) return;
      const onStray = ({ name, at }: TemplateUse): void =>
        diagnostics.report(featureWithoutValue(name), source, at, name.length);
      Object.assign(value, withPairedFeatures(value, isDeclared, onStray));
    });

  const all = [...rules, ...entries, ...templates, ...lexicalRules, ...namedTests, ...types];
  for (const declaration of all.filter(({ source }) => textbooks.has(source))) {
    for (const value of valuesOf(declaration)) resolve(declaration.source, value);
  }
}

type Declaration = Declarations["rules" | "entries" | "templates" | "lexicalRules" | "namedTests" | "types"][number];

function valuesOf(declaration: Declaration): Value[] {
  if ("formula" in declaration) return matricesIn(declaration.formula);
  if ("assignments" in declaration) return declaration.assignments.map(({ value }) => value);
  if ("body" in declaration) return equatedValues(declaration.body);
  return [
    ...equatedValues(declaration.constraints),
    ...declaration.operations.flatMap((operation) => (operation.kind === "test" ? matricesIn(operation.formula) : [])),
  ];
}

function matricesIn(formula: Formula): Value[] {
  if (formula.kind === "subsumes") return [formula.value];
  if (formula.kind === "named") return [];
  return formula.kind === "not"
    ? matricesIn(formula.formula)
    : [...matricesIn(formula.left), ...matricesIn(formula.right)];
}
