/**
 * A word is analysed backwards, by letters alone, into a graph of forms: the word itself, and all that is left of it as
 * affixes are taken off. The chart then runs the affix rules forwards, from each form that the lexicon has.
 */
import type { Rule } from "../grammar/rule.js";
import type { Spelling } from "../grammar/spelling.js";
import { addTo, groupedBy } from "../support/groups.js";
import { LimitReached } from "../support/limits.js";
import type { Speller } from "./speller.js";

/** How much of a word has been built. Only a whole word can be the daughter of a rule that is not an affix rule. */
export interface Form {
  readonly isWhole: boolean;
  /** The letters so far. `WHOLE_WORD` has none, since it serves many words. */
  readonly text?: string;
  /** What each affix rule makes of this form, where that leads towards the word. `+0` rules are not listed. */
  readonly next: ReadonlyMap<Rule, readonly Form[]>;
}

/** Shared by all words that take no more letters, so that the parser can remember its work from word to word. */
export const WHOLE_WORD: Form = { isWhole: true, next: new Map() };

const NONE: readonly never[] = [];
/** Making a form costs as much as this many of the speller's steps. */
const STEPS_PER_FORM = 50;

/** The forms that an affix rule makes of a form. */
export function formsAfter(form: Form, rule: Rule): readonly Form[] {
  return rule.affix?.spelling ? (form.next.get(rule) ?? NONE) : [form];
}

interface Vertex {
  readonly text: string;
  readonly form: Form & { readonly next: Map<Rule, Form[]> };
  /** The rules that could have made this form, with their stems, less those that have been followed. */
  makers: { readonly rule: Rule; readonly stems: readonly string[] }[] | undefined;
}

export class AffixStripper {
  private readonly rulesBySpelling: ReadonlyMap<Spelling | undefined, readonly Rule[]>;

  constructor(
    affixRules: readonly Rule[],
    private readonly speller: Speller,
    /** False only if what `inner` makes can never be the daughter of `outer`, even through `+0` rules. */
    private readonly mayPrecede: (inner: Rule, outer: Rule) => boolean,
    private readonly maxAffixes: number,
    /** The grammar's own bound. An analysis with more affixes is no analysis, and so reaches no limit. */
    private readonly mostAllowed = Number.POSITIVE_INFINITY,
  ) {
    this.rulesBySpelling = groupedBy(affixRules, (rule) => rule.affix?.spelling);
  }

  /** The forms of a word by their texts, the word's own first. Searches breadth first, and may throw `LimitReached`. */
  formsOf(word: string): Map<string, Form> {
    const vertices = new Map<string, Vertex>();
    const vertexOf = (text: string): Vertex => {
      let vertex = vertices.get(text);
      if (!vertex) {
        this.speller.spend(STEPS_PER_FORM);
        vertex = { text, form: { isWhole: text === word, text, next: new Map() }, makers: undefined };
        vertices.set(text, vertex);
      }
      return vertex;
    };
    const whole = vertexOf(word);
    const queue: { vertex: Vertex; outer: Rule | undefined; affixes: number }[] = [
      { vertex: whole, outer: undefined, affixes: 0 },
    ];
    let isShrinking = true;
    for (const { vertex, outer, affixes } of queue) {
      if (affixes === this.mostAllowed) break;
      vertex.makers = (vertex.makers ?? this.makersOf(vertex.text)).filter(({ rule, stems }) => {
        if (outer && !this.mayPrecede(rule, outer)) return true;
        if (affixes === this.maxAffixes) throw new LimitReached("maxAffixes");
        for (const stem of stems) {
          isShrinking &&= stem.length < vertex.text.length;
          addTo(vertexOf(stem).form.next, rule, vertex.form);
          queue.push({ vertex: vertexOf(stem), outer: rule, affixes: affixes + 1 });
        }
        return false;
      });
    }
    const shared = (form: Form): Form => (form === whole.form && form.next.size === 0 ? WHOLE_WORD : form);
    const forms = new Map<string, Form>();
    for (const { text, form } of vertices.values()) {
      for (const [rule, later] of form.next) form.next.set(rule, later.map(shared));
      forms.set(text, shared(form));
    }
    const mostPossible = isShrinking ? Math.min(forms.size, word.length) - 1 : Number.POSITIVE_INFINITY;
    return mostPossible > this.mostAllowed ? withAtMost(this.mostAllowed, forms) : forms;
  }

  private makersOf(text: string): NonNullable<Vertex["makers"]> {
    const makers: Vertex["makers"] = [];
    for (const [spelling, rules] of this.rulesBySpelling) {
      const stems = spelling ? this.speller.stemsOf(spelling, text) : NONE;
      if (stems.length > 0) for (const rule of rules) makers.push({ rule, stems });
    }
    return makers;
  }
}

/** Copies of the forms that count the affixes on the way to the word, so that no way has more than `most`. */
function withAtMost(most: number, forms: ReadonlyMap<string, Form>): Map<string, Form> {
  let copies = new Map<Form, Form>();
  for (let left = 0; left <= most; left++) {
    const withOneLess = copies;
    copies = new Map();
    for (const form of forms.values()) {
      const next = new Map<Rule, readonly Form[]>();
      for (const [rule, later] of form.next) {
        const reachable = later.flatMap((it) => withOneLess.get(it) ?? []);
        if (reachable.length > 0) next.set(rule, reachable);
      }
      if (form.isWhole || next.size > 0) copies.set(form, form === WHOLE_WORD ? form : { ...form, next });
    }
  }
  return new Map([...forms].map(([text, form]) => [text, copies.get(form) as Form]));
}

/** Adds to `rules` the affix rules that spell some part of the way from a form to its word. */
export function addRulesAfter(first: Form, rules: Set<Rule>): void {
  if (first.next.size === 0) return;
  const reached = new Set([first]);
  for (const { next } of reached) {
    for (const [rule, later] of next) {
      rules.add(rule);
      for (const form of later) reached.add(form);
    }
  }
}
