/**
 * One word of lookahead. Before a given word, a state is of use only if the word can begin the rest of its rule, or the
 * rest can be empty and the word can follow the rule's mother. Checking what follows also keeps right recursion linear.
 */
import type { Dot } from "../grammar/rule.js";
import type { Match } from "../grammar/sentence.js";
import type { Demand, Feeding, Supply } from "./feeding.js";

/** A bit for each target of `Feeding.targetOf`. */
export type Viable = Int32Array;

export function isViable(viable: Viable, target: number): boolean {
  return (viable[target >> 5] & (1 << (target & 31))) !== 0;
}

/** Returns false if the bit was set already. */
function mark(bits: Int32Array, index: number): boolean {
  if (isViable(bits, index)) return false;
  bits[index >> 5] |= 1 << (index & 31);
  return true;
}

const bitsFor = (count: number): Int32Array => new Int32Array((count >> 5) + 1);

/** The cache is emptied when it holds this many integers. */
const MOST_CACHED = 1 << 23;

export class Lookahead {
  readonly everything: Viable;
  /** Words whose entries look alike to the filters share an answer. */
  private readonly cache = new Map<string, Viable>();

  constructor(private readonly feeding: Feeding) {
    this.everything = bitsFor(feeding.targetCount).fill(-1);
  }

  /** `matches` are the entries that start at the next word; undefined at the end of the sentence. */
  before(matches: readonly Match[] | undefined): Viable {
    const supplies = matches && [...new Set(matches.map(({ entry }) => this.feeding.supplyFrom(entry)))];
    const key = supplies ? supplies.map(({ id }) => id).join() : "end";
    let viable = this.cache.get(key);
    if (!viable) {
      if (this.cache.size * this.everything.length > MOST_CACHED) this.cache.clear();
      viable = bitsFor(this.feeding.targetCount);
      if (supplies) this.markEnds(viable, [], this.markBeginnings(viable, supplies));
      else this.markEnds(viable, [this.feeding.top], []);
      this.cache.set(key, viable);
    }
    return viable;
  }

  /** Works upwards from the word. Returns the slots that can stand just before it within a rule. */
  private markBeginnings(viable: Viable, entries: readonly Supply[]): Demand[] {
    const { feeding } = this;
    const seenDemands = bitsFor(feeding.demandCount);
    const supplies = new Set(entries);
    const preceding: Demand[] = [];
    const dots: Dot[] = [];
    for (const supply of supplies) {
      for (const demand of feeding.feeds(supply)) {
        if (mark(seenDemands, demand.id)) for (const dot of demand.dots) dots.push(dot);
      }
      for (let dot = dots.pop(); dot; dot = dots.pop()) {
        if (!mark(viable, dot.id)) continue;
        if (feeding.opensRule[dot.id]) supplies.add(feeding.supplyAt[dot.id]);
        for (let place = 0; place < dot.place; place++) {
          const earlier = dot.rule.dots[place];
          if (!leadsTo(earlier, dot)) continue;
          const demand = feeding.demandAt[earlier.id];
          preceding.push(demand);
          if (demand.canBeEmpty) dots.push(earlier);
        }
      }
    }
    return preceding;
  }

  /** Works downwards to everything that can end where these end. */
  private markEnds(viable: Viable, supplies: Supply[], demands: Demand[]): void {
    const { feeding } = this;
    const seenDemands = bitsFor(feeding.demandCount);
    const end = (supply: Supply): void => {
      if (!mark(viable, feeding.endOf(supply))) return;
      for (const dot of supply.closingDots) mark(viable, dot.id);
      for (const demand of supply.lastDemands) demands.push(demand);
    };
    for (const supply of supplies) end(supply);
    for (let demand = demands.pop(); demand; demand = demands.pop()) {
      if (mark(seenDemands, demand.id)) for (const supply of feeding.fedBy(demand)) end(supply);
    }
  }
}

function leadsTo({ steps }: Dot, dot: Dot): boolean {
  for (const step of steps) if (step.next === dot) return true;
  return false;
}
