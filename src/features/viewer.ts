import { type Condition, conditionsOn } from "./conditions.js";
import { CONDITIONS, FRESH, isFeature, type Label, NOT, TYPE } from "./labels.js";
import { pathBetween } from "./reach.js";
import { atomOf, hasFeatures } from "./special-arcs.js";
import type { Structure } from "./store.js";
import { type Expression, foldSequences } from "./terms/expression.js";
import { expressionIn, expressionOfAtom } from "./terms/nodes.js";
import { printExpression } from "./terms/print.js";
import { fillHoles } from "./terms/substitute.js";
import { StoreTyping } from "./typing.js";
import { type ClashView, emptyMatrix, type MatrixView, type Typing, type View } from "./view.js";
import type { Clash, Node, Workspace } from "./workspace.js";

/** How a grammar wants its features shown. */
export interface Presentation {
  /** The name to print, or undefined to leave this arc out. */
  nameOf(label: Label, value: Node): string | undefined;
  /** Features print in rising order of this. */
  rankOf(label: Label): number;
  /** Whether a type with no features keeps its identity, so that it gets a tag where it is shared. */
  readonly sharesBareTypes?: boolean;
  /** Set if structures are well formed, so that their views are folded. */
  readonly lists?: Typing["lists"];
}

const MAX_ABRIDGED_VIEWS = 10_000;
const LEFT_OUT: View = { kind: "atom", text: "…" };

