/** Runs affix rules forwards from an entry, and tells finished words from the steps on the way to one. */

import { Labeller } from "../../earley/forest/labeller.js";
import { Stopped } from "../../earley/stopped.js";
import type { Structure } from "../../features/store.js";
import { unify } from "../../features/unify.js";
import type { View } from "../../features/view.js";
import { Viewer } from "../../features/viewer.js";
import { categoriesMatch, categoryName, MOTHER } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Dot, Rule } from "../../grammar/rule.js";
import { endlessGrowth } from "../../messages/parsing.js";
import type { RuleDeclaration } from "../../notation/declarations.js";
import { Clock, LimitReached, type Limits } from "../../support/limits.js";
import { affixNamesOf } from "../../words/affix-chains.js";
import { formsAfter, WHOLE_WORD } from "../../words/forms.js";
import type { Match } from "../../words/lattice.js";
import { Paradigm, type WordForm } from "../../words/paradigm.js";
import type { Vocabulary } from "../../words/vocabulary.js";

/** One derivation of a word from an entry. */
export interface WordAnalysis {
  /** As the grammar spells it. */
  readonly word: string;
  readonly entry: Entry;
  /** The affix rules, innermost first, each with what is spelt once it has applied. */
  readonly layers: readonly { readonly rule: RuleDeclaration; readonly text: string }[];
  /** Their names, less `+0`. */
  readonly affixes: readonly string[];
  /** Both are undefined for a word that a rule quotes. */
  readonly category: string | undefined;
  readonly features: View | undefined;
}

/** Its generators may throw `LimitReached` or `Stopped`. */
export class Derivations {
  readonly limits: Limits;
  /** The places where a word may stand in a phrase. */
  private readonly slots: readonly Dot[];
  private readonly usability = new Map<Structure, boolean>();
  private readonly clock = new Clock();

  constructor(private readonly vocabulary: Vocabulary) {
    const { rules, top, logic } = vocabulary.grammar;
    this.limits = logic.limits;
    this.slots = [...rules, ...(top ? [top] : [])].flatMap((rule) => (rule.affix ? [] : rule.dots));
    this.clock.start(this.limits.timeout);
  }

  /** The derivations that spell the matched word. Depth first, so that a rule that grows without end is met early. */
  *ofMatch({ entry, form: first = WHOLE_WORD, text: typed }: Match): Generator<WordForm> {
    const paradigm = new Paradigm(this.vocabulary, entry);
    const agenda = [{ derived: paradigm.bare, form: first }];
    const isTyped = (text: string): boolean => text === typed || this.vocabulary.wordsLike(typed).includes(text);
    for (let count = 1, next = agenda.pop(); next; count++, next = agenda.pop()) {
      const { derived, form } = next;
      this.clock.tick();
      if (count > this.limits.maxStates) throw new LimitReached("maxStates");
      if (form.isWhole) yield derived;
      paradigm.cutShortAt = undefined;
      for (const later of paradigm.formsFrom(derived).reverse()) {
        const rule = later.rules.at(-1) as Rule;
        const laterForm = formsAfter(form, rule).find(
          ({ text }) => !rule.affix?.spelling || (text === undefined ? isTyped(later.text) : text === later.text),
        );
        if (laterForm) agenda.push({ derived: later, form: laterForm });
      }
      if (paradigm.cutShortAt && formsAfter(form, paradigm.cutShortAt).length > 0) throw faultAt(paradigm.cutShortAt);
    }
  }

  *ofParadigm(paradigm: Paradigm): Generator<WordForm> {
    for (const form of paradigm) {
      this.clock.tick();
      yield form;
    }
    if (paradigm.cutShortAt) throw faultAt(paradigm.cutShortAt);
  }

  /** The forms that some phrase could hold, or all of them if there is no such form. */
  *preferringUsable(forms: () => Iterable<WordForm>): Generator<WordForm> {
    let hasUsable = false;
    for (const form of forms()) {
      if (this.vocabulary.hasAffixes && !this.isUsable(form)) continue;
      hasUsable = true;
      yield form;
    }
    if (!hasUsable) yield* forms();
  }

  analysisOf(entry: Entry, form: WordForm): WordAnalysis {
    const { workspace } = this.vocabulary.inflector;
    const layers: WordAnalysis["layers"][number][] = [];
    for (let layer = form; layer.daughter; layer = layer.daughter)
      layers.unshift({ rule: (layer.rules.at(-1) as Rule).declaration, text: layer.text });
    workspace.reset();
    const mother = workspace.get(workspace.load(form.dag), MOTHER);
    const label = mother === undefined ? undefined : Labeller.of(workspace, this.vocabulary.grammar)?.labelOf(mother);
    const instance = (layers.at(-1)?.rule ?? entry.declaration)?.instance;
    return {
      word: form.text,
      entry,
      layers,
      affixes: affixNamesOf(form.rules),
      category: label ?? instance?.name ?? (entry.declaration && categoryName(workspace.symbols, form.category)),
      features: mother === undefined ? undefined : new Viewer(workspace, this.vocabulary.grammar.names).view(mother),
    };
  }

  private isUsable({ dag, category }: WordForm): boolean {
    const { workspace } = this.vocabulary.inflector;
    const fits = (dot: Dot): boolean => {
      if (!categoriesMatch(dot.category, category, this.vocabulary.lexicon)) return false;
      workspace.reset();
      const slot = workspace.get(workspace.load(dot.rule.dag), dot.slot);
      const mother = workspace.get(workspace.load(dag), MOTHER);
      return slot === undefined || mother === undefined || unify(workspace, slot, mother);
    };
    const isUsable = this.usability.get(dag) ?? this.slots.some(fits);
    this.usability.set(dag, isUsable);
    return isUsable;
  }
}

function faultAt(rule: Rule): Error {
  return rule.affix?.spelling ? new LimitReached("maxAffixes") : new Stopped(endlessGrowth(), rule);
}
