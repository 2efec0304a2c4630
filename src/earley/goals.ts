/**
 * Prediction with a restrictor (Shieber 1985). A goal is a category and the values that the slot has at the restrictor's
 * paths. There are finitely many, so prediction ends on every grammar. A goal only filters which rules are started: a
 * started rule has its own DAG and nothing from above, so prediction never changes a result.
 */
import { ANY, type Category, MOTHER } from "../grammar/layout.js";
import type { Rule, Step } from "../grammar/rule.js";
import type { Feeding } from "./feeding.js";
import type { Item, Items } from "./items.js";
import { clashes, type Mask } from "./signatures.js";

/** One way for a rule to start. */
export class Opening {
  /** The last column, numbered across sentences, in which it was started. */
  column = -1;
  items: readonly Item[] | undefined = undefined;
  /** The restrictor's fields that the mother hands to the first daughter. */
  passed: Mask | undefined = undefined;

  constructor(
    readonly step: Step,
    readonly target: number,
  ) {}
}

export class Goal {
  /** The last column, numbered across sentences, in which it was predicted. */
  column = -1;
  openings: readonly Opening[] | undefined = undefined;
  /** For each opening, what it asks of its first daughter. */
  subgoals: (Goal | undefined)[] = [];

  constructor(
    readonly category: Category,
    readonly values: Mask,
  ) {}
}

export class Goals {
  private readonly goals = new Map<string | Category, Goal>();
  private readonly openingsByRule = new Map<Rule, Opening[]>();
  private readonly restrictor: Mask;

  constructor(
    private readonly items: Items,
    private readonly feeding: Feeding,
  ) {
    this.restrictor = items.signatures.restrictor.map((fields) => (items.techniques.restriction ? fields : 0));
  }

  goalOf(item: Item): Goal {
    item.goal ??= this.intern(
      item.category,
      this.restrictor.map((fields, word) => fields & item.signature[word]),
    );
    return item.goal;
  }

  /** The goal that every rule fits. */
  anything(): Goal {
    return this.intern(ANY, this.items.signatures.blank.slice(this.restrictor.length));
  }

  /** The ways of starting the rules whose mothers fit the goal, in file order. */
  openingsFor(goal: Goal): readonly Opening[] {
    if (!goal.openings) {
      const supplies = this.feeding.suppliesFor(goal.category, this.items.signatures.blank);
      const rules = supplies.flatMap(({ signature, rules }) => (clashes(goal.values, signature) ? [] : rules));
      if (supplies.length > 1) rules.sort((a, b) => a.id - b.id);
      goal.openings = rules.flatMap((rule) => this.openingsOf(rule));
      goal.subgoals = new Array(goal.openings.length).fill(undefined);
    }
    return goal.openings;
  }

  openingsOf(rule: Rule): readonly Opening[] {
    let openings = this.openingsByRule.get(rule);
    if (!openings) {
      openings = rule.starts.map((step) => new Opening(step, this.items.lookahead.targetOf(step)));
      this.openingsByRule.set(rule, openings);
    }
    return openings;
  }

  itemsOf(opening: Opening): readonly Item[] {
    opening.items ??= this.items.begin(opening.step);
    return opening.items;
  }

  /** What `item`, the unfinished item of the goal's nth opening, asks of its first daughter under that goal. */
  subgoalOf(goal: Goal, nth: number, item: Item): Goal {
    let subgoal = goal.subgoals[nth];
    if (subgoal) return subgoal;
    subgoal = this.goalOf(item);
    if (goal.values.some((bits) => bits !== 0)) {
      const passed = this.passedBy(this.openingsFor(goal)[nth], item);
      subgoal = this.intern(
        item.category,
        subgoal.values.map((bits, word) => bits | (goal.values[word] & passed[word])),
      );
    }
    goal.subgoals[nth] = subgoal;
    return subgoal;
  }

  private passedBy(opening: Opening, { dag, dot }: Item): Mask {
    if (!opening.passed) {
      const { signatures, store } = this.items;
      const { rule } = opening.step;
      const shared = signatures.sharedBy(store, dag, MOTHER, dot?.slot ?? MOTHER);
      const stable = rule.operations.length > 0 ? signatures.stableIn(rule) : shared;
      opening.passed = shared.map((fields, word) => fields & stable[word]);
    }
    return opening.passed;
  }

  private intern(category: Category, values: Mask): Goal {
    const key = values.some((bits) => bits !== 0) ? `${category} ${values}` : category;
    let goal = this.goals.get(key);
    if (!goal) {
      goal = new Goal(category, values);
      this.goals.set(key, goal);
    }
    return goal;
  }
}
