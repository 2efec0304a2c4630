import { EMPTY } from "../../features/store.js";
import type { Rule } from "../../grammar/rule.js";
import { stronglyConnected } from "../../support/graph.js";
import { LimitReached } from "../../support/limits.js";
import { type DerivationId, NONE, type StateId, type StateTable } from "../state-table.js";

export interface Unfolded {
  readonly root: StateId;
  /** One of the rules that made a cycle. */
  readonly rule: Rule | undefined;
}

/** For a finished state, all those that are the same constituent, in one order. Those with no equal are left out. */
export type Equals = ReadonlyMap<StateId, readonly StateId[]>;

/**
 * Two states can be equal constituents and yet differ, in the tests and conditions that their daughters left behind.
 * Or one is a word and the other a phrase. One can contain the other only through a chain of parts over the same words, so only such chains are searched.
 */
export function equalConstituents(table: StateTable, states: readonly StateId[]): Equals {
  const { items } = table;
  const equals = new Map<StateId, StateId[]>();
  const mayHaveEquals = (state: StateId): boolean => {
    const item = table.itemOf(state);
    return !item.dot && (item.form !== undefined || items.motherOf(item) !== item.dag);
  };
  const mayDiffer = items.applier.hasDelayedConstraints || items.grammar.affixRules.length > 0;
  if (!mayDiffer || !states.some(mayHaveEquals)) return equals;
  const groups = new Map<string, StateId[]>();
  for (const state of constituentsInChains(table, states)) {
    const item = table.itemOf(state);
    if (item === items.accepted || item.dag === EMPTY || item.form?.isWhole === false) continue;
    const key = `${table.start[state]} ${table.end[state]} ${items.motherOf(item)}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    if (group.push(state) > 1) equals.set(group[0], group).set(state, group);
  }
  return equals;
}

/** The finished states that have a part over the same words, or are one. */
function constituentsInChains(table: StateTable, states: readonly StateId[]): Set<StateId> {
  const { start, end, waiting, finished } = table;
  const linked = new Set<StateId>();
  for (const state of states) {
    for (let derivation = table.derivation[state]; derivation !== NONE; derivation = table.next[derivation]) {
      if (waiting[derivation] === NONE) continue;
      const isRightWhole = start[finished[derivation]] === start[state];
      if (!table.itemOf(state).dot && (isRightWhole || end[waiting[derivation]] === end[state])) linked.add(state);
      if (isRightWhole) linked.add(finished[derivation]);
    }
  }
  return linked;
}

interface Place {
  readonly component: readonly StateId[];
  /** The constituent's bit in a set of the component's constituents; 0 for an unfinished state. */
  readonly bit: bigint;
}

function placesUnder(table: StateTable, root: StateId, equals: Equals): Map<StateId, Place> {
  const places = new Map<StateId, Place>();
  const partsOf = (state: StateId): StateId[] =>
    table
      .derivationsOf(state)
      .flatMap((derivation) =>
        table.waiting[derivation] === NONE ? [] : [table.waiting[derivation], table.finished[derivation]],
      );
  // Equal constituents count as one vertex, which also puts whatever lies between two of them in their component.
  const equalsOf = (state: StateId): readonly StateId[] => equals.get(state) ?? [state];
  const successorsOf = (state: StateId): StateId[] =>
    equalsOf(state)
      .flatMap(partsOf)
      .map((part) => equalsOf(part)[0]);
  for (const component of stronglyConnected([root], successorsOf)) {
    for (const [index, first] of component.entries()) {
      const bit = table.itemOf(first).dot ? 0n : 1n << BigInt(index);
      for (const state of equalsOf(first)) places.set(state, { component, bit });
    }
  }
  return places;
}

/**
 * Adds a forest without cycles that holds just the derivations in which no constituent contains itself. Inside a cycle,
 * what a state may use depends on which constituents stand above it, so it gets a copy for each such set. A copy may be
 * left with no derivation.
 */
export function unfoldCycles(table: StateTable, root: StateId, equals: Equals): Unfolded {
  const places = placesUnder(table, root, equals);
  const placeOf = (state: StateId): Place => places.get(state) as Place;
  const copies = new Map<string, StateId>();
  const unbuilt: { copy: StateId; original: StateId; above: bigint }[] = [];
  const copyOf = (original: StateId, above: bigint): StateId => {
    const key = `${original} ${above.toString(32)}`;
    let copy = copies.get(key);
    if (copy === undefined) {
      if (copies.size >= table.items.maxStates) throw new LimitReached("maxStates");
      copy = table.addCopy(original);
      copies.set(key, copy);
      unbuilt.push({ copy, original, above });
    }
    return copy;
  };
  const newRoot = copyOf(root, 0n);
  let rule: Rule | undefined;
  for (let next = unbuilt.pop(); next; next = unbuilt.pop()) {
    table.items.clock.tick();
    const { component, bit } = placeOf(next.original);
    const above = next.above | bit;
    const isInside = (part: StateId): boolean => placeOf(part).component === component;
    const below = (part: StateId): StateId => (part === NONE ? NONE : copyOf(part, isInside(part) ? above : 0n));
    const allowed: DerivationId[] = [];
    for (const derivation of table.derivationsOf(next.original)) {
      const finished = table.finished[derivation];
      const repeats = finished !== NONE && isInside(finished) && (placeOf(finished).bit & above) !== 0n;
      if (repeats) rule ??= table.stepOf(derivation)?.rule;
      else allowed.push(table.rederive(derivation, below(table.waiting[derivation]), below(finished)));
    }
    table.setDerivations(next.copy, allowed);
  }
  return { root: newRoot, rule };
}
