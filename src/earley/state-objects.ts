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
      state = new State(id, table.itemOf(id), table.start[id], table.end[id], this.derivationOf(table.derivation[id]));
      state.height = table.height[id];
      this.states[id] = state;
    }
    return state;
  }

  derivationOf(id: DerivationId): Derivation {
    const { table } = this;
    const item = table.items.all[table.yields[id]];
    const source = table.sourceOf(id);
    if (!("rule" in source)) return new Derivation(item, undefined, undefined, undefined, source);
    if (table.waiting[id] === NONE) return new Derivation(item, source, undefined, undefined, undefined);
    return new Derivation(item, source, this.stateOf(table.waiting[id]), this.stateOf(table.finished[id]), undefined);
  }

  /** Makes the states, given as by `statesUnder`, with all their derivations. */
  addAll(ids: readonly StateId[]): void {
    const { table } = this;
    for (let index = 0; index < ids.length; index++) this.stateOf(ids[index]);
    for (let index = 0; index < ids.length; index++) {
      let last = this.stateOf(ids[index]).derivation;
      for (let way = table.next[table.derivation[ids[index]]]; way !== NONE; way = table.next[way]) {
        last.next = this.derivationOf(way);
        last = last.next;
      }
    }
  }
}
