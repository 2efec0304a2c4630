import type { Entry } from "../grammar/lexicon.js";
import type { Step } from "../grammar/rule.js";
import type { Item } from "./items.js";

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
 * One way to a state: the scanner's has an entry, the predictor's a step, the completer's a step and two states. One
 * with none of these stands for no tree: its state lost all its derivations when cycles were unfolded.
 */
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
}
