/** Learns from a grammar of well-formed structures the paths at which the types of a slot and a daughter often clash. */

import { type Label, TYPE } from "../../features/labels.js";
import type { Stored, Structure } from "../../features/store.js";
import { type Atom, Symbols } from "../../features/symbols.js";
import type { TypeHierarchy } from "../../features/type-hierarchy.js";
import type { Grammar } from "../../grammar/grammar.js";
import { MOTHER } from "../../grammar/layout.js";
import { withTop } from "../../grammar/rule.js";
import { type QuickCheckPath, sample } from "./quick-check-paths.js";

const MAX_DEPTH = 10;
/** Shared nodes are walked once for each path, and there can be very many. */
const MAX_PATHS = 20_000;
const MAX_ENTRIES_SAMPLED = 50;
const MAX_RULES_SAMPLED = 80;
/** The weight of a type that a slot may get from an earlier daughter, against one that its rule names. */
const HANDED_ON = 0.1;

class Tally {
  readonly children = new Map<Label, Tally>();
  /** How often slots have each type at the path, and how often mothers and entries do. */
  readonly asked = new Map<Atom, number>();
  readonly given = new Map<Atom, number>();

  constructor(
    readonly parent: Tally | undefined,
    readonly label: Label,
    readonly depth: number,
  ) {}

  path(): Label[] {
    return this.parent ? [...this.parent.path(), this.label] : [];
  }
}

/** The paths that are likeliest to show a clash come first. Each has at most `width` types. */
export function quickCheckTypePaths(grammar: Grammar, width: number): QuickCheckPath[] {
  const { store, rules, affixRules, lexicon, top, packingRestrictor } = grammar;
  const root = new Tally(undefined, 0, 0);
  const tallies = [root];
  const tallyNode = (dag: Structure, skeleton: Stored, tally: Tally, isSlot: boolean): void => {
    if (skeleton <= 0) return;
    const type = store.valueAt(skeleton, 0);
    const counts = isSlot ? tally.asked : tally.given;
    counts.set(type, (counts.get(type) ?? 0) + 1);
    // Below a node that is only its type's constraint, nothing can clash that the types would not.
    if (tally.depth === MAX_DEPTH || (skeleton === store.constraints.get(type) && tally !== root)) return;
    for (let arc = 0, count = store.arcCount(skeleton); arc < count; arc++) {
      const label = store.labelAt(skeleton, arc);
      if (label === TYPE || packingRestrictor.has(label)) continue;
      const value = store.resolve(dag, store.valueAt(skeleton, arc));
      if (value <= 0) continue;
      let child = tally.children.get(label);
      if (!child) {
        if (tallies.length === MAX_PATHS) continue;
        child = new Tally(tally, label, tally.depth + 1);
        tally.children.set(label, child);
        tallies.push(child);
      }
      tallyNode(dag, value, child, isSlot);
    }
  };
  const tallyArc = (dag: Structure, arc: Label): void =>
    tallyNode(dag, store.resolve(dag, store.child(dag, store.rootOf(dag), arc) ?? 0), root, arc !== MOTHER);
  const phrasal = rules.filter(({ affix }) => !affix);
  const sampled = [...sample(phrasal, MAX_RULES_SAMPLED), ...sample(affixRules, MAX_RULES_SAMPLED / 2)];
  for (const { dag, dots } of withTop(top, sampled)) {
    tallyArc(dag, MOTHER);
    for (const { slot } of dots) tallyArc(dag, slot);
  }
  for (const { dag } of sample(lexicon.entries(), MAX_ENTRIES_SAMPLED)) tallyArc(dag, MOTHER);

  const types = grammar.logic.types as TypeHierarchy;
  // A meet may be a new atom, which the grammar's own store must not gain.
  const symbols = new Symbols(store.symbols);
  // Once a rule has its first daughter, the next slot may ask anywhere for a type that this feature has in some daughter.
  const shallowest = new Map<Label, Tally>();
  for (const tally of tallies) {
    const known = shallowest.get(tally.label);
    if (tally.given.size > 1 && (!known || tally.depth < known.depth)) shallowest.set(tally.label, tally);
  }
  for (const { label, asked, given } of tallies) {
    for (const [type, count] of (label !== root.label && given.size > 0 && shallowest.get(label)?.given) || [])
      asked.set(type, (asked.get(type) ?? 0) + count * HANDED_ON);
  }
  const scored = tallies.flatMap((tally) => {
    const clashes = new Map<Atom, number>();
    let score = 0;
    for (const [asked, askedCount] of tally.asked) {
      for (const [given, givenCount] of tally.given) {
        if (asked === given || types.meet(symbols, asked, given) !== undefined) continue;
        const pairs = askedCount * givenCount;
        score += pairs;
        clashes.set(asked, (clashes.get(asked) ?? 0) + pairs).set(given, (clashes.get(given) ?? 0) + pairs / 2);
      }
    }
    if (score === 0) return [];
    const values = [...clashes].sort((a, b) => b[1] - a[1]).map(([type]) => type);
    return { score, path: tally.path(), values: values.slice(0, width) };
  });
  return scored.sort((a, b) => b.score - a.score || a.path.length - b.path.length);
}
