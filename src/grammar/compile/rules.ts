import type { Label } from "../../features/labels.js";
import type { Structure } from "../../features/store.js";
import { pastLimit } from "../../messages/message.js";
import type { Constraint, Equation, RuleDeclaration, RulePart } from "../../notation/declarations.js";
import { equationsIn } from "../../notation/traversal.js";
import { LimitReached } from "../../support/limits.js";
import { BareRule } from "../bare-rule.js";
import { ANY, type Category, categoryIn, MOTHER } from "../layout.js";
import type { Lexicon } from "../lexicon.js";
import type { Addition, CompiledOperation, Dot, Rule, Step } from "../rule.js";
import type { Describer } from "./describer.js";
import { OperationCompiler } from "./operations.js";
import { analyseRightSide, END, type Successors } from "./right-side.js";
import { type Deferred, RuleReading } from "./rule-reading.js";
import { RuleSymbols } from "./rule-symbols.js";

const NONE: readonly never[] = [];
/** A rule may have this many steps between optional parts for each expansion that it may have. */
const STEPS_PER_EXPANSION = 50;

type RuleDraft = { -readonly [Field in keyof Rule]: Rule[Field] };

export class RuleCompiler {
  readonly operations: OperationCompiler;

  constructor(
    private readonly describer: Describer,
    private readonly lexicon: Lexicon,
  ) {
    this.operations = new OperationCompiler(describer);
  }

  /** The readings of a declaration, in the same order on every call. */
  compile(declaration: RuleDeclaration, isTop = false): Rule[] {
    if (this.isBare(declaration)) return [this.bareRule(declaration, isTop)];
    try {
      return this.readings(declaration, isTop);
    } catch (fault) {
      if (!(fault instanceof LimitReached)) throw fault;
      this.describer.report(pastLimit("this rule", fault.limit, this.describer.workspace.logic.limits), declaration);
      return [];
    }
  }

  /** A rule whose DAG has been built elsewhere, with an arc for every daughter. */
  withDag(declaration: RuleDeclaration, dag: Structure, isTop: boolean, oneOf: readonly Structure[] = NONE): Rule {
    const rule = newRule(declaration, dag, ANY, isTop);
    rule.keptUntil = [declaration.parts.length, ...declaration.parts.keys()];
    rule.oneOf = oneOf;
    return this.chain(rule, undefined);
  }

  private readings(declaration: RuleDeclaration, isTop: boolean): Rule[] {
    const { describer } = this;
    const symbols = new RuleSymbols(describer, declaration);
    const operations = this.operations.compile(symbols);
    const dropped = new Set<Equation>();
    const deferrable = new Map<Equation, Deferred>();
    const written = equationsIn(declaration.constraints);
    for (let index = 0; index < written.length; index++) {
      const equation = written[index];
      const arcs = symbols.arcsOf(equation);
      if (!arcs) dropped.add(equation);
      else if (symbols.optional.size > 0) {
        const optional = arcs.filter((arc, index) => symbols.optional.has(arc) && arcs.indexOf(arc) === index);
        if (optional.length > 0) deferrable.set(equation, { equation, optional, arcs });
      }
    }
    const { maxExpansions } = describer.workspace.logic.limits;
    const expansions = expandChoices(declaration.constraints, maxExpansions);
    if (!expansions) throw new LimitReached("maxExpansions");
    const rules: Rule[] = [];
    for (const [index, expansion] of expansions.entries()) {
      const equations = dropped.size > 0 ? expansion.filter((equation) => !dropped.has(equation)) : expansion;
      const deferred = deferrable.size > 0 ? equations.flatMap((equation) => deferrable.get(equation) ?? NONE) : NONE;
      const always = deferred.length > 0 ? equations.filter((equation) => !deferrable.has(equation)) : equations;
      // An alternative that clashes is normal. Only a rule whose alternatives all clash gets a warning.
      const subject = index === expansions.length - 1 && rules.length === 0 ? "this rule" : undefined;
      const reading = new RuleReading(describer, symbols, equations, deferred, operations);
      const additions = reading.additions();
      for (const [number, { dag, hasDefaults }] of reading.dags(always, subject).entries()) {
        const category = mayChangeCategory(describer, operations)
          ? ANY
          : categoryIn(describer.workspace.store, dag, MOTHER, describer.names.category);
        const rule = newRule(declaration, dag, category, isTop);
        rule.equations = equations;
        rule.reading = number;
        rule.keptUntil = reading.keptUntil();
        rule.operations = operations;
        rule.hasDefaults = hasDefaults || reading.addsDefaults;
        if (rules.length === maxExpansions) throw new LimitReached("maxExpansions");
        rules.push(declaration.parts.some(isGroup) ? this.link(rule, symbols, additions) : this.chain(rule, symbols));
      }
    }
    return rules;
  }

