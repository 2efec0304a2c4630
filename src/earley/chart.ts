import type { Step } from "../grammar/rule.js";
import { LimitReached } from "../support/limits.js";
import { PairTable } from "../support/pair-table.js";
import { checkGrowth, isSelfApplication } from "./growth.js";
import type { Item, Items } from "./items.js";
import { type Derivation, type State, StateObjects } from "./state.js";
import { StateLists } from "./state-lists.js";
import { type DerivationId, NONE, type StateId, StateTable } from "./state-table.js";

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
 * A new state is tested for subsumption against this many peers (states of the same span and kind), since testing them
 * all takes quadratic time. Missing a subsuming state costs only speed, unless it would have ended a series of growing
 * structures. So the state of a rule that has applied to its own result is tested against all its peers.
 */
const MAX_PEERS_TESTED = 4;

/** The states of one sentence at a time. Columns are filled from left to right, and only the newest takes additions. */
export class Chart {
  readonly table: StateTable;
  /** The unfinished states that have been worked on. */
  readonly waiting: StateLists;
  /** The empty constituents that have been worked on. */
  readonly empties: StateLists;
  /** The newest column. */
  end = -1;
  /** The finished start rule in the newest column, if it is there. */
  accepted: StateId = NONE;
  /** How many more states there is room for. */
  private room = 0;
  private watch: { readonly observer: Observer; readonly objects: StateObjects } | undefined = undefined;
  private readonly packsBySubsumption: boolean;

  /** The newest column's states, as id plus 1: by start and item, and the latest by start and `Item.kind`. */
  private readonly hosts = new PairTable();
  private readonly lastPeers = new PairTable();

  constructor(
    private readonly items: Items,
    openings: readonly { readonly step: Step }[],
  ) {
    this.table = new StateTable(items, openings);
    this.waiting = new StateLists(items.grammar.lexicon, items.vectors);
    this.empties = new StateLists(items.grammar.lexicon, items.vectors);
    this.packsBySubsumption =
      items.techniques.subsumption && items.grammar.isMonotonic && !items.grammar.logic.expander;
  }

  /** Roughly, in bytes. */
  get size(): number {
    return this.table.size + this.waiting.size + this.empties.size;
  }

  get isObserved(): boolean {
    return this.watch !== undefined;
  }

  /** Empties the chart for a new sentence. */
  clear(observer: Observer | undefined): void {
    this.table.clear();
    this.waiting.clear();
    this.empties.clear();
    this.end = -1;
    this.room = this.items.maxStates;
    this.watch = observer && { observer, objects: new StateObjects(this.table) };
  }

  openColumn(): void {
    this.end++;
    this.accepted = NONE;
    this.waiting.openColumn();
    this.empties.openColumn();
    this.hosts.clear();
    this.lastPeers.clear();
  }

  /**
   * Returns the new state, unless one of the same span and dotted rule (if finished, category) subsumes it. The textbook
   * would then drop it, and lose its parses; here its derivation is packed under that state.
   */
  addToChart(start: number, item: Item, derivation: DerivationId, predictedBy: StateId): StateId {
    const { table, items } = this;
    if (derivation >= items.maxStates * DERIVATIONS_PER_STATE) throw new LimitReached("maxStates");
    const equal = this.hosts.get(start, item.id) - 1;
    if (equal !== NONE) return this.pack(derivation, equal);

    let lastPeer = NONE;
    if (this.packsBySubsumption && items.mayHavePeers(item)) {
      lastPeer = this.lastPeers.get(start, item.kind) - 1;
      const host = lastPeer === NONE ? NONE : this.subsumerOf(start, item, derivation, lastPeer);
      if (host !== NONE) {
        this.hosts.set(start, item.id, host + 1);
        return this.pack(derivation, host);
      }
      this.lastPeers.set(start, item.kind, table.stateCount + 1);
    }
    const state = this.enter(start, derivation, predictedBy);
    this.hosts.set(start, item.id, state + 1);
    table.peer[state] = lastPeer;
    if (item === items.accepted) this.accepted = state;
    checkGrowth(table, state);
    return state;
  }

  /** Counts a state against the limit, even a predicted one that is not made until it is needed. */
  reserve(): void {
    if (--this.room < 0) throw new LimitReached("maxStates");
  }

  /** Adds a state with no test for subsumption. The caller knows that the column has no such state yet. */
  enter(start: number, derivation: DerivationId, predictedBy: StateId): StateId {
    const { watch } = this;
    this.reserve();
    const state = this.table.add(start, this.end, derivation);
    watch?.observer.added(
      watch.objects.stateOf(state),
      predictedBy === NONE ? undefined : watch.objects.stateOf(predictedBy),
    );
    return state;
  }

  noteFailure(waiting: StateId, nth: number, finished: StateId): void {
    const { watch } = this;
    watch?.observer.failed(watch.objects.stateOf(waiting), nth, watch.objects.stateOf(finished));
  }

  private subsumerOf(start: number, item: Item, derivation: DerivationId, lastPeer: StateId): StateId {
    const { table, items } = this;
    for (let peer = lastPeer, tested = 0; peer !== NONE; peer = table.peer[peer]) {
      const isEnough = tested++ === MAX_PEERS_TESTED && !this.watch;
      if (isEnough && (item.dot || !isSelfApplication(table, derivation, start, this.end))) break;
      if (items.subsumes(table.itemOf(peer), item)) return peer;
    }
    return NONE;
  }

  private pack(derivation: DerivationId, host: StateId): StateId {
    const { watch } = this;
    this.table.pack(host, derivation);
    watch?.observer.packed(watch.objects.derivationOf(derivation), watch.objects.stateOf(host));
    return NONE;
  }
}
