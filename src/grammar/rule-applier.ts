import { hardenDefaults } from "../features/defaults.js";
import { generalize } from "../features/generalize.js";
import { DEFAULT, type Label } from "../features/labels.js";
import { nodesTested, satisfies } from "../features/predicate.js";
import { priorityUnion } from "../features/priority-union.js";
import { cellsWith } from "../features/reach.js";
import { settle, splitDisjunctions } from "../features/settle.js";
import { atomOf, hasFeatures } from "../features/special-arcs.js";
import type { Structure } from "../features/store.js";
import { evaluateExpressions } from "../features/terms/nodes.js";
import { unify } from "../features/unify.js";
import type { Node, Workspace } from "../features/workspace.js";
import {
  carryHosts,
  carryTests,
  conditionHosts,
  inheritDelayedConstraints,
  type PendingTest,
  pendingTestsOf,
} from "./delayed-constraints.js";
import type { Grammar } from "./grammar.js";
import { ANY, MOTHER } from "./layout.js";
import type { CompiledOperation, Dot, Rule, Step } from "./rule.js";

/**
 * What it means to use a rule, one daughter at a time, on the cells of a workspace. The chart does this on stored DAGs
 * and stores the result; a tree does it for all its rules in one generation, so that values flow down as well as up.
 */
export class RuleApplier {
  /** Leaves consumed daughters in the DAG until the rule is complete, as the textbook does. */
  keepsDaughters = false;
  /** Called when a logical test fails; returns true to go on as if it had held. Other failures set `workspace.clash`. */
  onFailedTest: (failed: PendingTest) => boolean = () => false;
  /** Called when a type, negation or disjunction fails; returns true if it has repaired the structure, to try again. */
  onUnsettled: () => boolean = () => false;
  /** Whether a daughter can pass on delayed constraints, even to a rule that does not constrain it. */
  readonly hasDelayedConstraints: boolean;

  /** The rule and place that `keepsArc` is asked about; a closure for each step would cost more than the step. */
  private keptUntil: readonly number[] = [];
  private place = 0;
  private readonly keepsArc = (arc: Label): boolean => arc <= MOTHER || this.keptUntil[arc - MOTHER] >= this.place;

  constructor(
    readonly workspace: Workspace,
    private readonly grammar: Grammar,
  ) {
    this.hasDelayedConstraints = grammar.tests.length > 0 || grammar.logic.hasConditions;
  }

  /** Unifies a finished constituent with the slot after the dot. The categories are taken to agree, if it has one. */
  consume(root: Node, dot: Dot, daughter: Node, hasCategory: boolean): boolean {
    const { workspace } = this;
    if (this.hasDelayedConstraints) inheritDelayedConstraints(workspace, root, daughter);
    const found = workspace.get(daughter, MOTHER);
    if (found === undefined) return true;
    const slot = workspace.get(root, dot.slot);
    if (slot !== undefined) return unify(workspace, slot, found);
    if (this.keepsDaughters) workspace.set(root, dot.slot, found);
    if (hasCategory || dot.category === ANY) return true;
    // The daughter is attached to the root, so that `settle` checks it.
    workspace.set(root, dot.slot, found);
    return unify(workspace, workspace.cellWithArc(this.grammar.names.category, dot.category), found);
  }

  /**
   * Moves the dot, and calls `accept` with `root` as the new state's DAG: not at all if a constraint fails, and more
   * than once if a disjunction has to be split. Returns true as soon as `accept` does, leaving that outcome in place.
   */
  take(root: Node, step: Step, accept: () => boolean): boolean {
    const { workspace } = this;
    const { rule, next, additions } = step;
    for (let index = 0; index < additions.length; index++) {
      const { dag, requires, isLaterReading } = additions[index];
      if (this.arePresent(root, requires) ? !unify(workspace, root, workspace.load(dag)) : isLaterReading) return false;
    }
    if (!this.settles(root)) return false;
    if (next) {
      if (!this.keepsDaughters) this.dropDaughters(root, rule, next.place);
      return accept();
    }
    return this.mayBeSplit(step) ? this.completeEach(root, rule, accept) : this.complete(root, rule) && accept();
  }

  /** Whether the step can have several outcomes. */
  mayBeSplit({ rule, next }: Step): boolean {
    const { logic, tests } = this.grammar;
    return !next && logic.hasConditions && (rule.operations.length > 0 || rule.hasDefaults || tests.length > 0);
  }

  private completeEach(root: Node, rule: Rule, accept: () => boolean): boolean {
    const read = (): (Node | undefined)[] => this.nodesRead(root, rule);
    return splitDisjunctions(this.workspace, root, read, () => this.complete(root, rule) && accept());
  }

  private settles(root: Node): boolean {
    while (!settle(this.workspace, root)) if (!this.onUnsettled()) return false;
    return true;
  }

