/** Earley's algorithm over feature structures. */
import type { Category } from "../grammar/layout.js";
import type { Dot, Rule, Step } from "../grammar/rule.js";
import type { Match, Sentence } from "../grammar/sentence.js";
import { type StateList, StatesByCategory } from "./by-category.js";
import { Chart, type Observer } from "./chart.js";
import type { Goal, Goals, Opening } from "./goals.js";
import type { Item, Items } from "./items.js";
import { isViable, type Viable } from "./lookahead.js";
import { Derivation, type State } from "./state.js";

/** Columns are numbered across all sentences, so that a goal's mark from an earlier one needs no clearing. */
let columnNumber = 0;

export class Earley {
  readonly chart: Chart;
  private end = 0;
  /** What the next word allows. */
  private viable: Viable;
  private agenda: State[] = [];
  /** The empty constituents of this column that have been worked on. */
  private empties = new StatesByCategory(0);
  /** For each column, the entries that end there. */
  private readonly scanned: { start: number; match: Match }[][] = [];
  private readonly hasAny: boolean;
  private readonly isWord = (category: Category): boolean => this.items.grammar.lexicon.isQuotedWord(category);

  constructor(
    private readonly items: Items,
    private readonly goals: Goals,
    private readonly observer?: Observer,
  ) {
    this.chart = new Chart(items, observer);
    this.viable = items.lookahead.everything;
    this.hasAny = items.grammar.hasAnyCategory;
  }

  /**
   * Fills the chart, and returns the finished start rule over the whole sentence, if there is one. With `everywhere`,
   * any phrase may start at any word, whether or not a state waits for it.
   */
  parse({ matches }: Sentence, everywhere = false): State | undefined {
    const { chart, items } = this;
    for (this.end = 0; this.end <= matches.length; this.end++) {
      columnNumber++;
      chart.openColumn();
      this.empties = new StatesByCategory(this.end);
      if (items.techniques.lookahead) this.viable = items.lookahead.before(matches[this.end]);
      if (this.end === 0) this.begin(items.grammar.top as Rule);
      for (const { start, match } of this.scanned[this.end] ?? []) this.addEntry(start, match);
      if (everywhere) this.predictor(this.goals.anything(), undefined);
      this.closeColumn();
      if (this.end < matches.length) this.scanner(matches[this.end], everywhere);
    }
    return chart.accepted;
  }

  private closeColumn(): void {
    const { agenda, items } = this;
    // Last in, first out goes down a growing series of structures at once, and so finds it out quickly.
    let next = 0;
    while (next < agenda.length) {
      const state = this.observer ? agenda[next++] : (agenda.pop() as State);
      items.clock.tick();
      if (state.item.dot) {
        this.wait(state.item, state);
        this.predictor(this.goals.goalOf(state.item), state);
      } else if (state.item !== items.accepted) {
        if (state.start === this.end) this.empties.add(state.item, state);
        this.completer(state);
      }
    }
    this.agenda = [];
  }

  private begin(top: Rule): void {
    for (const opening of this.goals.openingsOf(top)) this.start(opening, undefined);
  }

  /** Starts each rule that could supply the symbol after the dot, unless this column has started it already. */
  private predictor(first: Goal, state: State | undefined): void {
    const { goals, viable } = this;
    if (first.column === columnNumber) return;
    const unexpanded: Goal[] = [first];
    first.column = columnNumber;
    for (let goal = unexpanded.pop(); goal; goal = unexpanded.pop()) {
      const openings = goals.openingsFor(goal);
      for (let nth = 0; nth < openings.length; nth++) {
        const opening = openings[nth];
        if (!isViable(viable, opening.target)) continue;
        if (opening.column !== columnNumber) this.start(opening, state);
        const item = goals.itemsOf(opening)[0];
        if (this.observer || !item?.dot) continue;
        const subgoal = goals.subgoalOf(goal, nth, item);
        if (subgoal.column === columnNumber) continue;
        subgoal.column = columnNumber;
        unexpanded.push(subgoal);
      }
    }
  }

