/**
 * A word's spelling, gloss and meaning make every phrase an item of its own, yet seldom decide what it combines with.
 * The restrictor removes them, so that like phrases share an item. A table may then hold too many sentences but never
 * too few, and parsing each one makes the listing exact.
 */

import type { Item, Items } from "../earley/items.js";
import { freeze } from "../features/freeze.js";
import { isFeature, type Label } from "../features/labels.js";
import type { Stored, Structure } from "../features/store.js";
import type { Grammar } from "../grammar/grammar.js";
import { MOTHER } from "../grammar/layout.js";
import { Declarations } from "../notation/declarations.js";
import { mentionsIn } from "../notation/mentions.js";

/** A feature is peculiar to words if it has a different value for at least this share of them. */
const MIN_VARIETY = 1 / 3;
/** In a smaller lexicon, even agreement features would reach that share. */
const MIN_VALUES = 30;
const ENTRIES_READ_AT_ONCE = 10_000;

export class Restrictor {
  private readonly labels: readonly Label[];
  private readonly known = new Map<Item, Item>();

  constructor(private readonly items: Items) {
    this.labels = removableFeatures(items.grammar);
  }

  /** The finished constituent without the removable features. */
  restrictItem(item: Item): Item {
    let restricted = this.known.get(item);
    if (!restricted) {
      const dag = this.restrict(item.dag);
      restricted = dag === item.dag ? item : this.items.intern(undefined, dag);
      this.known.set(item, restricted);
    }
    return restricted;
  }

  /** Restricting an entry's DAG before its item is made saves making an item for every word of the lexicon. */
  restrict(dag: Structure): Structure {
    const { workspace, restrictor } = this.items;
    if (restrictor) return restrictor.restrict(dag);
    workspace.reset();
    const root = workspace.load(dag);
    const mother = workspace.get(root, MOTHER);
    const present = this.labels.filter((label) => workspace.get(mother, label) !== undefined);
    if (mother === undefined || present.length === 0) return dag;
    for (const label of present) workspace.remove(mother, label);
    return freeze(workspace, root);
  }
}

function removableFeatures(grammar: Grammar): Label[] {
  const { rules, logic } = grammar;
  // Where a more general structure can fail, only what no rule can see is safe to take away. `generalize` is harmless:
  // from more general values it makes a more general one.
  const mayFail =
    logic.hasExpressions ||
    rules.some(
      ({ hasDefaults, operations }) => hasDefaults || operations.some(({ kind }) => kind !== "generalization"),
    );
  const peculiar = mayFail ? [] : peculiarFeatures(grammar).filter((label) => !isAskedFor(grammar, label));
  return [...new Set([...unreadFeatures(grammar), ...peculiar])];
}

/** The features that the notation supplies and that no file mentions. */
function unreadFeatures({ names, store, declarations }: Grammar): Label[] {
  const written = new Set<Label | undefined>();
  const note = (some: Declarations): void => {
    for (const { name } of mentionsIn(some).features) written.add(store.symbols.knownLabel(name));
  };
  note({ ...declarations, entries: [] });
  // The mentions of a whole large lexicon would fill the memory.
  for (let first = 0; first < declarations.entries.length; first += ENTRIES_READ_AT_ONCE) {
    note({ ...new Declarations(), entries: declarations.entries.slice(first, first + ENTRIES_READ_AT_ONCE) });
  }
  return [names.lexical, names.gloss, names.rootGloss].filter((label) => !written.has(label));
}

function peculiarFeatures({ store, lexicon, names }: Grammar): Label[] {
  const least = Math.max(MIN_VALUES, [...lexicon.words()].length * MIN_VARIETY);
  const values = new Map<Label, Set<Stored>>();
  for (const { dag } of lexicon.entries()) {
    const mother = store.resolve(dag, store.child(dag, store.rootOf(dag), MOTHER) ?? 0);
    for (let arc = 0; arc < store.arcCount(mother); arc++) {
      const label = store.labelAt(mother, arc);
      const seen = values.get(label) ?? new Set<Stored>();
      if (seen.size < least) values.set(label, seen.add(store.resolve(dag, store.valueAt(mother, arc))));
    }
  }
  return [...values].flatMap(([label, { size }]) =>
    isFeature(label) && label !== names.category && size >= least ? label : [],
  );
}

/** Whether so many slots want a certain value somewhere under the feature that it does decide what combines. */
function isAskedFor({ store, dots }: Grammar, label: Label): boolean {
  const holdsAtom = (dag: Structure, start: Stored): boolean => {
    const reached = new Set([store.resolve(dag, start)]);
    for (const value of reached) {
      if (value < 0) return true;
      for (let arc = 0; arc < store.arcCount(value); arc++) reached.add(store.resolve(dag, store.valueAt(value, arc)));
    }
    return false;
  };
  const asking = dots.filter(({ sketch, slot }) =>
    holdsAtom(sketch, store.child(sketch, store.child(sketch, store.rootOf(sketch), slot), label) ?? 0),
  );
  return asking.length > dots.length / 10;
}
