/**
 * Finds what one analysis violates in a grammar whose structures are well formed. Its rules and entries are applied in
 * one generation, as they were compiled. At a clash, each of them is walked beside what it has become, which shows the
 * ones that gave the clashing node a type.
 */
import type { Analysis } from "../../earley/forest/analysis.js";
import { isFeature, type Label, TYPE } from "../../features/labels.js";
import { Reach } from "../../features/reach.js";
import { EMPTY, isTag, type Stored, type Structure } from "../../features/store.js";
import type { Atom } from "../../features/symbols.js";
import { unify } from "../../features/unify.js";
import { meetOf, typeOf } from "../../features/well-formed.js";
import type { Clash, Node, Workspace } from "../../features/workspace.js";
import { MOTHER } from "../../grammar/layout.js";
import { brokenValue } from "./relaxation.js";
import type { Contribution, FoundValue, Violation } from "./violation.js";
import { isAffixNode, layersOf, outsideWords } from "./word-nodes.js";

const MAX_VIOLATIONS = 50;
/** What most clashes give up. The features of the two nodes only follow from their types. */
export const TWO_TYPES = 2;

/** A rule or entry in use. */
interface Use {
  readonly dag: Structure;
  readonly root: Node;
}

export class TypedTracer {
  private readonly uses = new Map<Analysis, Use>();
  /** For each entry and lexical rule, the whole word that it belongs to. */
  private readonly wordOf = new Map<Analysis, Analysis>();
  private readonly broken: Atom;

  /** `first` is the feature of a list's first member. */
  constructor(
    private readonly workspace: Workspace,
    private readonly first: Label,
  ) {
    this.broken = brokenValue(workspace);
  }

  /** `analyses` as from `analysisAt`. The violations come from the words up and from left to right. */
  trace(analyses: readonly Analysis[]): Violation[] {
    const { workspace, uses, wordOf } = this;
    const violations: Violation[] = [];
    workspace.reset();
    uses.clear();
    wordOf.clear();
    for (const word of outsideWords(analyses))
      if (word.entry || isAffixNode(word)) for (const layer of layersOf(word)) wordOf.set(layer, word);
    for (const node of analyses.toReversed().sort((a, b) => a.state.end - b.state.end)) {
      const dag = node.entry?.dag ?? this.dagOf(node);
      uses.set(node, { dag, root: workspace.load(dag) });
      // Nothing can be built on a cyclic structure.
      if (!node.daughters.every((_, index) => this.take(node, index, violations))) break;
    }
    return violations;
  }

  /** Of several roots, the first that fits, or else the first. */
  private dagOf({ steps: [{ rule }], daughters }: Analysis): Structure {
    const { workspace } = this;
    const fits = (dag: Structure): boolean =>
      workspace.trial(() =>
        unify(workspace, workspace.get(workspace.load(dag), rule.dots[0].slot) as Node, this.motherOf(daughters[0])),
      );
    return rule.oneOf.find(fits) ?? rule.oneOf[0] ?? rule.dag;
  }

  private motherOf(node: Analysis): Node {
    return this.workspace.get(this.uses.get(node)?.root, MOTHER) as Node;
  }

  private take(node: Analysis, index: number, violations: Violation[]): boolean {
    const { workspace, broken } = this;
    const { slot } = node.steps[0].rule.dots[index];
    const note = (clash: Clash): void => {
      const { path, isCyclic } = clash;
      const values = this.valuesOf(node, clash);
      // A rule that takes a member from a list has no hold on its other daughter once that list is given up.
      const losesMember = values[0].origin?.node === node && workspace.get(clash.left, this.first) !== undefined;
      const overruled = losesMember ? new Reach().walk(workspace, clash.left, true).size : TWO_TYPES;
      violations.push({ kind: "clash", node, taken: index + 1, path: [slot, ...path], overruled, values, isCyclic });
    };
    workspace.failureHandler = {
      relaxes: (clash, parent) => {
        const { left, right, path } = clash;
        if (left !== broken && right !== broken) note(clash);
        if (parent === undefined) return true;
        for (const side of [left, right]) if (side >= 0) workspace.forwardTo(side, broken);
        workspace.set(parent, path[path.length - 1], broken);
        return violations.length < MAX_VIOLATIONS;
      },
    };
    const wanted = workspace.get(this.uses.get(node)?.root, slot);
    const holds = wanted === undefined || unify(workspace, wanted, this.motherOf(node.daughters[index]));
    workspace.failureHandler = undefined;
    if (!holds && workspace.clash?.isCyclic) note(workspace.clash);
    return holds;
  }

