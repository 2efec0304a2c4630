/** A chart without a sentence: bottom-up, every item that some run of words could make, filed by the run's length. */

import type { Demand, RuleFilter, Supply } from "../earley/filters/rule-filter.js";
import type { Item, Items } from "../earley/items.js";
import { Stopped } from "../earley/stopped.js";
import type { Dot, Rule, Step } from "../grammar/rule.js";
import { endlessGrowth } from "../messages/parsing.js";
import { LimitReached } from "../support/limits.js";
import { checkMemory } from "../support/memory.js";

/** Stands for a set of runs of words, all of one length. */
export class Run {
  /** The runs that are a single entry, with spaces between their words. */
  readonly words: string[] = [];
  readonly joins: Join[] = [];

  constructor(readonly length: number) {}
}

/** Any run of `first` followed by any of `second`. Parts without words are left out, so `first` may be as long as the whole. */
export interface Join {
  readonly first: Run;
  readonly second: Run | undefined;
  readonly rule: Rule | undefined;
}

export class Edge extends Run {
  /** The length of the chain of `below`. */
  readonly height: number;

  constructor(
    length: number,
    readonly item: Item,
    /** The supply of the first rule or entry that made it. One is enough to tell which slots could take it. */
    readonly supply: Supply,
    readonly step: Step | undefined,
    /** The part that it was first made from, if that has all its words. */
    readonly below: Edge | undefined,
  ) {
    super(length);
    this.height = below ? below.height + 1 : 0;
  }
}

export interface Bounds {
  readonly maxWords: number;
  /** A lower bound on the words that must still come once the step is taken. They count towards `maxWords`. */
  readonly owedAfter: (step: Step) => number;
  /** The limit on edges and joins. */
  readonly maxStates: number;
  /** What to keep of a finished constituent. */
  readonly simplify?: (item: Item) => Item;
}

/** A rule that has applied to its own result this often, and once more for each word, is taken to have no end. */
const MAX_SELF_APPLICATIONS = 100;

/** The edges at one kind of slot: waiting ones by their length plus `owedAfter`, finished ones by their length. */
class Meeting {
  readonly waiting: Edge[][] = [];
  readonly finished: Edge[][] = [];
}

export class Table {
  /** Whether a higher `maxWords` could have added anything. */
  isCutShort = false;
  private readonly byLength: Map<Item, Edge>[] = [];
  private readonly agendas: Edge[][] = [];
  private readonly meetings = new Map<Demand, Meeting>();
  private states = 0;

  constructor(
    private readonly items: Items,
    private readonly ruleFilter: RuleFilter,
    private readonly bounds: Bounds,
  ) {}

  /** Enters a finished constituent that is taken as given. */
  seed(item: Item, supply: Supply, length: number): Edge | undefined {
    return this.hasRoom(length) ? this.edgeFor(item, length, supply, undefined, undefined) : undefined;
  }

  /** At a limit it throws, and keeps what it has found. */
  fill(): void {
    const { items, agendas } = this;
    const { rules, top } = items.grammar;
    for (const { starts } of [top as Rule, ...rules]) {
      for (const step of starts) {
        if (this.hasRoom(this.bounds.owedAfter(step))) for (const item of items.begin(step)) this.add(item, step);
      }
    }
    for (let length = 0; length < agendas.length; length++) {
      for (let edge = agendas[length]?.pop(); edge; edge = agendas[length].pop()) {
        if (edge.item.dot) this.wait(edge, edge.item.dot);
        else if (edge.item !== items.accepted) this.complete(edge);
      }
    }
  }

  sentencesOf(length: number): Run | undefined {
    return this.byLength[length]?.get(this.items.accepted);
  }

  edges(): Edge[] {
    return this.byLength.flatMap((edges) => [...edges.values()]);
  }

  private hasRoom(length: number): boolean {
    if (length <= this.bounds.maxWords) return true;
    if (Number.isFinite(length)) this.isCutShort = true;
    return false;
  }

  private meetingAt(demand: Demand): Meeting {
    const meeting = this.meetings.get(demand) ?? new Meeting();
    this.meetings.set(demand, meeting);
    return meeting;
  }

  private wait(edge: Edge, dot: Dot): void {
    const { waiting, finished } = this.meetingAt(this.ruleFilter.demandAt[dot.id]);
    const owed = dot.steps.reduce((least, step) => Math.min(least, this.bounds.owedAfter(step)), Infinity);
    const committed = edge.length + owed;
    waiting[committed] ??= [];
    waiting[committed].push(edge);
    for (let length = 0; length < finished.length && this.hasRoom(committed + length); length++) {
      for (const other of finished[length] ?? []) this.advance(edge, other);
    }
  }

  private complete(edge: Edge): void {
    for (const demand of this.ruleFilter.demandsFilledBy(edge.supply)) {
      const { waiting, finished } = this.meetingAt(demand);
      finished[edge.length] ??= [];
      finished[edge.length].push(edge);
      for (let committed = 0; committed < waiting.length && this.hasRoom(committed + edge.length); committed++) {
        for (const other of waiting[committed] ?? []) this.advance(other, edge);
      }
    }
  }

  private advance(waiting: Edge, finished: Edge): void {
    const { items } = this;
    items.clock.tick();
    if (!items.mayFill(waiting.item, finished.item)) return;
    for (const [nth, step] of (waiting.item.dot as Dot).steps.entries()) {
      if (!this.hasRoom(waiting.length + finished.length + this.bounds.owedAfter(step))) continue;
      for (const item of items.unifyStates(waiting.item, nth, finished.item)) this.add(item, step, [waiting, finished]);
    }
  }

  private add(item: Item, step: Step, parts: readonly Edge[] = []): void {
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    const [below] = parts.filter((part) => part.length === length).sort((a, b) => b.height - a.height);
    const edge = this.edgeFor(item, length, this.ruleFilter.supplyOf(step.rule), step, below);
    if (++this.states > this.bounds.maxStates) throw new LimitReached("maxStates");
    const { rule } = step;
    if (length === 0) for (const first of parts) edge.joins.push({ first, second: undefined, rule });
    else
      edge.joins.push(below ? { first: below, second: undefined, rule } : { first: parts[0], second: parts[1], rule });
  }

  private edgeFor(made: Item, length: number, supply: Supply, step: Step | undefined, below: Edge | undefined): Edge {
    checkMemory();
    const item = made.dot ? made : (this.bounds.simplify?.(made) ?? made);
    this.byLength[length] ??= new Map();
    let edge = this.byLength[length].get(item);
    if (edge) return edge;
    edge = new Edge(length, item, supply, step, below);
    if (step && !step.next && step.rule.keptUntil.length > 0) checkGrowth(edge, step.rule);
    this.byLength[length].set(item, edge);
    this.agendas[length] ??= [];
    this.agendas[length].push(edge);
    return edge;
  }
}

function checkGrowth(edge: Edge, rule: Rule): void {
  if (edge.height < MAX_SELF_APPLICATIONS) return;
  let applications = 0;
  for (let part = edge.below; part; part = part.below) if (part.step?.rule === rule && !part.step.next) applications++;
  if (applications > MAX_SELF_APPLICATIONS + edge.length) throw new Stopped(endlessGrowth(), rule);
}
