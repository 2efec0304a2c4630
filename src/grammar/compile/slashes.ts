import type { Source } from "../../messages/source.js";
import { type Declarations, isList, NLTK_SLASH, type Value } from "../../notation/declarations.js";
import { eachValue, equationsIn } from "../../notation/traversal.js";

/**
 * Where an NLTK grammar uses slashes and lists. A matrix without a slash must not match one with a slash, nor any
 * matrix a list, but it needs marking only if it could meet such a value.
 */
export interface SlashUse {
  /** On the symbols of rules. */
  readonly top: boolean;
  /** On matrices that are values. */
  readonly nested: boolean;
  /** Whether some value is a list. */
  readonly lists: boolean;
  /** Whether some value is `[]`. That is marked so that it clashes with an atom, and other matrices must be alike. */
  readonly empty: boolean;
}

/**
 * Finds every list and `[]`, and maybe more: a value's bracket not followed by `name=`, `name->`, `+name` or `-name`.
 */
const LIST_OR_EMPTY = /\[(?<=[=,(){+[\n]\s*\[)(?!\s*(?:[+-]\w|[\w*]+\s*(?:=|->)))/;

export function slashUseOf({ conventions, rules, entries, parameters, sources }: Declarations): SlashUse {
  // Most grammars have no slash and no list, and searching the text is far quicker than walking it.
  if (
    conventions.featureSyntax !== "brackets" ||
    !sources.some((source) => mayHaveSlash(source) || (source.text.includes("[") && LIST_OR_EMPTY.test(source.text)))
  ) {
    return slashUseIn([]);
  }
  const matrices = [parameters.start?.symbol.features];
  for (const { mother, parts } of rules) {
    for (const part of [mother, ...parts]) if (part.kind === "symbol") matrices.push(part.features);
  }
  for (const { body } of entries) for (const { value } of equationsIn(body)) matrices.push(value);
  return slashUseIn(matrices);
}

/** `matrices` are the features of some symbols. */
export function slashUseIn(matrices: readonly (Value | undefined)[]): SlashUse {
  const use = { top: false, nested: false, lists: false, empty: false };
  for (const features of matrices) {
    if (!features) continue;
    eachValue(features, (value) => {
      if (value.kind !== "matrix") return;
      use.lists ||= isList(value);
      use.empty ||= value !== features && value.features.length === 0;
      if (!value.features.some(({ label }) => label === NLTK_SLASH)) return;
      use.top = true;
      use.nested ||= value !== features;
    });
  }
  return use;
}

function mayHaveSlash({ text }: Source): boolean {
  for (let at = text.indexOf("/"); at >= 0; at = text.indexOf("/", at + 1)) {
    if (text[text.lastIndexOf("\n", at) + 1] !== "#") return true;
  }
  return text.includes(NLTK_SLASH);
}
