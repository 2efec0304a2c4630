/**
 * The search is bounded by the work that it does, so that its answer does not depend on the machine's load. Its parsers
 * start each question with nothing remembered, so the work does not depend on earlier questions either.
 */
import { type Item, Items } from "../../earley/items.js";
import { type ParseOptions, type ParseResult, Parser } from "../../earley/parser.js";
import { ALL_TECHNIQUES, type Techniques } from "../../earley/techniques.js";
import type { Grammar } from "../../grammar/grammar.js";
import { LimitReached } from "../../support/limits.js";
import type { Sentence } from "../../words/sentence.js";

/** What each step costs, in units of roughly 10 ns. `cell` is for each node that a unification or comparison reaches. */
export const WORK = { quickCheck: 3, derivation: 25, unification: 100, cell: 14, rulePerColumn: 3, object: 60 };
/** The work of an ordinary search: about a second. */
const USUAL_WORK = 60_000_000;

export class Budget {
  spent = 0;
  private readonly total: number;
  private readonly deadline: number;
  private ceiling: number;

  /** `effort` is a multiple of the usual work. `seconds` is only a cap. */
  constructor(effort: number, seconds: number) {
    this.total = this.ceiling = effort * USUAL_WORK;
    this.deadline = Date.now() + seconds * 1000;
  }

  get secondsLeft(): number {
    return (this.deadline - Date.now()) / 1000;
  }

  get left(): number {
    return Math.max(0, this.total - this.spent);
  }

  get isSpent(): boolean {
    return this.spent > this.total || this.secondsLeft <= 0;
  }

  /** Lets the next task use this share of the work that is left. */
  allow(share: number): void {
    this.ceiling = this.spent + this.left * share;
  }

  spend(work: number): void {
    this.spent += work;
    if (this.spent > this.ceiling) throw new LimitReached("maxStates");
  }
}

export class MeteredItems extends Items {
  budget = new Budget(0, 0);

  override failsQuickCheck(waiting: Item, finished: Item): boolean {
    this.budget.spend(WORK.quickCheck);
    return super.failsQuickCheck(waiting, finished);
  }

  override unifyStates(waiting: Item, nth: number, finished: Item): readonly Item[] {
    this.budget.spend(WORK.derivation);
    return super.unifyStates(waiting, nth, finished);
  }

  override unifyAfresh(waiting: Item, nth: number, finished: Item): readonly Item[] {
    const results = super.unifyAfresh(waiting, nth, finished);
    this.budget.spend(WORK.unification + WORK.cell * this.workspace.cellCount);
    return results;
  }

  override subsumes(general: Item, specific: Item): boolean {
    this.workspace.reset();
    const answer = super.subsumes(general, specific);
    this.budget.spend(WORK.derivation + WORK.cell * this.workspace.cellCount);
    return answer;
  }
}

/** A parser that stops, as at any limit, when its budget is spent. */
export class MeteredParser extends Parser {
  private budget = new Budget(0, 0);

  constructor(
    grammar: Grammar,
    private readonly ownTechniques: Techniques = ALL_TECHNIQUES,
  ) {
    super(grammar, ownTechniques);
  }

  override get items(): MeteredItems {
    return super.items as MeteredItems;
  }

  override newItems(): Items {
    const items = this.emptyItems();
    items.budget = this.budget;
    return items;
  }

  /** Throws if the chart could not be finished, so that nothing can be read from an unfinished one. */
  parseWithin(budget: Budget, sentence: Sentence, options: ParseOptions = {}): ParseResult {
    if (budget !== this.budget) this.forget();
    this.budget = budget;
    if (budget.secondsLeft <= 0) throw new LimitReached("timeout");
    budget.spend(WORK.rulePerColumn * this.grammar.rules.length * sentence.matches.length);
    const result = this.parse(sentence, { ...options, timeout: budget.secondsLeft });
    if (result.stopped) throw result.stopped;
    return result;
  }

  protected emptyItems(): MeteredItems {
    // Drafts are unified past the meter.
    const techniques = { ...this.ownTechniques, drafts: false };
    return new MeteredItems(this.grammar, this.quickCheck, this.lookahead, techniques);
  }
}
