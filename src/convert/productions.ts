/** A compiled grammar as plain productions: templates, defaults and lexical rules applied, and options written out. */

import { isFeature, type Label } from "../features/labels.js";
import { atomOf } from "../features/special-arcs.js";
import { isTag } from "../features/store.js";
import type { Atom } from "../features/symbols.js";
import { unify } from "../features/unify.js";
import { type Node, Workspace } from "../features/workspace.js";
import type { Grammar } from "../grammar/grammar.js";
import { ANY, type Category, MOTHER } from "../grammar/layout.js";
import type { Rule, Step } from "../grammar/rule.js";
import type { Diagnostics } from "../messages/diagnostics.js";
import { pastLimit } from "../messages/message.js";
import type { Location } from "../messages/source.js";
import { checkMemory } from "../support/memory.js";

/** A node of a production. Two paths share a value if they lead to the same object. */
export interface Matrix {
  readonly arcs: Map<Label, Matrix | Atom>;
  /** How many arcs and symbols of the production lead here. */
  uses: number;
}

export interface Production {
  readonly location: Location;
  readonly name?: string;
  readonly mother: Matrix;
  /** A string is a word. */
  readonly daughters: readonly (Matrix | string)[];
  readonly isEntry: boolean;
}

/** The categories to write out in place of each `X` daughter, and perhaps of an `X` mother. */
interface Filling {
  readonly categories: readonly Category[];
  readonly fillsMother: boolean;
}

export function symbolsOf({ mother, daughters }: Production): Matrix[] {
  return [mother, ...daughters.filter((daughter) => typeof daughter !== "string")];
}

/** An iterable that can be read any number of times, and makes its members anew each time. */
export function replayable<Member>(members: () => Iterator<Member>): Iterable<Member> {
  return { [Symbol.iterator]: members };
}

export class Productions {
  private readonly workspace: Workspace;

  constructor(
    private readonly grammar: Grammar,
    private readonly diagnostics: Diagnostics,
  ) {
    // Converting adds no structure to the store, so it can use the grammar's own.
    this.workspace = new Workspace(grammar.store, grammar.logic);
  }

  categoryOf(symbol: Matrix): Category {
    const value = symbol.arcs.get(this.grammar.names.category);
    return typeof value === "number" ? value : ANY;
  }

  /** The start symbol, as the one daughter of a rule. */
  start(): Production {
    return this.ofRule(this.grammar.top as Rule)[0];
  }

  /** One at a time, since those of a large lexicon would not fit in memory. The entries of a word come together. */
  *entries(takes: (category: Category) => boolean = () => true): Generator<Production> {
    const { workspace } = this;
    for (const { declaration, dag, word, category } of this.grammar.lexicon.entries()) {
      if (!declaration || !takes(category)) continue;
      workspace.reset();
      const mother = this.matrixOf(workspace.ensure(workspace.load(dag), [MOTHER]), new Map());
      yield { location: declaration, mother, daughters: [word], isEntry: true };
    }
  }

  /** Whether, in these rules or in an entry, some symbol as a whole is also a value, or another symbol. */
  sharesWholeSymbols(rules: readonly Production[]): boolean {
    const { store, lexicon } = this.grammar;
    return (
      rules.some((rule) => symbolsOf(rule).some(({ uses }) => uses > 1)) ||
      lexicon.entries().some(({ dag }) => isTag(store.child(dag, store.rootOf(dag), MOTHER) ?? 0))
    );
  }

  ofRule(rule: Rule, filling?: Filling): Production[] {
    const { limits } = this.grammar.logic;
    const found: Production[] = [];
    let room = limits.maxExpansions;
    const pending = rule.starts.map((step) => [step]).reverse();
    for (let steps = pending.pop(); steps && room >= 0; steps = pending.pop()) {
      const { next } = steps[steps.length - 1];
      if (next) {
        for (const step of next.steps.toReversed()) pending.push([...steps, step]);
        continue;
      }
      const ways = Number(steps.reduce((product, step) => product * step.ways, 1n));
      const before = found.length;
      this.expand(rule, steps, filling, (production) => {
        for (let way = 0; way < ways && --room >= 0; way++) found.push(production);
        return room >= 0;
      });
      // An expansion that fails counts towards the limit too, since it takes time.
      if (found.length === before) room--;
    }
    if (room >= 0) return found;
    const { source, at } = rule.declaration;
    this.diagnostics.report(pastLimit("written out, this rule", "maxExpansions", limits), source, at);
    return [];
  }

  /** Stops once `emit` returns false. */
  private expand(
    { dag, declaration }: Rule,
    steps: readonly Step[],
    filling: Filling | undefined,
    emit: (production: Production) => boolean,
  ): void {
    const { workspace } = this;
    const label = this.grammar.names.category;
    const give = (node: Node, category: Category): boolean =>
      unify(workspace, node, workspace.cellWithArc(label, category));
    workspace.reset();
    const root = workspace.load(dag);
    const daughters: (Node | string)[] = [];
    for (const { next, additions } of steps) {
      for (const addition of additions) {
        const applies = addition.requires.every((arc) => workspace.get(root, arc) !== undefined);
        if (applies && !unify(workspace, root, workspace.load(addition.dag))) return;
      }
      if (!next) break;
      const daughter = next.part.kind === "word" ? next.part.word : workspace.ensure(root, [next.slot]);
      if (typeof daughter !== "string" && next.category !== ANY && !give(daughter, next.category)) return;
      daughters.push(daughter);
    }
    const mother = workspace.ensure(root, [MOTHER]);
    const isOpen = (daughter: Node | string): daughter is Node =>
      typeof daughter !== "string" && atomOf(workspace, workspace.get(daughter, label)) === undefined;
    const decide = (): boolean => {
      const open = (filling?.fillsMother ? [...daughters, mother] : daughters).find(isOpen);
      if (filling && open !== undefined) {
        return filling.categories.every((category) => workspace.trial(() => !give(open, category) || decide()));
      }
      const made = new Map<Node, Matrix>();
      return emit({
        location: declaration,
        name: declaration.name,
        mother: this.matrixOf(mother, made),
        daughters: daughters.map((it) => (typeof it === "string" ? it : this.matrixOf(it, made))),
        isEntry: false,
      });
    };
    decide();
  }

  private matrixOf(node: Node, made: Map<Node, Matrix>): Matrix {
    const { workspace } = this;
    const { names } = this.grammar;
    const reach = (cell: Node): Matrix => {
      const matrix = made.get(cell) ?? { arcs: new Map(), uses: 0 };
      if (matrix.uses++ === 0) unfilled.push([cell, matrix]);
      made.set(cell, matrix);
      return matrix;
    };
    const unfilled: [Node, Matrix][] = [];
    const whole = reach(workspace.find(node));
    for (const [cell, { arcs }] of unfilled) {
      checkMemory();
      workspace.checkUnfolded(made.size);
      const features = workspace.arcs(cell).filter(([label]) => isFeature(label));
      for (const [label, value] of features.sort(([a], [b]) => names.rankOf(a) - names.rankOf(b))) {
        arcs.set(label, atomOf(workspace, value) ?? reach(value));
      }
    }
    return whole;
  }
}
