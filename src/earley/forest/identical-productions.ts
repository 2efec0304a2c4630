/** For `mergesEqualResults`: two rules that are identical once the same daughters bind their variables count as one. */

import { Describer } from "../../grammar/compile/describer.js";
import { boundProduction } from "../../grammar/compile/duplicate-productions.js";
import type { Rule, Step } from "../../grammar/rule.js";
import { Diagnostics } from "../../messages/diagnostics.js";
import { LimitReached } from "../../support/limits.js";
import type { Items } from "../items.js";
import { type DerivationId, NONE, type StateId, type StateTable } from "../state-table.js";

/** One derivation of a constituent with all its daughters fixed: its steps from last to first. */
type Chain = readonly DerivationId[];

const describers = new WeakMap<Items, Describer>();

/** Changes the derivations of `states` in place. Returns whether any was dropped. */
export function mergeIdenticalProductions(table: StateTable, states: readonly StateId[]): boolean {
  let changed = false;
  for (let index = 0; index < states.length; index++) {
    const state = states[index];
    if (table.next[table.derivation[state]] === NONE || table.itemOf(state).dot) continue;
    if (!mayHaveRivals(table, state)) continue;
    const derivations = table.derivationsOf(state);
    const rivals = rivalsAmong(table, derivations);
    if (rivals.length === 0) continue;
    const chains = rivals.flatMap((derivation) => chainsOf(table, derivation));
    const distinct = distinctChains(table, chains);
    if (distinct.length === chains.length) continue;
    const others = derivations.filter((it) => !rivals.includes(it));
    table.setDerivations(state, [...others, ...distinct.map((chain) => unpacked(table, chain))]);
    changed = true;
  }
  return changed;
}

const ruleOf = (table: StateTable, derivation: DerivationId): Rule => (table.stepOf(derivation) as Step).rule;

/** A quick test that spares most states the search for rivals. */
function mayHaveRivals(table: StateTable, state: StateId): boolean {
  let suspects = 0;
  for (let derivation = table.derivation[state]; derivation !== NONE; derivation = table.next[derivation])
    if (table.stepOf(derivation)?.rule.duplicateKey) suspects++;
  return suspects > 1;
}

/** The derivations whose rule has a possible duplicate among the others that ends with the same daughter. */
function rivalsAmong(table: StateTable, derivations: readonly DerivationId[]): DerivationId[] {
  const groups = new Map<string, DerivationId[]>();
  for (const derivation of derivations) {
    const duplicateKey = table.stepOf(derivation)?.rule.duplicateKey;
    if (!duplicateKey) continue;
    const key = `${table.finished[derivation]} ${duplicateKey}`;
    groups.set(key, [...(groups.get(key) ?? []), derivation]);
  }
  return [...groups.values()]
    .filter((group) => group.some((it) => ruleOf(table, it) !== ruleOf(table, group[0])))
    .flat();
}

function chainsOf(table: StateTable, last: DerivationId): Chain[] {
  const { clock, maxStates } = table.items;
  const whole: Chain[] = [];
  const partial: Chain[] = [[last]];
  for (let chain = partial.pop(); chain; chain = partial.pop()) {
    clock.tick();
    if (whole.length > maxStates) throw new LimitReached("maxStates");
    const waiting = table.waiting[chain[chain.length - 1]];
    if (waiting === NONE) whole.push(chain);
    else for (const earlier of table.derivationsOf(waiting)) partial.push([...chain, earlier]);
  }
  return whole;
}

function distinctChains(table: StateTable, chains: readonly Chain[]): Chain[] {
  const daughtersOf = (chain: Chain): StateId[] =>
    chain
      .slice(0, -1)
      .map((derivation) => table.finished[derivation])
      .reverse();
  const keys = chains.map((chain) => `${daughtersOf(chain)}`);
  const uses = new Map<string, number>();
  for (const key of keys) uses.set(key, (uses.get(key) ?? 0) + 1);
  const seen = new Set<string>();
  return chains.filter((chain, index) => {
    if (uses.get(keys[index]) === 1) return true;
    const dags = daughtersOf(chain).map((daughter) => table.itemOf(daughter).dag);
    const bound = `${keys[index]} ${boundProduction(describerFor(table.items), ruleOf(table, chain[0]), dags)}`;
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
function unpacked(table: StateTable, chain: Chain): DerivationId {
  let built = table.rederive(chain[chain.length - 1], NONE, NONE);
  for (const derivation of chain.slice(0, -1).reverse()) {
    const waiting = table.addCopy(table.waiting[derivation]);
    table.setDerivations(waiting, [built]);
    built = table.rederive(derivation, waiting, table.finished[derivation]);
  }
  return built;
}
