import { freeze } from "../features/freeze.js";
import type { Label } from "../features/labels.js";
import type { Structure } from "../features/store.js";
import type { Constraint, Equation, RuleDeclaration, RuleSymbol } from "../notation/declarations.js";
import { pastLimit } from "../notation/messages/message.js";
import { equationsIn } from "../notation/traversal.js";
import type { Describer } from "./describer.js";
import { ANY, type Category, categoryIn, MOTHER } from "./layout.js";
import type { Lexicon } from "./lexicon.js";
import { OperationCompiler } from "./operations.js";
import { analyseRightSide, END, type Successors } from "./right-side.js";
import type { Addition, CompiledOperation, Dot, Rule, Step } from "./rule.js";
import { type Deferred, RuleReading } from "./rule-reading.js";
import { RuleSymbols } from "./rule-symbols.js";

const NONE: readonly never[] = [];

/** The parts of a rule that do not depend on the order of its symbols. */
type RuleCore = Omit<Rule, "id" | "starts" | "dots" | "twinKey">;

export class RuleCompiler {
  readonly operations: OperationCompiler;
  private readonly bareDags = new Map<string | undefined, Structure>();

  constructor(
    private readonly describer: Describer,
    private readonly lexicon: Lexicon,
  ) {
    this.operations = new OperationCompiler(describer);
  }

  /** The readings of a declaration, in the same order on every call. */
  compile(declaration: RuleDeclaration, isTop = false): Rule[] {
    if (this.isBare(declaration)) return [this.bareRule(declaration, isTop)];
    const { describer } = this;
    const symbols = new RuleSymbols(describer, declaration);
    const operations = this.operations.compile(symbols);
    const arcsOf = new Map(
      equationsIn(declaration.constraints).map((equation) => [equation, symbols.arcsOf(equation)]),
    );
    const expansions = expandChoices(declaration.constraints, describer.workspace.logic.limits.maxExpansions);
    if (!expansions) {
      describer.report(pastLimit("this rule", "maxExpansions", describer.workspace.logic.limits), declaration);
      return [];
    }
    const rules: Rule[] = [];
    for (const [index, expansion] of expansions.entries()) {
      const equations = expansion.filter((equation) => arcsOf.get(equation));
      const deferred: Deferred[] = [];
      const always = equations.filter((equation) => {
        const arcs = arcsOf.get(equation) ?? NONE;
        const optional = [...new Set(arcs)].filter((arc) => symbols.optional.has(arc));
        if (optional.length > 0) deferred.push({ equation, optional, arcs });
        return optional.length === 0;
      });
      // Alternatives that clash with the rest are ordinary; a rule with nothing left is a slip.
      const subject = index === expansions.length - 1 && rules.length === 0 ? "this rule" : undefined;
      const reading = new RuleReading(describer, symbols, equations, deferred, operations);
      const additions = reading.additions();
      for (const [number, { dag, hasDefaults }] of reading.dags(always, subject).entries()) {
        const core = { declaration, equations, reading: number, dag, operations, isTop };
        const category = mayChangeCategory(describer, operations)
          ? ANY
          : categoryIn(describer.workspace.store, dag, MOTHER, describer.names.category);
        const whole = { ...core, category, hasDefaults: hasDefaults || reading.addsDefaults };
        rules.push(this.link({ ...whole, keptUntil: reading.keptUntil() }, symbols, additions));
      }
    }
    return rules;
  }

  /** Large context-free grammars consist of these, and they need no DAG of their own. */
  private isBare({ mother, parts, constraints, operations }: RuleDeclaration): boolean {
    if (constraints.length > 0 || operations.length > 0 || mother.features || this.describer.slashUse.top) return false;
    return parts.every((part) => part.kind === "word" || (part.kind === "symbol" && !part.features));
  }

