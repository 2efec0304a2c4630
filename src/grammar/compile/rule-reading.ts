import { freeze } from "../../features/freeze.js";
import type { Label } from "../../features/labels.js";
import { settle } from "../../features/settle.js";
import type { Structure } from "../../features/store.js";
import type { Node } from "../../features/workspace.js";
import type { Equation, RuleSymbol } from "../../notation/declarations.js";
import { LimitReached } from "../../support/limits.js";
import { MOTHER } from "../layout.js";
import type { Addition, CompiledOperation } from "../rule.js";
import type { Describer } from "./describer.js";
import type { RuleSymbols } from "./rule-symbols.js";
import type { Scope } from "./scope.js";

/** An equation that names optional symbols: their arcs, and all the arcs that it names. */
export interface Deferred {
  readonly equation: Equation;
  readonly optional: readonly Label[];
  readonly arcs: readonly Label[];
}

/**
 * Turns one choice of a rule's constraints into DAGs. An equation that names an optional symbol is not in the rule's
 * own DAG: it is added when the parser steps onto the last optional symbol that it names, if the others were present.
 */
export class RuleReading {
  addsDefaults = false;
  /** Each tag gets an arc from the root, like a daughter, so that the rule's DAG and its additions share it. */
  private readonly tagArcs = new Map<string, Label>();

  constructor(
    private readonly describer: Describer,
    private readonly symbols: RuleSymbols,
    private readonly equations: readonly Equation[],
    private readonly deferred: readonly Deferred[],
    private readonly operations: readonly CompiledOperation[],
  ) {}

  /** The rule's own DAG, once for each reading of the values in `always`. */
  dags(always: readonly Equation[], subject: string | undefined): { dag: Structure; hasDefaults: boolean }[] {
    const { describer, symbols } = this;
    const named = new Set(symbols.arcs.values());
    const dags = new Map<Structure, { dag: Structure; hasDefaults: boolean }>();
    describer.eachReading(symbols.declaration, subject, (scope) => {
      this.prepare(scope);
      if (!describeSymbol(describer, scope, symbols.declaration.mother, MOTHER)) return false;
      for (let place = 0; place < symbols.leaves.length; place++) {
        const leaf = symbols.leaves[place];
        const slot = symbols.slotAt(place);
        if (leaf.kind === "word" || symbols.optional.has(slot)) continue;
        const isConstrained = named.has(slot) || leaf.features !== undefined || describer.slashUse.top;
        if (isConstrained && !describeSymbol(describer, scope, leaf, slot)) return false;
      }
      if (!describer.impose(scope, always) || !settle(describer.workspace, scope.root)) return false;
      const dag = freeze(describer.workspace, scope.root);
      dags.set(dag, { dag, hasDefaults: scope.hasDefaults });
      return true;
    });
    return [...dags.values()];
  }

  /** For each optional symbol that is named, the ways of entering it. The first addition of each holds always. */
  additions(): Map<Label, Addition[][]> {
    const { symbols, deferred } = this;
    const additions = new Map<Label, Addition[][]>();
    if (symbols.optional.size === 0) return additions;
    for (const [place, leaf] of symbols.leaves.entries()) {
      const slot = symbols.slotAt(place);
      if (leaf.kind === "word" || !symbols.optional.has(slot) || additions.has(slot)) continue;
      const own = deferred.filter(({ optional }) => optional.includes(slot));
      const alone = own.flatMap(({ equation, optional }) => (optional.length === 1 ? equation : []));
      let ways = this.readings(leaf, slot, alone).map((dag): Addition[] => [{ dag, requires: [] }]);
      for (const { equation, optional } of own.filter((it) => it.optional.length > 1)) {
        const requires = optional.filter((arc) => arc !== slot);
        const dags = this.readings(leaf, slot, [equation]);
        if (ways.length * dags.length > this.describer.workspace.logic.limits.maxExpansions)
          throw new LimitReached("maxExpansions");
        ways = ways.flatMap((way) => dags.map((dag, nth) => [...way, { dag, requires, isLaterReading: nth > 0 }]));
      }
      additions.set(slot, ways);
    }
    return additions;
  }

  /** See `Rule.keptUntil`. */
  keptUntil(): number[] {
    const { symbols } = this;
    const end = symbols.leaves.length;
    const lastPlace = new Map<Label, number>();
    const until: number[] = new Array(1 + end + this.tagArcs.size).fill(end);
    for (let place = 0; place < end; place++) {
      const slot = symbols.slotAt(place);
      lastPlace.set(slot, place);
      until[slot - MOTHER] = place;
    }
    const keep = (arc: Label, place: number): void => {
      until[arc - MOTHER] = Math.max(until[arc - MOTHER], place);
    };
    for (const { arcs, optional } of this.deferred) {
      const last = Math.max(...optional.map((arc) => lastPlace.get(arc) ?? 0));
      for (const arc of arcs) keep(arc, last - 1);
    }
    for (const operation of this.operations) {
      keep(operation.path[0], end);
      if (operation.kind === "generalization") for (const source of operation.of) keep(source[0], end);
      else if (operation.kind === "priority-union" && operation.from) keep(operation.from[0], end);
    }
    return until;
  }

  private readings(symbol: RuleSymbol, slot: Label, equations: readonly Equation[]): Structure[] {
    const { describer } = this;
    const dags = new Set<Structure>();
    describer.eachReading(this.symbols.declaration, `this rule, where it has ${symbol.name},`, (scope) => {
      this.prepare(scope);
      if (!describeSymbol(describer, scope, symbol, slot) || !describer.impose(scope, equations)) return false;
      if (describer.workspace.logic.types && !settle(describer.workspace, scope.root)) return false;
      this.addsDefaults ||= scope.hasDefaults;
      dags.add(freeze(describer.workspace, scope.root));
      return true;
    });
    return [...dags];
  }

  private prepare(scope: Scope): void {
    const { tagArcs, symbols } = this;
    scope.symbols = symbols.arcs;
    scope.values = () => this.equations.map(({ value }) => value);
    if (this.deferred.length === 0) return;
    scope.tagArc = (name) => {
      if (!tagArcs.has(name)) tagArcs.set(name, MOTHER + 1 + symbols.leaves.length + tagArcs.size);
      return tagArcs.get(name) as Label;
    };
  }
}

/** Attaches a symbol's category and bracketed features to the scope's root. */
export function describeSymbol(describer: Describer, scope: Scope, symbol: RuleSymbol, arc: Label): boolean {
  const { workspace, names } = describer;
  const { category, features, at } = symbol;
  const node = features ? describer.construct(scope, features) : workspace.emptyCell();
  if (node === undefined) return false;
  if (category !== undefined) {
    const atom = describer.construct(scope, { kind: "atom", text: category, at }, names.category) as Node;
    if (!describer.attach(node, names.category, atom)) return false;
  }
  if (describer.slashUse.top) describer.markNoSlash(node);
  return describer.attach(scope.root, arc, node);
}
