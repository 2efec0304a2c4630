/** The chart of a sentence: the states that Earley's algorithm makes, and the attempts that came to nothing. */
import type { ChartEvent, Operation } from "../diagnose/chart/events.js";
import { type ChartRecord, recordChart } from "../diagnose/chart/record.js";
import {
  byColumn,
  type ChartFilter,
  derivationEvents,
  type ListedEvent,
  selectEvents,
} from "../diagnose/chart/selection.js";
import { type ChartStats, type Counts, statsOf } from "../diagnose/chart/stats.js";
import type { FailureReason } from "../diagnose/chart/views.js";
import type { Status } from "../earley/parser.js";
import type { View } from "../features/view.js";
import type { Grammar } from "../grammar/grammar.js";
import { categoryName } from "../grammar/layout.js";
import type { Entry } from "../grammar/lexicon.js";
import { ruleText } from "../grammar/rule-text.js";
import { noSuchCategory, noSuchRule, noSuchState, spanPastSentence } from "../messages/chart.js";
import { fileAndLine, type Location, lineOf } from "../messages/source.js";
import type { RuleDeclaration } from "../notation/declarations.js";
import { MAX_CHART_STATES } from "../support/limits.js";
import { nearSpellings } from "../support/near-spellings.js";
import type { Sentence } from "../words/sentence.js";
import type { LoadedGrammar, SentenceInput, SentenceOptions } from "./load.js";

export type { ChartEvent, ChartState } from "../diagnose/chart/events.js";
export type { ChartRecord };

export interface ChartOptions {
  /** Also list the unifications that failed. */
  readonly failures?: boolean;
  /** Also list the states that were refused because another subsumes them. */
  readonly subsumed?: boolean;
  /** List both, and number all steps in the order in which they happened. */
  readonly trace?: boolean;
  /** Count states, unifications and failures for each rule. */
  readonly stats?: boolean;
  /** List only the derivation of the state with this id. */
  readonly state?: number;
  /** Only states that start or end at these positions. */
  readonly span?: { readonly start?: number; readonly end?: number };
  /** Only states that build this category. */
  readonly category?: string;
  /** Only states of one rule, given by its line, its name or as `S -> NP VP`. */
  readonly rule?: string;
  /** Only finished states. */
  readonly finished?: boolean;
  /** False parses with the bare phrase-structure rules. */
  readonly unify?: boolean;
  /** Turn the speed filters on, for a much smaller chart. */
  readonly fast?: boolean;
  /** By default 100,000, or the grammar's limit if that is lower. */
  readonly maxStates?: number;
}

/** An option names a span, category, rule or state that does not exist. */
export class ChartOptionError extends Error {
  constructor(
    message: string,
    /** The message for the command line, which has flags where the library has options. */
    readonly commandMessage = message,
  ) {
    super(message);
  }
}

/** A recorded chart and the part of it that was asked for. DAGs and clashes are worked out only when they are read. */
export interface ChartSelection {
  readonly record: ChartRecord;
  readonly rows: readonly ListedEvent[];
  readonly kinds: ReadonlySet<ChartEvent["kind"]>;
  readonly hasSteps: boolean;
  /** Of the whole chart. */
  readonly total: Counts;
  /** Of the events that pass the filters. Undefined unless asked for. */
  readonly stats: ChartStats | undefined;
}

const ALL_KINDS = new Set(["added", "failed", "subsumed"] as const);

/** Records every step of a parse, with no selection. `timeout` is in seconds. */
export function recordSentence(
  grammar: LoadedGrammar,
  sentence: Sentence,
  options: Pick<ChartOptions, "fast" | "maxStates"> & { readonly timeout?: number },
): ChartRecord {
  return recordChart(grammar.compiled, sentence, options);
}

