import { LimitReached } from "../../support/limits.js";
import { PairTable } from "../../support/pair-table.js";
import { checkGrowth } from "../growth.js";
import type { Item } from "../items.js";
import { type DerivationId, NONE, type StateId, type StateTable } from "../state-table.js";

/** A state of the chart, with the true states found for it and the derivations that consume it. */
interface Host {
  readonly id: StateId;
  /** Equal for hosts with equal spans. */
  readonly span: number;
  readonly variants: StateId[];
  readonly uses: Use[];
}

interface Use {
  readonly owner: Host;
  readonly waiting: Host;
  readonly nth: number;
  readonly finished: Host;
}

/**
 * Undoes packing by subsumption and under a restrictor. What unified with a general host may fail with the specific
 * states packed under it. So the derivations among `states` are run again from the words up, with the true structures, into new states of the
 * table in which only equal ones are packed. Returns the state that replaces `root`, or `NONE`.
 */
export function replay(table: StateTable, states: readonly StateId[], root: StateId): StateId {
  const { items } = table;
  const spans = new PairTable();
  const hosts = new Map<StateId, Host>();
  for (const id of states)
    hosts.set(id, { id, span: spans.numberOf(table.start[id], table.end[id]), variants: [], uses: [] });
  const hostOf = (state: StateId): Host => hosts.get(state) as Host;
  /** Equal true states are one, even under different hosts: counting must see when a state contains itself. */
  const trueStates = new PairTable();
  const pairs = new PairTable();
  const combined = new PairTable();
  const claimed = new PairTable();
  const agenda: { variant: StateId; host: Host }[] = [];

  /** `derivation` is `NONE` if another host has already made this true state in the same way. */
  const add = (host: Host, item: Item, derivation: DerivationId): void => {
    let variant = trueStates.get(item.id, host.span) - 1;
    if (variant === NONE) {
      variant = table.add(table.start[host.id], table.end[host.id], derivation);
      trueStates.set(item.id, host.span, variant + 1);
      checkGrowth(table, variant);
    } else if (derivation !== NONE) table.pack(variant, derivation);
    if (claimed.isFirst(variant, host.id)) agenda.push({ variant, host });
  };

  const derivationsBefore = table.derivationCount;
  const combine = ({ owner, nth }: Use, waiting: StateId, finished: StateId): void => {
    items.clock.tick();
    const results = items.takeDaughter(table.itemOf(waiting), nth, table.itemOf(finished));
    const isNew = results.length > 0 && combined.isFirst(pairs.numberOf(waiting, finished), nth);
    for (const result of results) add(owner, result, isNew ? table.derive(result, waiting, nth, finished) : NONE);
    if (table.derivationCount - derivationsBefore > items.maxStates * 2) throw new LimitReached("maxStates");
  };

  for (const owner of hosts.values()) {
    for (let derivation = table.derivation[owner.id]; derivation !== NONE; derivation = table.next[derivation]) {
      if (table.waiting[derivation] === NONE) {
        const item = items.all[table.yields[derivation]];
        if (!items.restrictor) add(owner, item, table.rederive(derivation, NONE, NONE));
        else {
          const step = table.stepOf(derivation);
          const wholes = step ? items.begin(step) : items.itemOfEntry(table.entryOf(derivation), item.form).alone;
          for (const whole of wholes) add(owner, whole, table.originate(whole, step ?? table.entryOf(derivation)));
        }
        continue;
      }
      const use = {
        owner,
        waiting: hostOf(table.waiting[derivation]),
        nth: table.choice[derivation],
        finished: hostOf(table.finished[derivation]),
      };
      use.waiting.uses.push(use);
      use.finished.uses.push(use);
    }
  }
  for (let next = agenda.pop(); next; next = agenda.pop()) {
    const { variant, host } = next;
    host.variants.push(variant);
    for (const use of host.uses) {
      if (host === use.waiting) for (const finished of use.finished.variants) combine(use, variant, finished);
      else for (const waiting of use.waiting.variants) combine(use, waiting, variant);
    }
  }
  return hostOf(root).variants[0] ?? NONE;
}
