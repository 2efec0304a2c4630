/** Earley's algorithm over feature structures. */
import type { Category } from "../grammar/layout.js";
import type { Rule } from "../grammar/rule.js";
import { addRulesAfter } from "../words/forms.js";
import type { Match } from "../words/lattice.js";
import type { Sentence } from "../words/sentence.js";
import { Chart, type Observer } from "./chart.js";
import { Drafts } from "./drafts.js";
import type { Goal, Goals, Opening } from "./filters/goals.js";
import { ALWAYS, isViable, type Viable } from "./filters/lookahead.js";
import type { Item, Items } from "./items.js";
import type { Link } from "./state-lists.js";
import { type DerivationId, NONE, type StateId } from "./state-table.js";

export class Earley {
  readonly chart: Chart;
  /** Columns are numbered across all sentences, so that `Goal.column` needs no clearing between sentences. */
  private columnNumber = 0;
  /** What the next word allows. */
  private viable: Viable;
  /** The affix rules that spell some part of the next word. Undefined if all rules are started regardless. */
  private readonly spelling: Set<Rule> | undefined;
  private readonly agenda: StateId[] = [];
  /** The entries that have been scanned and end in a later column. */
  private scanned: { start: number; match: Match }[] = [];
  private readonly hasAny: boolean;
  private readonly drafts: Drafts | undefined;
  /** Undefined while the chart is itself of interest, so that every state must be real. */
  private draftsInUse: Drafts | undefined = undefined;

  constructor(
    readonly items: Items,
    private readonly goals: Goals,
  ) {
    this.chart = new Chart(items, goals.openings);
    this.viable = items.lookahead.everything;
    this.spelling = items.techniques.lookahead && items.grammar.affixRules.length > 0 ? new Set() : undefined;
    this.hasAny = items.grammar.hasAnyCategory;
    const { drafts, quickCheck } = items.techniques;
    this.drafts = drafts && quickCheck && items.restrictor ? new Drafts(items, this.chart) : undefined;
  }

  /** Roughly, in bytes. */
  get size(): number {
    return this.items.size + this.chart.size + (this.drafts?.size ?? 0);
  }

  /**
   * Fills the chart, and returns the finished start rule over the whole sentence, or `NONE`. With `everywhere`, any
   * phrase may start at any word, whether or not a state waits for it.
   */
  parse({ matches }: Sentence, observer: Observer | undefined, everywhere = false): StateId {
    const { chart, items } = this;
    chart.clear(observer);
    this.draftsInUse = observer || everywhere ? undefined : this.drafts;
    this.scanned = [];
    for (let end = 0; end <= matches.length; end++) {
      this.columnNumber++;
      this.agenda.length = 0;
      chart.openColumn();
      if (items.techniques.lookahead) this.viable = items.lookahead.before(matches.at(end));
      if (this.spelling) findSpellingRules(matches.at(end), this.spelling);
      if (end === 0) this.begin(items.grammar.top as Rule);
      this.addEntries();
      if (everywhere) this.predictor(this.goals.anything(), NONE);
      this.closeColumn();
      if (end < matches.length) this.scanner(matches[end], everywhere);
    }
    return chart.accepted;
  }

  private closeColumn(): void {
    const { agenda, items, chart } = this;
    // Working last in, first out follows a series of growing structures at once, so an endless one is detected early.
    const isInOrder = chart.isObserved;
    let next = 0;
    while (next < agenda.length) {
      const state = isInOrder ? agenda[next++] : (agenda.pop() as StateId);
      const item = chart.table.itemOf(state);
      items.clock.tick();
      if (item.dot) {
        this.wait(item, state);
        const goal = this.goals.goalOf(item);
        if (goal.column !== this.columnNumber) this.predictor(goal, state);
      } else if (item !== items.accepted) this.completer(item, state);
    }
  }

  private begin(top: Rule): void {
    for (const opening of this.goals.openingsOf(top)) this.start(opening, NONE);
  }

  /** Starts each rule that could supply the symbol after the dot, unless this column has started it already. */
  private predictor(first: Goal, state: StateId): void {
    const { goals, viable, spelling, columnNumber } = this;
    const { isObserved } = this.chart;
    const unexpanded: Goal[] = [first];
    first.column = columnNumber;
    for (let goal = unexpanded.pop(); goal; goal = unexpanded.pop()) {
      const { openings, targets, subgoals } = goals.expansionOf(goal);
      for (let nth = 0; nth < targets.length; nth++) {
        if (!isViable(viable, targets[nth])) continue;
        const opening = openings[nth];
        if (spelling && opening.speller && !spelling.has(opening.speller)) continue;
        if (opening.column !== columnNumber) {
          opening.column = columnNumber;
          // The predictor goes on to a rule's first daughter by itself, so the state can bypass the agenda.
          const waiter = isObserved ? undefined : (opening.waiter ?? goals.waiterOf(opening));
          if (waiter) {
            this.chart.reserve();
            this.wait(waiter, ~opening.id);
          } else this.start(opening, state);
        }
        const subgoal = isObserved ? null : (subgoals[nth] ?? goals.subgoalOf(goal, nth));
        if (subgoal === null || subgoal.column === columnNumber) continue;
        subgoal.column = columnNumber;
        unexpanded.push(subgoal);
      }
    }
  }

