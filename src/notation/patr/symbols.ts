import type { RuleSymbol } from "../declarations.js";
import type { Token } from "./token.js";
import { DOUBLE_QUOTES, SINGLE_QUOTES, withSingleSpaces } from "./typography.js";

const IN_QUOTES = new RegExp(`^(?:[${SINGLE_QUOTES}].+[${SINGLE_QUOTES}]|[${DOUBLE_QUOTES}].+[${DOUBLE_QUOTES}])$`);

/** As in PC-PATR, the index is whatever follows the first underscore. */
export function symbolOf({ text, at }: Pick<Token, "text" | "at">): RuleSymbol {
  const underscore = text.indexOf("_");
  const category = underscore > 0 ? text.slice(0, underscore) : text;
  return { kind: "symbol", name: text, category: category === "X" ? undefined : category, at };
}

/** A word as entries spell it: without its quotes, if it has a pair, and with single spaces. */
export function wordOf(text: string): string {
  return withSingleSpaces(IN_QUOTES.test(text) ? text.slice(1, -1) : text);
}
