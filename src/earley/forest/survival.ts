/** What takes part in some parse, and what in every parse. Each is one walk of the forest, however many parses it holds. */
import type { Entry } from "../../grammar/lexicon.js";
import type { Derivation, State } from "../state.js";
import { countOf, type Forest } from "./forest.js";

/** The derivations that are part of some parse, each with its state. */
export function* usedDerivations({ root }: Forest): Generator<[Derivation, State]> {
  const reached = new Set([root]);
  for (const state of reached) {
    for (const derivation of state.derivations()) {
      if (countOf(derivation) === 0n) continue;
      yield [derivation, state];
      if (derivation.waiting) reached.add(derivation.waiting);
      if (derivation.finished) reached.add(derivation.finished);
    }
  }
}

/** For each token, the entries that start there in some parse. */
export function survivingEntries(forest: Forest): Set<Entry>[] {
  const surviving = Array.from({ length: forest.root.end }, () => new Set<Entry>());
  for (const [{ entry }, { start }] of usedDerivations(forest)) if (entry) surviving[start].add(entry);
  return surviving;
}

/** The states that have one tree, which every parse contains. */
export function statesInEveryParse({ root, states }: Forest): Set<State> {
  /** The number of ways to complete a tree of the state to a parse. */
  const outside = new Map([[root, 1n]]);
  const add = (state: State, ways: bigint): unknown => outside.set(state, (outside.get(state) ?? 0n) + ways);
  for (const state of states.toReversed()) {
    const around = outside.get(state) ?? 0n;
    for (const { step, waiting, finished } of state.derivations()) {
      if (!step || !waiting || !finished) continue;
      add(waiting, around * step.ways * finished.count);
      add(finished, around * step.ways * waiting.count);
    }
  }
  return new Set(states.filter((state) => state.count === 1n && outside.get(state) === root.count));
}
