/**
 * The rule filter (Kiefer et al. 1999): which rules and entries could fill which slots, judged once for the grammar by
 * category and quick-check vector. Whatever it rules out is certain to fail; what it allows may still fail.
 * A bare rule is a plain chain, and is not asked for its dots or steps, since that would make them.
 */
import type { Grammar } from "../../grammar/grammar.js";
import { ANY, type Category, categoriesMatch, MOTHER } from "../../grammar/layout.js";
import type { Entry, Lexicon } from "../../grammar/lexicon.js";
import { type Dot, type Rule, type Step, withTop } from "../../grammar/rule.js";
import { groupedBy } from "../../support/groups.js";
import { areEqual, clashes, hashOf, type QuickCheck, type Vector } from "./quick-check.js";

const NONE: readonly never[] = [];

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
  supplies: readonly Supply[] | undefined = undefined;
  canBeEmpty = false;

  constructor(
    readonly id: number,
    readonly category: Category,
    readonly vector: Vector,
    private readonly ruleFilter: RuleFilter,
  ) {}

  get dots(): readonly Dot[] {
    return this.ruleFilter.dotsOf(this);
  }
}

/** Interns supplies or demands, and finds them by category. */
class Index<Member extends Supply | Demand> {
  readonly all: Member[] = [];
  private readonly byHash = new Map<number, Member>();
  /** By negated category. */
  private readonly byCategory: (Member[] | undefined)[] = [];

  constructor(private readonly make: (id: number, category: Category, vector: Vector) => Member) {}

  intern(category: Category, vector: Vector): Member {
    // A grammar with no quick-check paths has one member for each category.
    if (vector.length === 0) return this.byCategory[0 - category]?.[0] ?? this.add(category, vector);
    let hash = hashOf(vector, 2 * category);
    // Where two hashes collide, the later one takes the next free number.
    for (let known = this.byHash.get(hash); known; known = this.byHash.get(++hash)) {
      if (known.category === category && areEqual(known.vector, vector)) return known;
    }
    const member = this.add(category, vector);
    this.byHash.set(hash, member);
    return member;
  }

  matching(category: Category, vector: Vector, lexicon: Lexicon): readonly Member[] {
    const { all, byCategory } = this;
    const same = byCategory[0 - category] ?? NONE;
    const open = byCategory[ANY];
    if (category !== ANY && !open) return vector.length === 0 ? same : same.filter((it) => !clashes(vector, it.vector));
    return (category === ANY ? all : [...same, ...(open ?? NONE)]).filter(
      (other) => categoriesMatch(category, other.category, lexicon) && !clashes(vector, other.vector),
    );
  }

  private add(category: Category, vector: Vector): Member {
    const member = this.make(this.all.length, category, vector);
    this.all.push(member);
    const same = this.byCategory[0 - category];
    if (same) same.push(member);
    else this.byCategory[0 - category] = [member];
    return member;
  }
}

const newSupply = (id: number, category: Category, vector: Vector): Supply => new Supply(id, category, vector);

export class RuleFilter {
  /** By id: the supplies of rules, `top` among them, and all demands. */
  readonly supplies: readonly Supply[];
  readonly demands: readonly Demand[];
  /** By dot id. */
  readonly demandAt: readonly Demand[];
  /** By dot id: whether everything before the dot can be empty. */
  readonly opensRule: Uint8Array;
  /** The start rule's mother, which fills no slot. */
  readonly top: Supply;
  /** The start rule and the author's, in the order of their dots' ids. */
  readonly allRules: readonly Rule[];
  private dotsByDemand: Map<Demand, Dot[]> | undefined = undefined;
  private readonly slots = new Index((id, category, vector) => new Demand(id, category, vector, this));
  private readonly ruleSupplies = new Index(newSupply);
  private readonly entrySupplies = new Index(newSupply);
  /** By rule id. */
  private readonly supplyOfRule: Supply[] = [];
  private readonly supplyOfDag = new Map<number, Supply>();
  private readonly supplyOfLateEntry = new WeakMap<Entry, Supply>();

