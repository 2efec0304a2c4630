/** Slots that nothing unifies with, and rules and entries that unify with no slot. */
import type { Demand, RuleFilter, Supply } from "../../earley/filters/rule-filter.js";
import type { Parser } from "../../earley/parser.js";
import type { Grammar } from "../../grammar/grammar.js";
import { type Category, categoriesMatch, MOTHER } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Dot, Rule } from "../../grammar/rule.js";
import { leafText } from "../../grammar/rule-text.js";
import * as say from "../../messages/lint.js";
import { fileAndLine, type Location } from "../../messages/source.js";
import { type EntryDeclaration, statementKeyOf } from "../../notation/declarations.js";
import { addTo, groupedBy } from "../../support/groups.js";
import { canFinish } from "./backbone.js";
import { Matcher, type Side } from "./matcher.js";
import { type Report, reportRule } from "./report.js";

/** Past this many, the entries or slots that fail for one reason are one finding. */
const MAX_ALIKE = 3;

/** Says nothing about the `accounted` categories. */
export function checkFit(
  parser: Parser,
  entries: readonly Entry[],
  accounted: ReadonlySet<Category>,
  report: Report,
): void {
  const check = new FitCheck(parser, entries, accounted, report);
  for (const readings of groupedBy(parser.grammar.rules, (rule) => rule.declaration).values()) {
    if (!accounted.has(readings[0].category) && check.slotsOf(readings)) check.motherOf(readings);
  }
  check.slotsOf([parser.grammar.top as Rule]);
  check.reportSlots();
  check.entries();
}

/** Each fault to report, with the like faults that its finding also covers. */
function folded<Fault>(alike: readonly Fault[]): [Fault, Fault[]][] {
  return alike.length > MAX_ALIKE ? [[alike[0], alike.slice(1)]] : alike.map((fault) => [fault, []]);
}

const locationOf = ({ rule, part }: Dot): Location => ({ source: rule.declaration.source, at: part.at });
const slotOf = ({ sketch, slot }: Dot): Side => ({ dag: sketch, arc: slot });
const motherOf = ({ dag }: Rule | Entry): Side => ({ dag, arc: MOTHER });
const isWord = (filler: Rule | Entry): boolean => "word" in filler || filler.affix !== undefined;

class FitCheck {
  private readonly grammar: Grammar;
  private readonly ruleFilter: RuleFilter;
  private readonly matcher: Matcher;
  private readonly entriesFor = new Map<Demand, Entry[][]>();
  /** The slots that nothing fits, by their category. */
  private readonly unfilled = new Map<Category, { dot: Dot; applies: boolean }[]>();

  constructor(
    parser: Parser,
    private readonly allEntries: readonly Entry[],
    private readonly accounted: ReadonlySet<Category>,
    private readonly report: Report,
  ) {
    this.grammar = parser.grammar;
    this.ruleFilter = parser.ruleFilter;
    this.matcher = new Matcher(parser.items);
    for (const [supply, entries] of groupedBy(this.allEntries, (entry) => this.ruleFilter.supplyFrom(entry))) {
      for (const demand of this.ruleFilter.demandsFilledBy(supply)) addTo(this.entriesFor, demand, entries);
    }
  }

  /** Notes the slots that nothing fits in any reading of one rule. Returns whether the rule can still apply. */
  slotsOf(readings: readonly Rule[]): boolean {
    const [rule] = readings;
    const dead = rule.dots.filter(({ place }) => !readings.some(({ dots }) => this.canBeFilled(dots[place])));
    if (rule.affix && dead.length > 0 && readings.some(({ dots }) => this.canBeFilled(dots[0], true))) {
      const name = leafText(dead[0].part);
      this.report(say.affixOnPhrase(name), locationOf(dead[0]), name);
      return false;
    }
    const applies = canFinish(rule, (dot) => !dead.includes(dot));
    // If a slot that the rule cannot do without is unfillable, reporting that slot is enough.
    const needed = dead.find((dot) => !canFinish(rule, (other) => other !== dot));
    for (const dot of needed ? [needed] : dead) addTo(this.unfilled, dot.category, { dot, applies });
    return applies;
  }

