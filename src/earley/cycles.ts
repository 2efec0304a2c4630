import { stronglyConnected } from "../features/graph.js";
import { LimitReached } from "../features/limits.js";
import { EMPTY } from "../features/store.js";
import type { Rule } from "../grammar/rule.js";
import type { Items } from "./items.js";
import { Derivation, State } from "./state.js";

export interface Unfolded {
  readonly root: State;
  /** One of the rules that made a cycle. */
  readonly rule: Rule | undefined;
}

const partsOf = (state: State): State[] =>
  state.derivations().flatMap(({ waiting, finished }) => (waiting && finished ? [waiting, finished] : []));

/** For a finished state, all those that are the same constituent, in one order. A state with no other is left out. */
export type Equals = ReadonlyMap<State, readonly State[]>;

/**
 * Two states can be equal constituents and yet differ, in the tests and conditions that their daughters left behind.
 * One can hold the other only through parts over the same words, so only the ends of such links are looked at.
 */
export function equalConstituents(items: Items, states: readonly State[]): Equals {
  const { grammar } = items;
  const equals = new Map<State, State[]>();
  if (grammar.tests.length === 0 && !grammar.logic.hasConditions) return equals;
  if (!states.some(({ item }) => !item.dot && items.motherOf(item) !== item.dag)) return equals;
  const groups = new Map<string, State[]>();
  for (const state of constituentsInChains(states)) {
    const { item, start, end } = state;
    if (item === items.accepted || item.dag === EMPTY) continue;
    const key = `${start} ${end} ${items.motherOf(item)}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    if (group.push(state) > 1) equals.set(group[0], group).set(state, group);
  }
  return equals;
}

/** The finished states that have a part over the same words, or are one. */
function constituentsInChains(states: readonly State[]): Set<State> {
  const linked = new Set<State>();
  for (const state of states) {
    for (let it: Derivation | undefined = state.derivation; it; it = it.next) {
      const isRightWhole = it.finished?.start === state.start;
      if (!state.item.dot && (isRightWhole || it.waiting?.end === state.end)) linked.add(state);
      if (isRightWhole) linked.add(it.finished as State);
    }
  }
  return linked;
}

/**
 * A forest without cycles that holds just the derivations in which no constituent contains itself. Inside a cycle, what
 * a state may use depends on which constituents stand above it, so it gets a copy for each such set. A copy that is left
 * with no derivation is given one that has neither step nor entry, which counts as none.
 */
export function unfoldCycles(items: Items, root: State, equals: Equals): Unfolded {
  const places = new Map<State, { component: readonly State[]; bit: bigint; number: number }>();
  let rule: Rule | undefined;
  // Equal constituents count as one vertex, which also puts whatever lies between two of them in their component.
  const firstEqual = (state: State): State => equals.get(state)?.[0] ?? state;
  const equalsOf = (state: State): readonly State[] => equals.get(state) ?? [state];
  const successorsOf = (state: State): State[] => equalsOf(state).flatMap(partsOf).map(firstEqual);
  for (const component of stronglyConnected([root], successorsOf)) {
    for (const [index, first] of component.entries()) {
      const bit = first.item.dot ? 0n : 1n << BigInt(index);
      for (const state of equalsOf(first)) places.set(state, { component, bit, number: places.size });
    }
  }
  const placeOf = (state: State) => places.get(state) as { component: readonly State[]; bit: bigint; number: number };

  const copies = new Map<string, State>();
  const unbuilt: { copy: State; original: State; above: bigint }[] = [];
  const copyOf = (original: State, above: bigint): State => {
    const key = `${placeOf(original).number} ${above.toString(32)}`;
    let copy = copies.get(key);
    if (!copy) {
      if (copies.size >= items.maxStates) throw new LimitReached("maxStates");
      const { item, start, end } = original;
      copy = new State(copies.size, item, start, end, new Derivation(item, undefined, undefined, undefined, undefined));
      copies.set(key, copy);
      unbuilt.push({ copy, original, above });
    }
    return copy;
  };
  const newRoot = copyOf(root, 0n);
  for (let next = unbuilt.pop(); next; next = unbuilt.pop()) {
    items.clock.tick();
    const { component, bit } = placeOf(next.original);
    const above = next.above | bit;
    const isInside = (part: State): boolean => placeOf(part).component === component;
    const repeats = (part: State | undefined): boolean =>
      !!part && isInside(part) && (placeOf(part).bit & above) !== 0n;
    const below = (part: State | undefined): State | undefined => part && copyOf(part, isInside(part) ? above : 0n);
    const derivations = next.original.derivations();
    const allowed = derivations.filter(({ finished }) => !repeats(finished));
    rule ??= derivations.find(({ finished }) => repeats(finished))?.step?.rule;
    if (allowed.length > 0)
      next.copy.setDerivations(allowed.map((it) => it.over(below(it.waiting), below(it.finished))));
  }
  return { root: newRoot, rule };
}
