/**
 * One word of lookahead. Before a given word, a state is of use only if the word can begin the rest of its rule, or the
 * rest can be empty and the word can follow the rule's mother. Checking what follows also keeps right recursion linear.
 *
 * The answer for a word is a set of facts, each a bit: that the word can begin a slot or a mother, or follow one. Slots
 * that look alike share their facts, and so do mothers. Each fact implies others, and the answer is all that the word's
 * entries imply. A step's *target* is the fact that it needs. Only a dot whose slot can be empty has a fact of its own,
 * since what comes after the slot matters too.
 */
import type { Rule, Step } from "../../grammar/rule.js";
import { grown } from "../../support/arrays.js";
import { PairTable } from "../../support/pair-table.js";
import type { Match } from "../../words/lattice.js";
import type { RuleFilter } from "./rule-filter.js";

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
  /** By dot id. */
  private readonly ownTargets = new Map<number, Fact>();
  /** The implications that the rules give, as a linked list for each fact. Link 0 ends every list. */
  private readonly firstLink: Int32Array;
  private nextLink: Int32Array;
  private linked: Int32Array;
  private linkCount = 1;
  /** For each fact, where the list of all that it implies directly starts in `implied`; 0 until it is needed. */
  private readonly firstImplied: Int32Array;
  /** The lists, one after another. Each ends with `ALWAYS`. */
  private implied: Int32Array = new Int32Array(1 << 12);
  private impliedCount = 1;
  private readonly unfollowed: Int32Array;
  /** For each fact, the last one that was found to imply it. Keeps repeats out of `implied`. */
  private readonly lastImplier: Int32Array;
  /** Words whose entries look alike to the filters share an answer. */
  private readonly cache = new Map<number, Viable>();
  /** Gives a list of supplies its key in `cache`, from the key of the list without its last member. */
  private readonly keys = new PairTable();

  constructor(private readonly ruleFilter: RuleFilter) {
    const { demands, supplies, demandAt, allRules } = ruleFilter;
    this.followsSlot = this.beginsSlot + demands.length;
    this.beginsMother = this.followsSlot + demands.length;
    this.followsMother = this.beginsMother + supplies.length;
    this.firstOwn = this.followsMother + supplies.length;
    for (const demand of demands.filter(({ canBeEmpty }) => canBeEmpty))
      for (const { id } of demand.dots) this.ownTargets.set(id, this.firstOwn + this.ownTargets.size);
    const facts = this.firstOwn + this.ownTargets.size;
    this.everything = new Int32Array((facts >> 5) + 1).fill(-1);
    this.firstLink = new Int32Array(facts);
    this.nextLink = new Int32Array(2 * demandAt.length + 1);
    this.linked = new Int32Array(this.nextLink.length);
    this.firstImplied = new Int32Array(facts);
    this.unfollowed = new Int32Array(facts);
    this.lastImplier = new Int32Array(facts);
    for (let index = 0; index < allRules.length; index++) this.linkFactsOf(allRules[index]);
  }

  targetOf({ next, rule }: Step): Fact {
    return next ? this.targetAt(next.id) : this.followsMother + this.ruleFilter.supplyOf(rule).id;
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
      for (let index = 0; matches && index < matches.length; index++) {
        const demands = ruleFilter.demandsFilledBy(ruleFilter.supplyFrom(matches[index].entry));
        for (let nth = 0; nth < demands.length; nth++) this.mark(viable, this.beginsSlot + demands[nth].id);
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
    const { nextLink, linked, lastImplier } = this;
    this.firstImplied[fact] = this.impliedCount;
    this.appendMatches(fact, Number.POSITIVE_INFINITY);
    for (let link = this.firstLink[fact]; link !== 0; link = nextLink[link]) {
      const implied = linked[link];
      if (lastImplier[implied] === fact) continue;
      lastImplier[implied] = fact;
      if (!this.appendMatches(implied, 1)) this.append(implied);
    }
    this.append(ALWAYS);
    return this.firstImplied[fact];
  }

  /**
   * That a word follows a slot, or begins a mother, is no step's target. It only implies the same of the mothers or slots
   * that match. Appends those facts and returns true, if the fact is of this kind and there are at most `most`.
   * Matching is the costly part, so it waits until a word needs it.
   */
  private appendMatches(fact: Fact, most: number): boolean {
    if (fact < this.followsSlot || fact >= this.followsMother) return false;
    const { ruleFilter } = this;
    const isOfSlot = fact < this.beginsMother;
    const matches = isOfSlot
      ? ruleFilter.suppliesFilling(ruleFilter.demands[fact - this.followsSlot])
      : ruleFilter.demandsFilledBy(ruleFilter.supplies[fact - this.beginsMother]);
    if (matches.length > most) return false;
    const sort = isOfSlot ? this.followsMother : this.beginsSlot;
    for (let index = 0; index < matches.length; index++) this.append(sort + matches[index].id);
    return true;
  }

  private append(fact: Fact): void {
    if (this.impliedCount === this.implied.length) this.implied = grown(this.implied, 0);
    this.implied[this.impliedCount++] = fact;
  }

  private targetAt(dotId: number): Fact {
    const { canBeEmpty, id } = this.ruleFilter.demandAt[dotId];
    return canBeEmpty ? (this.ownTargets.get(dotId) as Fact) : this.beginsSlot + id;
  }

  /**
   * A word that allows a step follows the slot before it. A word that begins a slot begins the mother, if all before the
   * slot can be empty. The dot before a slot that can be empty is allowed by a word that begins the slot or allows a step.
   */
  private linkFactsOf(rule: Rule): void {
    const { demandAt, opensRule } = this.ruleFilter;
    const mother = this.ruleFilter.supplyOf(rule).id;
    const end = rule.firstDot + rule.categories.length;
    for (let dotId = rule.firstDot; dotId < end; dotId++) {
      const { id, canBeEmpty } = demandAt[dotId];
      if (opensRule[dotId]) this.link(this.beginsSlot + id, this.beginsMother + mother);
      if (canBeEmpty) this.link(this.beginsSlot + id, this.targetAt(dotId));
      if (rule.isBare && !canBeEmpty) {
        this.link(dotId + 1 < end ? this.targetAt(dotId + 1) : this.followsMother + mother, this.followsSlot + id);
        continue;
      }
      for (const step of rule.dots[dotId - rule.firstDot].steps) {
        this.link(this.targetOf(step), this.followsSlot + id);
        if (canBeEmpty) this.link(this.targetOf(step), this.targetAt(dotId));
      }
    }
  }

  private link(fact: Fact, implied: Fact): void {
    const link = this.linkCount++;
    if (link === this.linked.length) {
      this.linked = grown(this.linked, 0);
      this.nextLink = grown(this.nextLink, 0);
    }
    this.linked[link] = implied;
    this.nextLink[link] = this.firstLink[fact];
    this.firstLink[fact] = link;
  }
}
