import type { Label } from "../../features/labels.js";
import type { Structure } from "../../features/store.js";
import type { Node, Workspace } from "../../features/workspace.js";
import type { Diagnostics, Message } from "../../messages/diagnostics.js";
import type { Location, Source } from "../../messages/source.js";
import type { Constraint, Declarations, PathValue, TemplateDeclaration, Value } from "../../notation/declarations.js";
import { LimitReached } from "../../support/limits.js";
import type { FeatureNames } from "../feature-names.js";
import type { SlashUse } from "./slashes.js";

/**
 * Runs a description once for each way of choosing among its alternatives. Each run asks for its choices as it meets
 * them, and the next run changes the last choice made, so a run that fails early cuts off all that would follow it.
 */
export class Choices {
  private readonly made: { chosen: number; among: number }[] = [];
  private asked = 0;
  private runs = 0;

  constructor(private readonly maxRuns: number) {}

  choose<Option>(options: readonly Option[]): Option | undefined {
    if (options.length < 2) return options[0];
    if (this.asked === this.made.length) this.made.push({ chosen: 0, among: options.length });
    return options[this.made[this.asked++].chosen];
  }

  /** Sets up the next run; false if there is none. */
  advance(): boolean {
    this.asked = 0;
    for (let last = this.made.at(-1); last; last = this.made.at(-1)) {
      if (++last.chosen < last.among) {
        if (++this.runs >= this.maxRuns) throw new LimitReached("maxExpansions");
        return true;
      }
      this.made.pop();
    }
    return false;
  }
}

/** What the names in one description refer to, and what was met while building one reading of it. */
export class Scope {
  /** Where paths start. */
  root: Node;
  /** In a rule, the arcs that the first label of a path stands for. */
  symbols: ReadonlyMap<string, Label> | undefined = undefined;
  /** In a rule that is built in parts, the arc of the root that holds each tag. */
  tagArc: ((name: string) => Label) | undefined = undefined;
  /** Inside a negation or kept disjunction, the nodes that represent paths of the description around it. */
  outerPaths: ReadonlyMap<PathValue, Node> | undefined = undefined;
  tags: Map<string, Node> | undefined = undefined;
  /** All the values of the description, to tell which tags reach out of a negation or disjunction. */
  values: () => readonly Value[] = noValues;
  keepsAlternatives = false;
  /** Undefined where lexical rules have no meaning. */
  lexicalRules: string[] | undefined = undefined;
  hasDefaults = false;
  /** The template being built, if it is one. */
  template: string | undefined = undefined;

  constructor(
    readonly source: Source,
    readonly choices: Choices,
    root: Node,
  ) {
    this.root = root;
  }
}

const noValues = (): readonly Value[] => [];

export interface TemplateReading {
  /** With its defaults still soft, and its types and conditions not yet checked. */
  readonly structure: Structure;
  readonly hasDefaults: boolean;
  readonly lexicalRules: readonly string[];
}

/** What values and templates need of the `Describer`, which calls them and documents these members. */
export interface NodeBuilder {
  readonly workspace: Workspace;
  readonly names: FeatureNames;
  readonly declarations: Declarations;
  readonly diagnostics: Diagnostics;
  readonly templates: {
    readonly declared: ReadonlyMap<string, TemplateDeclaration>;
    readingsOf(template: TemplateDeclaration): readonly TemplateReading[];
  };
  readonly lexicalRuleNames: ReadonlySet<string>;
  readonly slashUse: SlashUse;
  readonly bareNamesAreAtoms: boolean;
  readonly onVariable: ((index: number) => Node) | undefined;
  report(message: Message, location: Location, length?: number): void;
  eachReading(location: Location, subject: string | undefined, build: (scope: Scope) => boolean): void;
  describe(scope: Scope, constraints: readonly Constraint[]): boolean;
  impose(scope: Scope, constraints: readonly Constraint[]): boolean;
  construct(scope: Scope, value: Value, label?: Label): Node | undefined;
  attach(parent: Node, label: Label, value: Node): boolean;
  tagged(scope: Scope, name: string): Node;
  atPath(scope: Scope, value: PathValue): Node | undefined;
  markNoSlash(cell: Node): void;
}