  private complete(root: Node, rule: Rule): boolean {
    const { workspace, grammar } = this;
    if (rule.oneOf.length > 0 && !this.takesOne(root, rule)) return false;
    if (rule.hasDefaults) {
      hardenDefaults(workspace, root);
      if (!this.settles(root)) return false;
    }
    if (grammar.logic.hasExpressions) evaluateExpressions(workspace, root);
    if (rule.operations.length > 0 || grammar.tests.length > 0) {
      const pending = pendingTestsOf(workspace, root, grammar.tests);
      for (const operation of rule.operations) {
        if (this.arePresent(root, operation.requires) && !this.operate(root, operation, pending)) return false;
      }
      const decided = pending.length > 0 ? carryTests(workspace, root, pending, rule.isTop) : pending;
      if (!decided.every((test) => this.passes(root, test))) return false;
    }
    this.dropDaughters(root, rule, Number.POSITIVE_INFINITY);
    return true;
  }

  /** If none fits, the first is tried once more, so that its clash is the one to be seen or relaxed. */
  private takesOne(root: Node, { oneOf }: Rule): boolean {
    const { workspace } = this;
    const fits = (dag: Structure): boolean => unify(workspace, workspace.load(dag), root);
    return oneOf.some((dag) => workspace.keepIf(() => fits(dag))) || fits(oneOf[0]);
  }

  private operate(root: Node, operation: CompiledOperation, pending: PendingTest[]): boolean {
    const { workspace } = this;
    const { path } = operation;
    switch (operation.kind) {
      case "priority-union": {
        const source = operation.from ? workspace.follow(root, operation.from) : workspace.load(operation.value);
        if (path.length === 1 && path[0] === MOTHER) this.overlayMother(root, source);
        else priorityUnion(workspace, root, path, source);
        return this.settles(root);
      }
      case "generalization": {
        const values = operation.of.map((source) => workspace.follow(root, source) ?? workspace.emptyCell());
        const wrapped = path.reduceRight(
          (value, label) => workspace.cellWithArc(label, value),
          generalize(workspace, values),
        );
        return unify(workspace, root, wrapped) && this.settles(root);
      }
      case "test": {
        const check = { test: operation.test, host: workspace.get(root, path[0]) as Node };
        if (this.holds(root, check)) {
          if (path[0] === MOTHER) pending.push(check);
          return true;
        }
        return this.onFailedTest(check);
      }
    }
  }

  /** A priority union on the whole mother overwrites its features, but keeps its category. */
  private overlayMother(root: Node, source: Node | undefined): void {
    const { workspace, grammar } = this;
    const label = grammar.names.category;
    const category = workspace.follow(root, [MOTHER, label]);
    const hasCategory = category !== undefined && atomOf(workspace, category) !== undefined;
    if (hasCategory && (source === undefined || !hasFeatures(workspace, source))) return;
    priorityUnion(workspace, root, [MOTHER], source);
    if (hasCategory) workspace.set(workspace.get(root, MOTHER) as Node, label, category);
  }

  private passes(root: Node, check: PendingTest): boolean {
    return this.holds(root, check) || this.onFailedTest(check);
  }

  private holds(root: Node, { test, host }: PendingTest): boolean {
    const value = this.workspace.follow(host, test.path);
    return value === undefined || satisfies(this.workspace, root, value, test.predicate);
  }

  /** The nodes whose values decide what completing the rule does. */
  private nodesRead(root: Node, rule: Rule): (Node | undefined)[] {
    const { workspace } = this;
    const readByTest = ({ test, host }: PendingTest): (Node | undefined)[] =>
      nodesTested(workspace, workspace.follow(host, test.path), test.predicate);
    const tests = pendingTestsOf(workspace, root, this.grammar.tests);
    // Another operation can move any part of a value to where a test looks, but then it reads that part itself.
    const paths = rule.operations.flatMap((operation) => {
      if (operation.kind === "test") {
        const host = workspace.get(root, operation.path[0]);
        if (host !== undefined) tests.push({ test: operation.test, host });
        return [];
      }
      if (operation.kind === "generalization") return [operation.path, ...operation.of];
      return operation.kind === "priority-union" && operation.from
        ? [operation.path, operation.from]
        : [operation.path];
    });
    return [
      ...paths.map((path) => workspace.follow(root, path)),
      ...tests.flatMap(readByTest),
      ...(rule.hasDefaults ? cellsWith(workspace, root, DEFAULT) : []),
    ];
  }

  private arePresent(root: Node, arcs: readonly Label[]): boolean {
    for (let index = 0; index < arcs.length; index++)
      if (this.workspace.get(root, arcs[index]) === undefined) return false;
    return true;
  }

  private dropDaughters(root: Node, rule: Rule, place: number): void {
    const { workspace } = this;
    const hosts = workspace.logic.hasConditions ? conditionHosts(workspace, root) : undefined;
    this.keptUntil = rule.keptUntil;
    this.place = place;
    workspace.retain(root, this.keepsArc);
    if (hosts) carryHosts(workspace, root, hosts);
  }
}