  private bareRule(declaration: RuleDeclaration, isTop: boolean): Rule {
    const { workspace, names } = this.describer;
    const { mother, parts } = declaration;
    const category = this.categoryOf(mother);
    let dag = this.bareDags.get(mother.category);
    if (dag === undefined) {
      const node = workspace.cellWith(category === ANY ? [] : [[names.category, category]]);
      dag = freeze(workspace, workspace.cellWith([[MOTHER, node]]));
      this.bareDags.set(mother.category, dag);
    }
    const rule = ruleFrom({
      declaration,
      equations: NONE,
      reading: 0,
      dag,
      category,
      keptUntil: NONE,
      operations: NONE,
      hasDefaults: false,
      isTop,
    });
    let steps = rule.starts;
    for (let place = 0; place < parts.length; place++) {
      const next = this.addDot(rule, parts[place] as Dot["part"], MOTHER + 1 + place, dag);
      steps.push({ rule, next, ways: 1n, additions: NONE });
      steps = next.steps;
    }
    steps.push({ rule, next: undefined, ways: 1n, additions: NONE });
    return rule;
  }

  /** `additions` holds, for each optional symbol, the ways of entering it. */
  private link(core: RuleCore, symbols: RuleSymbols, additions: ReadonlyMap<Label, Addition[][]>): Rule {
    const rule = ruleFrom(core);
    const { leaves, first, follow } = analyseRightSide(core.declaration.parts, symbols.leaves);
    for (const [place, leaf] of leaves.entries()) {
      const slot = symbols.slotAt(place);
      const entries = additions.get(slot);
      this.addDot(rule, leaf, slot, entries?.length === 1 ? entries[0][0].dag : rule.dag);
    }
    const stepsTo = (successors: Successors): Step[] =>
      [...successors].flatMap(([place, ways]) => {
        const next = place === END ? undefined : rule.dots[place];
        return ((next && additions.get(next.slot)) ?? [NONE]).map((added) => ({ rule, next, ways, additions: added }));
      });
    rule.starts.push(...stepsTo(first));
    for (const dot of rule.dots) dot.steps.push(...stepsTo(follow[dot.place]));
    return rule;
  }

  private addDot(rule: Rule, part: Dot["part"], slot: Label, sketch: Structure): Dot {
    const { workspace, names } = this.describer;
    let category = part.kind === "word" ? this.lexicon.quote(workspace.symbols, part.word) : this.categoryOf(part);
    if (category === ANY) category = categoryIn(workspace.store, sketch, slot, names.category);
    const dot: Dot = { id: -1, rule, place: rule.dots.length, part, category, slot, sketch, steps: [] };
    rule.dots.push(dot);
    return dot;
  }

  private categoryOf({ category }: RuleSymbol): Category {
    return category === undefined ? ANY : this.describer.workspace.symbols.atom(category);
  }
}

function ruleFrom(core: RuleCore): Rule {
  return {
    id: -1,
    declaration: core.declaration,
    equations: core.equations,
    reading: core.reading,
    dag: core.dag,
    category: core.category,
    starts: [],
    dots: [],
    keptUntil: core.keptUntil,
    operations: core.operations,
    hasDefaults: core.hasDefaults,
    isTop: core.isTop,
    twinKey: undefined,
  };
}

/** The mother's category can be overwritten only through an arc labelled like it, or together with the whole mother. */
function mayChangeCategory({ names }: Describer, operations: readonly CompiledOperation[]): boolean {
  return operations.some(
    ({ kind, path }) => kind === "priority-union" && (path.length === 1 || path.includes(names.category)),
  );
}

/** Each way of choosing among the groups of constraints; undefined if there are more than `most`. */
function expandChoices(constraints: readonly Constraint[], most: number): Equation[][] | undefined {
  let expansions: Equation[][] = [[]];
  for (const constraint of constraints) {
    if (constraint.kind === "equation") {
      for (const expansion of expansions) expansion.push(constraint);
      continue;
    }
    const alternatives = constraint.alternatives.map((alternative) => expandChoices(alternative, most));
    if (!alternatives.every((it) => it !== undefined)) return undefined;
    const tails = alternatives.flat();
    if (expansions.length * tails.length > most) return undefined;
    expansions = expansions.flatMap((head) => tails.map((tail) => [...head, ...tail]));
  }
  return expansions;
}