  private start(opening: Opening, predictedBy: State | undefined): void {
    opening.column = columnNumber;
    for (const item of this.goals.itemsOf(opening)) {
      // Its first daughter is predicted along with it, under the restriction from above, so it need not be worked on.
      if (item.dot && !this.observer && !opening.step.rule.isTop) {
        this.chart.reserve();
        this.wait(item, opening.step);
        continue;
      }
      const derivation = new Derivation(item, opening.step, undefined, undefined, undefined);
      // An empty rule is finished as it stands, and may be subsumed like any other constituent.
      if (item.dot) this.agenda.push(this.chart.enter(this.end, derivation, predictedBy));
      else this.add(this.end, derivation, predictedBy);
    }
  }

  /** Passes on, to the columns where they end, the entries of the next word that some state waits for. */
  private scanner(matches: readonly Match[], takesAll: boolean): void {
    const waiting = this.chart.waiting[this.end];
    for (const match of matches) {
      const { category } = match.entry;
      const isAwaited = waiting.of(category) !== undefined || waiting.throughAny(category, this.isWord).length > 0;
      if (!isAwaited && !takesAll) continue;
      this.scanned[match.end] ??= [];
      this.scanned[match.end].push({ start: this.end, match });
    }
  }

  private addEntry(start: number, { entry }: Match): void {
    const item = entry.declaration ? this.items.intern(undefined, entry.dag) : this.items.quotedWord(entry.category);
    this.add(start, new Derivation(item, undefined, undefined, undefined, entry), undefined);
  }

  /** Advances every state that was waiting for a constituent like this one where it starts. */
  private completer(finished: State): void {
    const waiting = this.chart.waiting[finished.start];
    const { category } = finished.item;
    this.advanceAll(waiting.of(category), finished);
    if (this.hasAny) for (const list of waiting.throughAny(category, this.isWord)) this.advanceAll(list, finished);
  }

  /** Lists a state for the completer. An empty constituent may have been finished before it came to wait. */
  private wait(item: Item, state: State | Step): void {
    const { empties } = this;
    const list = this.chart.waiting[this.end].add(item, state);
    if (empties.isEmpty) return;
    this.takeEmpties(list, empties.of(item.category));
    if (this.hasAny)
      for (const others of empties.throughAny(item.category, this.isWord)) this.takeEmpties(list, others);
  }

  private takeEmpties(list: StateList, empties: StateList | undefined): void {
    const last = list.items.length - 1;
    for (let index = 0; empties && index < empties.items.length; index++) {
      if (!this.items.isHopeless(list.items[last], empties.items[index]))
        this.advance(list, last, empties.stateAt(index));
    }
  }

  private advanceAll(list: StateList | undefined, finished: State): void {
    if (!list) return;
    const { items } = this;
    const waiting = list.items;
    for (let index = 0; index < waiting.length; index++) {
      if (!items.isHopeless(waiting[index], finished.item)) this.advance(list, index, finished);
    }
  }

  private advance(list: StateList, index: number, finished: State): void {
    const item = list.items[index];
    const { targets } = item;
    for (let nth = 0; nth < targets.length; nth++) {
      if (!isViable(this.viable, targets[nth])) continue;
      const results = this.items.unifyStates(item, nth, finished.item);
      if (results.length === 0) this.observer?.failed(list.stateAt(index), nth, finished);
      for (let result = 0; result < results.length; result++) {
        const waiting = list.stateAt(index);
        const step = (item.dot as Dot).steps[nth];
        this.add(waiting.start, new Derivation(results[result], step, waiting, finished, undefined), undefined);
      }
    }
  }

  private add(start: number, derivation: Derivation, predictedBy: State | undefined): void {
    const state = this.chart.addToChart(start, derivation, predictedBy);
    if (state) this.agenda.push(state);
  }
}
