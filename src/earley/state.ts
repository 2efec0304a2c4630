import type { Entry } from "../grammar/lexicon.js";
import type { Step } from "../grammar/rule.js";
import type { Item } from "./items.js";

/** A dotted rule, a span and a DAG, as an observer sees it. With its derivations, it is a node of the packed forest. */
export class State {
  /** The length of the chain of first derivations below it that cover the same words. */
  height = 0;
  /** Used by walks over the forest. */
  visit = 0;
  /** The number of its derivation trees, once counted. */
  count = 0n;

  constructor(
    readonly id: number,
    readonly item: Item,
    readonly start: number,
    readonly end: number,
    /** The one that made the state; those packed under it later follow through `next`. */
    public derivation: Derivation,
  ) {}

  pack(derivation: Derivation): void {
    derivation.next = this.derivation.next;
    this.derivation.next = derivation;
  }

  /** In the order in which they were found. */
  derivations(): Derivation[] {
    const later: Derivation[] = [];
    for (let packed = this.derivation.next; packed; packed = packed.next) later.push(packed);
    later.push(this.derivation);
    return later.reverse();
  }

  setDerivations([first, ...later]: readonly Derivation[]): void {
    this.derivation = first;
    first.next = undefined;
    for (const derivation of later) this.pack(derivation);
  }
}

/** One way to a state: the scanner's has an entry, the predictor's a step, the completer's a step and two states. */
export class Derivation {
  next: Derivation | undefined = undefined;

  constructor(
    /** What it really yields. If that is not its state's item, it was packed there by subsumption. */
    readonly item: Item,
    readonly step: Step | undefined,
    readonly waiting: State | undefined,
    readonly finished: State | undefined,
    readonly entry: Entry | undefined,
  ) {}

  /** The same step from other states. */
  over(waiting: State | undefined, finished: State | undefined, item = this.item): Derivation {
    return new Derivation(item, this.step, waiting, finished, this.entry);
  }
}
