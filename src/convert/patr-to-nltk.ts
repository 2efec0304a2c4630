/**
 * A PATR grammar as NLTK's productions. Between the categories of a production NLTK shares only by variables, and a
 * variable can have no features written on it. Those go to a daughter, as `where=[x=?x], is=[x=[...]]`; the productions
 * for that daughter's category all say `where=?same, is=?same`, which unifies the two. Trees keep their shape.
 */

import type { Grammar } from "../grammar/grammar.js";
import { ANY, type Category } from "../grammar/layout.js";
import { beyondNltk } from "../messages/convert.js";
import type { Diagnostics } from "../messages/diagnostics.js";
import type { Feature, RulePart, RuleSymbol, Value } from "../notation/declarations.js";
import { checkMemory } from "../support/memory.js";
import type { NltkGrammar, NltkRule } from "./fcfg-writer.js";
import { type Matrix, type Production, Productions, replayable, symbolsOf } from "./productions.js";
import { refuseBeyondNltk } from "./refusals.js";
import { Renaming } from "./renaming.js";

const at = 0;
const feature = (label: string, value: Value): Feature => ({ label, value, at });
const matrix = (features: Feature[]): Value => ({ kind: "matrix", features, at });
const variable = (name: string): Value => ({ kind: "tag", name: `?${name}`, at });

export function nltkRulesOf(grammar: Grammar, diagnostics: Diagnostics): NltkGrammar {
  refuseBeyondNltk(grammar, diagnostics);
  const productions = new Productions(grammar, diagnostics);
  const rules = writtenOut(grammar, productions);
  const start = productions.start();
  const [startSymbol] = symbolsOf(start).slice(1);
  const refuseIfOpen = (symbol: Matrix, { location }: Production): void => {
    if (productions.categoryOf(symbol) === ANY) diagnostics.report(beyondNltk("open"), location.source, location.at);
  };
  refuseIfOpen(startSymbol, start);
  for (const rule of rules) refuseIfOpen(rule.mother, rule);
  for (const { category, declaration } of grammar.lexicon.entries()) {
    if (category === ANY && declaration) diagnostics.report(beyondNltk("open"), declaration.source, declaration.at);
  }
  if (!diagnostics.hasErrors) return new Translation(grammar, productions, rules).grammarFrom(start, startSymbol);
  return { notes: () => [], start: undefined, rules: replayable(() => wordsOnly(rules, productions.entries())) };
}

/** Rules with nothing but their words. A refused grammar is not translated, but its words are still checked. */
function* wordsOnly(...lists: Iterable<Production>[]): Generator<NltkRule> {
  for (const list of lists) {
    for (const { location, daughters } of list) {
      const parts = daughters.flatMap((word): RulePart[] =>
        typeof word === "string" ? [{ kind: "word", word, at }] : [],
      );
      yield { location, mother: { kind: "symbol", name: "X", category: "X", at }, parts };
    }
  }
}

/** NLTK finds productions by their category, so `X` has to become each category that a constituent can have. */
function writtenOut(grammar: Grammar, productions: Productions): Production[] {
  const categories = new Set(grammar.rules.map(({ category }) => category));
  for (const { category, declaration } of grammar.lexicon.entries()) if (declaration) categories.add(category);
  const fillsMother = grammar.hasAnyCategory && isEveryXDecided(grammar, productions);
  const wanted = fillsMother ? grammar.dots.filter(({ part }) => part.kind === "symbol") : [];
  for (const { category } of wanted) categories.add(category);
  for (;;) {
    const known = categories.size;
    const decided = [...categories].filter((category) => category !== ANY);
    const rules = grammar.rules.flatMap((rule) => productions.ofRule(rule, { categories: decided, fillsMother }));
    for (const { mother } of rules) categories.add(productions.categoryOf(mother));
    if (categories.size === known) return rules;
  }
}

/**
 * Whether each `X` daughter has its mother's category. Every `X` of a tree then gets one from above, so writing out an
 * `X` mother for all categories adds no parse.
 */
function isEveryXDecided({ rules, names }: Grammar, productions: Productions): boolean {
  return rules
    .flatMap((rule) => productions.ofRule(rule))
    .every((production) =>
      symbolsOf(production).every((symbol) => {
        if (symbol === production.mother || productions.categoryOf(symbol) !== ANY) return true;
        return (
          symbol.arcs.has(names.category) &&
          symbol.arcs.get(names.category) === production.mother.arcs.get(names.category)
        );
      }),
    );
}

/** The matrices with features that are written more than once, and under more than one symbol. */
function sharedAcross(symbols: readonly Matrix[]): Map<Matrix, number> {
  const firstUnder = new Map<Matrix, number>();
  const shared = new Map<Matrix, number>();
  for (const [place, symbol] of symbols.entries()) {
    const reached = new Set([symbol]);
    for (const node of reached) {
      if (!firstUnder.has(node)) firstUnder.set(node, place);
      else if (node.uses > 1 && node.arcs.size > 0 && !shared.has(node))
        shared.set(node, firstUnder.get(node) || place);
      for (const value of node.arcs.values()) if (typeof value !== "number") reached.add(value);
    }
  }
  return shared;
}

