/**
 * Which rules and entries could fill which slots, judged once for the grammar by category and signature. It errs only
 * towards "could", so whatever it rules out is certain to fail.
 */
import type { Grammar } from "../../grammar/grammar.js";
import { ANY, type Category, MOTHER } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Dot, Rule, Step } from "../../grammar/rule.js";
import { areEqual, clashes, hashOf, type Signature, type Signatures } from "./quick-check.js";

/** All the mothers and entries that look alike to the filters. */
export class Supply {
  readonly rules: Rule[] = [];
  feeds: readonly Demand[] | undefined = undefined;
  canBeEmpty = false;

  constructor(
    readonly id: number,
    readonly category: Category,
    readonly signature: Signature,
  ) {}
}

/** All the slots that look alike to the filters. */
export class Demand {
  readonly dots: Dot[] = [];
  fedBy: readonly Supply[] | undefined = undefined;
  canBeEmpty = false;

  constructor(
    readonly id: number,
    readonly category: Category,
    readonly signature: Signature,
  ) {}
}

/** Interns supplies or demands, and finds them by category. */
class Index<Member extends Supply | Demand> {
  readonly all: Member[] = [];
  private readonly byHash = new Map<number, Member>();
  private readonly byCategory = new Map<Category, Member[]>();

  constructor(private readonly kind: new (id: number, category: Category, signature: Signature) => Member) {}

  intern(category: Category, signature: Signature): Member {
    let hash = hashOf(signature, 2 * category);
    // Where two hashes collide, the later one takes the next free number.
    for (let known = this.byHash.get(hash); known; known = this.byHash.get(++hash)) {
      if (known.category === category && areEqual(known.signature, signature)) return known;
    }
    const member = new this.kind(this.all.length, category, signature);
    this.all.push(member);
    this.byHash.set(hash, member);
    const peers = this.byCategory.get(category);
    if (peers) peers.push(member);
    else this.byCategory.set(category, [member]);
    return member;
  }

  matching({ category, signature }: Supply | Demand, isWord: (category: Category) => boolean): readonly Member[] {
    if (category !== ANY && signature.length === 0 && !this.byCategory.has(ANY))
      return this.byCategory.get(category) ?? [];
    const candidates =
      category === ANY
        ? this.all.filter((other) => !isWord(other.category))
        : [...(this.byCategory.get(category) ?? []), ...((!isWord(category) && this.byCategory.get(ANY)) || [])];
    return candidates.filter((other) => !clashes(signature, other.signature));
  }
}

export class RuleFilter {
  /** By id: the supplies of rules, `top` among them, and all demands. */
  readonly supplies: readonly Supply[];
  readonly demands: readonly Demand[];
  /** By dot id. */
  readonly demandAt: Demand[] = [];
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
  private readonly supplyOfEntry = new Map<Entry, Supply>();
  private readonly isWord = (category: Category): boolean => this.grammar.lexicon.isQuotedWord(category);

  constructor(
    private readonly grammar: Grammar,
    private readonly signatures: Signatures,
  ) {
    const { store, rules, dots, top } = grammar;
    for (let id = 0; id < rules.length; id++) {
      const rule = rules[id];
      let signature = signatures.of(store, rule.dag, MOTHER);
      if (rule.operations.some(({ kind }) => kind === "priority-union")) {
        const stable = signatures.stableIn(rule);
        signature = signature.map((bits, word) => bits & stable[word % stable.length]);
      }
      this.register(rule, this.ruleSupplies.intern(rule.category, signature));
    }
    this.top = new Supply(this.ruleSupplies.all.length, ANY, signatures.blank);
    this.top.feeds = [];
    if (top) this.register(top, this.top);
    for (let id = 0; id < dots.length; id++) {
      const dot = dots[id];
      const demand = this.slots.intern(dot.category, signatures.of(store, dot.sketch, dot.slot));
      demand.dots.push(dot);
      this.demandAt.push(demand);
    }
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
      supply = this.entrySupplies.intern(entry.category, this.signatures.of(this.grammar.store, entry.dag, MOTHER));
      this.supplyOfEntry.set(entry, supply);
    }
    return supply;
  }

  feeds(supply: Supply): readonly Demand[] {
    supply.feeds ??= this.slots.matching(supply, this.isWord);
    return supply.feeds;
  }

  /** The supplies of rules, not of entries. */
  fedBy(demand: Demand): readonly Supply[] {
    demand.fedBy ??= this.suppliesFor(demand.category, demand.signature);
    return demand.fedBy;
  }

  suppliesFor(category: Category, signature: Signature): readonly Supply[] {
    return this.ruleSupplies.matching(new Demand(-1, category, signature), this.isWord);
  }

  private register(rule: Rule, supply: Supply): void {
    supply.rules.push(rule);
    if (!rule.isTop) this.supplyOfRule.push(supply);
  }

  /** Marks what can be empty, and returns for each dot whether the rest of its rule can. */
  private findEmpties(): Uint8Array {
    const closes = new Uint8Array(this.grammar.dots.length);
    const needsNoWord = ({ next }: Step): boolean => !next || closes[next.id] === 1;
    const unchecked = new Set(this.grammar.rules.filter(({ starts }) => starts.some(needsNoWord)));
    for (const rule of unchecked) {
      // A rule that is added again after this is visited again.
      unchecked.delete(rule);
      for (const dot of rule.dots.toReversed()) {
        if (this.demandAt[dot.id].canBeEmpty && dot.steps.some(needsNoWord)) closes[dot.id] = 1;
      }
      const supply = this.supplyOf(rule);
      if (supply.canBeEmpty || !rule.starts.some(needsNoWord)) continue;
      supply.canBeEmpty = true;
      for (const demand of this.feeds(supply)) {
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
      if (dots[id].place === 0) dots[id].rule.starts.forEach(open);
      if (opensRule[id] && this.demandAt[id].canBeEmpty) dots[id].steps.forEach(open);
    }
  }
}