/** Turns nodes into views. All views from one viewer share their shared matrices and number `@x` together. */
export class Viewer {
  private readonly views = new Map<Node, View>();
  private readonly unfilled: { cell: Node; view: MatrixView }[] = [];
  private readonly freshNumbers = new Map<Node, number>();
  private readonly typing: StoreTyping | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly presentation: Presentation,
    /** A result is shown whole or reaches a limit. For a message or a chart, the rest of a huge value is left out. */
    private readonly extent: "whole" | "abridged" = "abridged",
  ) {
    const { lists } = presentation;
    this.typing = lists && StoreTyping.of(workspace, lists, (own, node) => new Viewer(own, presentation).view(node));
  }

  view(node: Node): View {
    const view = this.shallowView(node);
    for (let next = this.unfilled.pop(); next; next = this.unfilled.pop()) this.fill(next.cell, next.view);
    return view;
  }

  /** `root` is where the path starts. */
  clash({ base, path, left, right, isCyclic }: Clash, root: Node): ClashView {
    const labels = [...(pathBetween(this.workspace, root, base) ?? []), ...path];
    const values = [this.clashing(left), this.clashing(right)] as const;
    return { path: this.pathNames(labels), values, ...(isCyclic && { isCyclic }) };
  }

  /** Well-formed nodes clash by their types alone. */
  clashing(node: Node): View {
    const { symbols } = this.workspace;
    const type = this.typing && this.workspace.get(node, TYPE);
    if (type === undefined || symbols.isText(type)) return this.view(node);
    return { kind: "atom", text: symbols.meaningAs(type, "type").text };
  }

  pathNames(labels: readonly Label[]): string[] {
    return labels.filter(isFeature).flatMap((label) => this.presentation.nameOf(label, 0) ?? []);
  }

  private shallowView(node: Node): View {
    const { workspace } = this;
    const { symbols } = workspace;
    const cell = workspace.find(node);
    const atom = atomOf(workspace, cell);
    if (atom !== undefined) {
      const meaning = symbols.meaning(atom);
      if (meaning.kind !== "text") return this.expressionView(expressionOfAtom(workspace, atom), new Map());
      return { kind: "atom", text: meaning.text };
    }
    let view = this.views.get(cell);
    if (view) return view;
    const type = workspace.get(cell, TYPE);
    const typeName = type === undefined ? undefined : symbols.meaningAs(type, "type").text;
    if (type !== undefined && typeName !== undefined) {
      if (symbols.isText(type)) return { kind: "atom", text: typeName, isString: true };
      this.typing?.atoms.set(typeName, type);
      const hasIdentity =
        this.presentation.sharesBareTypes ||
        hasFeatures(workspace, cell) ||
        workspace.get(cell, CONDITIONS) !== undefined;
      if (!hasIdentity) return { kind: "atom", text: typeName };
    }
    if (this.extent === "abridged" && this.views.size >= MAX_ABRIDGED_VIEWS) return LEFT_OUT;
    workspace.checkUnfolded(this.views.size);
    const matrix = emptyMatrix();
    if (this.typing) matrix.typing = this.typing;
    // Registered before any part is looked at, so that cycles end, even through a tuple.
    this.views.set(cell, matrix);
    const computed = expressionIn(workspace, cell);
    if (computed) view = this.expressionView(computed.expression, computed.holes);
    else {
      if (typeName !== undefined) matrix.type = typeName;
      this.unfilled.push({ cell, view: matrix });
      view = matrix;
    }
    this.views.set(cell, view);
    return view;
  }

  private fill(cell: Node, view: MatrixView): void {
    const { workspace, presentation } = this;
    const arcs = workspace.arcs(cell).filter(([label]) => isFeature(label));
    for (const [label, value] of arcs.sort(([a], [b]) => presentation.rankOf(a) - presentation.rankOf(b))) {
      const name = presentation.nameOf(label, value);
      if (name !== undefined) view.features.push([name, this.shallowView(value)]);
    }
    if (!workspace.logic.hasConditions) return;
    for (const condition of conditionsOn(workspace, cell)) {
      const views = condition.structures.map((structure) => this.conditionView(condition, structure));
      if (condition.kind === NOT) view.negations.push(views[0]);
      else view.disjunctions.push(views);
    }
  }

  /** What one structure of a condition says about the host. A bare mention of another node shows as that node. */
  private conditionView(condition: Condition, structure: Structure): View {
    const { workspace } = this;
    const [host, ...mentions] = workspace.members(workspace.load(structure));
    const args = workspace.members(condition.cell);
    for (const [index, mention] of mentions.entries()) {
      if (mention >= 0 && workspace.isEmpty(mention)) workspace.forwardTo(mention, args[index]);
    }
    return this.shallowView(host);
  }

  private expressionView(expression: Expression, holes: ReadonlyMap<string, Node>): View {
    const named = (name: string): Expression | undefined => {
      const node = holes.get(name);
      const stem = this.workspace.get(node, FRESH);
      if (node === undefined || stem === undefined) return undefined;
      if (!this.freshNumbers.has(node)) this.freshNumbers.set(node, this.freshNumbers.size + 1);
      return { kind: "hole", name: `${this.workspace.symbols.text(stem)}${this.freshNumbers.get(node)}` };
    };
    const memberView = (member: Expression): View => {
      if (member.kind === "constant") return { kind: "atom", text: member.text };
      const node = member.kind === "hole" && member.name[0] === "#" ? holes.get(member.name) : undefined;
      if (node !== undefined) return this.shallowView(node);
      return { kind: "term", text: printExpression(holes.size > 0 ? fillHoles(member, named) : member) };
    };
    return foldSequences<View>(expression, memberView, ({ kind }, items) => ({ kind, items }));
  }
}

/** A value in a few words, for messages. */
export function briefly(view: View): string {
  if (view.kind === "atom") return view.isString ? `"${view.text}"` : view.text;
  if (view.kind === "term") return `<${view.text}>`;
  if (view.kind !== "matrix") return `a ${view.kind}`;
  if (view.typing && view.type !== undefined) return view.type;
  const inner = (part: View): string => (part.kind === "matrix" ? `${part.type ?? ""}[...]` : briefly(part));
  const features = view.features.slice(0, 3).map(([label, value]) => `${label}: ${inner(value)}`);
  const parts = [
    ...view.negations.map(
      (negated) => `~${briefly(negated.kind === "matrix" ? { ...negated, negations: [], disjunctions: [] } : negated)}`,
    ),
    ...view.disjunctions.map((alternatives) => `{${alternatives.map(inner).join(" ")}}`),
  ];
  if (features.length > 0 || view.type !== undefined || parts.length === 0) {
    parts.unshift(`${view.type ?? ""}[${features.join(" ")}${view.features.length > 3 ? " ..." : ""}]`);
  }
  return parts.join(" ");
}
