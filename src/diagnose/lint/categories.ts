/** Categories that nothing defines, asks for, reaches or finishes, and a start symbol that nobody chose. */

import type { Grammar } from "../../grammar/grammar.js";
import { ANY, type Category, categoryName } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Dot, Rule } from "../../grammar/rule.js";
import { asIndexed } from "../../messages/grammar.js";
import * as say from "../../messages/lint.js";
import { statementKeyOf } from "../../notation/declarations.js";
import { stronglyConnected } from "../../support/graph.js";
import { nearSpellings } from "../../support/near-spellings.js";
import { Backbone, canFinish } from "./backbone.js";
import { type Report, reportRule } from "./report.js";

/** Near spellings take a pass over all categories. */
const MAX_HINTS = 200;
const SENTENCE = /^(s|sentence|root|start)$/i;
const USUAL_CATEGORY =
  /^([NVP]|[NVPAD]P|Det|Adj|Adv|AdjP|AdvP|Aux|Conj|Nom|Pron?|Nominal|Noun|Verb|Pronoun|Prep|Preposition)$/;
const PART_OF_SENTENCE = /^([nvpad]p?|adjp|advp)$/i;

/** Returns the categories that a finding accounts for, so that their consequences need not be reported as well. */
export function checkCategories(grammar: Grammar, entries: readonly Entry[], report: Report): ReadonlySet<Category> {
  const check = new CategoryCheck(grammar, entries, report);
  check.undefinedCategories();
  if (grammar.declarations.conventions.readsUndefinedSymbolsAsWords) check.categoriesReadAsWords();
  // Without all the words, a category that only words can finish would seem never to be finished.
  if (entries.length > 0 && !areFromText(entries)) check.unproductiveCategories();
  check.unreachedCategories();
  return check.accounted;
}

/** An analysed text has only some of the language's words, so what it lacks is no fault of the grammar. */
export function areFromText(entries: readonly Entry[]): boolean {
  const written = entries.filter(({ declaration }) => declaration);
  return written.length > 0 && written.every(({ declaration }) => declaration?.analysed);
}

