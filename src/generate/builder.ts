/**
 * Builds random phrases. Rules are chosen from the top down, but features are unified from the bottom up, as the parser
 * does, so a phrase may turn out not to fit the slot that it was built for. It is not wasted: every phrase goes into a
 * stock, and a slot that a new phrase does not fit takes one from there. That is how a filler finds its gap.
 */

import type { RuleFilter, Supply } from "../earley/filters/rule-filter.js";
import type { Item, Items } from "../earley/items.js";
import type { Dot, Rule, Step } from "../grammar/rule.js";
import { addTo, groupedBy } from "../support/groups.js";
import type { Random } from "../support/random.js";
import type { Form } from "../words/forms.js";
import { isTooLong } from "../words/paradigm.js";
import { Speller } from "../words/speller.js";
import { type Lengths, wordsOf } from "./lengths.js";
import { WordChoice } from "./word-choice.js";

interface Phrase {
  readonly item: Item;
  readonly words: readonly string[];
  /** For a word: the affix rules that built it, innermost first. */
  readonly affixRules?: readonly Rule[];
  /** The key under which it is kept in the stock. */
  readonly supply?: Supply;
}

interface Prospect {
  readonly rule: Rule;
  /** The fewest words that it could cover. */
  readonly least: number;
  readonly weight: number;
  failures: number;
  hasBuilt: boolean;
}

/** The rules that could fill one item's slot. */
interface Sources {
  readonly supplies: Supply[];
  readonly prospects: readonly Prospect[];
  /** The affix rules, which are not among the prospects. */
  readonly affixes: readonly Prospect[];
}

/** Deeper than this, or after this many rules for one sentence, slots are filled from the lexicon and the stock. */
const MAX_DEPTH = 80;
const MAX_RULES_TRIED = 300;
/** How many new phrases are built for a slot before the stock is asked; below these depths, one. */
const TRIES_AT_DEPTH = [1, 6, 4, 2, 2];
/** Phrases in stock for each supply, and how many of them stay even after they were used. */
const STOCK_SIZE = 48;
const MIN_STOCK = 6;
/** Phrases from the stock that a slot chooses among. */
const STOCK_CHOICES = 24;
/** A choice is this much less likely for each word that it needs beyond those wanted. */
const EXCESS_PENALTY = 0.15;
/** How often a word gets one more affix where it could do without, and how many affix rules are tried for it. */
const AFFIX_CHANCE = 0.5;
const AFFIX_TRIES = 8;

export class PhraseBuilder {
  private readonly words: WordChoice;
  private readonly stock = new Map<Supply, Phrase[]>();
  private readonly prospects = new Map<Rule, Prospect>();
  private readonly sources = new Map<Item, Sources>();
  private readonly speller: Speller;
  /** Marks an item as a word, which any affix rule may take. Spelling is checked apart from the item. */
  private readonly anyWord: Form | undefined;
  private rulesLeft = 0;

  constructor(
    readonly items: Items,
    private readonly ruleFilter: RuleFilter,
    private readonly lengths: Lengths,
    private readonly random: Random,
    private readonly maxWords: number,
    /** Whether to build without the packing restrictor's features. A phrase may then fail when it is parsed. */
    private readonly isRestricted = false,
    commonness: (rule: Rule) => number = () => 1,
  ) {
    const { lexicon, rules, affixRules, logic } = items.grammar;
    for (const readings of groupedBy(rules, (rule) => rule.declaration).values()) {
      for (const rule of readings) {
        // An empty rule would otherwise be the favourite wherever words are scarce.
        const weight = ((rule.dots.length === 0 ? EXCESS_PENALTY : 1) * commonness(rule)) / Math.sqrt(readings.length);
        this.prospects.set(rule, { rule, least: lengths.ofRule(rule), weight, failures: 0, hasBuilt: false });
      }
    }
    this.words = new WordChoice(lexicon, ruleFilter, random);
    this.speller = new Speller(logic.limits);
    if (affixRules.length > 0) {
      const anyWord = { isWhole: true, next: new Map<Rule, Form[]>() };
      for (const rule of affixRules) anyWord.next.set(rule, [anyWord]);
      this.anyWord = anyWord;
    }
  }

