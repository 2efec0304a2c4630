/** Calculating with descriptions, outside any sentence. Disjunctions are always kept. */
import { anyOf } from "../features/conditions.js";
import { hardenDefaults } from "../features/defaults.js";
import { freeze } from "../features/freeze.js";
import { generalize, withoutDisjunctions } from "../features/generalize.js";
import { findMismatch, type Mismatch } from "../features/mismatch.js";
import { settle } from "../features/settle.js";
import { Store, type Structure } from "../features/store.js";
import { subsumes } from "../features/subsume.js";
import { unify } from "../features/unify.js";
import { type ClashView, emptyMatrix, type View } from "../features/view.js";
import { briefly, Viewer } from "../features/viewer.js";
import { type Clash, type Node, Workspace } from "../features/workspace.js";
import { Diagnostics } from "../messages/diagnostics.js";
import { contradictoryDescription } from "../messages/grammar.js";
import type { Source } from "../messages/source.js";
import { Declarations } from "../notation/declarations.js";
import { readDescription, readTdlDescription } from "../notation/read.js";
import { LimitReached, type Limits } from "../support/limits.js";
import { compileGrammar } from "./compile/compile.js";
import { Describer } from "./compile/describer.js";
import { FeatureNames } from "./feature-names.js";
import type { Grammar } from "./grammar.js";

export type CalculatorResult = { readonly value: View } | { readonly clash: ClashView };

/** Two values met at a path while the description with this index was unified in. */
export interface UnificationStep {
  readonly description: number;
  readonly path: readonly string[];
  readonly values: readonly [View, View];
}

type MismatchView = Mismatch<readonly string[], View>;

/** Why the description with this index does not subsume the next. */
export interface SubsumptionFailure {
  readonly description: number;
  readonly mismatch: MismatchView;
}

/** A compiled description, or the clash by which it contradicts itself. */
type Described = { readonly structure: Structure } | { readonly clash: ClashView };

export class Calculator {
  readonly diagnostics = new Diagnostics();
  private readonly workspace: Workspace;
  private readonly describer: Describer;
  private readonly definitions: Grammar["definitions"];

  /** Descriptions may use the templates and types of `grammar`. */
  constructor(
    grammar: Grammar | undefined,
    private readonly limits: Limits,
  ) {
    const { store, logic, declarations } = grammar ?? compileGrammar(new Declarations(), limits, this.diagnostics);
    this.workspace = new Workspace(new Store(store), { ...logic, keepsSatisfiedDisjunctions: false });
    this.definitions = grammar?.definitions;
    // Descriptions bring features of their own, which only the copy of the store knows.
    const names = new FeatureNames(this.workspace.symbols, declarations);
    this.describer = new Describer(this.workspace, names, declarations, this.diagnostics);
    this.describer.keepsAlternatives = true;
    this.describer.bareNamesAreAtoms = true;
  }

  /** Here and below, the answer is undefined if `diagnostics` has an error. */
  unify(descriptions: readonly Source[], onStep?: (step: UnificationStep) => void): CalculatorResult | undefined {
    const { workspace } = this;
    const described = this.describeAll(descriptions, false);
    if (!described) return undefined;
    workspace.reset();
    const result = workspace.emptyCell();
    for (const [description, one] of described.entries()) {
      if ("clash" in one) return one;
      const meeting = (path: readonly number[], left: Node, right: Node): void => {
        const viewer = this.viewer();
        onStep?.({ description, path: viewer.pathNames(path), values: [viewer.view(left), viewer.view(right)] });
      };
      workspace.failureHandler = onStep && description > 0 ? { meeting } : undefined;
      const unified = unify(workspace, result, workspace.load(one.structure));
      workspace.failureHandler = undefined;
      if (!unified || !settle(workspace, result)) return { clash: this.clashUnder(result) };
    }
    return { value: this.viewer().view(result) };
  }

  generalize(descriptions: readonly Source[]): CalculatorResult | undefined {
    const { workspace } = this;
    const described = this.describeAll(descriptions, true);
    if (!described) return undefined;
    const structures = described.flatMap((one) => ("structure" in one ? one.structure : []));
    if (structures.length === 0) return described[0] as CalculatorResult;
    workspace.reset();
    const values = structures.map((structure) => withoutDisjunctions(workspace, workspace.load(structure)));
    const result = generalize(workspace, values);
    return settle(workspace, result) ? { value: this.viewer().view(result) } : { clash: this.clashUnder(result) };
  }

