/**
 * One word of lookahead. Before a given word, a state is of use only if the word can begin the rest of its rule, or the
 * rest can be empty and the word can follow the rule's mother. Checking what follows also keeps right recursion linear.
 *
 * The answer for a word has a bit for each target, that is, each place that a step can lead to. Dots before slots that
 * look alike share a target, and so do the ends of rules that look alike. Only a dot whose slot can be empty needs one
 * of its own, since what comes after the slot matters too.
 */
import type { Dot, Step } from "../grammar/rule.js";
import type { Match } from "../grammar/sentence.js";
import type { Demand, Feeding, Supply } from "./feeding.js";

/** A bit for each target. */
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

/** What follows once the next word can begin a slot, or can follow a mother. */
interface Consequences {
  /** The mothers that the word can then begin. */
  readonly begun: readonly Supply[];
  /** The slots that the word can then follow. */
  readonly followed: readonly Demand[];
  /** The targets of dots that get there over empty slots. */
  readonly targets: readonly number[];
}

/** The cache is emptied when it holds this many integers. */
const MOST_CACHED = 1 << 23;

export class Lookahead {
  readonly everything: Viable;
  private readonly ownTargets = new Map<Dot, number>();
  private readonly targetCount: number;
  private readonly ofBeginning: (Consequences | undefined)[];
  private readonly ofEnding: (Consequences | undefined)[];
  /** Words whose entries look alike to the filters share an answer. */
  private readonly cache = new Map<string, Viable>();

  constructor(
    private readonly feeding: Feeding,
    dots: readonly Dot[],
  ) {
    let targets = feeding.demandCount + feeding.supplyCount;
    for (const dot of dots) if (feeding.demandAt[dot.id].canBeEmpty) this.ownTargets.set(dot, targets++);
    this.targetCount = targets;
    this.everything = bitsFor(targets).fill(-1);
    this.ofBeginning = new Array(feeding.demandCount).fill(undefined);
    this.ofEnding = new Array(feeding.supplyCount).fill(undefined);
  }

  targetOf({ next, rule }: Step): number {
    if (!next) return this.endOf(this.feeding.supplyOf(rule));
    return this.ownTargets.get(next) ?? this.feeding.demandAt[next.id].id;
  }

  /** `matches` are the entries that start at the next word; undefined at the end of the sentence. */
  before(matches: readonly Match[] | undefined): Viable {
    const supplies = matches && [...new Set(matches.map(({ entry }) => this.feeding.supplyFrom(entry)))];
    const key = supplies ? supplies.map(({ id }) => id).join() : "end";
    let viable = this.cache.get(key);
    if (!viable) {
      if (this.cache.size * this.everything.length > MOST_CACHED) this.cache.clear();
      viable = bitsFor(this.targetCount);
      const followed = new Frontier<Demand>(this.feeding.demandCount);
      if (supplies) this.markBeginnings(viable, supplies, followed);
      else this.markEnd(viable, this.feeding.top, followed);
      for (let demand = followed.next(); demand; demand = followed.next()) {
        const supplies = this.feeding.fedBy(demand);
        for (let index = 0; index < supplies.length; index++) this.markEnd(viable, supplies[index], followed);
      }
      this.cache.set(key, viable);
    }
    return viable;
  }

  private endOf(supply: Supply): number {
    return this.feeding.demandCount + supply.id;
  }

  /** Works upwards from the word's entries. */
  private markBeginnings(viable: Viable, entries: Supply[], followed: Frontier<Demand>): void {
    const begun = new Frontier<Supply>(this.feeding.supplyCount);
    for (let supply = entries.pop(); supply; supply = entries.pop() ?? begun.next()) {
      const demands = this.feeding.feeds(supply);
      for (let index = 0; index < demands.length; index++) {
        const demand = demands[index];
        if (!mark(viable, demand.id)) continue;
        const consequences = this.ofBeginning[demand.id] ?? this.learnBeginning(demand);
        begun.addAll(consequences.begun);
        record(consequences, viable, followed);
      }
    }
  }

  private markEnd(viable: Viable, supply: Supply, followed: Frontier<Demand>): void {
    if (mark(viable, this.endOf(supply)))
      record(this.ofEnding[supply.id] ?? this.learnEnding(supply), viable, followed);
  }

  private learnBeginning(demand: Demand): Consequences {
    const { feeding } = this;
    const begun = new Set<Supply>();
    const followed = new Set<Demand>();
    const reaching = new Set(demand.dots);
    for (const dot of reaching) {
      if (feeding.opensRule[dot.id]) begun.add(feeding.supplyAt[dot.id]);
      for (let place = 0; place < dot.place; place++) {
        const earlier = dot.rule.dots[place];
        if (!leadsTo(earlier, dot)) continue;
        followed.add(feeding.demandAt[earlier.id]);
        if (feeding.demandAt[earlier.id].canBeEmpty) reaching.add(earlier);
      }
    }
    const consequences = { begun: [...begun], followed: [...followed], targets: this.ownTargetsAmong(reaching) };
    this.ofBeginning[demand.id] = consequences;
    return consequences;
  }

  private learnEnding(supply: Supply): Consequences {
    const { closesRule, demandAt } = this.feeding;
    const followed = new Set<Demand>();
    const closing: Dot[] = [];
    for (const { dots } of supply.rules) {
      for (const dot of dots) {
        if (closesRule[dot.id]) closing.push(dot);
        for (const { next } of dot.steps) if (!next || closesRule[next.id]) followed.add(demandAt[dot.id]);
      }
    }
    const consequences = { begun: [], followed: [...followed], targets: this.ownTargetsAmong(closing) };
    this.ofEnding[supply.id] = consequences;
    return consequences;
  }

  private ownTargetsAmong(dots: Iterable<Dot>): number[] {
    return this.ownTargets.size === 0 ? [] : [...dots].flatMap((dot) => this.ownTargets.get(dot) ?? []);
  }
}

function record(consequences: Consequences, viable: Viable, followed: Frontier<Demand>): void {
  const { targets } = consequences;
  for (let index = 0; index < targets.length; index++) mark(viable, targets[index]);
  followed.addAll(consequences.followed);
}

function leadsTo({ steps }: Dot, dot: Dot): boolean {
  for (let index = 0; index < steps.length; index++) if (steps[index].next === dot) return true;
  return false;
}

/** Hands out each member once, however often it is added. */
class Frontier<Member extends Supply | Demand> {
  private readonly seen: Int32Array;
  private readonly waiting: Member[] = [];

  constructor(count: number) {
    this.seen = bitsFor(count);
  }

  addAll(members: readonly Member[]): void {
    for (let index = 0; index < members.length; index++) {
      if (mark(this.seen, members[index].id)) this.waiting.push(members[index]);
    }
  }

  next(): Member | undefined {
    return this.waiting.pop();
  }
}