class CategoryCheck {
  readonly accounted = new Set<Category>();
  private readonly backbone: Backbone;
  /** Categories that an undefined one seems to be a typo for. That they are unused needs no finding of its own. */
  private readonly meant = new Set<string>();
  private hints = 0;
  private names: ReadonlySet<string> | undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly entries: readonly Entry[],
    private readonly report: Report,
  ) {
    this.backbone = new Backbone(grammar, entries);
  }

  undefinedCategories(): void {
    const { backbone, grammar } = this;
    const missing = [...backbone.slots].filter(([category]) => !backbone.isDefined(category));
    for (const [category] of missing) this.accounted.add(category);
    if (backbone.entries.size === 0) {
      this.report(
        say.noWords(grammar.declarations.conventions.wordsAreIn),
        grammar.declarations.rules[0] ?? (grammar.top as Rule).declaration,
      );
      return;
    }
    if (missing.length > 0 && areFromText(this.entries)) {
      const names = missing.map(([category]) => this.nameOf(category));
      const [[, [{ rule, part }]]] = missing;
      this.report(say.categoriesNotInText(names), { source: rule.declaration.source, at: part.at }, names[0]);
      return;
    }
    const defined = [...backbone.rules.keys(), ...backbone.entries.keys()];
    // The loader has already reported the rules and entries that it left out.
    const leftOut = new Set([
      ...grammar.declarations.rules.map(({ mother }) => mother.category),
      ...grammar.declarations.entries.map(({ category }) => category),
    ]);
    const renamed = new Set(grammar.declarations.templates.map(({ name }) => name));
    for (const [category, dots] of missing) {
      const name = this.nameOf(category);
      if (leftOut.has(name) && !renamed.has(name)) continue;
      const near = this.indexed(name) ?? this.near(name, defined);
      for (const other of near) this.meant.add(other);
      const [{ rule, part }] = dots;
      const rules = new Set(dots.map((dot) => dot.rule.declaration)).size;
      const message = say.undefinedCategory(name, rules, near, grammar.declarations.conventions.wordsNeedQuotes);
      this.report(message, { source: rule.declaration.source, at: part.at }, name);
    }
  }

  /** Where a symbol that nothing defines is read as a word, a typo in a category silently makes a word. */
  categoriesReadAsWords(): void {
    const { rules, entries, slots } = this.backbone;
    const defined = [...rules.keys(), ...entries.keys()];
    const unasked = defined.filter((category) => !slots.has(category));
    for (const [{ part, rule }] of slots.values()) {
      const { source } = rule.declaration;
      if (part.kind !== "word" || !source.text.startsWith(part.word, part.at)) continue;
      const { word } = part;
      if (word === word.toLowerCase()) continue;
      const byCase = this.near(word, defined).filter((name) => name.toLowerCase() === word.toLowerCase());
      const near = byCase.length > 0 ? byCase : (this.indexed(word) ?? this.near(word, unasked));
      if (near.length === 0 && !USUAL_CATEGORY.test(word)) continue;
      for (const other of near) this.meant.add(other);
      this.report(say.categoryReadAsWord(word, near), { source, at: part.at }, word);
    }
  }

  /** Reports the categories that need one another in a circle, and not those that merely depend on them. */
  unproductiveCategories(): void {
    const stuck = this.backbone.unproductive();
    const rulesOf = (category: Category): Rule[] => this.backbone.rules.get(category) ?? [];
    const neededBy = (category: Category): Category[] =>
      rulesOf(category).flatMap(({ dots }) => dots.flatMap((dot) => (stuck.has(dot.category) ? dot.category : [])));
    for (const category of stuck) this.accounted.add(category);
    for (const component of stronglyConnected(stuck, neededBy)) {
      const members = new Set(component);
      const isOutside = ({ category }: Dot): boolean => !members.has(category);
      if (component.some((category) => rulesOf(category).some((rule) => canFinish(rule, isOutside)))) continue;
      for (const category of component) {
        const needed = new Set(neededBy(category).flatMap((other) => (members.has(other) ? this.nameOf(other) : [])));
        const name = this.nameOf(category);
        reportRule(this.report, say.unproductive(name, [...needed]), rulesOf(category)[0].declaration);
      }
    }
  }

  unreachedCategories(): void {
    const { backbone, grammar, accounted } = this;
    const [{ category: start }] = (grammar.top as Rule).dots;
    const meant = [...backbone.rules.keys()].filter((it) => it !== ANY && this.meant.has(this.nameOf(it)));
    const inUse = backbone.reachedFrom([start]);
    const reached = backbone.reachedFrom([start, ...this.intendedStart(start, inUse), ...meant]);
    if (inUse.has(ANY)) return;
    for (const category of [...backbone.rules.keys(), ...backbone.entries.keys()]) {
      if (!inUse.has(category)) accounted.add(category);
    }
    if (reached.has(ANY)) return;
    for (const [category, rules] of backbone.rules) {
      if (category === ANY || reached.has(category)) continue;
      const name = this.nameOf(category);
      const count = new Set(rules.map((rule) => rule.declaration)).size;
      const near = this.indexed(name) ?? (backbone.slots.has(category) ? [] : this.near(name, reached));
      reportRule(this.report, say.unreachable(name, this.nameOf(start), count, near), rules[0].declaration);
    }
    if (backbone.slots.has(ANY)) return;
    for (const [category, entries] of backbone.entries) {
      const [{ declaration }] = entries;
      if (!declaration || category === ANY || backbone.slots.has(category) || reached.has(category)) continue;
      const name = this.nameOf(category);
      if (this.meant.has(name) || backbone.rules.has(category)) continue;
      const count = new Set(entries.map((entry) => entry.declaration && statementKeyOf(entry.declaration))).size;
      const near = this.near(name, backbone.slots.keys());
      this.report(say.unusedCategory(name, count, near), declaration, declaration.word);
    }
  }

  /** The category that the author seems to mean as the start symbol, if it is not the one in force. */
  private intendedStart(start: Category, inUse: ReadonlySet<Category>): Category[] {
    const { backbone, grammar } = this;
    const { rules, parameters, conventions } = grammar.declarations;
    const [first] = rules;
    const { source, at } = (grammar.top as Rule).declaration;
    if (!first || start === ANY) return [];
    // A start symbol given as an option holds for one run, and is no reason to call the rest unreachable.
    if (source !== (parameters.start ?? first).source) return [...backbone.rules.keys(), ...backbone.entries.keys()];
    if (source !== first.source || at !== first.mother.at || SENTENCE.test(this.nameOf(start))) return [];
    const others = [...backbone.rules.keys()].filter((category) => category !== ANY && category !== start);
    const isNamed = (category: Category): boolean => SENTENCE.test(this.nameOf(category));
    const isPart = PART_OF_SENTENCE.test(this.nameOf(start));
    const likely = [
      ...others.filter((category) => isNamed(category) && (isPart || !inUse.has(category))),
      ...others.filter((category) => !backbone.slots.has(category)).slice(0, MAX_HINTS),
    ].find((category) => backbone.reachedFrom([category]).has(start));
    if (likely === undefined) return [];
    const message = say.accidentalStart(this.nameOf(start), this.nameOf(likely), conventions.startDirective);
    reportRule(this.report, message, first);
    return [likely];
  }

  /** For `NP1` in a grammar that has an `NP`, the symbol `NP_1`. Only a notation with equations has indexes. */
  private indexed(name: string): string[] | undefined {
    const meant = asIndexed(name);
    if (!meant || this.grammar.declarations.conventions.featureSyntax !== "equations") return undefined;
    const { rules, entries, slots } = this.backbone;
    this.names ??= new Set([
      "X",
      ...[...rules.keys(), ...entries.keys(), ...slots.keys()].flatMap((it) => (it === ANY ? [] : this.nameOf(it))),
    ]);
    return this.names.has(meant.category) ? [meant.symbol] : undefined;
  }

  private near(name: string, categories: Iterable<Category>): string[] {
    if (++this.hints > MAX_HINTS) return [];
    const named = [...categories].filter((it) => it !== ANY && !this.grammar.lexicon.isQuotedWord(it));
    return nearSpellings(name, new Set(named.map((category) => this.nameOf(category))));
  }

  private nameOf(category: Category): string {
    return categoryName(this.grammar.store.symbols, category);
  }
}
