/**
 * Prediction with a restrictor (Shieber 1985). A goal is a category and the values that the slot has at the restrictor's
 * paths. There are finitely many, so prediction ends on every grammar. A goal only filters which rules are started: a
 * started rule has its own DAG and nothing from above, so prediction never changes a result.
 */
import { ANY, type Category, MOTHER } from "../../grammar/layout.js";
import type { Rule, Step } from "../../grammar/rule.js";
import { PairTable } from "../../support/pair-table.js";
import type { Item, Items } from "../items.js";
import { mergedSteps } from "../prefixes.js";
import { clashes, type Mask } from "./quick-check.js";
import type { RuleFilter } from "./rule-filter.js";

/** One way for a rule to start. */
export class Opening {
  /** The last column, numbered across sentences, in which it was started. */
  column = -1;
  /** Filled in by `waiterOf`. */
  waiter: Item | undefined = undefined;
  items: readonly Item[] | undefined = undefined;
  /** Its rule, if that is an affix rule that adds letters. */
  readonly speller: Rule | undefined;
  /** The restrictor's fields that the mother hands to the first daughter. */
  passed: Mask | undefined = undefined;

  constructor(
    /** Its index in `Goals.openings`. */
    readonly id: number,
    readonly step: Step,
    readonly target: number,
  ) {
    this.speller = step.rule.affix?.spelling && step.rule;
  }
}

/** The ways of starting the rules whose mothers fit a goal, in file order. */
interface Expansion {
  readonly openings: readonly Opening[];
  /** The lookahead target of each opening, copied here because the lookahead rejects most of them. */
  readonly targets: readonly number[];
  /** What each asks of its first daughter, once known; null if it has none. */
  readonly subgoals: (Goal | null | undefined)[];
}

const targetOf = ({ target }: Opening): number => target;

export class Goal {
  /** The last column, numbered across sentences, in which it was predicted. */
  column = -1;
  expansion: Expansion | undefined = undefined;

  constructor(
    readonly id: number,
    readonly category: Category,
    readonly values: Mask,
  ) {}
}

export class Goals {
  readonly openings: Opening[] = [];
  private readonly byId: Goal[] = [];
  /** Gives a goal its key in `goals`, from its category and then each integer of its values. */
  private readonly keys = new PairTable();
  private readonly goals = new Map<number, Goal>();
  private readonly openingsByRule = new Map<Rule, Opening[]>();
  /** Empty if only the category goes down. */
  private readonly restrictor: Mask;
  /** The values of the goal that is being looked up. */
  private readonly draft: number[];

  constructor(
    private readonly items: Items,
    private readonly ruleFilter: RuleFilter,
    /** Only for a context-free grammar, in which each rule fits one goal. */
    private readonly mergesPrefixes: boolean,
  ) {
    const { restrictor } = items.quickCheck;
    this.restrictor = items.techniques.restriction && restrictor.some((fields) => fields !== 0) ? restrictor : [];
    this.draft = this.restrictor.slice();
  }

  goalOf(item: Item): Goal {
    if (item.goalId < 0) {
      const { restrictor, draft } = this;
      for (let word = 0; word < restrictor.length; word++) draft[word] = restrictor[word] & item.vector[word];
      item.goalId = this.intern(item.category).id;
    }
    return this.byId[item.goalId];
  }

  /** The goal that every rule fits. */
  anything(): Goal {
    this.draft.fill(0);
    return this.intern(ANY);
  }

  expansionOf(goal: Goal): Expansion {
    goal.expansion ??= this.expand(goal);
    return goal.expansion;
  }

  openingsOf(rule: Rule): readonly Opening[] {
    let openings = this.openingsByRule.get(rule);
    if (!openings) {
      openings = rule.starts.map((step) => this.open(step));
      this.openingsByRule.set(rule, openings);
    }
    return openings;
  }

  itemsOf(opening: Opening): readonly Item[] {
    if (!opening.items) {
      const { items } = this;
      const { step } = opening;
      const begun = items.begin(step);
      opening.items = items.restrictor ? begun.map((item) => items.restricted(item)) : begun;
    }
    return opening.items;
  }

  /** The item that waits for the rule's first daughter. An opening that leads to a dot has at most one item. */
  waiterOf(opening: Opening): Item | undefined {
    if (opening.step.next) opening.waiter = this.itemsOf(opening).at(0);
    return opening.waiter;
  }

  /** What the goal's nth opening asks of its first daughter under that goal. */
  subgoalOf(goal: Goal, nth: number): Goal | null {
    const { openings, subgoals } = this.expansionOf(goal);
    if (subgoals[nth] === undefined) subgoals[nth] = this.handedDown(goal, openings[nth]);
    return subgoals[nth];
  }

  private open(step: Step): Opening {
    const opening = new Opening(this.openings.length, step, this.items.lookahead.targetOf(step));
    this.openings.push(opening);
    return opening;
  }

  private expand(goal: Goal): Expansion {
    const supplies = this.ruleFilter.suppliesFor(goal.category, this.items.quickCheck.blank);
    const rules: Rule[] = [];
    for (const supply of supplies)
      if (goal.values.length === 0 || !clashes(goal.values, supply.vector))
        for (const rule of supply.rules) rules.push(rule);
    if (supplies.length > 1) rules.sort((a, b) => a.id - b.id);
    const openings: Opening[] = [];
    if (this.mergesPrefixes) for (const step of mergedSteps(rules, 0, this.ruleFilter)) openings.push(this.open(step));
    else for (const rule of rules) for (const opening of this.openingsOf(rule)) openings.push(opening);
    const targets = openings.map(targetOf);
    // The copy has no spare room, which counts where there are thousands of goals.
    return { openings: openings.slice(), targets, subgoals: new Array(openings.length).fill(undefined) };
  }

  private handedDown({ values }: Goal, opening: Opening): Goal | null {
    const item = this.itemsOf(opening).at(0);
    if (!item?.dot) return null;
    const own = this.goalOf(item);
    if (values.length === 0 || values.every((bits) => bits === 0)) return own;
    const passed = this.passedBy(opening, item);
    for (let word = 0; word < values.length; word++)
      this.draft[word] = own.values[word] | (values[word] & passed[word]);
    return this.intern(item.category);
  }

  private passedBy(opening: Opening, { dag, dot }: Item): Mask {
    if (!opening.passed) {
      const { quickCheck, store } = this.items;
      const { rule } = opening.step;
      const shared = quickCheck.sharedBy(store, dag, MOTHER, dot?.slot ?? MOTHER);
      const stable = rule.operations.length > 0 ? quickCheck.stableIn(rule) : shared;
      opening.passed = shared.map((fields, word) => fields & stable[word]);
    }
    return opening.passed;
  }

  /** The goal with this category and the values in `draft`. */
  private intern(category: Category): Goal {
    const { draft } = this;
    let key = category;
    for (let word = 0; word < draft.length; word++) key = this.keys.numberOf(key, draft[word]);
    let goal = this.goals.get(key);
    if (!goal) {
      goal = new Goal(this.byId.length, category, draft.slice());
      this.byId.push(goal);
      this.goals.set(key, goal);
    }
    return goal;
  }
}