  /** One attempt at a phrase of about `wanted` words. */
  attempt(rule: Rule, wanted: number): Phrase | undefined {
    this.rulesLeft = MAX_RULES_TRIED;
    return this.build(rule, wanted, rule.isTop ? 0 : TRIES_AT_DEPTH.length);
  }

  private build(rule: Rule, wanted: number, depth: number): Phrase | undefined {
    const { items, lengths, random } = this;
    this.rulesLeft--;
    const chooseStep = (steps: readonly Step[], room: number): Step | undefined =>
      random.weighted(steps, (step) => penalty(lengths.after(step), room) * (step.next ? 1 : steps.length / 2));
    const start = chooseStep(rule.starts, wanted);
    let item = start && this.anyOf(items.begin(start));
    if (item && this.isRestricted) item = items.restricted(item);
    let words: readonly string[] = [];
    let affixRules: readonly Rule[] | undefined;
    while (item?.dot) {
      const { id, steps } = item.dot;
      const least = lengths.ofSlot(this.ruleFilter.demandAt[id]);
      const step = chooseStep(steps, wanted - words.length - least);
      if (!step) return undefined;
      const spare = Math.max(0, wanted - words.length - least - lengths.after(step));
      const share = step.next ? Math.round(spare * random.fraction() ** 2) : spare;
      const filled = this.fill(item, steps.indexOf(step), Math.max(1, least + share), depth + 1);
      if (!filled || words.length + filled.words.length > this.maxWords) return undefined;
      ({ item, affixRules } = filled);
      words = [...words, ...filled.words];
    }
    if (!item) return undefined;
    const phrase = { item, words, affixRules, supply: this.ruleFilter.supplyOf(rule) };
    this.store(phrase.supply, phrase);
    return phrase;
  }

  /** Returns the item after the slot, with the words that filled it. */
  private fill(waiting: Item, nth: number, wanted: number, depth: number): Phrase | undefined {
    const { rule } = waiting.dot as Dot;
    for (const phrase of this.candidates(waiting, wanted, depth)) {
      const item = this.anyOf(this.items.takeDaughter(waiting, nth, phrase.item));
      const filled = item && (rule.affix ? this.spell(rule, phrase, item) : { item, words: phrase.words });
      if (!filled) continue;
      this.useUp(phrase);
      return filled;
    }
    return undefined;
  }

  /** Undefined if no line of the rule's spelling fits the stem. */
  private spell(rule: Rule, stem: Phrase, item: Item): Phrase | undefined {
    const text = this.anyOf(this.speller.formsBy(rule, stem.words.join(" ")));
    const affixRules = [...(stem.affixRules ?? []), rule];
    if (text === undefined || isTooLong(text, affixRules, this.items.grammar.logic.limits.maxAffixes)) return undefined;
    return { item, words: text.split(" "), affixRules };
  }

  private *candidates(waiting: Item, wanted: number, depth: number): Generator<Phrase> {
    const { random } = this;
    const { supplies, prospects } = this.sourcesFor(waiting);
    const isInsideWord = waiting.dot?.rule.affix !== undefined;
    const prefersWord = isInsideWord || random.fraction() * wanted < 0.9;
    if (prefersWord) yield* this.wordsFor(waiting, depth);
    let prospect: Prospect | undefined;
    for (let tries = TRIES_AT_DEPTH[depth] ?? 1; tries > 0 && depth < MAX_DEPTH && this.rulesLeft > 0; tries--) {
      // At the top, every try uses the same rule. Otherwise easily built sentences would crowd out the rest.
      if (!prospect || depth > 1) prospect = random.weighted(prospects, (it) => weightOf(it, wanted));
      if (!prospect) break;
      yield* this.fromRule(prospect, wanted, depth);
    }
    if (!prefersWord) yield* this.wordsFor(waiting, depth);
    // A whole sentence is never taken from the stock, since it has already been offered once.
    if (depth > 1) yield* this.fromStock(waiting, supplies, wanted);
  }

