/**
 * One word of lookahead. Before a given word, a state is of use only if the word can begin the rest of its rule, or the
 * rest can be empty and the word can follow the rule's mother. Checking what follows also keeps right recursion linear.
 *
 * The answer for a word is a set of facts, each a bit: that the word can begin a slot or a mother, or follow one. Slots
 * that look alike share their facts, and so do mothers. Each fact implies others, and the answer is all that the word's
 * entries imply. A step's *target* is the fact that it needs. Only a dot whose slot can be empty has a fact of its own,
 * since what comes after the slot matters too.
 */
import type { Dot, Step } from "../../grammar/rule.js";
import { grown } from "../../support/arrays.js";
import { PairTable } from "../../support/pair-table.js";
import type { Match } from "../../words/lattice.js";
import type { Demand, RuleFilter, Supply } from "./rule-filter.js";

/** A bit for each fact. */
export type Viable = Int32Array;
type Fact = number;

/** The target that every word allows. */
export const ALWAYS: Fact = 0;

export function isViable(viable: Viable, target: Fact): boolean {
  return (viable[target >> 5] & (1 << (target & 31))) !== 0;
}

/** The cache is emptied when it holds this many integers. */
const MAX_CACHED = 1 << 23;

export class Lookahead {
  readonly everything: Viable;
  /** The first fact of each sort. Adding a demand's or supply's id gives the fact about it. */
  private readonly beginsSlot: Fact = ALWAYS + 1;
  private readonly followsSlot: Fact;
  private readonly beginsMother: Fact;
  private readonly followsMother: Fact;
  private readonly firstOwn: Fact;
  private readonly ownTargets = new Map<Dot, Fact>();
  /** For each fact, where the list of those that it implies directly starts in `implied`; 0 until it is needed. */
  private readonly firstImplied: Int32Array;
  /** The lists, one after another. Each ends with `ALWAYS`. */
  private implied: Int32Array = new Int32Array(1 << 12);
  private impliedCount = 1;
  /** The fact whose list is being written. */
  private implier: Fact = ALWAYS;
  private readonly unfollowed: Int32Array;
  /** For each fact, the last one that was found to imply it. Keeps repeats out of `implied`. */
  private readonly lastImplier: Int32Array;
  /** Words whose entries look alike to the filters share an answer. */
  private readonly cache = new Map<number, Viable>();
  /** Gives a list of supplies its key in `cache`, from the key of the list without its last member. */
  private readonly keys = new PairTable();

  constructor(private readonly ruleFilter: RuleFilter) {
    this.followsSlot = this.beginsSlot + ruleFilter.demands.length;
    this.beginsMother = this.followsSlot + ruleFilter.demands.length;
    this.followsMother = this.beginsMother + ruleFilter.supplies.length;
    this.firstOwn = this.followsMother + ruleFilter.supplies.length;
    for (const { canBeEmpty, dots } of ruleFilter.demands) {
      if (canBeEmpty) for (const dot of dots) this.ownTargets.set(dot, this.firstOwn + this.ownTargets.size);
    }
    const facts = this.firstOwn + this.ownTargets.size;
    this.everything = new Int32Array((facts >> 5) + 1).fill(-1);
    this.firstImplied = new Int32Array(facts);
    this.unfollowed = new Int32Array(facts);
    this.lastImplier = new Int32Array(facts);
  }

  targetOf({ next, rule }: Step): Fact {
    if (!next) return this.followsMother + this.ruleFilter.supplyOf(rule).id;
    const { canBeEmpty, id } = this.ruleFilter.demandAt[next.id];
    return canBeEmpty ? (this.ownTargets.get(next) as Fact) : this.beginsSlot + id;
  }

  /** `matches` are the entries that start at the next word; undefined at the end of the sentence. */
  before(matches: readonly Match[] | undefined): Viable {
    const { ruleFilter } = this;
    if (this.cache.size * this.everything.length > MAX_CACHED) {
      this.cache.clear();
      this.keys.clear();
    }
    let key = matches ? 0 : -1;
    for (let index = 0; matches && index < matches.length; index++)
      key = this.keys.numberOf(key, ruleFilter.supplyFrom(matches[index].entry).id);
    let viable = this.cache.get(key);
    if (!viable) {
      viable = new Int32Array(this.everything.length);
      viable[0] = 1 << ALWAYS;
      if (!matches) this.mark(viable, this.followsMother + ruleFilter.top.id);
      for (const { entry } of matches ?? []) {
        for (const { id } of ruleFilter.demandsFilledBy(ruleFilter.supplyFrom(entry)))
          this.mark(viable, this.beginsSlot + id);
      }
      this.cache.set(key, viable);
    }
    return viable;
  }

