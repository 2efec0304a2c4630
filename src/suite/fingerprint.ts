/** Short digests of all the parses of a sentence, which the order of rules, entries and features does not affect. */
import { countOf, type Forest } from "../earley/forest/forest.js";
import type { Items } from "../earley/items.js";
import type { State } from "../earley/state.js";
import type { View } from "../features/view.js";
import { Viewer } from "../features/viewer.js";
import { ANY, MOTHER } from "../grammar/layout.js";

/** Baselines store these, so a change to how they are computed needs a new version of that format. */
export interface Fingerprint {
  readonly trees: string;
  readonly structures: string;
}

const PRIME = 2n ** 61n - 1n;

/** `items` must be those that the forest was built with. */
export function fingerprintOf(items: Items, forest: Forest): Fingerprint {
  return { trees: treesDigest(items, forest).toString(36), structures: structuresDigest(items, forest).toString(36) };
}

/**
 * A tree stands for the product of a hash for each of its branches, and the digest is the sum over all trees. That is
 * computed on the forest as the count is, and does not depend on how the trees are packed.
 */
function treesDigest({ workspace }: Items, { root, states }: Forest): bigint {
  const sums = new Map<State, bigint>();
  for (const state of states) {
    let sum = 0n;
    for (const derivation of state.derivations()) {
      const { step, waiting, finished } = derivation;
      // A word is one node, so a tree is the same whether its words are listed or are built by affix rules.
      if (!step || !waiting || !finished || step.rule.affix) {
        sum += countOf(derivation);
        continue;
      }
      const { instance, mother } = step.rule.declaration;
      const { category } = finished.item;
      // Not `categoryName`, which names a term otherwise than the baselines that users have stored.
      const daughter = category === ANY ? "" : workspace.symbols.text(category);
      // An instance has no category, and is known by its name.
      const branch = hashOf(`${instance?.name ?? mother.category} ${daughter} ${finished.start} ${finished.end}`);
      sum += step.ways * branch * (sums.get(waiting) ?? 0n) * (sums.get(finished) ?? 0n);
    }
    sums.set(state, sum % PRIME);
  }
  return sums.get(root) ?? 0n;
}

/** The sum of a hash for each distinct structure that the root has in some parse. */
function structuresDigest({ workspace, grammar }: Items, { root }: Forest): bigint {
  const hashes = new Set<bigint>();
  for (const derivation of root.derivations()) {
    if (!derivation.finished || countOf(derivation) === 0n) continue;
    workspace.reset();
    const mother = workspace.get(workspace.load(derivation.finished.item.dag), MOTHER);
    if (mother !== undefined)
      hashes.add(hashOf(canonicalText(new Viewer(workspace, grammar.names, "whole").view(mother))));
  }
  return [...hashes].reduce((sum, hash) => (sum + hash) % PRIME, 0n);
}

/** Breadth first with the features sorted. A matrix that was seen before is given by its number. */
function canonicalText(root: View): string {
  const numbers = new Map<View, number>();
  const queue = [root];
  const parts: unknown[] = [];
  for (const view of queue) {
    if (view.kind === "atom" || view.kind === "term") parts.push([view.kind, view.text]);
    else if (view.kind !== "matrix") {
      parts.push([view.kind, view.items.length]);
      for (const item of view.items) queue.push(item);
    } else if (numbers.has(view)) parts.push(numbers.get(view));
    else {
      numbers.set(view, numbers.size);
      const { type, negations, disjunctions } = view;
      const features = view.features.toSorted(([a], [b]) => (a < b ? -1 : 1));
      parts.push([type, features.map(([label]) => label), negations.length, disjunctions.map(({ length }) => length)]);
      queue.push(...features.map(([, value]) => value), ...negations, ...disjunctions.flat());
    }
  }
  return JSON.stringify(parts);
}

/** Two multiplicative hashes of 32 bits, side by side. */
function hashOf(text: string): bigint {
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let at = 0; at < text.length; at++) {
    high = Math.imul(high ^ text.charCodeAt(at) ^ (high >>> 15), 0x85ebca6b);
    low = Math.imul(low ^ text.charCodeAt(at) ^ (low >>> 13), 0xc2b2ae35);
  }
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}