/** Throws a `ChartOptionError`. */
export function selectChart(
  whole: LoadedGrammar,
  input: SentenceInput,
  sentenceOptions: SentenceOptions = {},
  options: ChartOptions = {},
): ChartSelection {
  const grammar = options.unify === false ? whole.withoutFeatures() : whole;
  const { fast, state, maxStates = Math.min(MAX_CHART_STATES, whole.compiled.logic.limits.maxStates) } = options;
  const sentence = grammar.sentence(input, sentenceOptions);
  const filter = filterFrom(options, grammar.compiled, sentence);
  const record = recordSentence(grammar, sentence, { fast, maxStates });
  const { states, events } = record;
  if (state !== undefined && !states[state]) throw new ChartOptionError(noSuchState(state, states.length));
  const counted = options.stats ? selectEvents(record, { ...filter, kinds: ALL_KINDS }) : undefined;
  return {
    record,
    rows: state === undefined ? selectEvents(record, filter) : derivationEvents(record, states[state]),
    kinds: filter.kinds,
    hasSteps: options.trace ?? false,
    total: statsOf(events).total,
    stats: counted && statsOf(counted.map(({ event }) => event)),
  };
}

/** A filter that could match nothing is probably a typo, and is refused. */
function filterFrom(options: ChartOptions, grammar: Grammar, sentence: Sentence): ChartFilter {
  const { length } = sentence.tokens;
  const { span, category, rule, finished, trace } = options;
  if (Math.max(span?.start ?? 0, span?.end ?? 0) > length) {
    throw new ChartOptionError(spanPastSentence("the option span", length), spanPastSentence("--span", length));
  }
  if (category !== undefined) checkCategory(category, grammar, sentence);
  const kinds = new Set<ChartEvent["kind"]>(["added"]);
  if (options.failures || trace) kinds.add("failed");
  if (options.subsumed || trace) kinds.add("subsumed");
  return { ...span, category, finished, kinds, rules: rule === undefined ? undefined : rulesNamed(rule, grammar) };
}

function checkCategory(name: string, { rules, lexicon, store }: Grammar, { matches }: Sentence): void {
  // A guess may have a category that no listed word has.
  const entries = [...lexicon.entries(), ...matches.flat().map(({ entry }) => entry)];
  const nameOf = (
    it: Pick<Entry, "category" | "store"> & { declaration?: RuleDeclaration | Entry["declaration"] },
  ): string => it.declaration?.instance?.name ?? categoryName((it.store ?? store).symbols, it.category);
  const names = [...new Set([...rules, ...entries].map(nameOf))];
  if (!names.includes(name)) throw new ChartOptionError(noSuchCategory(name, nearSpellings(name, names)));
}

function rulesNamed(text: string, { declarations, definitions, rules }: Grammar): Set<RuleDeclaration> {
  const declared = definitions ? rules.map(({ declaration }) => declaration) : declarations.rules;
  const plain = (rule: string): string =>
    rule
      .replace(/\s*(?:->|→|=)\s*/, " -> ")
      .replace(/\s+/g, " ")
      .trim();
  const wanted = plain(text);
  const named = declared.filter(
    (rule) => [String(lineOf(rule)), fileAndLine(rule), rule.name].includes(text) || plain(ruleText(rule)) === wanted,
  );
  if (named.length > 0) return new Set(named);
  const known = declared.flatMap((rule) => [ruleText(rule), rule.name ?? ""]);
  throw new ChartOptionError(noSuchRule(text, nearSpellings(wanted, new Set(known))));
}

/** The chart as plain data, with the members of `patr chart --format json`. */
export interface Chart<Features> {
  readonly tokens: readonly string[];
  readonly status: Status;
  /** Null at a limit. */
  readonly count: bigint | null;
  /** Which limit was reached, in words. The columns hold what had been made by then. */
  readonly limit?: string;
  /** By the position where their states end: one more than there are tokens. */
  readonly columns: readonly ChartColumn<Features>[];
  readonly stats: ChartCounts & { readonly rules?: readonly ChartRuleCounts[] };
}