class Translation {
  /** The features that the translation adds. */
  private readonly added: Record<"where" | "is" | "whole" | "copy", string>;
  private readonly wraps: boolean;
  /** The categories that get a `where` feature as a daughter of some production. */
  private readonly carriers = new Set<Category>();
  private hasCopies = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly productions: Productions,
    private readonly rules: readonly Production[],
  ) {
    const labels = new Renaming((name) => grammar.store.symbols.knownLabel(name) !== undefined);
    const [where, is, whole, copy] = ["where", "is", "fs", "copy"].map((stem) => labels.fresh(stem));
    this.added = { where, is, whole, copy };
    this.wraps = productions.sharesWholeSymbols(rules);
    for (const production of rules) {
      const symbols = symbolsOf(production);
      for (const place of sharedAcross(symbols).values()) this.carriers.add(productions.categoryOf(symbols[place]));
    }
  }

  grammarFrom({ location }: Production, start: Matrix): NltkGrammar {
    const { where, is, whole, copy } = this.added;
    const notes = (): string[] =>
      [
        this.wraps && `Rules share whole symbols, so each category's features are under ${whole}.`,
        this.carriers.size > 0 &&
          `${where}=[x=?x], ${is}=[x=[...]] gives ?x features, by way of ${where}=?same, ${is}=?same.`,
        this.hasCopies && `The feature ${copy} keeps equal rules apart, which NLTK would count as one.`,
      ].filter((note) => note !== false);
    return { notes, start: { location, symbol: this.symbol(start, []) }, rules: replayable(() => this.translated()) };
  }

  private *translated(): Generator<NltkRule> {
    const ruleCopies = new Map<string, number>();
    /** Entries can be equal only if they have the same word, so this holds those of the current word alone. */
    const entryCopies = new Map<string, number>();
    const numbered = (production: Production, copies: Map<string, number>): NltkRule => {
      checkMemory();
      const rule = this.ruleOf(production, []);
      const key = JSON.stringify([rule.mother, rule.parts]);
      const number = (copies.get(key) ?? ruleCopies.get(key) ?? 0) + 1;
      copies.set(key, number);
      if (number === 1) return rule;
      this.hasCopies = true;
      return this.ruleOf(production, [feature(this.added.copy, { kind: "atom", text: `${number}`, at })]);
    };
    for (const rule of this.rules) yield numbered(rule, ruleCopies);
    let previous: string | undefined;
    for (const entry of this.productions.entries()) {
      const word = entry.daughters[0] as string;
      if (this.grammar.lexicon.entriesOf(word).length === 1) yield this.ruleOf(entry, []);
      else {
        if (word !== previous) entryCopies.clear();
        previous = word;
        yield numbered(entry, entryCopies);
      }
    }
  }

  private symbol(node: Matrix, features: Feature[]): RuleSymbol {
    const name = this.grammar.store.symbols.text(this.productions.categoryOf(node));
    return { kind: "symbol", name, category: name, features: features.length > 0 ? matrix(features) : undefined, at };
  }

  private ruleOf(production: Production, onMother: readonly Feature[]): NltkRule {
    const { store, names } = this.grammar;
    const { where, is, whole } = this.added;
    const symbols = symbolsOf(production);
    const shared = sharedAcross(symbols);
    const variables = new Map<Matrix, string>();
    const variableNames = new Renaming((name) => name === "same");
    const tags = new Map<Matrix, string>();
    const nameOf = (node: Matrix, label: string): string => {
      const name = variables.get(node) ?? variableNames.fresh(/[a-z]\w*/i.exec(label)?.[0] ?? "x");
      variables.set(node, name);
      return name;
    };
    const valueFor = (node: Matrix | number, label: string): Value => {
      if (typeof node === "number") return { kind: "atom", text: store.symbols.text(node), at };
      if (node.arcs.size === 0 || shared.has(node)) return variable(nameOf(node, label));
      if (node.uses === 1) return matrix(featuresOf(node));
      const known = tags.get(node);
      const name = known ?? `(${tags.size + 1})`;
      tags.set(node, name);
      return { kind: "tag", name, value: known ? undefined : matrix(featuresOf(node)), at };
    };
    const featuresOf = (node: Matrix, without?: number): Feature[] =>
      [...node.arcs].flatMap(([label, value]) => {
        const name = store.symbols.labelName(label);
        return label === without ? [] : feature(name, valueFor(value, name));
      });

    const written = symbols.map((node) =>
      this.wraps ? [feature(whole, valueFor(node, this.symbol(node, []).name))] : featuresOf(node, names.category),
    );
    const bodies = [...shared].map(([node, place]) => ({ node, place, value: matrix(featuresOf(node)) }));
    for (const [place, features] of written.entries()) {
      const own = bodies.filter((body) => body.place === place).map((it) => ({ ...it, name: nameOf(it.node, "x") }));
      if (own.length === 0) continue;
      features.push(feature(where, matrix(own.map(({ name }) => feature(name, variable(name))))));
      features.push(feature(is, matrix(own.map(({ name, value }) => feature(name, value)))));
    }
    if (this.carriers.has(this.productions.categoryOf(production.mother))) {
      written[0].push(feature(where, variable("same")), feature(is, variable("same")));
    }
    let place = 0;
    return {
      location: production.location,
      name: production.name,
      mother: this.symbol(production.mother, [...written[0], ...onMother]),
      parts: production.daughters.map((it) =>
        typeof it === "string" ? { kind: "word", word: it, at } : this.symbol(it, written[++place]),
      ),
    };
  }
}
