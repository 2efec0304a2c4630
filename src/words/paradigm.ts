/** Spells an entry forwards: all the forms that affix rules make of it. */

import type { Structure } from "../features/store.js";
import type { Entry } from "../grammar/lexicon.js";
import type { Rule } from "../grammar/rule.js";
import { LimitReached } from "../support/limits.js";
import type { Inflected, Inflector } from "./inflector.js";
import type { Speller } from "./speller.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Spelt extends Inflected {
  readonly text: string;
}

/** One derivation of a word. Its `dag` is in the store of the paradigm's `inflector`. */
export interface WordForm extends Spelt {
  /** Innermost first, with the `+0` rules. */
  readonly rules: readonly Rule[];
  /** What the last rule was applied to. */
  readonly daughter: WordForm | undefined;
}

/** `+0` rules that have applied this often in a row, each time with a new result, are taken to have no end. */
const MAX_ZERO_RULES = 100;
/** A rule that doubles its stem would otherwise fill the memory before it reached `maxAffixes`. */
const MAX_LETTERS = 10_000;

/**
 * Iterates lazily over the derivations, breadth first, from the bare entry on. One that contains an equal one (the same
 * text and structure) is left out, as it is from a parse. Throws `LimitReached` after `maxStates` forms.
 */
export class Paradigm implements Iterable<WordForm> {
  /** The first rule that would have passed `maxAffixes`. Once it is set, the forms are not all that there are. */
  cutShortAt: Rule | undefined;
  readonly inflector: Inflector;
  readonly bare: WordForm;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly entry: Entry,
  ) {
    this.inflector = vocabulary.inflector;
    const dag = this.inflector.lateEntries.dagOf(entry);
    this.bare = { text: entry.word, rules: [], dag, category: entry.category, daughter: undefined };
  }

  *[Symbol.iterator](): Generator<WordForm> {
    yield this.bare;
    const queue = [this.bare];
    for (const daughter of queue) {
      for (const form of this.formsFrom(daughter)) {
        this.checkCount(queue.push(form));
        yield form;
      }
    }
  }

  /** The `most` derivations with the fewest rules. */
  first(most: number): WordForm[] {
    const forms = [this.bare];
    for (const daughter of forms) if (forms.length < most) forms.push(...this.formsFrom(daughter));
    return forms.slice(0, most);
  }

  /**
   * The rule at which the forms pass `maxAffixes`, or undefined if they end before that. It searches depth first, so a
   * paradigm without end is found out early, and a finite one takes as long as listing it.
   */
  endlessRule(): Rule | undefined {
    const seen = new Map<string, Set<Structure>>();
    const agenda = [this.bare];
    for (let count = 0; agenda.length > 0 && !this.cutShortAt; ) {
      const form = agenda.pop() as WordForm;
      const dags = seen.get(form.text) ?? new Set();
      if (dags.has(form.dag)) continue;
      seen.set(form.text, dags.add(form.dag));
      this.checkCount(++count);
      agenda.push(...this.formsFrom(form));
    }
    return this.cutShortAt;
  }

  /** What one more rule makes of a form. A word that a rule quotes takes no affix. */
  formsFrom(daughter: WordForm): WordForm[] {
    const { grammar, speller } = this.vocabulary;
    const forms: WordForm[] = [];
    for (const rule of this.entry.declaration ? grammar.affixRules : []) {
      for (const { text, dag, category } of withAffix(this.inflector, speller, rule, daughter)) {
        if (contains(daughter, text, dag)) continue;
        const rules = [...daughter.rules, rule];
        if (isTooLong(text, rules, grammar.logic.limits.maxAffixes)) this.cutShortAt ??= rule;
        else forms.push({ text, rules, dag, category, daughter });
      }
    }
    return forms;
  }

  private checkCount(count: number): void {
    if (count > this.vocabulary.grammar.logic.limits.maxStates) throw new LimitReached("maxStates");
  }
}

/** One step forwards: the texts and structures that an affix rule makes of a word. */
export function withAffix(inflector: Inflector, speller: Speller, rule: Rule, daughter: Spelt): Spelt[] {
  const results = inflector.apply(rule, daughter);
  const texts = results.length > 0 ? speller.formsBy(rule, daughter.text) : [];
  return texts.flatMap((text) => results.map((result) => ({ ...result, text })));
}

function contains(form: WordForm | undefined, text: string, dag: Structure): boolean {
  for (let part = form; part; part = part.daughter) if (part.dag === dag && part.text === text) return true;
  return false;
}

/** A spelling can leave a space at an end of a form, or two together. No sentence holds such a form. */
export function hasStraySpace(text: string): boolean {
  return /^ | $| {2}/.test(text);
}

/** Whether a form is past what one word may carry. */
export function isTooLong(text: string, rules: readonly Rule[], maxAffixes: number): boolean {
  const isSpelt = ({ affix }: Rule): boolean => affix?.spelling !== undefined;
  const zeroRules = rules.length - 1 - rules.findLastIndex(isSpelt);
  return rules.filter(isSpelt).length > maxAffixes || zeroRules > MAX_ZERO_RULES || text.length > MAX_LETTERS;
}