/** `failed` and `subsumed` are there only if they were asked for. */
export interface ChartColumn<Features> {
  readonly states: readonly (ChartStep & { readonly id: number; readonly features: Features })[];
  readonly failed?: readonly (ChartStep & { readonly reason: ChartFailure<Features> })[];
  readonly subsumed?: readonly (ChartStep & { readonly features: Features; readonly host: number })[];
}

export interface ChartStep {
  readonly rule: string;
  /** How many symbols of the rule's right side stand before the dot. */
  readonly dot: number;
  readonly span: readonly [start: number, end: number];
  readonly by: Operation;
  /** The ids of the states that it came from. */
  readonly from: readonly number[];
  /** For a word that still lacks some of its affixes: what its stem and affixes spell so far. */
  readonly spelt?: string;
  /** Present for a word whose entry is a guess. */
  readonly guessed?: true;
  /** With `trace`, its position among all the steps, from 1. */
  readonly step?: number;
}

/** Two values clash, a value fails a test, or no alternative of a disjunction fits. */
export type ChartFailure<Features> =
  | { readonly kind: "alternatives" }
  | ({
      readonly kind: "clash" | "test";
      readonly path: readonly string[];
      readonly values: readonly Features[];
    } & Place);

export type ChartCounts = Readonly<Counts>;

/** `rule` is null for the counts of all the words together. */
export type ChartRuleCounts = ChartCounts & Place & { readonly rule: string | null };

type Place = { readonly file?: string; readonly line?: number };

/** `dataOf` turns a feature structure into the caller's form of it. */
export function chartData<Features>(selection: ChartSelection, dataOf: (view: View) => Features): Chart<Features> {
  const { record, rows, kinds, hasSteps, total, stats } = selection;
  const { sentence, status, count, stopped } = record.result;
  const columnOf = (column: readonly ListedEvent[]): ChartColumn<Features> => {
    const steps = column.map(({ event, number }) => ({ event, step: stepOf(event, hasSteps ? number : undefined) }));
    const states = steps.flatMap(({ event, step }) =>
      event.kind === "added" ? { id: event.id, ...step, features: dataOf(event.features()) } : [],
    );
    const failed = steps.flatMap(({ event, step }) =>
      event.kind === "failed" ? { ...step, reason: failureOf(event.reason(), dataOf) } : [],
    );
    const subsumed = steps.flatMap(({ event, step }) =>
      event.kind === "subsumed" ? { ...step, features: dataOf(event.features()), host: event.host.id } : [],
    );
    return { states, ...(kinds.has("failed") && { failed }), ...(kinds.has("subsumed") && { subsumed }) };
  };
  const rules = stats?.rules.map(({ sample, ...counts }) => ({
    rule: sample?.rule ?? null,
    ...placeOf(sample?.location),
    ...counts,
  }));
  return {
    tokens: sentence.tokens.map(({ text }) => text),
    status,
    count: count ?? null,
    ...(stopped && { limit: stopped.message }),
    columns: byColumn(record, rows).map(columnOf),
    stats: { ...total, ...(rules && { rules }) },
  };
}

function stepOf(event: ChartEvent, step: number | undefined): ChartStep {
  const { rule, dot, start, end, by, from, spelt, isGuess } = event;
  return {
    rule,
    dot,
    span: [start, end],
    by,
    from: from.map(({ id }) => id),
    ...(spelt !== undefined && { spelt }),
    ...(isGuess && { guessed: true }),
    ...(step !== undefined && { step }),
  };
}

function failureOf<Features>(reason: FailureReason, dataOf: (view: View) => Features): ChartFailure<Features> {
  if (reason.kind === "alternatives") return reason;
  const { kind, path } = reason;
  if (kind === "clash") return { kind, path, values: reason.values.map((value) => dataOf(value)) };
  return { kind, ...placeOf(reason.location), path, values: [dataOf(reason.value)] };
}

function placeOf(location: Location | undefined): Place {
  return location ? { file: location.source.name, line: lineOf(location) } : {};
}
