/** Watches one parse and keeps every step of it. Recording is cheap: DAGs and clashes are worked out on request. */
import type { Observer } from "../../earley/chart.js";
import { type ParseResult, Parser } from "../../earley/parser.js";
import type { Derivation, State } from "../../earley/state.js";
import type { Stopped } from "../../earley/stopped.js";
import { ALL_TECHNIQUES, TEXTBOOK, type Techniques } from "../../earley/techniques.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { Step } from "../../grammar/rule.js";
import { endlessGrowth } from "../../messages/parsing.js";
import { LimitReached } from "../../support/limits.js";
import type { Sentence } from "../../words/sentence.js";
import { type ChartEvent, ChartState, Failed, Subsumed } from "./events.js";

export interface ChartRecord {
  readonly grammar: Grammar;
  /** If the parse stopped at a limit, the record holds what had been made by then. */
  readonly result: ParseResult;
  /** Indexed by id. Ids count the states in the order in which they were added. */
  readonly states: readonly ChartState[];
  /** The states by where they end: one column more than there are tokens. */
  readonly columns: readonly (readonly ChartState[])[];
  /** In the order in which they happened, so their end positions never decrease. */
  readonly events: readonly ChartEvent[];
}

export interface RecordOptions {
  /** Turns the speed filters on. They keep out states that lead nowhere, and most failures. */
  readonly fast?: boolean;
  /** Lower limits than the grammar's. */
  readonly maxStates?: number;
  readonly timeout?: number;
}

/** Failed unifications take memory too, so the limit on states also limits the events. */
const EVENTS_PER_STATE = 20;
/** The part of the time limit that the search for a growing rule may add. */
const PROBE_SHARE = 0.25;
/** If a rule builds ever larger structures, recording stops at a derivation this tall, or at this many states. */
const GROWTH_SAMPLE = { height: 4, maxStates: 1000 };

export function recordChart(grammar: Grammar, sentence: Sentence, options: RecordOptions = {}): ChartRecord {
  const { maxStates = grammar.logic.limits.maxStates, timeout = grammar.logic.limits.timeout } = options;
  const techniques = options.fast ? ALL_TECHNIQUES : TEXTBOOK;
  const growth = growthIn(grammar, sentence, techniques, { maxStates, timeout: timeout * PROBE_SHARE });
  const limits = { maxStates: growth ? Math.min(maxStates, GROWTH_SAMPLE.maxStates) : maxStates, timeout };
  const parser = new Parser(grammar, techniques);
  const recorder = new Recorder(parser, limits.maxStates * EVENTS_PER_STATE, growth);
  const result = parser.parse(sentence, { ...limits, observer: recorder });
  const { states, events } = recorder;
  const columns = Array.from({ length: sentence.tokens.length + 1 }, (): ChartState[] => []);
  for (const state of states) columns[state.end].push(state);
  return {
    grammar,
    result: growth && result.stopped ? { ...result, stopped: growth } : result,
    states,
    columns,
    events,
  };
}

/**
 * Looks for a rule that builds ever larger structures. An observed parse goes breadth first, and would run out of states
 * long before it detected one. An unobserved parse with the same states goes depth first, and detects it at once.
 */
function growthIn(
  grammar: Grammar,
  sentence: Sentence,
  { lookahead, restriction }: Techniques,
  limits: { maxStates: number; timeout: number },
): Stopped | undefined {
  const parser = new Parser(grammar, { ...ALL_TECHNIQUES, lookahead, restriction });
  const { stopped } = parser.parse({ ...sentence, unknown: [] }, limits);
  return stopped?.reason.code === endlessGrowth().code ? stopped : undefined;
}

class Recorder implements Observer {
  readonly states: ChartState[] = [];
  readonly events: ChartEvent[] = [];

  constructor(
    private readonly parser: Parser,
    private readonly maxEvents: number,
    private readonly growth: Stopped | undefined,
  ) {}

  added({ id, start, end, derivation }: State, predictedBy: State | undefined): void {
    const from = predictedBy ? [this.states[predictedBy.id]] : this.partsOf(derivation);
    const state = new ChartState(this.parser.items, derivation, start, end, from, id);
    this.states.push(state);
    this.note(state);
    const { growth } = this;
    const hasShownGrowth = (derivation.finished?.height ?? 0) >= GROWTH_SAMPLE.height;
    if (growth && hasShownGrowth && derivation.step?.rule === growth.rule) throw growth;
  }

  packed(derivation: Derivation, { id }: State): void {
    const host = this.states[id];
    const subsumed = new Subsumed(this.parser.items, derivation, this.partsOf(derivation), host);
    host.packed.push(subsumed);
    this.note(subsumed);
  }

  failed(waiting: State, nth: number, finished: State): void {
    const step = waiting.item.dot?.steps[nth] as Step;
    this.note(new Failed(this.parser.items, step, this.states[waiting.id], this.states[finished.id]));
  }

  private partsOf({ waiting, finished }: Derivation): ChartState[] {
    return waiting && finished ? [this.states[waiting.id], this.states[finished.id]] : [];
  }

  private note(event: ChartEvent): void {
    if (this.events.push(event) > this.maxEvents) throw new LimitReached("maxStates");
  }
}
