/** Applies affix rules to feature structures outside the chart, in a store of its own. */
import { freeze } from "../features/freeze.js";
import { Store, type Structure } from "../features/store.js";
import { unify } from "../features/unify.js";
import { Workspace } from "../features/workspace.js";
import type { Grammar } from "../grammar/grammar.js";
import { LateEntries } from "../grammar/late-entries.js";
import { ANY, type Category, categoriesMatch, categoryIn, MOTHER } from "../grammar/layout.js";
import type { Entry } from "../grammar/lexicon.js";
import type { Rule } from "../grammar/rule.js";
import { RuleApplier } from "../grammar/rule-applier.js";
import { PairTable } from "../support/pair-table.js";
import { type Form, formsAfter } from "./forms.js";

/** An entry, or what affix rules have made of one. */
export interface Inflected {
  readonly dag: Structure;
  readonly category: Category;
}

/** An entry, and how much of a word it spells. */
export interface Stem {
  readonly entry: Entry;
  readonly form: Form;
}

const YES = 1;
const NO = -1;
/** A search for an analysis that takes more tries is left to the chart, which has limits and can name the rule. */
const MAX_TRIES = 500;

export class Inflector {
  readonly workspace: Workspace;
  readonly lateEntries: LateEntries;
  /** The `+0` rules. */
  readonly zeroRules: readonly Rule[];
  private readonly applier: RuleApplier;
  private readonly feedings = new PairTable();
  private readonly precedences = new PairTable();

  /** Without `checksFeatures`, rules are chained by their categories alone. */
  constructor(
    private readonly grammar: Grammar,
    private readonly checksFeatures = true,
  ) {
    this.workspace = new Workspace(new Store(grammar.store), grammar.logic);
    this.applier = new RuleApplier(this.workspace, grammar);
    this.lateEntries = new LateEntries(this.workspace, grammar);
    this.zeroRules = grammar.affixRules.filter(({ affix }) => !affix?.spelling);
  }

  /** What an affix rule makes of a daughter: nothing at a clash, and several where a disjunction is split. */
  apply(rule: Rule, { dag, category }: Inflected): Inflected[] {
    const { workspace, applier, grammar } = this;
    const [dot] = rule.dots;
    const results: Inflected[] = [];
    if (!categoriesMatch(dot.category, category, grammar.lexicon)) return results;
    if (!this.checksFeatures) return [{ dag: rule.dag, category: rule.category }];
    workspace.reset();
    const root = workspace.load(rule.dag);
    if (!applier.consume(root, dot, workspace.load(dag), category !== ANY)) return results;
    applier.take(root, dot.steps[0], () => {
      const made = freeze(workspace, root);
      results.push({ dag: made, category: categoryIn(workspace.store, made, MOTHER, grammar.names.category) });
      return false;
    });
    return results;
  }

  /** False only if affix rules cannot make the whole word from any of the stems. */
  mayComplete(stems: readonly Stem[]): boolean {
    if (stems.some(({ form }) => form.isWhole)) return true;
    const unvisited = stems.map(({ entry, form }) => ({ ...entry, dag: this.lateEntries.dagOf(entry), form }));
    const agenda: (Inflected & { form: Form })[] = unvisited;
    const seen = new Map<Form, Set<Structure>>();
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const daughter = agenda.pop();
      if (!daughter) return false;
      const dags = seen.get(daughter.form) ?? new Set();
      if (dags.has(daughter.dag)) continue;
      seen.set(daughter.form, dags.add(daughter.dag));
      for (const rule of [...this.zeroRules, ...daughter.form.next.keys()]) {
        for (const result of this.apply(rule, daughter)) {
          for (const form of formsAfter(daughter.form, rule)) {
            if (form.isWhole) return true;
            agenda.push({ ...result, form });
          }
        }
      }
    }
    return true;
  }

  /** False only if what `inner` makes can never be the daughter of `outer`, even through `+0` rules. */
  mayPrecede(inner: Rule, outer: Rule): boolean {
    if (this.precedences.get(inner.id, outer.id) === 0) {
      const reached = new Set([inner]);
      let answer = NO;
      for (const rule of reached) {
        if (this.mayFeed(rule, outer)) {
          answer = YES;
          break;
        }
        for (const zero of this.zeroRules) if (!reached.has(zero) && this.mayFeed(rule, zero)) reached.add(zero);
      }
      this.precedences.set(inner.id, outer.id, answer);
    }
    return this.precedences.get(inner.id, outer.id) === YES;
  }

  /** False only if what `inner` makes can never be the daughter of `outer` directly. */
  mayFeed(inner: Rule, outer: Rule): boolean {
    if (this.feedings.get(inner.id, outer.id) === 0)
      this.feedings.set(inner.id, outer.id, this.motherFits(inner, outer) ? YES : NO);
    return this.feedings.get(inner.id, outer.id) === YES;
  }

  private motherFits(inner: Rule, { dag, dots: [dot] }: Rule): boolean {
    const { workspace } = this;
    if (!categoriesMatch(dot.category, inner.category, this.grammar.lexicon)) return false;
    // An operation may overwrite what the rule's equations say of its mother.
    if (!this.checksFeatures || inner.operations.length > 0) return true;
    workspace.reset();
    const mother = workspace.get(workspace.load(inner.dag), MOTHER);
    const slot = workspace.get(workspace.load(dag), dot.slot);
    return mother === undefined || slot === undefined || unify(workspace, slot, mother);
  }
}
