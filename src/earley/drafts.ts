/**
 * Storing a large structure costs twice as much as the unification that made it, and most states are never used. So
 * under a packing restrictor, whose chart only guides the replay, each step is put off until a quick check needs it:
 *
 * - An unfinished state enters the chart as a placeholder, with no unification. It is unified when a constituent fits
 *   its rule's next slot, and stored when one also fits that slot as the earlier daughters have left it.
 * - A finished constituent is unified at once, but is stored and enters the chart only if some state could take it.
 * - A part of a word enters the chart only if the rest of its affixes can be added.
 */
import { freeze } from "../features/freeze.js";
import type { Node } from "../features/workspace.js";
import { ANY, MOTHER } from "../grammar/layout.js";
import type { Dot } from "../grammar/rule.js";
import { PairTable } from "../support/pair-table.js";
import type { Chart } from "./chart.js";
import type { Viable } from "./filters/lookahead.js";
import { clashes, type Vector } from "./filters/quick-check.js";
import { Draft, type Item, type Items } from "./items.js";
import { stoppedBy } from "./stopped.js";

const NO_ITEMS: readonly Item[] = [];
/** No item has this id, so its row of `Items.vectors` can hold the vector of a draft. */
const SPARE_ID = 0;
/** Roughly what a draft takes, in bytes. */
const DRAFT_SIZE = 200;
/** One sentence can ask for far more pairs than it has states. Beyond these, they are worked out each time. */
const MAX_DRAFTS = 1_000_000;
/** A longer series of affix rules may be endless, which is for the chart to report. */
const MAX_AFFIXES_AHEAD = 50;

export class Drafts {
  private readonly all: Draft[] = [];
  private readonly numbers = new PairTable();
  /** What a waiting item says of the slot after its own. */
  private readonly laterVectors = new Map<Item, Vector>();
  private readonly completable = new Map<Item, boolean>();
  private affixItems: readonly Item[] | undefined = undefined;
  /** The draft whose result is in the workspace, at `root`. */
  private held: Draft | undefined = undefined;
  private root: Node = 0;

  constructor(
    private readonly items: Items,
    private readonly chart: Chart,
  ) {}

  get size(): number {
    return this.all.length * DRAFT_SIZE;
  }

  /** Stands in for `Items.unifyStates`. The result would start at `start`, and end before a word that allows `viable`. */
  unifyStates(state: Item, finished: Item, start: number, viable: Viable): readonly Item[] {
    const { rule, steps } = state.dot as Dot;
    // Words recur, so what affix rules make of them is worth storing.
    if (rule.affix) return this.withoutDeadEnds(this.items.unifyStates(state, 0, finished));
    if (rule.isTop) return this.items.unifyStates(state, 0, finished);
    this.held = undefined;
    if (state.draft && !this.mayTake(state.draft, finished.vector)) return NO_ITEMS;
    const draft = this.draftOf(state.draft ? this.itemOf(state.draft) : state, finished.formless, steps[0].next);
    if (draft.next) return this.placeholderOf(draft, draft.next).alone;
    const vector = this.vectorOf(draft);
    return vector && this.isWanted(vector, start, viable) ? this.itemOf(draft).alone : NO_ITEMS;
  }

  private withoutDeadEnds(words: readonly Item[]): readonly Item[] {
    if (words.length > 1) return words.filter((word) => this.mayBecomeWhole(word, 0));
    return words.length === 1 && this.mayBecomeWhole(words[0], 0) ? words : NO_ITEMS;
  }

  /** False only if no series of affix rules can spell the rest of the word. That does not depend on the sentence. */
  private mayBecomeWhole(word: Item, depth: number): boolean {
    if (word.form?.isWhole || depth === MAX_AFFIXES_AHEAD) return true;
    let answer = this.completable.get(word);
    if (answer === undefined) {
      const { items } = this;
      this.affixItems ??= items.grammar.affixRules
        .flatMap(({ starts }) => items.begin(starts[0]))
        .map((item) => items.restricted(item));
      answer = this.affixItems.some((affix) =>
        items.takeDaughter(affix, 0, word).some((next) => this.mayBecomeWhole(next, depth + 1)),
      );
      this.completable.set(word, answer);
    }
    return answer;
  }

  private isWanted(vector: Vector, start: number, viable: Viable): boolean {
    const { waiting, end } = this.chart;
    // More states may yet come to wait for an empty constituent.
    if (start === end) return true;
    this.items.vectors.set(SPARE_ID, vector);
    for (let link = waiting.firstOf(start, ANY); link !== 0; link = waiting.after(link)) {
      link = waiting.candidateFrom(link, SPARE_ID, viable);
      if (link === 0) break;
      const item = this.items.all[waiting.itemAt(link)];
      if (item.dot?.rule.affix) continue;
      if (!item.draft || this.mayTake(item.draft, vector)) return true;
    }
    return false;
  }

  private mayTake(draft: Draft, daughter: Vector): boolean {
    const slot = this.vectorOf(draft);
    return slot !== null && !clashes(slot, daughter);
  }

  private draftOf(waiting: Item, finished: Item, next: Dot | undefined): Draft {
    const { all, numbers } = this;
    const number = numbers.get(waiting.id, finished.id);
    if (number !== 0) return all[number - 1];
    const draft = new Draft(waiting, finished, next);
    if (this.items.techniques.memory && all.length < MAX_DRAFTS) numbers.set(waiting.id, finished.id, all.push(draft));
    return draft;
  }

  private placeholderOf(draft: Draft, next: Dot): Item {
    if (!draft.placeholder) {
      const { items, laterVectors } = this;
      const { waiting } = draft;
      const vector = laterVectors.get(waiting) ?? items.quickCheck.vectorOf(items.store, waiting.dag, next.slot);
      laterVectors.set(waiting, vector);
      draft.placeholder = items.placeholder(next, vector);
      draft.placeholder.draft = draft;
    }
    return draft.placeholder;
  }

  private vectorOf(draft: Draft): Vector | null {
    if (draft.vector === undefined) {
      const { quickCheck, workspace } = this.items;
      const arc = draft.next?.slot ?? MOTHER;
      draft.vector = this.unifies(draft) ? quickCheck.vectorAt(workspace, workspace.get(this.root, arc)) : null;
    }
    return draft.vector;
  }

  /** Only for a draft that has a vector. */
  private itemOf(draft: Draft): Item {
    if (!draft.item) {
      if (this.held !== draft) this.unifies(draft);
      const { items } = this;
      draft.item = items.intern(draft.next, freeze(items.workspace, this.root), true, draft.vector as Vector);
    }
    return draft.item;
  }

  private unifies(draft: Draft): boolean {
    const { items } = this;
    const { workspace, applier } = items;
    const dot = draft.waiting.dot as Dot;
    items.unifications++;
    items.clock.tick();
    workspace.reset();
    workspace.restrictor = items.restrictor;
    this.held = draft;
    this.root = workspace.load(draft.waiting.dag);
    try {
      const daughter = workspace.load(draft.finished.dag);
      return applier.consume(this.root, dot, daughter, false) && applier.take(this.root, dot.steps[0], () => true);
    } catch (fault) {
      throw stoppedBy(fault, items.grammar.logic.limits, dot.rule);
    }
  }
}