  private start(opening: Opening, predictedBy: StateId): void {
    const { chart } = this;
    const items = this.goals.itemsOf(opening);
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const derivation = chart.table.originate(item, opening.step);
      // An empty rule is finished as it stands, and may be subsumed like any other constituent.
      if (item.dot) this.agenda.push(chart.enter(chart.end, derivation, predictedBy));
      else this.add(chart.end, item, derivation, predictedBy);
    }
  }

  /** Passes on, to the columns where they end, the entries of the next word that some state waits for. */
  private scanner(matches: readonly Match[], takesAll: boolean): void {
    const { waiting, end } = this.chart;
    for (const match of matches) {
      // A late entry's category may be an atom that the grammar lacks, which each store numbers in its own way.
      const { category } = match.entry.store ? this.items.itemOfEntry(match.entry) : match.entry;
      const isAwaited =
        waiting.firstOf(end, category) !== 0 || (this.hasAny && waiting.throughAny(end, category).length > 0);
      if (isAwaited || takesAll) this.scanned.push({ start: end, match });
    }
  }

  /** Adds the scanned entries that end in this column. */
  private addEntries(): void {
    const { chart, items, scanned } = this;
    this.scanned = scanned.filter(({ match }) => match.end > chart.end);
    for (const { start, match } of scanned) {
      if (match.end > chart.end) continue;
      const { entry, form } = match;
      const item = items.restricted(items.itemOfEntry(entry, form));
      this.add(start, item, chart.table.originate(item, entry), NONE);
    }
  }

  /** Advances every state that was waiting for a constituent like this one where it starts. */
  private completer(item: Item, finished: StateId): void {
    const { waiting, empties, table, end } = this.chart;
    const start = table.start[finished];
    if (start === end) empties.add(item, finished);
    this.advanceAll(waiting.firstOf(start, item.category), start, item, finished);
    if (!this.hasAny) return;
    for (const first of waiting.throughAny(start, item.category)) this.advanceAll(first, start, item, finished);
  }

  private advanceAll(first: Link, column: number, daughter: Item, finished: StateId): void {
    const { waiting } = this.chart;
    for (let link = first; link !== 0; link = waiting.after(link)) {
      link = waiting.candidateFrom(link, daughter.id, this.viable);
      if (link === 0) return;
      this.advance(link, column, daughter, finished);
    }
  }

  /**
   * Lists a state for the completer. Most predicted states never meet a daughter, so each is listed as `~opening.id`,
   * and `stateAt` makes the real state when it is first needed.
   */
  private wait(item: Item, state: StateId): void {
    const { waiting, empties } = this.chart;
    const link = waiting.add(item, state);
    // An empty constituent may have been finished before this state came to wait.
    const mayFindEmpty = this.hasAny ? !empties.isColumnEmpty : empties.hasList(item.category);
    if (mayFindEmpty && isViable(this.viable, item.soleTarget)) this.takeEmpties(link, item.category);
  }

  private takeEmpties(link: Link, category: Category): void {
    const { empties, end } = this.chart;
    this.takeEach(link, empties.firstOf(end, category));
    if (!this.hasAny) return;
    for (const first of empties.throughAny(end, category)) this.takeEach(link, first);
  }

  private takeEach(link: Link, first: Link): void {
    const { empties, end } = this.chart;
    for (let empty = first; empty !== 0; empty = empties.after(empty)) {
      this.advance(link, end, this.items.all[empties.itemAt(empty)], empties.stateAt(empty));
    }
  }

  /**
   * Moves the dot of the state at `link` over `finished`. That state waits in `column`, where `finished` starts. If the
   * dot has only one step, the caller has found it viable.
   */
  private advance(link: Link, column: number, daughter: Item, finished: StateId): void {
    const { items, chart } = this;
    const item = items.all[chart.waiting.itemAt(link)];
    if (!items.fitsForm(item, daughter) || items.failsQuickCheck(item, daughter)) return;
    const steps = item.soleTarget === ALWAYS ? item.targets.length : 1;
    for (let nth = 0; nth < steps; nth++) {
      if (steps > 1 && !isViable(this.viable, item.targets[nth])) continue;
      const results = this.draftsInUse
        ? this.draftsInUse.unifyStates(item, daughter, this.startAt(link, column), this.viable)
        : items.unifyStates(item, nth, daughter);
      if (results.length === 0) chart.noteFailure(chart.waiting.stateAt(link), nth, finished);
      for (let index = 0; index < results.length; index++) {
        const waiting = this.stateAt(link, column, item);
        const derivation = chart.table.derive(results[index], waiting, nth, finished);
        this.add(chart.table.start[waiting], results[index], derivation, NONE);
      }
    }
  }

  private startAt(link: Link, column: number): number {
    const state = this.chart.waiting.stateAt(link);
    return state >= 0 ? this.chart.table.start[state] : column;
  }

  private stateAt(link: Link, column: number, item: Item): StateId {
    const { table, waiting } = this.chart;
    const known = waiting.stateAt(link);
    if (known >= 0) return known;
    const state = table.addPredicted(item, column, known);
    waiting.setStateAt(link, state);
    return state;
  }

  private add(start: number, item: Item, derivation: DerivationId, predictedBy: StateId): void {
    const state = this.chart.addToChart(start, item, derivation, predictedBy);
    if (state !== NONE) this.agenda.push(state);
  }
}

function findSpellingRules(matches: readonly Match[] | undefined, rules: Set<Rule>): void {
  rules.clear();
  for (const { form } of matches ?? []) if (form) addRulesAfter(form, rules);
}
