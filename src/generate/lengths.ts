import type { Demand, RuleFilter, Supply } from "../earley/filters/rule-filter.js";
import type { Grammar } from "../grammar/grammar.js";
import type { Entry } from "../grammar/lexicon.js";
import type { Rule, Step } from "../grammar/rule.js";
import { checkMemory } from "../support/memory.js";

const NEVER = Number.POSITIVE_INFINITY;

export function wordsOf({ word }: Entry): string[] {
  return word.split(" ");
}

/** Lower bounds on numbers of words, going by the rule filter. Infinite for what can never be built. */
export class Lengths {
  private readonly inSlot = new Map<Demand, number>();
  /** By dot id: the words from the dot to the end of its rule. */
  private readonly fromDot: Float64Array;
  private readonly aroundSupply = new Map<Supply, number>();

  constructor(
    grammar: Grammar,
    private readonly ruleFilter: RuleFilter,
    entries: readonly Entry[] = grammar.lexicon.entries(),
  ) {
    this.fromDot = new Float64Array(grammar.dots.length).fill(NEVER);
    this.findInsides(grammar, entries);
    this.findOutsides();
  }

  ofSlot(demand: Demand): number {
    return this.inSlot.get(demand) ?? NEVER;
  }

  ofRule({ starts }: Rule): number {
    return this.leastAfter(starts);
  }

  /** What the step's rule still needs once it is taken. */
  after({ next }: Step): number {
    return next ? this.fromDot[next.id] : 0;
  }

  leastAfter(steps: readonly Step[]): number {
    return steps.reduce((least, step) => Math.min(least, this.after(step)), NEVER);
  }

  /** What a sentence needs besides a phrase that this rule builds. */
  around(rule: Rule): number {
    return this.aroundSupply.get(this.ruleFilter.supplyOf(rule)) ?? NEVER;
  }

  private findInsides({ rules }: Grammar, entries: readonly Entry[]): void {
    const { ruleFilter, fromDot } = this;
    const unchecked = new Set(rules);
    const shortest = new Map<Supply, number>();
    const offer = (supply: Supply, length: number): void => {
      if (!lower(shortest, supply, length)) return;
      for (const demand of ruleFilter.demandsFilledBy(supply)) {
        if (lower(this.inSlot, demand, length)) for (const { rule } of demand.dots) unchecked.add(rule);
      }
    };
    for (const entry of entries) {
      checkMemory();
      offer(ruleFilter.supplyFrom(entry), wordsOf(entry).length);
    }
    for (const rule of unchecked) {
      // A rule that is added again after this is visited again.
      unchecked.delete(rule);
      for (const { id, steps } of rule.dots.toReversed()) {
        fromDot[id] = this.ofSlot(ruleFilter.demandAt[id]) + this.leastAfter(steps);
        // A spelling may join the words of its stem.
        if (rule.affix && fromDot[id] < NEVER) fromDot[id] = 1;
      }
      offer(ruleFilter.supplyOf(rule), this.ofRule(rule));
    }
  }

  private findOutsides(): void {
    const { ruleFilter, aroundSupply } = this;
    const aroundSlot = new Map<Demand, number>();
    const unchecked = new Set([ruleFilter.top]);
    aroundSupply.set(ruleFilter.top, 0);
    for (const supply of unchecked) {
      unchecked.delete(supply);
      for (const rule of supply.rules) {
        const before = rule.dots.map(() => NEVER);
        const reach = (steps: readonly Step[], length: number): void => {
          for (const { next } of steps) if (next) before[next.place] = Math.min(before[next.place], length);
        };
        reach(rule.starts, this.around(rule));
        for (const { id, place, steps } of rule.dots) {
          const demand = ruleFilter.demandAt[id];
          reach(steps, before[place] + this.ofSlot(demand));
          const around = before[place] + this.leastAfter(steps);
          if (!lower(aroundSlot, demand, around)) continue;
          for (const below of ruleFilter.suppliesFilling(demand))
            if (lower(aroundSupply, below, around)) unchecked.add(below);
        }
      }
    }
  }
}

/** Lowers the key's length to `length`. Returns false if it was that low already. */
function lower<Key>(lengths: Map<Key, number>, key: Key, length: number): boolean {
  if (length >= (lengths.get(key) ?? NEVER)) return false;
  lengths.set(key, length);
  return true;
}
