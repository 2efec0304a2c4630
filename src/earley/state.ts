import type { Entry } from "../grammar/lexicon.js";
import type { Step } from "../grammar/rule.js";
import type { Item } from "./items.js";
import { type DerivationId, NONE, type StateId, type StateTable } from "./state-table.js";

/** A dotted rule, a span and a DAG, as an observer sees it. With its derivations, it is a node of the packed forest. */
export class State {
  /** In a forest, the number of its derivation trees. */
  count = 0n;

  constructor(
    readonly id: number,
    readonly item: Item,
    readonly start: number,
    readonly end: number,
    /** The length of the chain of first derivations below it that cover the same words. */
    readonly height: number,
    /** The one that made the state; those packed under it follow through `next`, latest first. */
    readonly derivation: Derivation,
  ) {}

  /** In the order in which they were found. */
  derivations(): Derivation[] {
    const later: Derivation[] = [];
    for (let packed = this.derivation.next; packed; packed = packed.next) later.push(packed);
    later.push(this.derivation);
    return later.reverse();
  }
}

/**
 * One way to make a state: the scanner's has an entry, the predictor's a step, the completer's a step and two states.
 * One with none of these stands for no tree: its state lost all its derivations when cycles were unfolded.
 */
export class Derivation {
  next: Derivation | undefined = undefined;

  constructor(
    /** The item that it yields. If that is not its state's item, the derivation was packed there by subsumption. */
    readonly item: Item,
    readonly step: Step | undefined,
    readonly waiting: State | undefined,
    readonly finished: State | undefined,
    readonly entry: Entry | undefined,
  ) {}
}

/** Makes objects of a table's rows: for an observer as they are added, and for a forest once the chart is full. */
export class StateObjects {
  private readonly states: (State | undefined)[];

  constructor(private readonly table: StateTable) {
    this.states = new Array(table.stateCount).fill(undefined);
  }

  /** The state with its first derivation alone. Ask for that derivation's states first, or this recurses deeply. */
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

  /** The state with all its derivations. Ask for the states in post-order. */
  packedStateOf(id: StateId): State {
    const { derivation, next } = this.table;
    const state = this.stateOf(id);
    let last = state.derivation;
    for (let packed = derivation[id] === NONE ? NONE : next[derivation[id]]; packed !== NONE; packed = next[packed]) {
      last.next = this.derivationOf(packed);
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