  private valuesOf(failed: Analysis, { left, right, isCyclic }: Clash): [FoundValue, FoundValue] {
    const { workspace } = this;
    const { symbols, logic } = workspace;
    const [a, b] = [left, right].map((side) => typeOf(workspace, side));
    const below = [failed];
    for (const node of below) below.push(...node.daughters);
    const all = isCyclic ? [] : below.flatMap((node) => this.contributionsOf(node, left, right));
    const isAtOrAbove = (general: Atom, type: Atom): boolean => logic.types?.subsumes(symbols, general, type) === true;
    const found = (type: Atom | undefined, against: Atom | undefined): FoundValue => {
      if (type === undefined || against === undefined) return { value: "[]", origin: undefined };
      const value = symbols.isText(type) ? `"${symbols.text(type)}"` : symbols.text(type);
      const own = all.filter((it) => isAtOrAbove(it.type, type) && !isAtOrAbove(it.type, against));
      // Where the type is the meet of several, it may be that none of them clashes by itself.
      const decisive = own.filter((it) => meetOf(workspace, it.type, against) === 0);
      const chosen = decisive.length > 0 ? decisive : own;
      const words = [...new Set(chosen.flatMap(({ node }) => this.wordOf.get(node) ?? []))];
      words.sort((x, y) => x.state.start - y.state.start);
      // A word is more useful to name than a rule that says the same, and a stem than the rules that repeat it.
      const contribution = chosen.findLast(({ node }) => this.wordOf.get(node) === words[0]);
      const { node } = contribution ?? {};
      const location = node?.entry?.declaration ?? node?.steps[0].rule.declaration;
      const origin = location && { location, template: undefined, node, words };
      return { value, origin, typed: { against, contribution } };
    };
    return [found(a, b), found(b, a)];
  }

  /** The types that a rule or entry by itself gives to the nodes that have become `left` and `right`. */
  private contributionsOf(node: Analysis, left: Node, right: Node): Contribution[] {
    const { workspace } = this;
    const { store } = workspace;
    const { dag, root } = this.uses.get(node) as Use;
    const contributions: Contribution[] = [];
    const seen = new Set<Stored>();
    const steps: { value: Stored; cell: Node; label: Label; before: number }[] = [
      { value: store.rootOf(dag), cell: workspace.find(root), label: 0, before: -1 },
    ];
    for (const [index, { value, cell }] of steps.entries()) {
      const skeleton = store.resolve(dag, value);
      if (cell < 0 || skeleton <= EMPTY || seen.has(value)) continue;
      if (isTag(value)) seen.add(value);
      if (cell === left || cell === right) {
        const path: Label[] = [];
        for (let at = index; at > 0; at = steps[at].before) path.unshift(steps[at].label);
        const type = store.child(dag, value, TYPE);
        if (type !== undefined) contributions.push({ node, dag, path, type });
        continue;
      }
      // Nothing under a cell that was never opened has been unified, except by way of a tag.
      if (workspace.skeleton[cell] !== EMPTY && store.isClosed(workspace.skeleton[cell])) continue;
      for (let arc = 0, count = store.arcCount(skeleton); arc < count; arc++) {
        const label = store.labelAt(skeleton, arc);
        const next = index === 0 || isFeature(label) ? workspace.get(cell, label) : undefined;
        if (next !== undefined) steps.push({ value: store.valueAt(skeleton, arc), cell: next, label, before: index });
      }
    }
    return contributions;
  }
}
