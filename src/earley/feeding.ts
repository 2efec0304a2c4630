/**
 * Which rules and entries could fill which slots, judged once for the grammar by category and signature. It errs only
 * towards "could", so whatever it rules out is certain to fail.
 */
import type { Grammar } from "../grammar/grammar.js";
import { ANY, type Category, MOTHER } from "../grammar/layout.js";
import type { Entry } from "../grammar/lexicon.js";
import type { Dot, Rule, Step } from "../grammar/rule.js";
import { clashes, type Signature, type Signatures } from "./signatures.js";

/** All the mothers and entries that look alike to the filters. */
export class Supply {
  readonly rules: Rule[] = [];
  feeds: Demand[] | undefined = undefined;
  /** The dots of its rules that need no further word. */
  readonly closingDots: Dot[] = [];
  /** The slots that can hold the last word of its rules. */
  readonly lastDemands = new Set<Demand>();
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
  fedBy: Supply[] | undefined = undefined;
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
  private readonly byCategory = new Map<Category, Member[]>();

  constructor(private readonly kind: new (id: number, category: Category, signature: Signature) => Member) {}

  intern(category: Category, signature: Signature): Member {
    let peers = this.byCategory.get(category);
    if (!peers) {
      peers = [];
      this.byCategory.set(category, peers);
    }
    for (const peer of peers) {
      if (peer.signature === signature || peer.signature.every((bits, word) => bits === signature[word])) return peer;
    }
    const member = new this.kind(this.all.length, category, signature);
    this.all.push(member);
    peers.push(member);
    return member;
  }

  matching({ category, signature }: Supply | Demand, isWord: (category: Category) => boolean): Member[] {
    const candidates =
      category === ANY
        ? this.all.filter((other) => !isWord(other.category))
        : [...(this.byCategory.get(category) ?? []), ...((!isWord(category) && this.byCategory.get(ANY)) || [])];
    return candidates.filter((other) => !clashes(signature, other.signature));
  }
}

export class Feeding {
  /** By dot id. */
  readonly demandAt: Demand[] = [];
  /** By dot id: the supply of its rule. */
  readonly supplyAt: Supply[] = [];
  /** By dot id: whether everything before the dot can be empty. */
  readonly opensRule: Uint8Array;
  /** The start rule's mother, which fills no slot. */
  readonly top: Supply;
  private readonly demands = new Index(Demand);
  private readonly ruleSupplies = new Index(Supply);
  private readonly entrySupplies = new Index(Supply);
  private readonly supplyOfRule = new Map<Rule, Supply>();
  private readonly supplyOfEntry = new Map<Entry, Supply>();
  private readonly isWord = (category: Category): boolean => this.grammar.lexicon.isQuotedWord(category);

  constructor(
    private readonly grammar: Grammar,
    private readonly signatures: Signatures,
  ) {
    const { store, rules, dots, top } = grammar;
    for (const rule of rules) {
      let signature = signatures.of(store, rule.dag, MOTHER);
      if (rule.operations.length > 0) {
        const stable = signatures.stableIn(rule);
        signature = signature.map((bits, word) => bits & stable[word % stable.length]);
      }
      this.register(rule, this.ruleSupplies.intern(rule.category, signature));
    }
    this.top = new Supply(this.ruleSupplies.all.length, ANY, signatures.blank);
    this.top.feeds = [];
    if (top) this.register(top, this.top);
    for (const dot of dots) {
      const demand = this.demands.intern(dot.category, signatures.of(store, dot.sketch, dot.slot));
      demand.dots.push(dot);
      this.demandAt.push(demand);
      this.supplyAt.push(this.supplyOf(dot.rule));
    }
    this.opensRule = new Uint8Array(dots.length);
    this.findEdges(this.findEmpties());
  }

  get demandCount(): number {
    return this.demands.all.length;
  }

  /** How many places a step can lead to: each dot, and the end of each supply's rules. */
  get targetCount(): number {
    return this.endOf(this.top) + 1;
  }

  targetOf({ next, rule }: Step): number {
    return next ? next.id : this.endOf(this.supplyOf(rule));
  }

  endOf(supply: Supply): number {
    return this.grammar.dots.length + supply.id;
  }

  supplyOf(rule: Rule): Supply {
    return this.supplyOfRule.get(rule) as Supply;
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
    supply.feeds ??= this.demands.matching(supply, this.isWord);
    return supply.feeds;
  }

  /** The supplies of rules, not of entries. */
  fedBy(demand: Demand): readonly Supply[] {
    demand.fedBy ??= this.suppliesFor(demand.category, demand.signature);
    return demand.fedBy;
  }

  suppliesFor(category: Category, signature: Signature): Supply[] {
    return this.ruleSupplies.matching(new Demand(-1, category, signature), this.isWord);
  }

  private register(rule: Rule, supply: Supply): void {
    supply.rules.push(rule);
    this.supplyOfRule.set(rule, supply);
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

  private findEdges(closes: Uint8Array): void {
    const { opensRule } = this;
    for (const dot of this.grammar.dots) {
      const demand = this.demandAt[dot.id];
      const supply = this.supplyAt[dot.id];
      if (dot.place === 0) for (const { next } of dot.rule.starts) if (next) opensRule[next.id] = 1;
      if (closes[dot.id]) supply.closingDots.push(dot);
      for (const { next } of dot.steps) {
        if (!next || closes[next.id]) supply.lastDemands.add(demand);
        if (next && demand.canBeEmpty && opensRule[dot.id]) opensRule[next.id] = 1;
      }
    }
  }
}
