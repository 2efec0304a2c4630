import type { Item, Items } from "../earley/items.js";
import type { Parser } from "../earley/parser.js";
import { ANY } from "../grammar/layout.js";
import type { Entry } from "../grammar/lexicon.js";

/** Items that the parser will neither renew nor set the clock of. */
export function ownItems(parser: Parser): Items {
  parser.forget();
  const { items } = parser;
  parser.forget();
  return items;
}

/** What a chart's indexes and quick check see to. Only a pair that passes may be given to `unifyStates`. */
export function mayFill(items: Items, waiting: Item, finished: Item): boolean {
  const { lexicon } = items.grammar;
  const categoriesAgree =
    waiting.category === finished.category ||
    (waiting.category === ANY && !lexicon.isQuotedWord(finished.category)) ||
    (finished.category === ANY && !lexicon.isQuotedWord(waiting.category));
  return categoriesAgree && !items.isHopeless(waiting, finished);
}

export function itemOfEntry(items: Items, { declaration, dag, category }: Entry): Item {
  return declaration ? items.intern(undefined, dag) : items.quotedWord(category);
}

/** Whether `patr parse` accepts the line. Throws `Stopped` if it cannot tell. */
export function parses(parser: Parser, line: string): boolean {
  const { status, stopped } = parser.parse(parser.sentence(line));
  if (stopped) throw stopped;
  return status === "parsed";
}