  reportSlots(): void {
    for (const slots of this.unfilled.values()) {
      for (const [{ dot, applies }, others] of folded(slots)) {
        const fillers = [...this.grammar.rules, ...this.allEntries].filter((other) =>
          categoriesMatch(dot.category, other.category),
        );
        const mismatches = this.matcher.mismatches(slotOf(dot), fillers.map(motherOf));
        const places = [...new Set(others.map((other) => fileAndLine(locationOf(other.dot))))];
        const name = dot.part.kind === "symbol" ? dot.part.name : "";
        this.report(say.unfillable(leafText(dot.part), applies, places, mismatches), locationOf(dot), name);
      }
    }
  }

  motherOf(readings: readonly Rule[]): void {
    if (readings.some((rule) => this.canBeTaken(rule, this.ruleFilter.supplyOf(rule)))) return;
    const [rule] = readings;
    const message = say.unusableRule(leafText(rule.declaration.mother), this.mismatchesOf(rule));
    reportRule(this.report, message, rule.declaration);
  }

  entries(): void {
    const unusable: { declaration: EntryDeclaration; mismatches: say.Mismatch[] }[] = [];
    const statements = groupedBy(this.allEntries, ({ declaration }) => declaration && statementKeyOf(declaration));
    for (const readings of statements.values()) {
      const [{ declaration }] = readings;
      // An entry of the category of an unfillable slot is covered by the finding about that slot.
      const isFine = (entry: Entry): boolean =>
        this.accounted.has(entry.category) ||
        this.unfilled.has(entry.category) ||
        this.canBeTaken(entry, this.ruleFilter.supplyFrom(entry));
      if (declaration && !readings.some(isFine))
        unusable.push({ declaration, mismatches: this.mismatchesOf(readings[0]) });
    }
    const reasonOf = ({ declaration, mismatches }: (typeof unusable)[number]): string =>
      JSON.stringify([declaration.category, mismatches[0]?.path]);
    for (const alike of groupedBy(unusable, reasonOf).values()) {
      for (const [{ declaration, mismatches }, others] of folded(alike)) {
        const words = [...new Set(others.map((other) => this.wordOf(other.declaration)))];
        const word = this.wordOf(declaration);
        this.report(say.unusableEntry(word, words, mismatches), declaration, word);
      }
    }
  }

  /** A `Guess` goes by its pattern. */
  private wordOf({ word, body, source, guess }: EntryDeclaration): string {
    const pattern = guess && this.grammar.declarations.guesses.find((it) => it.body === body)?.pattern;
    return pattern ? source.text.slice(pattern.at, pattern.at + pattern.length) : word;
  }

  private canBeFilled(dot: Dot, allowsPhrases = !dot.rule.affix): boolean {
    const demand = this.ruleFilter.demandAt[dot.id];
    const fits = (filler: Rule | Entry): boolean => (allowsPhrases || isWord(filler)) && this.mayFit(dot, filler);
    return (
      this.accounted.has(dot.category) ||
      (this.entriesFor.get(demand) ?? []).some((entries) => entries.some(fits)) ||
      this.ruleFilter.suppliesFilling(demand).some(({ rules }) => rules.some(fits))
    );
  }

  private canBeTaken(filler: Rule | Entry, supply: Supply): boolean {
    // An affix rule that only phrases fit has a finding of its own.
    const takes = (dot: Dot): boolean =>
      this.mayFit(dot, filler) && (!dot.rule.affix || isWord(filler) || !this.canBeFilled(dot));
    return this.ruleFilter.demandsFilledBy(supply).some(({ dots }) => dots.some(takes));
  }

  /** For a pair that `RuleFilter` lets through. */
  private mayFit(dot: Dot, filler: Rule | Entry): boolean {
    return !this.isFinal(filler) || this.matcher.unifies(slotOf(dot), motherOf(filler));
  }

  /** Whether the constituent keeps every value in the DAG. Priority unions overwrite values, and terms are rewritten. */
  private isFinal(filler: Rule | Entry): boolean {
    const operations = "operations" in filler ? filler.operations : [];
    return !this.grammar.logic.hasExpressions && operations.every(({ kind }) => kind !== "priority-union");
  }

  private mismatchesOf(filler: Rule | Entry): say.Mismatch[] {
    const slots = this.grammar.dots.filter((dot) => categoriesMatch(dot.category, filler.category));
    return this.matcher.mismatches(motherOf(filler), slots.map(slotOf));
  }
}
