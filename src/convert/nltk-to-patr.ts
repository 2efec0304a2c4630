/** An NLTK grammar as PATR declarations: brackets become equations, and variables become equations between paths. */
import type { Label } from "../features/labels.js";
import type { Atom } from "../features/symbols.js";
import type { Grammar } from "../grammar/grammar.js";
import { ANY, type Category } from "../grammar/layout.js";
import type { Diagnostics } from "../messages/diagnostics.js";
import {
  Declarations,
  type EntryDeclaration,
  type Equation,
  type RuleDeclaration,
  type RuleSymbol,
  type Value,
} from "../notation/declarations.js";
import type { PatrGrammar } from "./patr-writer.js";
import { type Matrix, type Production, Productions, replayable, symbolsOf } from "./productions.js";
import { refuseBeyondPatr } from "./refusals.js";
import { Renaming } from "./renaming.js";

export function patrRulesOf(grammar: Grammar, diagnostics: Diagnostics): PatrGrammar {
  refuseBeyondPatr(grammar, diagnostics);
  return new Translation(grammar, new Productions(grammar, diagnostics)).result();
}

class Translation {
  private readonly declarations = new Declarations();
  private readonly notes = new Set<string>();
  private readonly atoms: Renaming;
  /** Names for the atoms that their text does not identify: NLTK's `'3'`, and the lack of a slash. */
  private readonly substitutes = new Map<Atom, string>();
  private readonly labels: Map<Label, string>;
  private readonly rules: Production[];
  private readonly start: Production;
  /** The categories that have a slash somewhere. The others need not say that they have none. */
  private readonly slashed = new Set<Category>();
  private readonly sharesSymbols: boolean;

  constructor(
    private readonly grammar: Grammar,
    private readonly productions: Productions,
  ) {
    const { store, names, rules } = grammar;
    this.atoms = new Renaming((name) => store.symbols.knownAtom(name) !== undefined);
    const labels = new Renaming((name) => store.symbols.knownLabel(name) !== undefined);
    const [category, slash, lexical] = ["cat", "slash", "lex"].map((stem) => labels.fresh(stem));
    this.labels = new Map([
      [names.category, category],
      [names.slash, slash],
    ]);
    if (category !== "cat") this.declarations.parameters.categoryFeature = category;
    if (lexical !== "lex") this.declarations.parameters.lexicalFeature = lexical;
    this.start = productions.start();
    this.rules = rules.flatMap((rule) => productions.ofRule(rule));
    this.sharesSymbols = productions.sharesWholeSymbols(this.rules);
    for (const list of [[this.start], this.rules, productions.entries()]) {
      for (const production of list) {
        for (const symbol of symbolsOf(production))
          if (typeof symbol.arcs.get(names.slash) === "object") this.slashed.add(productions.categoryOf(symbol));
      }
    }
  }

  result(): PatrGrammar {
    const { start, startRule } = this.startSymbol();
    // A Word statement adds `lex`. That would show where a word's node is shared, or compared with a phrase over it.
    const areAllRules = this.sharesSymbols || this.grammar.hasAnyCategory;
    const cyclic = areAllRules ? undefined : this.cyclicCategories();
    const isRule = (category: Category): boolean => !cyclic || cyclic.has(category);
    return {
      notes: () => [...this.notes],
      start,
      declarations: this.declarations,
      rules: replayable(() => this.ruleStatements(startRule, isRule)),
      entries: replayable(() => this.wordStatements((category) => !isRule(category))),
    };
  }

  /** `takes` picks the categories whose entries are written as rules. */
  private *ruleStatements(
    first: RuleDeclaration | undefined,
    takes: (category: Category) => boolean,
  ): Generator<RuleDeclaration> {
    if (first) yield first;
    for (const list of [this.rules, this.productions.entries(takes)])
      for (const production of list) yield this.ruleOf(production);
  }

  private *wordStatements(takes: (category: Category) => boolean): Generator<EntryDeclaration> {
    for (const { location, mother, daughters } of this.productions.entries(takes)) {
      const { source, at } = location;
      const body = this.equations([[mother, []]], at);
      yield { source, at, origin: "rule", word: daughters[0] as string, category: this.nameOf(mother), body };
    }
  }

  /** PATR's start symbol has no features, so one that needs them gets a rule above it. */
  private startSymbol(): { start: RuleSymbol; startRule: RuleDeclaration | undefined } {
    const { start } = this;
    const { at } = start.location;
    const [, symbol] = symbolsOf(start);
    const says = ({ value }: Equation): boolean => value.kind !== "matrix";
    let name = this.nameOf(symbol);
    let startRule: RuleDeclaration | undefined;
    if (name === undefined || this.equations([[symbol, []]], at).some(says)) {
      name = this.atoms.fresh("Start");
      this.notes.add(`The rule for ${name} holds the features of the start symbol.`);
      startRule = this.ruleOf(start, name);
    }
    return { start: { kind: "symbol", name, category: name, at }, startRule };
  }

