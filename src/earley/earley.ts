/** Earley's algorithm over feature structures. */
import type { Category } from "../grammar/layout.js";
import type { Dot, Rule } from "../grammar/rule.js";
import type { Match, Sentence } from "../grammar/sentence.js";
import { Chart, type Observer, StatesByCategory } from "./chart.js";
import type { Goal, Goals, Opening } from "./goals.js";
import type { Items } from "./items.js";
import { isViable, type Lookahead, type Viable } from "./lookahead.js";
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
  private empties = new StatesByCategory();
  /** For each column, the entries that end there. */
  private readonly scanned: { start: number; match: Match }[][] = [];
  private readonly hasAny: boolean;
  private readonly isWord = (category: Category): boolean => this.items.grammar.lexicon.isQuotedWord(category);

  constructor(
    private readonly items: Items,
    private readonly goals: Goals,
    private readonly lookahead: Lookahead,
    private readonly observer?: Observer,
  ) {
    this.chart = new Chart(items, observer);
    this.viable = lookahead.everything;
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
      this.empties = new StatesByCategory();
      if (items.techniques.lookahead) this.viable = this.lookahead.before(matches[this.end]);
      if (this.end === 0) this.begin(items.grammar.top as Rule);
      for (const { start, match } of this.scanned[this.end] ?? []) this.addEntry(start, match);
      if (everywhere) this.predictor(this.goals.anything(), undefined);
      this.closeColumn();
      if (this.end < matches.length) this.scanner(matches[this.end], everywhere);
    }
    return chart.accepted;
  }

  private closeColumn(): void {
    const { agenda, chart, items } = this;
    // Last in, first out goes down a growing series of structures at once, and so finds it out quickly.
    let next = 0;
    while (next < agenda.length) {
      const state = this.observer ? agenda[next++] : (agenda.pop() as State);
      items.clock.tick();
      if (state.item.dot) {
        chart.waiting[this.end].add(state);
        // A predicted state's own first daughter was predicted along with it, under the restriction from above.
        if (this.observer || state.derivation.finished || state.id === 0)
          this.predictor(this.goals.goalOf(state.item), state);
        // An empty constituent may have been finished before this state came to wait for it.
        if (!this.empties.isEmpty) this.takeEmpties(state);
      } else if (state.item !== items.accepted) {
        if (state.start === this.end) this.empties.add(state);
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
      const isAwaited = waiting.of(category).length > 0 || waiting.throughAny(category, this.isWord).length > 0;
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
    const states = waiting.of(category);
    for (let index = 0; index < states.length; index++) this.advance(states[index], finished);
    if (this.hasAny) for (const state of waiting.throughAny(category, this.isWord)) this.advance(state, finished);
  }

  private takeEmpties(waiting: State): void {
    const { category } = waiting.item;
    for (const empty of this.empties.of(category)) this.advance(waiting, empty);
    if (this.hasAny) for (const empty of this.empties.throughAny(category, this.isWord)) this.advance(waiting, empty);
  }

  private advance(waiting: State, finished: State): void {
    const { items } = this;
    const { item } = waiting;
    if (items.isHopeless(item, finished.item)) return;
    const { targets } = item;
    for (let nth = 0; nth < targets.length; nth++) {
      if (!isViable(this.viable, targets[nth])) continue;
      const results = items.unifyStates(item, nth, finished.item);
      if (results.length === 0) this.observer?.failed(waiting, nth, finished);
      for (let index = 0; index < results.length; index++) {
        const step = (item.dot as Dot).steps[nth];
        this.add(waiting.start, new Derivation(results[index], step, waiting, finished, undefined), undefined);
      }
    }
  }

  private add(start: number, derivation: Derivation, predictedBy: State | undefined): void {
    const state = this.chart.addToChart(start, derivation, predictedBy);
    if (state) this.agenda.push(state);
  }
}
