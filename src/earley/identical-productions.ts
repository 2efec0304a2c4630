/** As in NLTK: two rules that come out identical once their variables are bound, over the same daughters, are one. */
import { LimitReached } from "../features/limits.js";
import { Describer } from "../grammar/describer.js";
import type { Rule, Step } from "../grammar/rule.js";
import { boundProduction } from "../grammar/twins.js";
import { Diagnostics } from "../notation/diagnostics.js";
import type { Items } from "./items.js";
import { type Derivation, State } from "./state.js";

/** One derivation of a constituent with all its daughters fixed: its steps from last to first. */
type Chain = readonly Derivation[];

const describers = new WeakMap<Items, Describer>();

/** Changes the derivations of `states` in place. Returns whether any was dropped. */
export function mergeIdenticalProductions(items: Items, states: readonly State[]): boolean {
  let changed = false;
  for (const state of states) {
    if (state.item.dot || !state.derivation.next) continue;
    const derivations = state.derivations();
    const rivals = rivalsAmong(derivations);
    if (rivals.length === 0) continue;
    const chains = rivals.flatMap((derivation) => chainsOf(items, derivation));
    const distinct = distinctChains(items, chains);
    if (distinct.length === chains.length) continue;
    state.setDerivations([...derivations.filter((it) => !rivals.includes(it)), ...distinct.map(unpacked)]);
    changed = true;
  }
  return changed;
}

const ruleOf = ({ step }: Derivation): Rule => (step as Step).rule;

/** The derivations whose rule has a twin among the others that ends with the same daughter. */
function rivalsAmong(derivations: readonly Derivation[]): Derivation[] {
  const groups = new Map<string, Derivation[]>();
  for (const derivation of derivations) {
    const twinKey = derivation.step?.rule.twinKey;
    if (!twinKey) continue;
    const key = `${derivation.finished?.id} ${twinKey}`;
    groups.set(key, [...(groups.get(key) ?? []), derivation]);
  }
  return [...groups.values()].filter((group) => group.some((it) => ruleOf(it) !== ruleOf(group[0]))).flat();
}

function chainsOf(items: Items, last: Derivation): Chain[] {
  const whole: Chain[] = [];
  const partial: Chain[] = [[last]];
  for (let chain = partial.pop(); chain; chain = partial.pop()) {
    items.clock.tick();
    if (whole.length > items.maxStates) throw new LimitReached("maxStates");
    const { waiting } = chain[chain.length - 1];
    if (!waiting) whole.push(chain);
    else for (const earlier of waiting.derivations()) partial.push([...chain, earlier]);
  }
  return whole;
}

function distinctChains(items: Items, chains: readonly Chain[]): Chain[] {
  const daughtersOf = (chain: Chain): State[] => chain.flatMap(({ finished }) => finished ?? []).reverse();
  const keys = chains.map((chain) => `${daughtersOf(chain).map(({ id }) => id)}`);
  const uses = new Map<string, number>();
  for (const key of keys) uses.set(key, (uses.get(key) ?? 0) + 1);
  const seen = new Set<string>();
  return chains.filter((chain, index) => {
    if (uses.get(keys[index]) === 1) return true;
    const dags = daughtersOf(chain).map(({ item }) => item.dag);
    const bound = `${keys[index]} ${boundProduction(describerFor(items), ruleOf(chain[0]), dags)}`;
    return !seen.has(bound) && seen.add(bound);
  });
}

function describerFor(items: Items): Describer {
  const { names, declarations } = items.grammar;
  const describer = describers.get(items) ?? new Describer(items.workspace, names, declarations, new Diagnostics());
  describers.set(items, describer);
  return describer;
}

/** The chain's last step, over unfinished states of its own that have no other derivation. */
function unpacked(chain: Chain): Derivation {
  let built = chain[chain.length - 1].over(undefined, undefined);
  for (const derivation of chain.slice(0, -1).reverse()) {
    const { id, item, start, end } = derivation.waiting as State;
    built = derivation.over(new State(id, item, start, end, built), derivation.finished);
  }
  return built;
}
