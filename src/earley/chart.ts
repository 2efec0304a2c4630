import { LimitReached } from "../features/limits.js";
import { StatesByCategory } from "./by-category.js";
import { checkGrowth } from "./growth.js";
import type { Items } from "./items.js";
import { PairTable } from "./pair-table.js";
import { type Derivation, State } from "./state.js";

/** Lets a debugger watch a parse. With an observer, states are worked on first in, first out, as in the textbook. */
export interface Observer {
  /** `predictedBy` is the state whose next symbol the predictor was expanding. */
  added(state: State, predictedBy: State | undefined): void;
  /** The derivation's state did not become an entry, because `host` is equal to it or subsumes it. */
  packed(derivation: Derivation, host: State): void;
  /** The nth step of the waiting state's dot could not be taken with this constituent. */
  failed(waiting: State, nth: number, finished: State): void;
}

/** A forest may have this many derivations for each state that the chart may hold. */
const DERIVATIONS_PER_STATE = 8;
/**
 * A new state is tested against at most this many unequal peers. Missing a host changes no answer, whereas testing
 * thousands of distinct meanings against each other would take quadratic time.
 */
const MOST_PEERS_TESTED = 8;

/** The states of one sentence. Columns are filled from left to right, and only the newest takes additions. */
export class Chart {
  /** For each column, the unfinished states that have been worked on. */
  readonly waiting: StatesByCategory[] = [];
  /** The states of the newest column, in the order of their making. */
  column: State[] = [];
  /** The finished start rule in the newest column, if it is there. */
  accepted: State | undefined = undefined;
  stateCount = 0;
  private reserved = 0;
  private derivationCount = 0;
  private end = -1;
  private readonly packsBySubsumption: boolean;
  private readonly maxStates: number;

  /** Both lead, from a start and a second key, to a place in `column` counted from 1. */
  private readonly hosts = new PairTable();
  private readonly lastPeers = new PairTable();

  constructor(
    private readonly items: Items,
    private readonly observer: Observer | undefined,
  ) {
    this.packsBySubsumption = items.techniques.subsumption && items.grammar.isMonotonic;
    this.maxStates = items.maxStates;
  }

  openColumn(): void {
    this.end++;
    this.waiting.push(new StatesByCategory(this.end));
    this.column = [];
    this.accepted = undefined;
    this.hosts.clear();
    this.lastPeers.clear();
  }

  /**
   * Returns the new state, unless one of the same span and dotted rule (if finished, category) subsumes it. The textbook
   * would then drop it, and lose its parses; here its derivation is packed under that state.
   */
  addToChart(start: number, derivation: Derivation, predictedBy: State | undefined): State | undefined {
    const { item } = derivation;
    if (++this.derivationCount > this.maxStates * DERIVATIONS_PER_STATE) throw new LimitReached("maxStates");
    const equal = this.hosts.get(start, item.id);
    if (equal !== 0) return this.pack(derivation, this.column[equal - 1]);

    let lastPeer: State | undefined;
    if (this.packsBySubsumption && item !== this.items.accepted) {
      const kind = item.dot ? item.dot.id + 1 : item.category;
      const place = this.lastPeers.get(start, kind);
      lastPeer = place === 0 ? undefined : this.column[place - 1];
      let untested = this.observer ? Number.POSITIVE_INFINITY : MOST_PEERS_TESTED;
      for (let peer = lastPeer; peer && untested-- > 0; peer = peer.peer) {
        if (!this.items.subsumes(peer.item, item)) continue;
        this.hosts.set(start, item.id, peer.id - this.column[0].id + 1);
        return this.pack(derivation, peer);
      }
      this.lastPeers.set(start, kind, this.column.length + 1);
    }
    this.hosts.set(start, item.id, this.column.length + 1);
    const state = this.enter(start, derivation, predictedBy);
    state.peer = lastPeer;
    checkGrowth(state);
    return state;
  }

  /** Counts a predicted state that is not made yet; see `StateList`. */
  reserve(): void {
    if (this.stateCount + ++this.reserved > this.maxStates) throw new LimitReached("maxStates");
  }

  /** For the predictor, which has checked that the column has no such state yet. */
  enter(start: number, derivation: Derivation, predictedBy: State | undefined): State {
    if (this.stateCount + this.reserved >= this.maxStates) throw new LimitReached("maxStates");
    const state = new State(this.stateCount++, derivation.item, start, this.end, derivation);
    this.column.push(state);
    if (state.item === this.items.accepted) this.accepted = state;
    this.observer?.added(state, predictedBy);
    return state;
  }

  private pack(derivation: Derivation, host: State): undefined {
    host.pack(derivation);
    this.observer?.packed(derivation, host);
    return undefined;
  }
}
