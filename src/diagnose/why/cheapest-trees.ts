import { type Analysis, analysisAt } from "../../earley/forest/analysis.js";
import { countOf, type Forest } from "../../earley/forest/forest.js";
import type { Derivation, State } from "../../earley/state.js";

/** A derivation of a state, and the cost of the cheapest tree of the whole sentence that has it. */
export interface Use {
  readonly state: State;
  readonly derivation: Derivation;
  readonly cost: number;
}

/** The indexes that `treeWith` gives a state: for its own cheapest tree, and for the one that leads to the use. */
const CHEAPEST = 0n;
const ON_THE_WAY = 1n;

/** Finds the cheapest tree through each derivation of a forest, by Viterbi's inside and outside passes. */
export class CheapestTrees {
  readonly uses: Use[] = [];
  /** For each state: its cheapest derivation, and the cheapest one that has it as a part. */
  private readonly below = new Map<State, Use>();
  private readonly above = new Map<State, Use>();

  /** `costOf` gives what a derivation adds to the costs of its parts. */
  constructor(
    private readonly forest: Forest,
    costOf: (state: State, derivation: Derivation) => number,
  ) {
    const { below, above } = this;
    const inside = (state: State | undefined): number => (state ? (below.get(state) as Use).cost : 0);
    const own: Use[] = [];
    for (const state of forest.states) {
      for (const derivation of state.derivations()) {
        if (countOf(derivation) === 0n) continue;
        const cost = costOf(state, derivation) + inside(derivation.waiting) + inside(derivation.finished);
        own.push({ state, derivation, cost });
        if (!below.has(state) || cost < inside(state)) below.set(state, own[own.length - 1]);
      }
    }
    for (const { state, derivation, cost } of own.reverse()) {
      const whole = state === forest.root ? inside(state) : above.get(state)?.cost;
      if (whole === undefined) continue;
      const use = { state, derivation, cost: whole - inside(state) + cost };
      this.uses.push(use);
      for (const part of [derivation.waiting, derivation.finished])
        if (part && use.cost <= (above.get(part)?.cost ?? Number.POSITIVE_INFINITY)) above.set(part, use);
    }
    this.uses.reverse();
  }

  /** The tree as from `analysisAt`, and the derivation that was chosen for each of its states. */
  treeWith(use: Use): { analyses: Analysis[]; chosen: Map<State, Derivation> } {
    const way = new Map<State, Derivation>();
    for (let step: Use | undefined = use; step; step = this.above.get(step.state)) way.set(step.state, step.derivation);
    const chosen = new Map<State, Derivation>();
    const indexOf = (part: State | undefined): bigint => (part && way.has(part) ? ON_THE_WAY : CHEAPEST);
    const analyses = analysisAt(this.forest.root, ON_THE_WAY, (state, index) => {
      const derivation = (index === ON_THE_WAY && way.get(state)) || (this.below.get(state) as Use).derivation;
      chosen.set(state, derivation);
      return { derivation, waitingIndex: indexOf(derivation.waiting), finishedIndex: indexOf(derivation.finished) };
    });
    return { analyses, chosen };
  }
}
