/** Word processors turn some of the primes in a text into `’`, so one category may be spelt both `N'` and `N’`. */

import type { Source } from "../../messages/source.js";
import type { Declarations, RuleSymbol } from "../declarations.js";
import { plainForm } from "../plain-form.js";
import { mapSymbols } from "../traversal.js";
import { symbolOf } from "./token.js";

/**
 * Gives such a category the spelling of its first definition. Outside `textbooks`, a category that is defined in both
 * spellings stays two categories, as in PC-PATR.
 */
export function normalizePrimes(
  declarations: Declarations,
  sources: readonly Source[],
  textbooks?: ReadonlySet<Source>,
): void {
  if (!sources.some(({ text }) => /[‘’′]/.test(text))) return;
  const { rules, entries, parameters } = declarations;
  const defined = new Set([...rules.map(({ mother }) => mother), ...entries].flatMap(({ category }) => category ?? []));
  const spellings = new Map([...defined].reverse().map((category) => [plainForm(category), category]));

  const respelt = (symbol: RuleSymbol, source: Source): RuleSymbol => {
    const { category, name, at } = symbol;
    if (category === undefined || (defined.has(category) && !textbooks?.has(source))) return symbol;
    const spelling = spellings.get(plainForm(category)) ?? category;
    return spelling === category ? symbol : symbolOf({ text: spelling + name.slice(category.length), at });
  };
  for (const [index, rule] of rules.entries()) {
    const { mother, parts, source } = rule;
    rules[index] = { ...rule, mother: respelt(mother, source), parts: mapSymbols(parts, (it) => respelt(it, source)) };
  }
  const { start } = parameters;
  if (start) parameters.start = { ...start, symbol: respelt(start.symbol, start.source) };
}