  constructor(
    private readonly grammar: Grammar,
    private readonly quickCheck: QuickCheck,
  ) {
    const { rules, dotCount, top } = grammar;
    for (let id = 0; id < rules.length; id++) {
      const rule = rules[id];
      this.register(rule, this.ruleSupplies.intern(rule.category, this.motherVectorOf(rule)));
    }
    this.top = new Supply(this.ruleSupplies.all.length, ANY, quickCheck.blank);
    this.top.demands = [];
    if (top) this.register(top, this.top);
    const allRules = withTop(top, rules);
    this.allRules = allRules;
    this.demandAt = this.demandsOf(allRules);
    this.supplies = [...this.ruleSupplies.all, this.top];
    this.demands = this.slots.all;
    this.opensRule = new Uint8Array(dotCount);
    this.findEmpties();
    this.findOpenings();
  }

  supplyOf(rule: Rule): Supply {
    return rule.isTop ? this.top : this.supplyOfRule[rule.id];
  }

  supplyFrom(entry: Entry): Supply {
    const { blank } = this.quickCheck;
    if (blank.length === 0) return this.entrySupplies.intern(entry.category, blank);
    const { store, dag, category } = entry;
    // A quoted word has no DAG, and any other entry's DAG holds its category.
    let supply = store ? this.supplyOfLateEntry.get(entry) : this.supplyOfDag.get(dag || category);
    if (!supply) {
      supply = this.entrySupplies.intern(category, this.quickCheck.vectorOf(store ?? this.grammar.store, dag, MOTHER));
      if (store) this.supplyOfLateEntry.set(entry, supply);
      else this.supplyOfDag.set(dag || category, supply);
    }
    return supply;
  }

  /** The first call makes the dots of all bare rules. */
  dotsOf(demand: Demand): readonly Dot[] {
    this.dotsByDemand ??= groupedBy(this.grammar.dots, ({ id }) => this.demandAt[id]);
    return this.dotsByDemand.get(demand) as Dot[];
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

  private demandsOf(rules: readonly Rule[]): Demand[] {
    const { quickCheck, slots, grammar } = this;
    const demands: Demand[] = new Array(grammar.dotCount);
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index];
      const { categories, firstDot, isBare } = rule;
      for (let place = 0; place < categories.length; place++) {
        const dot = isBare ? undefined : rule.dots[place];
        const vector = dot ? quickCheck.vectorOf(grammar.store, dot.sketch, dot.slot) : quickCheck.blank;
        demands[firstDot + place] = slots.intern(categories[place], vector);
      }
    }
    return demands;
  }

  private register(rule: Rule, supply: Supply): void {
    supply.rules.push(rule);
    if (!rule.isTop) this.supplyOfRule.push(supply);
  }

  /** Marks what can be empty. */
  private findEmpties(): void {
    /** By dot id: whether the rest of the rule can be empty. */
    const closes = new Uint8Array(this.grammar.dotCount);
    const needsNoWord = ({ next }: Step): boolean => !next || closes[next.id] === 1;
    const mayHaveNoDaughter = (rule: Rule): boolean =>
      rule.isBare ? rule.categories.length === 0 : rule.starts.some(needsNoWord);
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
  }

  private findOpenings(): void {
    const { opensRule, demandAt, allRules } = this;
    const open = ({ next }: Step): void => {
      if (next) opensRule[next.id] = 1;
    };
    for (let index = 0; index < allRules.length; index++) {
      const rule = allRules[index];
      const { categories, firstDot, isBare } = rule;
      if (!isBare) rule.starts.forEach(open);
      else if (categories.length > 0) opensRule[firstDot] = 1;
      for (let place = 0, id = firstDot; place < categories.length; place++, id++)
        if (opensRule[id] && demandAt[id].canBeEmpty) rule.dots[place].steps.forEach(open);
    }
  }
}