  private *fromRule(prospect: Prospect, wanted: number, depth: number): Generator<Phrase> {
    const built = this.build(prospect.rule, wanted, depth);
    if (built) {
      prospect.hasBuilt = true;
      yield built;
    } else prospect.failures++;
  }

  /** Entries, and words that affix rules build. */
  private *wordsFor(waiting: Item, depth: number): Generator<Phrase> {
    const { random } = this;
    const { affixes } = this.sourcesFor(waiting);
    const prefersEntry = affixes.length === 0 || random.fraction() >= AFFIX_CHANCE;
    if (prefersEntry) yield* this.fromLexicon(waiting);
    for (let tries = affixes.length && AFFIX_TRIES; tries > 0 && depth < MAX_DEPTH && this.rulesLeft > 0; tries--) {
      const prospect = random.weighted(affixes, (it) => weightOf(it, 1));
      if (prospect) yield* this.fromRule(prospect, 1, depth);
    }
    if (!prefersEntry) yield* this.fromLexicon(waiting);
  }

  private *fromLexicon({ dot, vector }: Item): Generator<Phrase> {
    for (const entry of this.words.offers(this.ruleFilter.demandAt[(dot as Dot).id], vector)) {
      const item = this.items.itemOfEntry(entry, this.anyWord);
      yield { item: this.isRestricted ? this.items.restricted(item) : item, words: wordsOf(entry) };
    }
  }

  private sourcesFor(waiting: Item): Sources {
    let sources = this.sources.get(waiting);
    if (!sources) {
      const supplies = this.ruleFilter.suppliesFor(waiting.category, waiting.vector);
      const prospects = supplies.flatMap(({ rules }) => rules.map((rule) => this.prospects.get(rule) as Prospect));
      sources = {
        supplies: [...supplies],
        prospects: waiting.dot?.rule.affix ? [] : prospects.filter(({ rule }) => !rule.affix),
        affixes: prospects.filter(({ rule }) => rule.affix),
      };
      this.sources.set(waiting, sources);
    }
    return sources;
  }

  /** Phrases near the wanted length come first, with some randomness. */
  private fromStock(waiting: Item, supplies: Supply[], wanted: number): Phrase[] {
    const found: { phrase: Phrase; distance: number }[] = [];
    for (const supply of this.random.shuffled(supplies)) {
      for (const phrase of this.stock.get(supply) ?? []) {
        if (!this.items.mayFill(waiting, phrase.item)) continue;
        found.push({ phrase, distance: Math.abs(phrase.words.length - wanted) + 2 * this.random.fraction() });
      }
      if (found.length >= STOCK_CHOICES) break;
    }
    return found
      .sort((a, b) => a.distance - b.distance)
      .slice(0, STOCK_CHOICES)
      .map(({ phrase }) => phrase);
  }

  private store(supply: Supply, phrase: Phrase): void {
    const phrases = this.stock.get(supply);
    if (phrases?.length === STOCK_SIZE) phrases[this.random.below(STOCK_SIZE)] = phrase;
    else addTo(this.stock, supply, phrase);
  }

  private useUp(phrase: Phrase): void {
    const phrases = phrase.supply && this.stock.get(phrase.supply);
    if (phrases && phrases.length > MIN_STOCK) phrases.splice(phrases.indexOf(phrase), 1);
  }

  private anyOf<Result>(results: readonly Result[]): Result | undefined {
    return results[results.length > 1 ? this.random.below(results.length) : 0];
  }
}

/** A rule that has never built anything is tried less and less. */
function weightOf({ least, weight, failures, hasBuilt }: Prospect, wanted: number): number {
  return (weight * penalty(least, wanted)) / (hasBuilt ? 1 : 1 + failures);
}

/** A factor for the weight of a choice. It is 0 only for a choice that can never be finished. */
function penalty(needed: number, wanted: number): number {
  if (needed <= wanted) return 1;
  return Number.isFinite(needed) ? EXCESS_PENALTY ** Math.min(100, needed - wanted) : 0;
}
