/** Sorts a lexicon into kinds of entry that the rules cannot tell apart, so that one entry can be tried for all. */
import { BOXED, isFeature, type Label } from "../../features/labels.js";
import { isTag, type Store, type Stored, type Structure } from "../../features/store.js";
import type { Atom } from "../../features/symbols.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { Entry } from "../../grammar/lexicon.js";
import { groupedBy } from "../../support/groups.js";

/** A feature with more values than this, such as a gloss, names words and does not classify them. */
const MAX_VALUES_OF_A_CLASSIFIER = 24;
/** A word of a category this small may be asked for by name, as a preposition is. */
export const MAX_CLOSED_CLASS = 60;

/** The entries of a kind are equal but for atoms that name a word and that no rule has. The shortest word is first. */
export function kindsOf({ store, lexicon, rules }: Grammar): Entry[][] {
  const entries = lexicon.entries().filter((entry) => !entry.store);
  const values = atomsByLabel(store, entries);
  const isNaming = (label: Label): boolean =>
    (isFeature(label) || label === BOXED) && (values.get(label)?.size ?? 0) > MAX_VALUES_OF_A_CLASSIFIER;
  const classifying = [...values].flatMap(([label, atoms]) => (isNaming(label) ? [] : [atoms]));
  const kept = new Set([...classifying, ...atomsByLabel(store, rules).values()].flatMap((atoms) => [...atoms]));

  const hashes = new Map<Stored, number>();
  const mixed = (hash: number, next: number): number => Math.imul(hash ^ (hash >>> 15) ^ next, 0x2c1b3c6d) + 1;
  const hashOf = (value: Stored): number => {
    if (value < 0) return kept.has(value) ? value : -1;
    if (isTag(value)) return value;
    let hash = hashes.get(value);
    if (hash === undefined) {
      hash = 0;
      for (let arc = 0; arc < store.arcCount(value); arc++)
        hash = mixed(mixed(hash, store.labelAt(value, arc)), hashOf(store.valueAt(value, arc)));
      hashes.set(value, hash);
    }
    return hash;
  };
  return [...groupedBy(entries, ({ category }) => category).values()].flatMap((members) => {
    const keyOf = ({ dag }: Entry): number =>
      members.length <= MAX_CLOSED_CLASS ? dag : partsOf(store, dag).map(hashOf).reduce(mixed, 0);
    return [...groupedBy(members, keyOf).values()].map((kind) => kind.sort((a, b) => a.word.length - b.word.length));
  });
}

/** The root of a structure, and its shared nodes. */
function partsOf(store: Store, dag: Structure): Stored[] {
  const parts = [store.rootOf(dag)];
  for (let index = 0; index < store.sharedCount(dag); index++) parts.push(store.valueAt(dag, index));
  return parts;
}

function atomsByLabel(store: Store, owners: readonly { readonly dag: Structure }[]): Map<Label, Set<Atom>> {
  const atoms = new Map<Label, Set<Atom>>();
  const nodes = new Set(owners.flatMap(({ dag }) => partsOf(store, dag)));
  for (const node of nodes) {
    for (let arc = 0; node >= 0 && !isTag(node) && arc < store.arcCount(node); arc++) {
      const [label, value] = [store.labelAt(node, arc), store.valueAt(node, arc)];
      if (value >= 0) nodes.add(value);
      else atoms.set(label, (atoms.get(label) ?? new Set<Atom>()).add(value));
    }
  }
  return atoms;
}
