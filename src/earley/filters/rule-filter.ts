/**
 * The rule filter (Kiefer et al. 1999): which rules and entries could fill which slots, judged once for the grammar by
 * category and quick-check vector. Whatever it rules out is certain to fail; what it allows may still fail.
 * A bare rule is a plain chain, and is not asked for its steps, since that would make them.
 */
import type { Grammar } from "../../grammar/grammar.js";
import { ANY, type Category, categoriesMatch, MOTHER } from "../../grammar/layout.js";
import type { Entry, Lexicon } from "../../grammar/lexicon.js";
import type { Dot, Rule, Step } from "../../grammar/rule.js";
import { addTo } from "../../support/groups.js";
import { areEqual, clashes, hashOf, type QuickCheck, type Vector } from "./quick-check.js";

/** All the mothers or entries with one category and quick-check vector. */
export class Supply {
  readonly rules: Rule[] = [];
  demands: readonly Demand[] | undefined = undefined;
  canBeEmpty = false;

  constructor(
    readonly id: number,
    readonly category: Category,
    readonly vector: Vector,
  ) {}
}

/** All the slots with one category and quick-check vector. */
export class Demand {
  readonly dots: Dot[] = [];
  supplies: readonly Supply[] | undefined = undefined;
  canBeEmpty = false;

  constructor(
    readonly id: number,
    readonly category: Category,
    readonly vector: Vector,
  ) {}
}

/** Interns supplies or demands, and finds them by category. */
class Index<Member extends Supply | Demand> {
  readonly all: Member[] = [];
  private readonly byHash = new Map<number, Member>();
  private readonly byCategory = new Map<Category, Member[]>();

  constructor(private readonly kind: new (id: number, category: Category, vector: Vector) => Member) {}

  intern(category: Category, vector: Vector): Member {
    let hash = hashOf(vector, 2 * category);
    // Where two hashes collide, the later one takes the next free number.
    for (let known = this.byHash.get(hash); known; known = this.byHash.get(++hash)) {
      if (known.category === category && areEqual(known.vector, vector)) return known;
    }
    const member = new this.kind(this.all.length, category, vector);
    this.all.push(member);
    this.byHash.set(hash, member);
    addTo(this.byCategory, category, member);
    return member;
  }

  matching(category: Category, vector: Vector, lexicon: Lexicon): readonly Member[] {
    const { all, byCategory } = this;
    const same = byCategory.get(category) ?? [];
    if (category !== ANY && vector.length === 0 && !byCategory.has(ANY)) return same;
    return (category === ANY ? all : [...same, ...(byCategory.get(ANY) ?? [])]).filter(
      (other) => categoriesMatch(category, other.category, lexicon) && !clashes(vector, other.vector),
    );
  }
}

export class RuleFilter {
  /** By id: the supplies of rules, `top` among them, and all demands. */
  readonly supplies: readonly Supply[];
  readonly demands: readonly Demand[];
  /** By dot id. */
  readonly demandAt: readonly Demand[];
  /** By dot id: whether everything before the dot can be empty. */
  readonly opensRule: Uint8Array;
  /** By dot id: whether everything after the dot can be empty. */
  readonly closesRule: Uint8Array;
  /** The start rule's mother, which fills no slot. */
  readonly top: Supply;
  private readonly slots = new Index(Demand);
  private readonly ruleSupplies = new Index(Supply);
  private readonly entrySupplies = new Index(Supply);
  /** By rule id. */
  private readonly supplyOfRule: Supply[] = [];
  private readonly supplyOfEntry = new WeakMap<Entry, Supply>();

  constructor(
    private readonly grammar: Grammar,
    private readonly quickCheck: QuickCheck,
  ) {
    const { rules, dots, top } = grammar;
    for (let id = 0; id < rules.length; id++) {
      const rule = rules[id];
      this.register(rule, this.ruleSupplies.intern(rule.category, this.motherVectorOf(rule)));
    }
    this.top = new Supply(this.ruleSupplies.all.length, ANY, quickCheck.blank);
    this.top.demands = [];
    if (top) this.register(top, this.top);
    this.demandAt = this.demandsOf(dots);
    this.supplies = [...this.ruleSupplies.all, this.top];
    this.demands = this.slots.all;
    this.opensRule = new Uint8Array(dots.length);
    this.closesRule = this.findEmpties();
    this.findOpenings();
  }

