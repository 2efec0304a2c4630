import type { Label } from "../../features/labels.js";
import { pathBetween } from "../../features/reach.js";
import { EMPTY, type Structure } from "../../features/store.js";
import { freshCell } from "../../features/terms/nodes.js";
import { EndlessType, unify } from "../../features/unify.js";
import { briefly, Viewer } from "../../features/viewer.js";
import type { Node, Workspace } from "../../features/workspace.js";
import type { Diagnostics, Message } from "../../messages/diagnostics.js";
import * as say from "../../messages/grammar.js";
import { pastLimit } from "../../messages/message.js";
import type { Location } from "../../messages/source.js";
import type {
  Constraint,
  Declarations,
  Descriptor,
  Equation,
  PathValue,
  TemplateDeclaration,
  Value,
} from "../../notation/declarations.js";
import { equatedValues } from "../../notation/traversal.js";
import { LimitReached } from "../../support/limits.js";
import type { FeatureNames } from "../feature-names.js";
import { ANY, type Category, MOTHER } from "../layout.js";
import { keepChoice, mustExpand } from "./conditional-values.js";
import { Choices, type NodeBuilder, Scope } from "./scope.js";
import { type SlashUse, slashUseOf } from "./slashes.js";
import { Templates } from "./templates.js";
import { nodeFor } from "./values.js";

/** Lets the debugger record where a value was written. Returns the node to use in its place. */
export type Marker = (node: Node, location: Location, template: string | undefined) => Node;

const NO_LABELS: readonly Label[] = [];

/** Builds the nodes that descriptions describe. A method returns undefined or false where its description clashes. */
export class Describer implements NodeBuilder {
  readonly templates: Templates;
  readonly lexicalRuleNames: ReadonlySet<string>;
  readonly slashUse: SlashUse;
  keepsAlternatives: boolean;
  /** For `patr fs`, where a name that is no template or type is an atom, and not an undefined template. */
  bareNamesAreAtoms = false;
  marker: Marker | undefined = undefined;
  /** Handles `^n`; set only while a logical test is built. */
  onVariable: ((index: number) => Node) | undefined = undefined;
  /** Lets the debugger record which descriptor of an analysis brought the values under a node. */
  onDescriptor: ((node: Node, descriptor: Descriptor) => void) | undefined = undefined;
  /** The first clash in the last description that had no reading. */
  lastContradiction: say.Contradiction | undefined = undefined;
  /** How many times a fault has been reported. */
  reports = 0;
  private depth = 0;
  private readonly featuresOfPath = new WeakMap<readonly string[], readonly Label[]>();
  private readonly bareDags = new Map<Category, Structure>();

  constructor(
    readonly workspace: Workspace,
    readonly names: FeatureNames,
    readonly declarations: Declarations,
    public diagnostics: Diagnostics,
  ) {
    this.templates = new Templates(this, declarations.templates);
    this.lexicalRuleNames = new Set(declarations.lexicalRules.map(({ name }) => name));
    this.slashUse = slashUseOf(declarations);
    this.keepsAlternatives = declarations.parameters.disjunction === "kept";
  }

  report(message: Message, { source, at }: Location, length?: number): void {
    this.reports++;
    this.diagnostics.report(message, source, at, length);
  }

  /**
   * Calls `build` once for each reading, with a new scope. If none succeeds, warns that `subject` contradicts itself;
   * pass no subject to keep quiet. Nested calls share the workspace's generation.
   */
  eachReading(location: Location, subject: string | undefined, build: (scope: Scope) => boolean): void {
    const { workspace } = this;
    const choices = new Choices(workspace.logic.limits.maxExpansions);
    let firstClash: say.Contradiction | undefined;
    let succeeded = false;
    this.depth++;
    try {
      do {
        if (this.depth === 1) workspace.reset();
        const scope = new Scope(location.source, choices, workspace.emptyCell());
        scope.keepsAlternatives = this.keepsAlternatives;
        workspace.clash = undefined;
        if (build(scope)) succeeded = true;
        else firstClash ??= this.contradictionIn(scope);
      } while (choices.advance());
    } catch (fault) {
      if (this.depth > 1) throw fault;
      this.report(this.messageFor(fault, subject ?? "this"), location);
      return;
    } finally {
      this.depth--;
    }
    this.lastContradiction = succeeded ? undefined : firstClash;
    if (succeeded || !firstClash || !subject) return;
    this.report((firstClash.isIllTyped ? say.illTyped : say.contradictory)(subject, firstClash), location);
  }

  /** Builds a template, if that has not been done, and so reports its faults. Storing it pays only if it will be used. */
  checkTemplate(template: TemplateDeclaration, stores = true): void {
    this.eachReading(template, `the template "${template.name}"`, () => {
      this.templates.readingsOf(template, stores);
      return true;
    });
  }

  /** The workspace's last clash, with its path spelt as the description would. */
  contradictionIn(scope: Scope): say.Contradiction | undefined {
    const { workspace } = this;
    if (!workspace.clash) return undefined;
    const viewer = new Viewer(workspace, this.names);
    const { path, values } = viewer.clash(workspace.clash, scope.root);
    const { isIllTyped } = workspace.clash;
    const symbolArc = pathBetween(workspace, scope.root, workspace.clash.base)?.[0] ?? workspace.clash.path[0];
    const symbol = [...(scope.symbols ?? [])].find(([, arc]) => arc === symbolArc)?.[0];
    return { path: symbol ? [symbol, ...path] : path, values: [briefly(values[0]), briefly(values[1])], isIllTyped };
  }

