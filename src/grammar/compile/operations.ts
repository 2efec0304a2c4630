/** Compiles what a rule does once it is complete: priority unions, generalizations and logical tests. */

import { hardenDefaults } from "../../features/defaults.js";
import { freeze } from "../../features/freeze.js";
import type { Label } from "../../features/labels.js";
import { isSmallTree, type Pattern, type Predicate } from "../../features/predicate.js";
import { pathBetween } from "../../features/reach.js";
import { EMPTY, type Structure } from "../../features/store.js";
import type { Node } from "../../features/workspace.js";
import { misplacedVariable, testCycle, undefinedTest } from "../../messages/grammar.js";
import { pastLimit } from "../../messages/message.js";
import type { Source } from "../../messages/source.js";
import type { Formula, NamedTestDeclaration, Operation, PathValue, Value } from "../../notation/declarations.js";
import { LimitReached } from "../../support/limits.js";
import { nearSpellings } from "../../support/near-spellings.js";
import type { CompiledOperation, Test } from "../rule.js";
import type { Describer } from "./describer.js";
import type { RuleSymbols } from "./rule-symbols.js";

const ALWAYS: Predicate = { kind: "subsumes", anyOf: [{ structure: EMPTY, isSmallTree: true, variables: [] }] };

export class OperationCompiler {
  /** Every test of the grammar, by id. */
  readonly tests: Test[] = [];
  private readonly namedTests: ReadonlyMap<string, NamedTestDeclaration>;
  private readonly expanding: NamedTestDeclaration[] = [];
  private formulaParts = 0;

  constructor(private readonly describer: Describer) {
    this.namedTests = new Map(describer.declarations.namedTests.map((test) => [test.name, test]));
  }

  /** In the order in which they run: tests last, the others as written. */
  compile(symbols: RuleSymbols): CompiledOperation[] {
    const { operations } = symbols.declaration;
    const compiled: CompiledOperation[] = [];
    for (let pass = 0; pass < 2; pass++) {
      for (let index = 0; index < operations.length; index++) {
        const isDue = (operations[index].kind === "test") === (pass === 1);
        const operation = isDue ? this.compileOne(symbols, operations[index]) : undefined;
        if (operation) compiled.push(operation);
      }
    }
    return compiled;
  }

  private compileOne(symbols: RuleSymbols, declaration: Operation): CompiledOperation | undefined {
    const { describer } = this;
    const rule = symbols.declaration;
    const sources: readonly PathValue[] =
      declaration.kind === "generalization"
        ? declaration.of
        : declaration.kind === "priority-union" && declaration.value.kind === "path"
          ? [declaration.value]
          : [];
    const paths = [{ labels: declaration.path, at: declaration.at }, ...sources];
    const arcs = symbols.arcsOfPaths(paths);
    if (!arcs) return undefined;
    const labelled = paths.map(({ labels }, index) =>
      labels.map((name, depth) => (depth === 0 ? arcs[index] : describer.workspace.symbols.label(name))),
    );
    const path = labelled[0];
    const of = labelled.slice(1);
    const requires = arcs.filter((arc) => symbols.optional.has(arc));
    switch (declaration.kind) {
      case "generalization":
        return { kind: "generalization", declaration, path, requires, of };
      case "priority-union": {
        const { value } = declaration;
        const atom = value.kind === "atom" ? this.patterns(rule.source, value, path.at(-1))[0].structure : EMPTY;
        return { kind: "priority-union", declaration, path, requires, from: of[0], value: atom };
      }
      case "test": {
        const predicate = this.wholePredicate(rule.source, declaration.formula, declaration.at);
        let test: Test | undefined;
        for (let depth = path.length; depth > 0; depth--) {
          test = { id: this.tests.length, rule, declaration, path: path.slice(depth), predicate, below: test };
          this.tests.push(test);
        }
        return { kind: "test", declaration, path, requires, test: test as Test };
      }
    }
  }

  private wholePredicate(source: Source, formula: Formula, at: number): Predicate {
    this.formulaParts = 0;
    try {
      return this.predicate(source, formula);
    } catch (fault) {
      if (!(fault instanceof LimitReached)) throw fault;
      this.expanding.length = 0;
      this.describer.report(pastLimit("this test", fault.limit, this.describer.workspace.logic.limits), { source, at });
      return ALWAYS;
    }
  }

  private predicate(source: Source, formula: Formula): Predicate {
    const { limits } = this.describer.workspace.logic;
    if (++this.formulaParts > limits.maxExpansions) throw new LimitReached("maxExpansions");
    switch (formula.kind) {
      case "subsumes":
        return { kind: "subsumes", anyOf: this.patterns(source, formula.value, undefined) };
      case "not":
        return { kind: "not", predicate: this.predicate(source, formula.formula) };
      case "named": {
        const { name, at } = formula;
        const named = this.namedTests.get(name);
        if (!named || this.expanding.includes(named)) {
          const message = named ? testCycle(name) : undefinedTest(name, nearSpellings(name, this.namedTests.keys()));
          this.describer.report(message, { source, at }, name.length);
          return ALWAYS;
        }
        if (this.expanding.push(named) > limits.maxNesting) throw new LimitReached("maxNesting");
        const predicate = this.predicate(named.source, named.formula);
        this.expanding.pop();
        return predicate;
      }
      default:
        return {
          kind: formula.kind,
          left: this.predicate(source, formula.left),
          right: this.predicate(source, formula.right),
        };
    }
  }

  private patterns(source: Source, value: Value, label: Label | undefined): Pattern[] {
    const { describer } = this;
    const { workspace } = describer;
    const patterns: Pattern[] = [];
    describer.eachReading({ source, at: value.at }, "this value", (scope) => {
      const marks: { index: number; cell: Node }[] = [];
      scope.keepsAlternatives = false;
      scope.values = () => [value];
      describer.onVariable = (index) => {
        marks.push({ index, cell: workspace.emptyCell() });
        return marks[marks.length - 1].cell;
      };
      const node = describer.construct(scope, value, label);
      describer.onVariable = undefined;
      if (node === undefined) return false;
      if (scope.hasDefaults) hardenDefaults(workspace, node);
      const variables = marks.flatMap(({ index, cell }) => {
        const path = pathBetween(workspace, node, cell);
        if (!path) describer.report(misplacedVariable(), { source, at: value.at });
        return path ? { index, path, preceding: this.precedingPaths(value, path) ?? [] } : [];
      });
      const structure: Structure = freeze(workspace, node);
      patterns.push({ structure, isSmallTree: isSmallTree(workspace.store, structure), variables });
      return true;
    });
    return patterns;
  }

  /** The paths of the features written before the variable at `path`; undefined if the value has no variable there. */
  private precedingPaths(value: Value, path: readonly Label[]): Label[][] | undefined {
    if (value.kind === "variable") return path.length === 0 ? [] : undefined;
    if (value.kind === "tag") return value.value && this.precedingPaths(value.value, path);
    if (value.kind === "alternatives")
      return value.alternatives.map((it) => this.precedingPaths(it, path)).find(Boolean);
    if (value.kind !== "matrix") return undefined;
    const earlier: Label[][] = [];
    for (const feature of value.features) {
      const label = this.describer.workspace.symbols.label(feature.label);
      const inner = label === path[0] ? this.precedingPaths(feature.value, path.slice(1)) : undefined;
      if (inner) return [...earlier, ...inner.map((rest) => [label, ...rest])];
      earlier.push([label]);
    }
    return undefined;
  }
}
