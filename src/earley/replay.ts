import { LimitReached } from "../features/limits.js";
import { ANY } from "../grammar/layout.js";
import type { Dot, Step } from "../grammar/rule.js";
import { checkGrowth } from "./growth.js";
import type { Items } from "./items.js";
import { type Derivation, State } from "./state.js";

/** A state of the chart, with the true states found for it and the derivations that consume it. */
interface Host {
  readonly variants: Set<State>;
  readonly uses: { readonly derivation: Derivation; readonly owner: State }[];
}

/**
 * Undoes packing by subsumption. A host stood in for more specific states, and what unified with it may fail with them.
 * So the derivations among `states` are run again from the words up, with the true structures, into a forest in which
 * only equal states are packed. Returns its root, which replaces the last of `states`.
 */
export function replay(items: Items, states: readonly State[]): State | undefined {
  const hosts = new Map<State, Host>(states.map((state) => [state, { variants: new Set(), uses: [] }]));
  const hostOf = (state: State): Host => hosts.get(state) as Host;
  /** Equal true states are one, even under different hosts: counting must see when a state contains itself. */
  const trueStates = new Map<string, State>();
  const known = new Set<string>();
  const claimed = new Set<string>();
  const agenda: { variant: State; owner: State }[] = [];

  const add = (owner: State, derivation: Derivation, choice: number): void => {
    const { item, waiting, finished } = derivation;
    const key = `${item.id} ${owner.start} ${owner.end}`;
    const way = finished ? `${key} ${waiting?.id} ${finished.id} ${choice}` : undefined;
    let variant = trueStates.get(key);
    if (!variant) {
      variant = new State(trueStates.size, item, owner.start, owner.end, derivation);
      trueStates.set(key, variant);
      checkGrowth(variant);
    } else if (!way || !known.has(way)) variant.pack(derivation);
    if (way) known.add(way);
    if (known.size > items.maxStates * 2) throw new LimitReached("maxStates");
    const claim = `${variant.id} ${owner.id}`;
    if (claimed.has(claim)) return;
    claimed.add(claim);
    agenda.push({ variant, owner });
  };

  const combine = (owner: State, derivation: Derivation, waiting: State, finished: State): void => {
    const nth = (waiting.item.dot as Dot).steps.indexOf(derivation.step as Step);
    items.clock.tick();
    // A host that is an `X` may have stood in for any category.
    const { category } = waiting.item;
    if (category !== ANY && finished.item.category !== ANY && category !== finished.item.category) return;
    for (const item of items.unifyStates(waiting.item, nth, finished.item)) {
      add(owner, derivation.over(waiting, finished, item), nth);
    }
  };

  for (const owner of states) {
    for (const derivation of owner.derivations()) {
      const { waiting, finished } = derivation;
      if (!waiting || !finished) add(owner, derivation.over(undefined, undefined), 0);
      else for (const part of [waiting, finished]) hostOf(part).uses.push({ derivation, owner });
    }
  }
  for (let next = agenda.pop(); next; next = agenda.pop()) {
    const { variant, owner: host } = next;
    hostOf(host).variants.add(variant);
    for (const { derivation, owner } of hostOf(host).uses) {
      if (variant.item.dot) {
        for (const finished of hostOf(derivation.finished as State).variants)
          combine(owner, derivation, variant, finished);
      } else {
        for (const waiting of hostOf(derivation.waiting as State).variants)
          combine(owner, derivation, waiting, variant);
      }
    }
  }
  return [...hostOf(states[states.length - 1]).variants][0];
}
