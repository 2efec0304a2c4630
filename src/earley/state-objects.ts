import { Derivation, State } from "./state.js";
import { type DerivationId, NONE, type StateId, type StateTable } from "./state-table.js";

/** Makes objects of a table's rows: for an observer as they are added, and for a forest once the chart is full. */
export class StateObjects {
  private readonly states: (State | undefined)[];

  constructor(private readonly table: StateTable) {
    this.states = new Array(table.stateCount).fill(undefined);
  }

  /** With its first derivation alone. The parts of that must have been asked for before. */
  stateOf(id: StateId): State {
    let state = this.states[id];
    if (!state) {
      const { table } = this;
      const item = table.itemOf(id);
      const first = table.derivation[id];
      const derivation =
        first === NONE ? new Derivation(item, undefined, undefined, undefined, undefined) : this.derivationOf(first);
      state = new State(id, item, table.start[id], table.end[id], table.height[id], derivation);
      this.states[id] = state;
    }
    return state;
  }

  /** With all its derivations, likewise. */
  packedStateOf(id: StateId): State {
    const { derivation, next } = this.table;
    const state = this.stateOf(id);
    let last = state.derivation;
    for (let way = derivation[id] === NONE ? NONE : next[derivation[id]]; way !== NONE; way = next[way]) {
      last.next = this.derivationOf(way);
      last = last.next;
    }
    return state;
  }

  derivationOf(id: DerivationId): Derivation {
    const { table } = this;
    const item = table.items.all[table.yields[id]];
    const step = table.stepOf(id);
    if (table.waiting[id] === NONE)
      return new Derivation(item, step, undefined, undefined, step ? undefined : table.entryOf(id));
    return new Derivation(item, step, this.stateOf(table.waiting[id]), this.stateOf(table.finished[id]), undefined);
  }
}