  supplyOf(rule: Rule): Supply {
    return rule.isTop ? this.top : this.supplyOfRule[rule.id];
  }

  supplyFrom(entry: Entry): Supply {
    let supply = this.supplyOfEntry.get(entry);
    if (!supply) {
      supply = this.entrySupplies.intern(
        entry.category,
        this.quickCheck.vectorOf(entry.store ?? this.grammar.store, entry.dag, MOTHER),
      );
      this.supplyOfEntry.set(entry, supply);
    }
    return supply;
  }

  demandsFilledBy(supply: Supply): readonly Demand[] {
    supply.demands ??= this.slots.matching(supply.category, supply.vector, this.grammar.lexicon);
    return supply.demands;
  }

  /** The supplies of rules, not of entries. */
  suppliesFilling(demand: Demand): readonly Supply[] {
    demand.supplies ??= this.suppliesFor(demand.category, demand.vector);
    return demand.supplies;
  }

  suppliesFor(category: Category, vector: Vector): readonly Supply[] {
    return this.ruleSupplies.matching(category, vector, this.grammar.lexicon);
  }

  private motherVectorOf(rule: Rule): Vector {
    const { quickCheck } = this;
    if (rule.isBare) return quickCheck.blank;
    const vector = quickCheck.vectorOf(this.grammar.store, rule.dag, MOTHER);
    if (!rule.operations.some(({ kind }) => kind === "priority-union")) return vector;
    const stable = quickCheck.stableIn(rule);
    return vector.map((bits, word) => bits & stable[word % stable.length]);
  }

  private demandsOf(dots: readonly Dot[]): Demand[] {
    const { quickCheck, slots } = this;
    const demands: Demand[] = new Array(dots.length);
    for (let id = 0; id < dots.length; id++) {
      const dot = dots[id];
      const vector = dot.rule.isBare ? quickCheck.blank : quickCheck.vectorOf(this.grammar.store, dot.sketch, dot.slot);
      demands[id] = slots.intern(dot.category, vector);
      demands[id].dots.push(dot);
    }
    return demands;
  }

  private register(rule: Rule, supply: Supply): void {
    supply.rules.push(rule);
    if (!rule.isTop) this.supplyOfRule.push(supply);
  }

  /** Marks what can be empty, and returns for each dot whether the rest of its rule can. */
  private findEmpties(): Uint8Array {
    const closes = new Uint8Array(this.grammar.dots.length);
    const needsNoWord = ({ next }: Step): boolean => !next || closes[next.id] === 1;
    const mayHaveNoDaughter = (rule: Rule): boolean =>
      rule.isBare ? rule.dots.length === 0 : rule.starts.some(needsNoWord);
    const unchecked = new Set(this.grammar.rules.filter(mayHaveNoDaughter));
    for (const rule of unchecked) {
      // A rule that is added again after this is visited again.
      unchecked.delete(rule);
      for (const dot of rule.dots.toReversed()) {
        if (this.demandAt[dot.id].canBeEmpty && dot.steps.some(needsNoWord)) closes[dot.id] = 1;
      }
      const supply = this.supplyOf(rule);
      if (supply.canBeEmpty || !rule.starts.some(needsNoWord)) continue;
      supply.canBeEmpty = true;
      for (const demand of this.demandsFilledBy(supply)) {
        if (demand.canBeEmpty) continue;
        demand.canBeEmpty = true;
        for (const dot of demand.dots) unchecked.add(dot.rule);
      }
    }
    return closes;
  }

  private findOpenings(): void {
    const { opensRule } = this;
    const { dots } = this.grammar;
    const open = ({ next }: Step): void => {
      if (next) opensRule[next.id] = 1;
    };
    for (let id = 0; id < dots.length; id++) {
      const { place, rule } = dots[id];
      if (place === 0 && rule.isBare) opensRule[id] = 1;
      else if (place === 0) rule.starts.forEach(open);
      if (opensRule[id] && this.demandAt[id].canBeEmpty) dots[id].steps.forEach(open);
    }
  }
}
