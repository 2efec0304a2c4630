import { stronglyConnected } from "../features/graph.js";
import { LimitReached } from "../features/limits.js";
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

/**
 * A forest without cycles that holds just the derivations in which no constituent contains itself. Inside a cycle, what
 * a state may use depends on which constituents stand above it, so it gets a copy for each such set. A copy that is left
 * with no derivation is given one that has neither step nor entry, which counts as none.
 */
export function unfoldCycles(items: Items, root: State): Unfolded {
  const places = new Map<State, { component: readonly State[]; bit: bigint; number: number }>();
  let rule: Rule | undefined;
  for (const component of stronglyConnected([root], partsOf)) {
    for (const [index, state] of component.entries()) {
      places.set(state, { component, bit: state.item.dot ? 0n : 1n << BigInt(index), number: places.size });
    }
    if (component.length === 1 && !partsOf(component[0]).includes(component[0])) continue;
    const members = new Set<State | undefined>(component);
    const closesCycle = ({ waiting, finished }: Derivation): boolean => members.has(waiting) || members.has(finished);
    rule ??= component.flatMap((state) => state.derivations()).find(closesCycle)?.step?.rule;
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
    const allowed = next.original.derivations().filter(({ finished }) => !repeats(finished));
    if (allowed.length > 0)
      next.copy.setDerivations(allowed.map((it) => it.over(below(it.waiting), below(it.finished))));
  }
  return { root: newRoot, rule };
}
