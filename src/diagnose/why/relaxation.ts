/** The one engine, with a unifier that may overlook a few failures. Each state knows how many it has overlooked. */

import { clashCount, QuickCheck } from "../../earley/filters/quick-check.js";
import { type Item, Items } from "../../earley/items.js";
import { Parser } from "../../earley/parser.js";
import { ALL_TECHNIQUES, type Techniques } from "../../earley/techniques.js";
import { isFeature, type Label, TYPE } from "../../features/labels.js";
import type { Structure } from "../../features/store.js";
import type { Clash, Node } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { Category } from "../../grammar/layout.js";
import type { Dot } from "../../grammar/rule.js";
import { brokenValue } from "./broken-value.js";

/** Failed constraints, and the number of steps in which they failed. */
export interface Cost {
  readonly faults: number;
  readonly places: number;
}

const FREE: Cost = { faults: 0, places: 0 };

/**
 * The filters that look at features would refuse the very states that are wanted, so they go by category alone.
 * A bare rule, too, has to pass on what its daughters have overlooked.
 */
const BY_CATEGORY: Techniques = {
  ...ALL_TECHNIQUES,
  quickCheck: false,
  restriction: false,
  subsumption: false,
  bareRules: false,
};

export class ForgivingParser extends Parser {
  private readonly fullQuickCheck: QuickCheck;
  private budget: Cost = FREE;

  constructor(grammar: Grammar) {
    super(grammar, BY_CATEGORY);
    this.fullQuickCheck = new QuickCheck(grammar, true);
  }

  override get items(): ForgivingItems {
    return super.items as ForgivingItems;
  }

  /** What the next parses may overlook. What was remembered held only for the old budget. */
  allow(budget: Cost): void {
    this.budget = budget;
    this.forget();
  }

  override newItems(): Items {
    const items = new ForgivingItems(this.grammar, this.fullQuickCheck, this.lookahead, BY_CATEGORY);
    items.budget = this.budget;
    return items;
  }
}

export class ForgivingItems extends Items {
  budget: Cost = FREE;
  /** Whether a larger budget would have made some further state. */
  wasShort = false;
  private readonly costs: (Cost | undefined)[] = [];
  private readonly broken = brokenValue(this.workspace);
  /** In the step under way. */
  private faults = 0;
  private places = 0;
  private failsHere = false;

  costOf(item: Item): Cost {
    return this.costs[item.id] ?? FREE;
  }

  override failsQuickCheck(waiting: Item, finished: Item): boolean {
    const a = this.costOf(waiting);
    const b = this.costOf(finished);
    const places = a.places + b.places;
    const spare = places < this.budget.places ? this.budget.faults - a.faults - b.faults : 0;
    const isOver = places > this.budget.places || a.faults + b.faults > this.budget.faults;
    const fails = isOver || clashCount(waiting.vector, finished.vector) > spare;
    this.wasShort ||= fails;
    return fails;
  }

  override unifyAfresh(waiting: Item, nth: number, finished: Item): readonly Item[] {
    const { workspace, applier } = this;
    this.faults = this.costOf(waiting).faults + this.costOf(finished).faults;
    this.places = this.costOf(waiting).places + this.costOf(finished).places;
    this.failsHere = false;
    workspace.failureHandler = { relaxes: (clash, parent) => this.relaxes(waiting.dot as Dot, clash, parent) };
    applier.onFailedTest = () => this.charge();
    applier.onUnsettled = () => this.charge() && dropBlamed(workspace);
    const results = super.unifyAfresh(waiting, nth, finished);
    workspace.failureHandler = undefined;
    applier.onFailedTest = applier.onUnsettled = () => false;
    this.faults = this.places = 0;
    return results;
  }

  protected override itemFrom(dot: Dot | undefined, root: Node): Item {
    const { faults, places, workspace } = this;
    // Written on the root, where it keeps states of different cost apart and no constraint can see it.
    if (faults > 0) workspace.set(root, this.grammar.names.category, workspace.symbols.atom(`${faults} ${places}`));
    const item = super.itemFrom(dot, root);
    while (this.costs.length <= item.id) this.costs.push(undefined);
    if (faults > 0) this.costs[item.id] = { faults, places };
    return item;
  }

  /** The category that a head asks of an `X` is a constraint like any other, and may be the one that is broken. */
  protected override categoryOf(dot: Dot | undefined, dag: Structure): Category {
    return dot ? dot.category : super.categoryOf(dot, dag);
  }

  private charge(): boolean {
    if (!this.failsHere) this.places++;
    this.failsHere = true;
    const fits = ++this.faults <= this.budget.faults && this.places <= this.budget.places;
    this.wasShort ||= !fits;
    return fits;
  }

  private relaxes(dot: Dot, { path, left, right }: Clash, parent: Node | undefined): boolean {
    const { workspace, broken } = this;
    const label = path.at(-1);
    if (parent === undefined || label === undefined) return this.charge();
    if (left !== broken && right !== broken && !this.charge()) return false;
    // A phrase stays what it is, or nothing could take it.
    if (label === this.grammar.names.category) workspace.set(parent, label, right);
    else {
      workspace.set(parent, label, broken);
      if (left < 0 && left !== broken) this.breakTwins(dot, path);
    }
    return true;
  }

  /** Atoms have no identity, so only the rule can tell which other paths had been bound together with this one. */
  private breakTwins({ rule, slot }: Dot, path: readonly Label[]): void {
    const { workspace } = this;
    const written = workspace.load(rule.dag);
    const variable = workspace.follow(written, [slot, ...path]);
    if (variable === undefined || variable < 0) return;
    const twins = new Map([[written, this.lastRoot]]);
    for (const [from, to] of twins) {
      for (const [label, value] of workspace.arcs(from)) {
        const own = value < 0 ? undefined : workspace.get(to, label);
        if (own === undefined) continue;
        if (value === variable && isFeature(label)) workspace.set(to, label, this.broken);
        else if (own >= 0 && !twins.has(value)) twins.set(value, own);
      }
    }
  }
}

/** Settling has already dismissed a negation or disjunction that it blames; a type that does not fit goes here. */
export function dropBlamed(workspace: Items["workspace"]): boolean {
  const { base, left } = workspace.clash as Clash;
  if (workspace.get(left, TYPE) !== undefined) workspace.remove(base, TYPE);
  return true;
}