  private nameOf(symbol: Matrix): string | undefined {
    const category = this.productions.categoryOf(symbol);
    return category === ANY ? undefined : this.atomText(category);
  }

  private ruleOf(production: Production, motherName?: string): RuleDeclaration {
    const { source, at } = production.location;
    const nodes = symbolsOf(production);
    const categories = nodes.map((node, place) => (place === 0 && motherName) || this.nameOf(node));
    const symbols = categories.map((category, place): RuleSymbol => {
      const occurrences = categories.filter((other) => other === category).length;
      const index = categories.slice(0, place + 1).filter((other) => other === category).length;
      // The space keeps these names apart from every category; the writer respells them.
      return { kind: "symbol", name: `${category ?? " "}${occurrences > 1 ? ` ${index}` : ""}`, category, at };
    });
    const roots = nodes.map((node, place): [Matrix, string[]] => [node, [symbols[place].name]]);
    let place = 0;
    return {
      source,
      at,
      mother: symbols[0],
      parts: production.daughters.map((it) =>
        typeof it === "string" ? { kind: "word", word: it, at } : symbols[++place],
      ),
      constraints: this.equations(motherName ? roots.slice(1) : roots, at),
      operations: [],
    };
  }

  private equations(roots: readonly [Matrix, string[]][], at: number): Equation[] {
    const { names, store, hasAnyCategory } = this.grammar;
    const equations: Equation[] = [];
    const firstPaths = new Map<Matrix, string[]>(roots.toReversed());
    const add = (path: string[], value: Value): void => {
      equations.push({ kind: "equation", path, value, at });
    };
    const describe = (node: Matrix, path: string[], isSymbol: boolean): void => {
      const isPlain = isSymbol && !hasAnyCategory && !this.sharesSymbols;
      for (const [label, value] of node.arcs) {
        const below = [...path, this.labels.get(label) ?? store.symbols.labelName(label)];
        if (typeof value === "number") {
          const isIdle = isPlain && value === names.noSlash && !this.slashed.has(this.productions.categoryOf(node));
          if (!isIdle && !(isSymbol && label === names.category))
            add(below, { kind: "atom", text: this.atomText(value), at });
          continue;
        }
        const first = firstPaths.get(value);
        if (first) add(first, { kind: "path", labels: below, at });
        else if (value.arcs.size === 0 && value.uses === 1) add(below, { kind: "matrix", features: [], at });
        else {
          firstPaths.set(value, below);
          describe(value, below, false);
        }
      }
    };
    for (const [node, path] of roots) {
      const first = firstPaths.get(node) as string[];
      if (first === path) describe(node, path, true);
      else add(first, { kind: "path", labels: path, at });
    }
    return equations;
  }

  private atomText(atom: Atom): string {
    const { names, store } = this.grammar;
    // An atom with no text is a term, which `refuseBeyondPatr` has reported.
    if (!store.symbols.isText(atom)) return "";
    const text = store.symbols.text(atom);
    if (store.symbols.knownAtom(text) === atom) return text;
    const name = this.substitutes.get(atom) ?? this.atoms.fresh(atom === names.noSlash ? "none" : `'${text}'`);
    this.substitutes.set(atom, name);
    const slash = this.labels.get(names.slash);
    if (atom === names.noSlash) this.notes.add(`<${slash}> = ${name} marks what NLTK writes without a slash.`);
    return name;
  }

  /** The categories that may cover the same words twice in one tree, as far as the categories alone can tell. */
  private cyclicCategories(): Set<Category> {
    const rules = this.rules
      .filter(({ daughters }) => daughters.every((daughter) => typeof daughter !== "string"))
      .map((production) => symbolsOf(production).map((symbol) => this.productions.categoryOf(symbol)));
    const nullable = new Set<Category>();
    for (let known = -1; known < nullable.size; ) {
      known = nullable.size;
      for (const [mother, ...daughters] of rules) if (daughters.every((it) => nullable.has(it))) nullable.add(mother);
    }
    const below = new Map<Category, Set<Category>>();
    for (const [mother, ...daughters] of rules) {
      const solid = daughters.filter((daughter) => !nullable.has(daughter));
      const alone = solid.length === 0 ? daughters : solid.length === 1 ? solid : [];
      for (const daughter of alone) below.set(mother, (below.get(mother) ?? new Set<Category>()).add(daughter));
    }
    const reachesItself = (category: Category): boolean => {
      const reached = new Set(below.get(category));
      for (const other of reached) for (const next of below.get(other) ?? []) reached.add(next);
      return reached.has(category);
    };
    return new Set([...below.keys()].filter(reachesItself));
  }
}
