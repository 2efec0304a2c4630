import { type Declarations, NLTK_SLASH, type Value } from "../notation/declarations.js";
import type { Source } from "../notation/source.js";
import { eachValue, equationsIn } from "../notation/traversal.js";

/**
 * Where an NLTK grammar uses slashes. A matrix without a slash must not match one with a slash, but it needs marking
 * only if some matrix that it could meet has one.
 */
export interface SlashUse {
  /** On the symbols of rules. */
  readonly top: boolean;
  /** On matrices that are values. */
  readonly nested: boolean;
}

export function slashUseOf({ notation, rules, entries, parameters, sources }: Declarations): SlashUse {
  const use = { top: false, nested: false };
  if (notation !== "nltk") return use;
  const survey = (features: Value | undefined): void => {
    if (!features) return;
    eachValue(features, (value) => {
      if (value.kind !== "matrix" || !value.features.some(({ label }) => label === NLTK_SLASH)) return;
      use.top = true;
      use.nested ||= value !== features;
    });
  };
  // Most grammars have no slash at all, and searching the text is far quicker than walking it.
  if (!sources.some(mayHaveSlash)) return use;
  for (const { mother, parts } of rules) {
    for (const part of [mother, ...parts]) if (part.kind === "symbol") survey(part.features);
  }
  for (const { body } of entries) for (const { value } of equationsIn(body)) survey(value);
  survey(parameters.start?.symbol.features);
  return use;
}

function mayHaveSlash({ text }: Source): boolean {
  for (let at = text.indexOf("/"); at >= 0; at = text.indexOf("/", at + 1)) {
    if (text[text.lastIndexOf("\n", at) + 1] !== "#") return true;
  }
  return text.includes(NLTK_SLASH);
}
