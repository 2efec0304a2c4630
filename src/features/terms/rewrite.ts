/**
 * Substitution without capture, for filling holes and for beta reduction. Nothing is substituted in place: a walk
 * carries a scope that says what each variable stands for, and writes the result out once. Arguments are reduced where
 * they are used, which finds a normal form whenever there is one. Parts that come out unchanged are shared.
 */

import { LimitReached } from "../../support/limits.js";
import {
  type Application,
  type Binding,
  type Connective,
  isVariable,
  type Name,
  type Negation,
  numberedLike,
  type Term,
} from "./expression.js";

/** Large terms are common and long reductions are not, so each step of the limit also allows this many nodes. */
const NODES_PER_STEP = 10;
const CHARACTERS_PER_NODE = 16;

/** The work that is left for reducing one expression. */
export class Budget {
  private nodes: number;

  constructor(private steps: number) {
    this.nodes = steps * NODES_PER_STEP;
  }

  spendStep(): void {
    if (--this.steps < 0) throw new LimitReached("maxReductions");
  }

  spendText(text: string): void {
    this.spendNodes(text.length / CHARACTERS_PER_NODE);
  }

  spendNodes(count: number): void {
    this.nodes -= count;
    if (this.nodes < 0) throw new LimitReached("maxReductions");
  }
}

export interface Rewriting {
  /** If given, the term is beta-reduced within this budget. */
  readonly budget?: Budget;
  /** If given, holes are filled with its results. */
  readonly termFor?: (hole: string) => Term | undefined;
}

/** A binder of the result. */
interface Binder {
  readonly kind: "binder";
  readonly ordinal: number;
  readonly name: string;
}

/** The argument of a reduced application, with the scope it was written in. */
interface Closure {
  readonly kind: "closure";
  readonly term: Term;
  readonly scope: Scope | undefined;
}

interface Scope {
  readonly variable: string;
  readonly meaning: Binder | Closure;
  readonly outer: Scope | undefined;
}

/** A node whose parts are being rewritten. */
interface Frame {
  readonly node: Application | Binding | Negation | Connective;
  readonly scope: Scope | undefined;
  /** The finished callee or left side. */
  first: Term | undefined;
  readonly binder: Binder | undefined;
}

/** Passing over a variable in a scope costs far less than building a node. */
const NODES_PER_LOOKUP = 1 / 64;

/** Binders keep their names, unless a first walk shows that some would capture: a second one renames those. */
export function rewrite(term: Term, rewriting: Rewriting): Term {
  const trial = new Walk(rewriting, new Map());
  const result = trial.run(term);
  if (trial.capturing.length === 0) return result;
  // The second walk repeats the first, whose work the budget has already counted.
  const budget = rewriting.budget && new Budget(Number.POSITIVE_INFINITY);
  return new Walk({ ...rewriting, budget }, trial.freshNames()).run(term);
}

class Walk {
  readonly capturing: Binder[] = [];
  /** For each variable met in the result, the binders of that name around the current place, innermost last. */
  private readonly open = new Map<string, Binder[]>();
  private readonly frames: Frame[] = [];
  private binders = 0;
  /** Inside the value of a hole, the number of frames around that hole. Holes in there are left alone. */
  private filledAt = Number.POSITIVE_INFINITY;

  constructor(
    private readonly rewriting: Rewriting,
    private readonly renamed: ReadonlyMap<number, string>,
  ) {}

  run(term: Term): Term {
    const { frames } = this;
    let result = this.descend(term, undefined);
    while (frames.length > 0) {
      if (frames.length <= this.filledAt) this.filledAt = Number.POSITIVE_INFINITY;
      const frame = frames[frames.length - 1];
      const { node } = frame;
      if (!frame.first && (node.kind === "application" || node.kind === "connective")) {
        frame.first = result;
        result = this.descend(node.kind === "application" ? node.argument : node.right, frame.scope);
      } else {
        frames.pop();
        result = this.finish(frame, result);
      }
    }
    return result;
  }

