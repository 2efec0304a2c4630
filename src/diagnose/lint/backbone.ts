/** The context-free backbone: the categories alone. Whatever cannot be done here cannot be done with features either. */
import { isTag } from "../../features/store.js";
import type { Grammar } from "../../grammar/grammar.js";
import { ANY, type Category, MOTHER } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Dot, Rule, Step } from "../../grammar/rule.js";
import { groupedBy } from "../../support/groups.js";

export class Backbone {
  /** Under `ANY` are the rules that could build any category, but not those that only pass on a daughter's. */
  readonly rules: ReadonlyMap<Category, Rule[]>;
  readonly entries: ReadonlyMap<Category, Entry[]>;
  readonly slots: ReadonlyMap<Category, Dot[]>;
  /** Rules like `X -> X_1 Conj X_2`, which build whatever category they are given. */
  private readonly passers: ReadonlySet<Rule>;

  constructor(
    private readonly grammar: Grammar,
    entries: readonly Entry[],
  ) {
    const { rules, dots } = grammar;
    const isPasser = (rule: Rule): boolean =>
      rule.category === ANY &&
      rule.operations.every(({ kind }) => kind === "test") &&
      !canFinish(rule, (dot) => !this.passesOn(dot));
    this.passers = new Set(rules.filter(isPasser));
    const byCategory = <Member extends { category: Category }>(members: readonly Member[]): Map<Category, Member[]> =>
      groupedBy(members, ({ category }) => category);
    this.rules = byCategory(rules.filter((rule) => !this.passers.has(rule)));
    this.entries = byCategory(entries);
    this.slots = byCategory(dots.filter((dot) => !this.passers.has(dot.rule) || !this.passesOn(dot)));
  }

  /** Whether a rule or a word could be of any category at all. */
  get suppliesAny(): boolean {
    return this.rules.has(ANY) || this.entries.has(ANY);
  }

  isDefined(category: Category): boolean {
    return category === ANY || this.suppliesAny || this.rules.has(category) || this.entries.has(category);
  }

  /** The categories that phrases of these can hold, themselves included. It has `ANY` if they could hold any. */
  reachedFrom(roots: readonly Category[]): Set<Category> {
    const reached = new Set(roots);
    const enter = (rules: Iterable<Rule>): void => {
      for (const rule of rules) {
        for (const dot of rule.dots) if (!this.passers.has(rule) || !this.passesOn(dot)) reached.add(dot.category);
      }
    };
    enter([...this.passers, ...(this.rules.get(ANY) ?? [])]);
    for (const category of reached) enter(this.rules.get(category) ?? []);
    return reached;
  }

  /** The categories of rules that can never be finished, even if each undefined category had a word. */
  unproductive(): Set<Category> {
    if (this.suppliesAny) return new Set();
    const stuck = new Set([...this.rules.keys()].filter((category) => !this.entries.has(category)));
    const unchecked = new Set([...this.rules.values()].flat());
    for (const rule of unchecked) {
      // A rule that is added again after this is visited again.
      unchecked.delete(rule);
      if (!stuck.has(rule.category) || !canFinish(rule, ({ category }) => !stuck.has(category))) continue;
      stuck.delete(rule.category);
      for (const dot of this.slots.get(rule.category) ?? []) unchecked.add(dot.rule);
    }
    return stuck;
  }

  /** Whether the slot's category is open and is shared with the mother's. */
  private passesOn({ sketch, slot, category }: Dot): boolean {
    const { store, names } = this.grammar;
    const [mother, daughter] = [MOTHER, slot].map((arc) => store.child(sketch, store.rootOf(sketch), arc));
    const [own, given] = [mother, daughter].map((node) => store.child(sketch, node, names.category));
    const isShared = (a: number | undefined, b: number | undefined): boolean => a !== undefined && a === b && isTag(a);
    return category === ANY && (isShared(mother, daughter) || isShared(own, given));
  }
}

/** Whether some expansion of the rule has only slots that are allowed. */
export function canFinish({ starts, dots }: Rule, isAllowed: (dot: Dot) => boolean): boolean {
  const finishes: boolean[] = new Array(dots.length);
  const leadsToEnd = ({ next }: Step): boolean => !next || finishes[next.place];
  for (const dot of dots.toReversed()) finishes[dot.place] = dot.steps.some(leadsToEnd) && isAllowed(dot);
  return starts.some(leadsToEnd);
}
