/**
 * The parses of a forest from the most probable down, by the lazy k-best algorithm of Huang and Chiang (2005). A Viterbi
 * pass gives each state's best tree. A state's next tree is worked out only when a tree above it needs that.
 */

import type { Entry } from "../../grammar/lexicon.js";
import { Heap } from "../../support/heap.js";
import { LimitReached } from "../../support/limits.js";
import type { Items } from "../items.js";
import type { Derivation, State } from "../state.js";
import type { Choice, Order } from "./analysis.js";
import type { Forest } from "./forest.js";
import { logProbabilityOf, type Probability, probabilityFromLog } from "./probability.js";

interface Candidate extends Choice {
  readonly log: number;
  /** Of equally probable candidates, the one that was made first comes first. */
  readonly serial: number;
}

interface Ranking {
  /** The state's best trees so far, in order. */
  readonly found: Candidate[];
  /** Holds the successors of all of `found` but the last. */
  readonly candidates: Heap<Candidate>;
}

type Wanted = readonly [state: State, index: bigint];

export class KBest {
  /** By state id, the logarithm of the probability of its best tree. */
  private readonly viterbi: Float64Array;
  private readonly rankings = new Map<State, Ranking>();
  private serials = 0;

  constructor(
    private readonly items: Items,
    private readonly forest: Forest,
  ) {
    const size = forest.states.reduce((most, { id }) => Math.max(most, id + 1), 0);
    this.viterbi = new Float64Array(size).fill(Number.NEGATIVE_INFINITY);
    for (const { id, derivation: first } of forest.states) {
      items.clock.tick();
      for (let derivation: Derivation | undefined = first; derivation; derivation = derivation.next) {
        if (hasTree(derivation)) this.viterbi[id] = Math.max(this.viterbi[id], this.logOf(derivation, 0n, 0n));
      }
    }
  }

  readonly order: Order = (state, index) => this.treeAt(state, index);

  probabilityAt(index: bigint): Probability {
    return probabilityFromLog(this.treeAt(this.forest.root, index).log);
  }

  /** Keeps a stack of its own, since a forest is as deep as its sentence is long. A limit leaves every ranking valid. */
  private treeAt(state: State, index: bigint): Candidate {
    const { clock, grammar } = this.items;
    const wanted: Wanted[] = [[state, index]];
    // The nth best tree can be found only by finding all the better ones, so the work needs a limit.
    let room = grammar.logic.limits.maxStates;
    for (let top = wanted.at(-1); top; top = wanted.at(-1)) {
      clock.tick();
      if (this.isFound(top)) {
        wanted.pop();
        continue;
      }
      const { found, candidates } = this.rankingOf(top[0]);
      const successors = found.length > 0 ? successorsOf(found[found.length - 1]) : [];
      const missing = successors.flatMap(partsOf).find((part) => part[1] > 0n && !this.isFound(part));
      if (missing) {
        wanted.push(missing);
        continue;
      }
      if (--room < 0) throw new LimitReached("maxStates");
      for (const successor of successors) candidates.push(this.candidate(successor));
      found.push(candidates.pop() as Candidate);
    }
    return this.rankingOf(state).found[Number(index)];
  }

  private isFound([state, index]: Wanted): boolean {
    return index < (this.rankings.get(state)?.found.length ?? 0);
  }

  private rankingOf(state: State): Ranking {
    let ranking = this.rankings.get(state);
    if (!ranking) {
      ranking = {
        found: [],
        candidates: new Heap((a, b) => a.log > b.log || (a.log === b.log && a.serial < b.serial)),
      };
      for (const derivation of state.derivations().filter(hasTree)) {
        ranking.candidates.push(this.candidate({ derivation, waitingIndex: 0n, finishedIndex: 0n }));
      }
      this.rankings.set(state, ranking);
    }
    return ranking;
  }

  private candidate({ derivation, waitingIndex, finishedIndex }: Choice): Candidate {
    const log = this.logOf(derivation, waitingIndex, finishedIndex);
    return { derivation, waitingIndex, finishedIndex, log, serial: this.serials++ };
  }

  private logOf({ step, entry, waiting, finished }: Derivation, waitingIndex: bigint, finishedIndex: bigint): number {
    if (waiting && finished) return this.logAt(waiting, waitingIndex) + this.logAt(finished, finishedIndex);
    return logProbabilityOf(step ?? (entry as Entry));
  }

  private logAt(state: State, index: bigint): number {
    return index === 0n ? this.viterbi[state.id] : this.rankingOf(state).found[Number(index)].log;
  }
}

/** Unfolding a cycle can leave a state without any tree. */
function hasTree({ step, entry, waiting, finished }: Derivation): boolean {
  return waiting && finished ? waiting.count > 0n && finished.count > 0n : (step ?? entry) !== undefined;
}

/** The same derivation with the next tree for one part. Each pair of indexes is the successor of exactly one other. */
function successorsOf({ derivation, waitingIndex, finishedIndex }: Choice): Choice[] {
  const { waiting, finished } = derivation;
  const successors: Choice[] = [];
  if (finished && finishedIndex + 1n < finished.count) {
    successors.push({ derivation, waitingIndex, finishedIndex: finishedIndex + 1n });
  }
  if (waiting && finishedIndex === 0n && waitingIndex + 1n < waiting.count) {
    successors.push({ derivation, waitingIndex: waitingIndex + 1n, finishedIndex });
  }
  return successors;
}

function partsOf({ derivation: { waiting, finished }, waitingIndex, finishedIndex }: Choice): Wanted[] {
  if (!waiting || !finished) return [];
  return [
    [waiting, waitingIndex],
    [finished, finishedIndex],
  ];
}
