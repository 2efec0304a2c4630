/** Learns from the grammar which paths are likeliest to make a unification fail (after Kiefer et al. 1999). */
import { isFeature, type Label } from "../../features/labels.js";
import type { Stored, Structure } from "../../features/store.js";
import type { Atom } from "../../features/symbols.js";
import type { Grammar } from "../../grammar/grammar.js";
import { MOTHER } from "../../grammar/layout.js";

/** Stands among the atoms at a path for "a matrix with features", which clashes with them all. */
export const MATRIX: Atom = 0;

export interface QuickCheckPath {
  readonly path: readonly Label[];
  /** The values seen there, commonest first. */
  readonly values: readonly Atom[];
}

const MAX_DEPTH = 5;
const MAX_ENTRIES_SAMPLED = 400;
const MAX_RULES_SAMPLED = 2000;

class Tally {
  readonly children: Tally[] = [];
  readonly counts = new Map<Atom, number>();
  inRules = 0;

  constructor(readonly path: readonly Label[]) {}
}

/** The paths that are likeliest to show a clash come first. */
export function quickCheckPaths({ store, rules, lexicon, names }: Grammar): QuickCheckPath[] {
  const root = new Tally([]);
  const tallies: Tally[] = [];
  const tallyNode = (dag: Structure, node: Stored, tally: Tally, inRule: number): void => {
    const skeleton = store.resolve(dag, node);
    for (let arc = 0, count = store.arcCount(skeleton); arc < count; arc++) {
      const label = store.labelAt(skeleton, arc);
      // Categories are compared before anything else, and need no place here.
      if (!isFeature(label) || (tally === root && label === names.category)) continue;
      const value = store.resolve(dag, store.valueAt(skeleton, arc));
      if (value === 0) continue;
      let child = tally.children[label];
      if (!child) {
        child = tally.children[label] = new Tally([...tally.path, label]);
        tallies.push(child);
      }
      const seen = value < 0 ? value : MATRIX;
      child.counts.set(seen, (child.counts.get(seen) ?? 0) + 1);
      child.inRules += inRule;
      if (value > 0 && child.path.length < MAX_DEPTH) tallyNode(dag, value, child, inRule);
    }
  };
  const tallyArc = (dag: Structure, arc: Label, inRule: number): void => {
    const node = store.child(dag, store.rootOf(dag), arc);
    if (node !== undefined && node >= 0) tallyNode(dag, node, root, inRule);
  };
  for (const { dag, dots, isBare } of sample(rules, MAX_RULES_SAMPLED)) {
    if (isBare) continue;
    tallyArc(dag, MOTHER, 1);
    for (const { sketch, slot } of dots) tallyArc(sketch, slot, 1);
  }
  for (const word of sample(lexicon.words(), MAX_ENTRIES_SAMPLED)) {
    tallyArc(lexicon.entriesOf(word)[0].dag, MOTHER, 0);
  }
  return tallies
    .filter(({ counts }) => counts.size > 1)
    .map((tally) => ({ tally, score: scoreOf(tally) }))
    .sort((a, b) => b.score - a.score)
    .map(({ tally: { path, counts } }) => ({
      path,
      values: [...counts].sort((a, b) => b[1] - a[1]).map(([it]) => it),
    }));
}

/** How many pairs of values at the path clash. Every unification involves a rule, so values in rules weigh more. */
function scoreOf({ counts, inRules }: Tally): number {
  let total = 0;
  let agreeing = 0;
  for (const count of counts.values()) {
    total += count;
    agreeing += count * count;
  }
  return ((inRules + 1) * (total * total - agreeing)) / total;
}

export function sample<Member>(all: readonly Member[], most: number): readonly Member[] {
  const stride = Math.ceil(all.length / most);
  return stride <= 1 ? all : all.filter((_, index) => index % stride === 0);
}
