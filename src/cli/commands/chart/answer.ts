/** What `patr chart` says about one sentence. It writes nothing itself, so the REPL can stop it at any point. */
import { type ChartRecord, recordChart } from "../../../diagnose/chart/record.js";
import { derivationRows, type Row, selectRows } from "../../../diagnose/chart/selection.js";
import { type ChartStats, statsOf } from "../../../diagnose/chart/stats.js";
import { withoutFeatures } from "../../../grammar/bare.js";
import type { Grammar } from "../../../grammar/grammar.js";
import { chartDot } from "../../../render/dot/chart.js";
import { chartJson } from "../../../render/json/chart.js";
import { columnLines, derivationLines, statsLines, summaryLine, traceLines } from "../../../render/text/chart.js";
import { cycleText, stoppedText, unknownWordLines } from "../../../render/text/result.js";
import type { Style } from "../../../render/text/style.js";
import { sentenceOf } from "../../../words/sentence.js";
import { type ExitCode, exitCodeOf, Failure } from "../../exit.js";
import type { Display } from "../parse/answer.js";
import { filterFrom } from "./filter.js";
import { type ChartOptions, MAX_CHART_STATES } from "./options.js";

export interface ChartAnswer {
  /** For standard output, in blocks of a size worth writing. Each is made when it is asked for. */
  readonly output: Iterable<string>;
  /** For standard error, after the output. */
  readonly notes: readonly string[];
  readonly exitCode: ExitCode;
}

const BLOCK_LENGTH = 1 << 14;
const ALL_KINDS = new Set(["added", "failed", "subsumed"] as const);

export function chartAnswer(
  whole: Grammar,
  line: string,
  options: ChartOptions & { readonly exact?: boolean },
  { outputStyle, errorStyle }: Display,
): ChartAnswer {
  const { format, fast, exact = false, maxStates = MAX_CHART_STATES } = options;
  if (format === "dot" && options.stats) throw new Failure("--stats prints text or JSON, not dot.");
  const grammar = options.unify ? whole : withoutFeatures(whole);
  const sentence = sentenceOf(grammar.lexicon, line, exact, grammar.logic.limits.maxWords);
  const filter = filterFrom(options, grammar, sentence);
  const record = recordChart(grammar, sentence, { fast, maxStates });
  const rows = options.state === undefined ? selectRows(record, filter) : rowsDeriving(options.state, record);
  const { total } = statsOf(record.events);
  const stats = options.stats
    ? statsOf(selectRows(record, { ...filter, kinds: ALL_KINDS }).map(({ event }) => event))
    : undefined;

  function* pieces(): Generator<string> {
    if (format === "json") {
      yield* chartJson(record, rows, { kinds: filter.kinds, hasSteps: !!options.trace, total, rules: stats?.rules });
      return;
    }
    const lines =
      format === "dot"
        ? chartDot(record, rows, !!options.features)
        : textLines(record, rows, stats, options, outputStyle);
    for (const text of lines) yield `${text}\n`;
    if (format === "text") yield `${summaryLine(record, total, outputStyle)}\n`;
  }

  return {
    output: inBlocks(pieces()),
    notes: notesOn(record, options, errorStyle),
    exitCode: exitCodeOf(record.result.status),
  };
}

function rowsDeriving(id: number, record: ChartRecord): Row[] {
  const { states } = record;
  if (id >= states.length)
    throw new Failure(`there is no state ${id}: this chart has ${states.length}, counted from 0.`);
  return derivationRows(record, states[id]);
}

function textLines(
  record: ChartRecord,
  rows: readonly Row[],
  stats: ChartStats | undefined,
  { state, trace, features = false }: ChartOptions,
  style: Style,
): Iterable<string> {
  if (stats) return statsLines(stats, style);
  if (rows.length === 0) return record.states.length > 0 ? ["No state passes the filters.", ""] : [];
  return (state !== undefined ? derivationLines : trace ? traceLines : columnLines)(record, rows, { features, style });
}

function notesOn({ grammar, result, states }: ChartRecord, { fast }: ChartOptions, style: Style): string[] {
  const { sentence, stopped } = result;
  const notes = unknownWordLines(sentence, grammar.lexicon);
  if (stopped) notes.push(stoppedText(stopped, style));
  if (stopped && !stopped.rule && !fast && states.length > 0) {
    notes.push("The chart is shown as far as it got. --fast makes it much smaller.");
  }
  return notes.concat(cycleText(result, style) ?? []);
}

function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let block = "";
  for (const piece of pieces) {
    block += piece;
    if (block.length < BLOCK_LENGTH) continue;
    yield block;
    block = "";
  }
  yield block;
}