  /** New names for the capturing binders, by ordinal, numbered from left to right. */
  freshNames(): Map<number, string> {
    const names = new Map<number, string>();
    let count = 0;
    for (const { ordinal, name } of this.capturing.sort((one, other) => one.ordinal - other.ordinal)) {
      let fresh: string;
      do fresh = numberedLike(name, ++count);
      while (this.open.has(fresh));
      names.set(ordinal, fresh);
    }
    return names;
  }

  /** Goes down to the leftmost leaf of the result, leaving a frame for each node on the way. */
  private descend(start: Term, startScope: Scope | undefined): Term {
    const { frames } = this;
    const { budget, termFor } = this.rewriting;
    let term = start;
    let scope = startScope;
    for (;;) {
      budget?.spendNodes(1);
      if (term.kind === "name") {
        // A sequence that fills a hole becomes a name, so names can grow without end too.
        budget?.spendText(term.name);
        if (!isVariable(term.name)) return term;
        const meaning = this.lookUp(term.name, scope);
        if (meaning?.kind !== "closure") return this.occurrence(term, meaning);
        ({ term, scope } = meaning);
      } else if (term.kind === "hole") {
        const value = frames.length < this.filledAt ? termFor?.(term.name) : undefined;
        if (!value || !scope) return value ?? term;
        // Under a binder the value is walked too, to find its free variables.
        this.filledAt = frames.length;
        term = value;
        scope = undefined;
      } else if (term.kind === "binding") {
        scope = { variable: term.variable, meaning: this.takeArgument(term) ?? this.openBinder(term), outer: scope };
        term = term.body;
      } else {
        frames.push({ node: term, scope, first: undefined, binder: undefined });
        term = term.kind === "application" ? term.callee : term.kind === "connective" ? term.left : term.body;
      }
    }
  }

  private lookUp(variable: string, innermost: Scope | undefined): Binder | Closure | undefined {
    let scope = innermost;
    let passed = 0;
    for (; scope && scope.variable !== variable; scope = scope.outer) passed++;
    this.rewriting.budget?.spendNodes(passed * NODES_PER_LOOKUP);
    return scope?.meaning;
  }

  /** One beta step, if the binding is a lambda in the place of a callee. */
  private takeArgument({ binder }: Binding): Closure | undefined {
    const { budget } = this.rewriting;
    const around = this.frames.at(-1);
    if (!budget || binder !== "\\" || around?.node.kind !== "application" || around.first) return undefined;
    budget.spendStep();
    this.frames.pop();
    return { kind: "closure", term: around.node.argument, scope: around.scope };
  }

  private openBinder(node: Binding): Binder {
    const ordinal = this.binders++;
    const binder: Binder = { kind: "binder", ordinal, name: this.renamed.get(ordinal) ?? node.variable };
    this.bindersOf(binder.name).push(binder);
    this.frames.push({ node, scope: undefined, first: undefined, binder });
    return binder;
  }

  /** Every binder of the same name between a variable and its own binder would capture it. */
  private occurrence(variable: Name, binder: Binder | undefined): Name {
    const name = binder?.name ?? variable.name;
    const around = this.bindersOf(name);
    const own = binder?.ordinal ?? -1;
    for (let inner = around.at(-1); inner && inner.ordinal > own; inner = around.at(-1)) {
      this.capturing.push(inner);
      around.pop();
    }
    return name === variable.name ? variable : { kind: "name", name };
  }

  private bindersOf(name: string): Binder[] {
    let binders = this.open.get(name);
    if (!binders) {
      binders = [];
      this.open.set(name, binders);
    }
    return binders;
  }

  private finish({ node, first, binder }: Frame, last: Term): Term {
    switch (node.kind) {
      case "application": {
        const callee = first ?? node.callee;
        return callee === node.callee && last === node.argument ? node : { kind: node.kind, callee, argument: last };
      }
      case "connective": {
        const left = first ?? node.left;
        if (left === node.left && last === node.right) return node;
        return { kind: node.kind, operator: node.operator, left, right: last };
      }
      case "negation":
        return last === node.body ? node : { kind: node.kind, body: last };
      case "binding": {
        const variable = binder?.name ?? node.variable;
        const around = this.bindersOf(variable);
        if (around.at(-1) === binder) around.pop();
        if (variable === node.variable && last === node.body) return node;
        return { kind: node.kind, binder: node.binder, variable, body: last };
      }
    }
  }
}
