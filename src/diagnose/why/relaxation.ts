/** Relaxation: the parser, with a unifier that may overlook a few violations. Each state counts its own. */

import { filtersOf } from "../../earley/filters/filters.js";
import { clashCount, type QuickCheck } from "../../earley/filters/quick-check.js";
import type { Item } from "../../earley/items.js";
import type { Derivation } from "../../earley/state.js";
import { ALL_TECHNIQUES, type Techniques } from "../../earley/techniques.js";
import { isFeature, type Label, TYPE } from "../../features/labels.js";
import type { Structure } from "../../features/store.js";
import type { Atom } from "../../features/symbols.js";
import type { Clash, Node, Workspace } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { Category } from "../../grammar/layout.js";
import type { Dot } from "../../grammar/rule.js";
import { MeteredItems, MeteredParser, WORK } from "./budget.js";

/** The number of violated constraints, and the number of steps (places) in which they were violated. */
export interface Cost {
  readonly violations: number;
  readonly places: number;
}

const FREE: Cost = { violations: 0, places: 0 };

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

export class RelaxedParser extends MeteredParser {
  private readonly fullQuickCheck: QuickCheck;
  private allowed: Cost = FREE;

  constructor(grammar: Grammar) {
    super(grammar, BY_CATEGORY);
    this.fullQuickCheck = filtersOf(grammar).quickCheck;
  }

  override get items(): RelaxedItems {
    return super.items as RelaxedItems;
  }

  /** What the next parses may overlook. What was remembered held only for the old allowance. */
  allow(allowed: Cost): void {
    this.allowed = allowed;
    this.forget();
  }

  protected override emptyItems(): MeteredItems {
    const items = new RelaxedItems(this.grammar, this.fullQuickCheck, this.lookahead, BY_CATEGORY);
    items.allowed = this.allowed;
    return items;
  }
}

export class RelaxedItems extends MeteredItems {
  allowed: Cost = FREE;
  private readonly costs: (Cost | undefined)[] = [];
  private readonly broken = brokenValue(this.workspace);
  /** In the step under way. */
  private violations = 0;
  private places = 0;
  private failsHere = false;

  costOf(item: Item): Cost {
    return this.costs[item.formless.id] ?? FREE;
  }

  /** The violations that a derivation adds to those of its parts. */
  violationsBy({ item, waiting, finished }: Derivation): number {
    if (!waiting || !finished || item === this.accepted) return 0;
    return this.costOf(item).violations - this.costOf(waiting.item).violations - this.costOf(finished.item).violations;
  }

  override failsQuickCheck(waiting: Item, finished: Item): boolean {
    this.budget.spend(WORK.quickCheck);
    if (waiting.dot?.rule.affix) return clashCount(waiting.vector, finished.vector) > 0;
    const a = this.costOf(waiting);
    const b = this.costOf(finished);
    const places = a.places + b.places;
    const spare = places < this.allowed.places ? this.allowed.violations - a.violations - b.violations : 0;
    const isOver = places > this.allowed.places || a.violations + b.violations > this.allowed.violations;
    return isOver || clashCount(waiting.vector, finished.vector) > spare;
  }

  override unifyAfresh(waiting: Item, nth: number, finished: Item): readonly Item[] {
    // Nothing is overlooked inside a word: it has the analyses that it would have if its forms were listed.
    if (waiting.dot?.rule.affix) return super.unifyAfresh(waiting, nth, finished);
    const { workspace, applier } = this;
    this.violations = this.costOf(waiting).violations + this.costOf(finished).violations;
    this.places = this.costOf(waiting).places + this.costOf(finished).places;
    this.failsHere = false;
    workspace.failureHandler = { relaxes: (clash, parent) => this.relaxes(waiting.dot as Dot, clash, parent) };
    applier.onFailedTest = () => this.charge();
    applier.onUnsettled = () => this.charge() && dropBlamed(workspace);
    const results = super.unifyAfresh(waiting, nth, finished);
    workspace.failureHandler = undefined;
    applier.onFailedTest = applier.onUnsettled = () => false;
    this.violations = this.places = 0;
    return results;
  }

  protected override itemFrom(dot: Dot | undefined, root: Node): Item {
    const { violations, places, workspace } = this;
    // The cost is written on the root, where it keeps states of different cost apart and no constraint can see it.
    if (violations > 0)
      workspace.set(root, this.grammar.names.category, workspace.symbols.atom(`${violations} ${places}`));
    const item = super.itemFrom(dot, root);
    while (this.costs.length <= item.id) this.costs.push(undefined);
    if (violations > 0) this.costs[item.id] = { violations, places };
    return item;
  }

  /** The category that a head asks of an `X` is a constraint like any other, and may be the one that is broken. */
  protected override categoryOf(dot: Dot | undefined, dag: Structure): Category {
    return dot ? dot.category : super.categoryOf(dot, dag);
  }

  private charge(): boolean {
    if (!this.failsHere) this.places++;
    this.failsHere = true;
    return ++this.violations <= this.allowed.violations && this.places <= this.allowed.places;
  }

  private relaxes(dot: Dot, { path, left, right }: Clash, parent: Node | undefined): boolean {
    const { workspace, broken } = this;
    const label = path.at(-1);
    if (parent === undefined || label === undefined) return this.charge();
    if (left !== broken && right !== broken && !this.charge()) return false;
    // The category keeps the daughter's value: with a broken category, no slot would match the phrase.
    if (label === this.grammar.names.category) workspace.set(parent, label, right);
    else {
      workspace.set(parent, label, broken);
      if (left < 0 && left !== broken) this.breakCoreferences(dot, path);
    }
    return true;
  }

  /** Breaks the paths that share this value. Atoms have no identity, so only the rule as written shows which they are. */
  private breakCoreferences({ rule, slot }: Dot, path: readonly Label[]): void {
    const { workspace } = this;
    const written = workspace.load(rule.dag);
    const variable = workspace.follow(written, [slot, ...path]);
    if (variable === undefined || variable < 0) return;
    const counterparts = new Map([[written, this.lastRoot]]);
    for (const [from, to] of counterparts) {
      for (const [label, value] of workspace.arcs(from)) {
        const own = value < 0 ? undefined : workspace.get(to, label);
        if (own === undefined) continue;
        if (value === variable && isFeature(label)) workspace.set(to, label, this.broken);
        else if (own >= 0 && !counterparts.has(value)) counterparts.set(value, own);
      }
    }
  }
}

/** Removes a type that does not fit, so that settling can go on. `settle` drops failed conditions itself. */
export function dropBlamed(workspace: Workspace): boolean {
  const { base, left } = workspace.clash as Clash;
  if (workspace.get(left, TYPE) !== undefined) workspace.remove(base, TYPE);
  return true;
}

/**
 * Takes the place of two values that clashed, and unifies with everything. One violation then counts once, however far
 * the value travels. It is a term, since the quick check and the printers need nothing new for one.
 */
export function brokenValue({ symbols }: Workspace): Atom {
  return symbols.keyedAtom("broken", () => ({
    kind: "expression",
    expression: { kind: "name", name: "_" },
    alphaKey: "broken value",
  }));
}