  /** Whether each description subsumes the next. One that contradicts itself is an error. */
  subsumes(descriptions: readonly Source[], onFailure?: (failure: SubsumptionFailure) => void): boolean | undefined {
    const { workspace } = this;
    const structures: Structure[] = [];
    for (const [index, one] of (this.describeAll(descriptions, false) ?? []).entries()) {
      if ("structure" in one) structures.push(one.structure);
      else {
        const [left, right] = one.clash.values.map(briefly);
        const message = contradictoryDescription(
          left === right ? undefined : { path: one.clash.path, values: [left, right] },
        );
        this.diagnostics.report(message, descriptions[index], 0, descriptions[index].text.length);
      }
    }
    if (this.diagnostics.hasErrors) return undefined;
    return structures.slice(1).every((specific, description) => {
      const general = structures[description];
      if (general === specific) return true;
      workspace.reset();
      if (subsumes(workspace, workspace.load(general), workspace.load(specific))) return true;
      if (onFailure) this.explain(general, specific, (mismatch) => onFailure({ description, mismatch }));
      return false;
    });
  }

  /** The answer is already known, so reaching a limit here loses only the explanation. */
  private explain(general: Structure, specific: Structure, tell: (mismatch: MismatchView) => void): void {
    try {
      this.workspace.reset();
      const found = findMismatch(this.workspace, general, specific);
      const viewer = new Viewer(this.workspace, this.describer.names);
      const path = viewer.pathNames(found.path);
      if (found.kind === "sharing") tell({ ...found, path, otherPath: viewer.pathNames(found.otherPath) });
      else {
        const specificView = found.specific === undefined ? undefined : viewer.view(found.specific);
        tell({ ...found, path, general: viewer.view(found.general), specific: specificView });
      }
    } catch (fault) {
      if (!(fault instanceof LimitReached)) throw fault;
    }
  }

  private describeAll(descriptions: readonly Source[], forGeneralizing: boolean): Described[] | undefined {
    this.workspace.logic.keepsSatisfiedNegations = forGeneralizing;
    const deadline = Date.now() + this.limits.timeout * 1000;
    this.workspace.watchdog = () => {
      if (Date.now() > deadline) throw new LimitReached("timeout");
    };
    const described = descriptions.map((source) => this.describe(source));
    return this.diagnostics.hasErrors ? undefined : described;
  }

  private describe(source: Source): Described {
    const { workspace, describer, definitions } = this;
    if (definitions) return this.describeWellFormed(source, definitions);
    const constraints = readDescription(source, this.diagnostics, this.limits);
    const readings: Structure[] = [];
    let clash: ClashView | undefined;
    describer.eachReading({ source, at: 0 }, undefined, (scope) => {
      scope.lexicalRules = [];
      if (describer.describe(scope, constraints)) {
        if (scope.hasDefaults) hardenDefaults(workspace, scope.root);
        if (settle(workspace, scope.root)) return readings.push(freeze(workspace, workspace.list([scope.root]))) > 0;
      }
      if (workspace.clash) clash ??= this.clashUnder(scope.root);
      return false;
    });
    if (readings.length === 0) return { clash: clash ?? { path: [], values: [emptyMatrix(), emptyMatrix()] } };
    // Alternatives with defaults were taken one by one, and become one disjunction again.
    const whole = anyOf(workspace, readings);
    settle(workspace, whole);
    return { structure: freeze(workspace, whole) };
  }

  private describeWellFormed(source: Source, definitions: NonNullable<Grammar["definitions"]>): Described {
    const { workspace, diagnostics, limits } = this;
    const body = readTdlDescription(source, definitions.settings.lists, { diagnostics, limits });
    definitions.checkNames({ source, body }, diagnostics);
    workspace.reset();
    const node = definitions.describe(workspace, { source, body });
    if (node !== undefined) return { structure: freeze(workspace, node) };
    const { path = [], values = ["", ""], isCyclic } = definitions.fault?.clash ?? {};
    const [left, right] = values.map((text): View => ({ kind: "atom", text }));
    return { clash: { path, values: [left, right], isCyclic } };
  }

  private viewer(): Viewer {
    return new Viewer(this.workspace, this.describer.names, "whole");
  }

  private clashUnder(root: Node): ClashView {
    return this.viewer().clash(this.workspace.clash as Clash, root);
  }
}
