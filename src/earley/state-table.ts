/**
 * The states and derivations of one sentence, as rows of integers that the next sentence writes over. Nine states in ten
 * are part of no parse, and as objects they cost more to collect than to make. `state.ts` has the objects.
 */

import type { Entry } from "../grammar/lexicon.js";
import type { Dot, Step } from "../grammar/rule.js";
import { grown } from "../support/arrays.js";
import type { Item, Items } from "./items.js";

/** Numbered from 0 in the order of their making. */
export type StateId = number;
export type DerivationId = number;

export const NONE = -1;
const INITIAL_ROOM = 1 << 10;

export class StateTable {
  stateCount = 0;
  /** For each state: the id of its item. */
  item: Int32Array = new Int32Array(INITIAL_ROOM);
  start: Int32Array = new Int32Array(INITIAL_ROOM);
  end: Int32Array = new Int32Array(INITIAL_ROOM);
  /** The derivation that made it. Those packed under it follow through `next`, latest first. */
  derivation: Int32Array = new Int32Array(INITIAL_ROOM);
  /** The length of the chain of first derivations below it that cover the same words. */
  height: Int32Array = new Int32Array(INITIAL_ROOM);
  /** The previous state that it is compared with for subsumption. */
  peer: Int32Array = new Int32Array(INITIAL_ROOM);

  derivationCount = 0;
  /** For each derivation: the id of the item that it really yields. */
  yields: Int32Array = new Int32Array(INITIAL_ROOM);
  /** The completer's two states. */
  waiting: Int32Array = new Int32Array(INITIAL_ROOM);
  finished: Int32Array = new Int32Array(INITIAL_ROOM);
  /** Which step of the waiting state's dot was taken. Without a waiting state: an index of `sources`, or `~opening.id`. */
  choice: Int32Array = new Int32Array(INITIAL_ROOM);
  next: Int32Array = new Int32Array(INITIAL_ROOM);
  private readonly sources: (Step | Entry)[] = [];

  constructor(
    readonly items: Items,
    private readonly openings: readonly { readonly step: Step }[],
  ) {}

  /** In bytes. */
  get size(): number {
    return 6 * this.item.byteLength + 5 * this.yields.byteLength;
  }

  clear(): void {
    this.stateCount = 0;
    this.derivationCount = 0;
    this.sources.length = 0;
  }

  itemOf(state: StateId): Item {
    return this.items.all[this.item[state]];
  }

  /** The completer's derivation: `waiting` takes `finished` and goes on by the nth step of its dot. */
  derive(item: Item, waiting: StateId, nth: number, finished: StateId): DerivationId {
    const derivation = this.derivationCount++;
    if (derivation === this.yields.length) this.growDerivations();
    this.yields[derivation] = item.id;
    this.waiting[derivation] = waiting;
    this.finished[derivation] = finished;
    this.choice[derivation] = nth;
    this.next[derivation] = NONE;
    return derivation;
  }

  /** The predictor's derivation, from the step that starts a rule, or the scanner's, from an entry. */
  originate(item: Item, source: Step | Entry): DerivationId {
    return this.derive(item, NONE, this.sources.push(source) - 1, NONE);
  }

  /** A predicted state that has waited as `~opening.id` until now. */
  addPredicted(item: Item, column: number, opening: number): StateId {
    return this.newState(item.id, column, column, this.derive(item, NONE, opening, NONE));
  }

  /** The same step or entry, over other states with the same items. */
  rederive(derivation: DerivationId, waiting: StateId, finished: StateId): DerivationId {
    return this.derive(this.items.all[this.yields[derivation]], waiting, this.choice[derivation], finished);
  }

  /** Undefined for a derivation that the scanner made. */
  stepOf(derivation: DerivationId): Step | undefined {
    const waiting = this.waiting[derivation];
    if (waiting !== NONE) return (this.itemOf(waiting).dot as Dot).steps[this.choice[derivation]];
    const choice = this.choice[derivation];
    const source = choice < 0 ? this.openings[~choice].step : this.sources[choice];
    return "rule" in source ? source : undefined;
  }

  /** Only for a derivation that the scanner made. */
  entryOf(derivation: DerivationId): Entry {
    return this.sources[this.choice[derivation]] as Entry;
  }

  add(start: number, end: number, derivation: DerivationId): StateId {
    const state = this.newState(this.yields[derivation], start, end, derivation);
    const part = this.partOverSameWords(derivation, start, end);
    if (part !== NONE) this.height[state] = this.height[part] + 1;
    return state;
  }

  /** A new state with the same item and span, and no derivation yet. */
  addCopy(state: StateId): StateId {
    return this.newState(this.item[state], this.start[state], this.end[state], NONE);
  }

  pack(host: StateId, derivation: DerivationId): void {
    const first = this.derivation[host];
    this.next[derivation] = this.next[first];
    this.next[first] = derivation;
  }

  /** The derivation's part that covers all the words from `start` to `end`, if any; the higher one if both do. */
  partOverSameWords(derivation: DerivationId, start: number, end: number): StateId {
    const waiting = this.waiting[derivation];
    if (waiting === NONE) return NONE;
    const finished = this.finished[derivation];
    const isRightWhole = this.start[finished] === start;
    if (this.end[waiting] !== end) return isRightWhole ? finished : NONE;
    return isRightWhole && this.height[finished] >= this.height[waiting] ? finished : waiting;
  }

  /** In the order in which they were found. */
  derivationsOf(state: StateId): DerivationId[] {
    const found: DerivationId[] = [];
    for (let derivation = this.derivation[state]; derivation !== NONE; derivation = this.next[derivation])
      found.push(derivation);
    return found.length > 2 ? [found[0], ...found.slice(1).reverse()] : found;
  }

  setDerivations(state: StateId, derivations: readonly DerivationId[]): void {
    this.derivation[state] = derivations[0] ?? NONE;
    if (derivations.length > 0) this.next[derivations[0]] = NONE;
    for (let index = 1; index < derivations.length; index++) this.pack(state, derivations[index]);
  }

  private newState(item: number, start: number, end: number, derivation: DerivationId): StateId {
    const state = this.stateCount++;
    if (state === this.item.length) this.growStates();
    this.item[state] = item;
    this.start[state] = start;
    this.end[state] = end;
    this.derivation[state] = derivation;
    this.peer[state] = NONE;
    this.height[state] = 0;
    return state;
  }

  private growStates(): void {
    this.item = grown(this.item, 0);
    this.start = grown(this.start, 0);
    this.end = grown(this.end, 0);
    this.derivation = grown(this.derivation, 0);
    this.height = grown(this.height, 0);
    this.peer = grown(this.peer, 0);
  }

  private growDerivations(): void {
    this.yields = grown(this.yields, 0);
    this.waiting = grown(this.waiting, 0);
    this.finished = grown(this.finished, 0);
    this.choice = grown(this.choice, 0);
    this.next = grown(this.next, 0);
  }
}
