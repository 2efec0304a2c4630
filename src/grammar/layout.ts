/**
 * The DAG of a state has one root, whose arcs lead to the mother and to the daughters that still matter. A finished
 * constituent and a lexical entry have the same layout, with no daughters. Two more arcs carry what a dropped daughter
 * leaves behind; see `delayed-constraints.ts`.
 */
import { BOXED, type Label, position } from "../features/labels.js";
import type { Store, Structure } from "../features/store.js";
import type { Atom, Symbols } from "../features/symbols.js";

export const PENDING_TESTS: Label = position(0);
export const HIDDEN_HOSTS: Label = position(1);
export const MOTHER: Label = position(2);

/** A category is the atom that names it. A quoted word is a category of its own, which `ANY` does not match. */
export type Category = Atom;
/** The category of an `X` that nothing has decided yet. */
export const ANY: Category = 0;

/** The category of the mother or a daughter, as far as the DAG says. */
export function categoryIn(store: Store, dag: Structure, arc: Label, categoryLabel: Label): Category {
  const value = store.child(dag, store.child(dag, store.rootOf(dag), arc), categoryLabel);
  const atom = value !== undefined && value >= 0 ? store.child(dag, value, BOXED) : value;
  return atom ?? ANY;
}

/** Whether the categories are equal or one is `ANY`. Given a lexicon, `ANY` does not match its quoted words. */
export function categoriesMatch(a: Category, b: Category, lexicon?: { isQuotedWord(it: Category): boolean }): boolean {
  return a === b || ((a === ANY || b === ANY) && !lexicon?.isQuotedWord(a === ANY ? b : a));
}

/** The category as written. `open` is the name for `ANY`, and for a category that is a term and not text. */
export function categoryName(symbols: Symbols, category: Category, open = "X"): string {
  return category !== ANY && symbols.isText(category) ? symbols.text(category) : open;
}