  /** Imposes a whole description on the scope's root. */
  describe(scope: Scope, constraints: readonly Constraint[]): boolean {
    scope.values = () => equatedValues(constraints);
    return this.impose(scope, constraints);
  }

  impose(scope: Scope, constraints: readonly Constraint[]): boolean {
    for (let index = 0; index < constraints.length; index++) {
      const constraint = constraints[index];
      if (constraint.kind === "equation") {
        if (!this.equate(scope, constraint)) return false;
      } else if (scope.keepsAlternatives && !mustExpand(this, equatedValues([constraint]))) {
        if (!unify(this.workspace, scope.root, keepChoice(this, scope, constraint))) return false;
      } else if (!this.impose(scope, scope.choices.choose(constraint.alternatives) ?? [])) return false;
    }
    return true;
  }

  /** `label` is the arc that the value is for, if that is known. */
  construct(scope: Scope, value: Value, label?: Label): Node | undefined {
    const node = nodeFor(this, scope, value, label);
    if (!this.marker || node === undefined) return node;
    const isWritten = value.kind !== "path" && value.kind !== "tag" && value.kind !== "template";
    return isWritten ? this.marker(node, { source: scope.source, at: value.at }, scope.template) : node;
  }

  /** Unifies `value` with what `parent` has under `label`. */
  attach(parent: Node, label: Label, value: Node): boolean {
    const { workspace } = this;
    const cell = workspace.find(parent);
    if (cell >= 0 && workspace.addIfNew(cell, label, value)) return true;
    return unify(workspace, cell, workspace.cellWithArc(label, value));
  }

  /** Paths that are written alike share their array, so few are looked up. */
  labelsOf(scope: Scope, path: readonly string[]): readonly Label[] {
    if (path.length === 0) return NO_LABELS;
    const { symbols } = this.workspace;
    const first = scope.symbols?.get(path[0]) ?? symbols.label(path[0]);
    const known = this.featuresOfPath.get(path);
    if (known?.[0] === first) return known;
    const labels = known
      ? known.with(0, first)
      : path.map((name, index) => (index === 0 ? first : symbols.label(name)));
    this.featuresOfPath.set(path, labels);
    return labels;
  }

  tagged(scope: Scope, name: string): Node {
    scope.tags ??= new Map();
    let node = scope.tags.get(name);
    if (node === undefined) {
      node = name[0] === "@" ? freshCell(this.workspace, name) : this.workspace.emptyCell();
      if (scope.tagArc) this.attach(scope.root, scope.tagArc(name), node);
      scope.tags.set(name, node);
    }
    return node;
  }

  atPath(scope: Scope, value: PathValue): Node | undefined {
    const outer = scope.outerPaths?.get(value);
    if (outer !== undefined) return outer;
    const node = this.workspace.emptyCell();
    return this.place(scope, this.labelsOf(scope, value.labels), node) ? node : undefined;
  }

  private equate(scope: Scope, equation: Equation | Descriptor): boolean {
    const { path, value } = equation;
    const labels = this.labelsOf(scope, path);
    const node = this.construct(scope, value, labels.length > 0 ? labels[labels.length - 1] : undefined);
    if (this.onDescriptor && node !== undefined && "marker" in equation) this.onDescriptor(node, equation);
    return node !== undefined && this.place(scope, labels, node);
  }

  /** Unifies `node` with the value at a path, which is made if need be. */
  private place(scope: Scope, path: readonly Label[], node: Node): boolean {
    const { workspace } = this;
    if (path.length === 0) return unify(workspace, scope.root, node);
    let parent = scope.root;
    for (let index = 0; index < path.length - 1; index++) {
      const child = workspace.getOrAdd(parent, path[index]);
      if (child === undefined || child < 0) {
        // The path runs into an atom, which has no identity. Unifying from its parent gives the clash a path.
        const rest = path.slice(index + 1).reduceRight((value, label) => workspace.cellWithArc(label, value), node);
        return this.attach(parent, path[index], rest);
      }
      parent = child;
    }
    return this.attach(parent, path[path.length - 1], node);
  }

  /** The DAG of a mother or entry of which nothing is said but its category. */
  bareDag(category: Category): Structure {
    let dag = this.bareDags.get(category);
    if (dag === undefined) {
      const { store } = this.workspace;
      dag = store.withOneArc(MOTHER, category === ANY ? EMPTY : store.withOneArc(this.names.category, category));
      this.bareDags.set(category, dag);
    }
    return dag;
  }

  /** Marks an NLTK category that was written without a slash. */
  markNoSlash(cell: Node): void {
    const { slash, noSlash } = this.names;
    if (this.workspace.get(cell, slash) === undefined) this.attach(cell, slash, noSlash);
  }

  private messageFor(fault: unknown, subject: string): Message {
    if (fault instanceof LimitReached) return pastLimit(subject, fault.limit, this.workspace.logic.limits);
    if (fault instanceof EndlessType) return say.endlessType(subject);
    throw fault;
  }
}