  /** Large context-free grammars consist of these, and they need no DAG of their own. */
  private isBare({ mother, parts, constraints, operations }: RuleDeclaration): boolean {
    if (constraints.length > 0 || operations.length > 0 || mother.features || this.describer.slashUse.top) return false;
    return parts.every(isPlain);
  }

  private bareRule(declaration: RuleDeclaration, isTop: boolean): Rule {
    const category = this.categoryOf(declaration.mother);
    const dag = this.describer.bareDag(category);
    const { parts } = declaration;
    const categories: Category[] = new Array(parts.length);
    for (let place = parts.length - 1; place >= 0; place--)
      categories[place] = this.categoryOf(parts[place] as Dot["part"]);
    return new BareRule(declaration, dag, category, isTop, categories);
  }

  /** For a right side without groups. Built from the right, so that each array is made at its final size. */
  private chain(rule: RuleDraft, symbols: RuleSymbols | undefined): Rule {
    const { parts } = rule.declaration;
    const dots: Dot[] = new Array(parts.length);
    let next: Dot | undefined;
    for (let place = parts.length - 1; place >= 0; place--) {
      const slot = symbols ? symbols.slotAt(place) : MOTHER + 1 + place;
      const steps = [{ rule, next, ways: 1n, additions: NONE }];
      next = this.newDot(rule, place, parts[place] as Dot["part"], slot, rule.dag, steps);
      dots[place] = next;
    }
    rule.dots = dots;
    rule.categories = dots.map((dot) => dot.category);
    rule.starts = [{ rule, next, ways: 1n, additions: NONE }];
    return rule;
  }

  /** `additions` holds, for each optional symbol, the ways of entering it. */
  private link(rule: RuleDraft, symbols: RuleSymbols, additions: ReadonlyMap<Label, Addition[][]>): Rule {
    const maxSteps = this.describer.workspace.logic.limits.maxExpansions * STEPS_PER_EXPANSION;
    const { leaves, first, follow } = analyseRightSide(rule.declaration.parts, symbols.leaves, maxSteps);
    const dots: Dot[] = new Array(leaves.length);
    const stepsTo = (successors: Successors): Step[] =>
      [...successors].flatMap(([place, ways]) => {
        const next = place === END ? undefined : dots[place];
        return ((next && additions.get(next.slot)) ?? [NONE]).map((added) => ({ rule, next, ways, additions: added }));
      });
    for (let place = leaves.length - 1; place >= 0; place--) {
      const slot = symbols.slotAt(place);
      const entries = additions.get(slot);
      const sketch = entries?.length === 1 ? entries[0][0].dag : rule.dag;
      dots[place] = this.newDot(rule, place, leaves[place], slot, sketch, stepsTo(follow[place]));
    }
    rule.dots = dots;
    rule.categories = dots.map((dot) => dot.category);
    rule.starts = stepsTo(first);
    return rule;
  }

  private newDot(rule: Rule, place: number, part: Dot["part"], slot: Label, sketch: Structure, steps: Step[]): Dot {
    const { workspace, names } = this.describer;
    let category = this.categoryOf(part);
    if (category === ANY) category = categoryIn(workspace.store, sketch, slot, names.category);
    return { id: -1, rule, place, part, category, slot, sketch, steps };
  }

  private categoryOf(part: Dot["part"]): Category {
    const { symbols } = this.describer.workspace;
    if (part.kind === "word") return this.lexicon.quote(symbols, part.word);
    return part.category === undefined ? ANY : symbols.atom(part.category);
  }
}

const isGroup = (part: RulePart): boolean => part.kind === "group";
const isPlain = (part: RulePart): boolean => part.kind === "word" || (part.kind === "symbol" && !part.features);

function newRule(declaration: RuleDeclaration, dag: Structure, category: Category, isTop: boolean): RuleDraft {
  return {
    id: -1,
    declaration,
    equations: NONE,
    reading: 0,
    dag,
    category,
    starts: NONE,
    dots: NONE,
    firstDot: -1,
    categories: NONE,
    keptUntil: NONE,
    operations: NONE,
    oneOf: NONE,
    hasDefaults: false,
    isBare: false,
    isTop,
    affix: undefined,
    duplicateKey: 0,
  };
}

/** A known category of the mother can be overwritten only through an arc labelled like it. */
function mayChangeCategory({ names }: Describer, operations: readonly CompiledOperation[]): boolean {
  return operations.some(({ kind, path }) => kind === "priority-union" && path.includes(names.category));
}

/** Each way of choosing among the groups of constraints; undefined if there are more than `most`. */
function expandChoices(constraints: readonly Constraint[], most: number): Equation[][] | undefined {
  if (constraints.every((constraint) => constraint.kind === "equation")) return [constraints.slice()];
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