  /** Marks the fact and all that it implies. */
  private mark(viable: Viable, first: Fact): void {
    if (isViable(viable, first)) return;
    const { firstImplied, unfollowed } = this;
    viable[first >> 5] |= 1 << (first & 31);
    unfollowed[0] = first;
    for (let count = 1; count > 0; ) {
      const next = unfollowed[--count];
      let index = firstImplied[next] || this.learn(next);
      const { implied } = this;
      for (let fact = implied[index]; fact !== ALWAYS; fact = implied[++index]) {
        const bit = 1 << (fact & 31);
        if ((viable[fact >> 5] & bit) !== 0) continue;
        viable[fact >> 5] |= bit;
        unfollowed[count++] = fact;
      }
    }
  }

  /** Writes the list of what a fact implies, and returns where it starts. */
  private learn(fact: Fact): number {
    const { ruleFilter } = this;
    const { demands, supplies } = ruleFilter;
    this.implier = fact;
    this.firstImplied[fact] = this.impliedCount;
    if (fact < this.followsSlot) this.afterBeginning(demands[fact - this.beginsSlot]);
    else if (fact < this.beginsMother)
      this.implyEach(this.followsMother, ruleFilter.suppliesFilling(demands[fact - this.followsSlot]));
    else if (fact < this.followsMother)
      this.implyEach(this.beginsSlot, ruleFilter.demandsFilledBy(supplies[fact - this.beginsMother]));
    else if (fact < this.firstOwn) this.afterEnding(supplies[fact - this.followsMother]);
    this.append(ALWAYS);
    return this.firstImplied[fact];
  }

  private imply(fact: Fact): void {
    if (this.lastImplier[fact] === this.implier) return;
    this.lastImplier[fact] = this.implier;
    this.append(fact);
  }

  private implyEach(sort: Fact, members: readonly (Demand | Supply)[]): void {
    for (let index = 0; index < members.length; index++) this.append(sort + members[index].id);
  }

  private append(fact: Fact): void {
    if (this.impliedCount === this.implied.length) this.implied = grown(this.implied, 0);
    this.implied[this.impliedCount++] = fact;
  }

  /** A word that can begin a slot follows the slots before it, and begins the mother if those can be empty. */
  private afterBeginning(demand: Demand): void {
    const { opensRule, demandAt } = this.ruleFilter;
    const reaching = demand.dots.slice();
    let reachedOverEmpty: Set<Dot> | undefined;
    for (let index = 0; index < reaching.length; index++) {
      const dot = reaching[index];
      if (demandAt[dot.id].canBeEmpty) this.imply(this.ownTargets.get(dot) as Fact);
      if (opensRule[dot.id]) this.imply(this.beginsMother + this.ruleFilter.supplyOf(dot.rule).id);
      const { isBare, dots } = dot.rule;
      for (let back = isBare ? Math.min(dot.place, 1) : dot.place; back > 0; back--) {
        if (!isBare && !leadsTo(dots[dot.place - back], dot)) continue;
        const { id, canBeEmpty } = demandAt[dot.id - back];
        this.imply(this.followsSlot + id);
        if (!canBeEmpty) continue;
        const earlier = dots[dot.place - back];
        reachedOverEmpty ??= new Set();
        if (!reachedOverEmpty.has(earlier) && reachedOverEmpty.add(earlier)) reaching.push(earlier);
      }
    }
  }

  /** A word that can follow a mother can follow each slot after which the rest of the rule can be empty. */
  private afterEnding({ rules }: Supply): void {
    const { closesRule, demandAt } = this.ruleFilter;
    const isClosing = ({ next }: Step): boolean => !next || closesRule[next.id] === 1;
    for (let index = 0; index < rules.length; index++) {
      const { dots, isBare } = rules[index];
      for (let place = dots.length - 1; place >= 0; place--) {
        const dot = dots[place];
        if (closesRule[dot.id]) this.imply(this.ownTargets.get(dot) as Fact);
        if (isBare || dot.steps.some(isClosing)) this.imply(this.followsSlot + demandAt[dot.id].id);
        if (isBare && !closesRule[dot.id]) break;
      }
    }
  }
}

function leadsTo({ steps }: Dot, dot: Dot): boolean {
  for (let index = 0; index < steps.length; index++) if (steps[index].next === dot) return true;
  return false;
}
