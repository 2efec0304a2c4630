/** What `patr chart` says about one sentence. It writes nothing itself, so the REPL can stop it at any point. */

import {
  ChartOptionError,
  type ChartOptions,
  type ChartRecord,
  type ChartSelection,
  selectChart,
} from "../../../api/chart.js";
import type { LoadedGrammar, SentenceInput, SentenceOptions } from "../../../api/load.js";
import * as say from "../../../messages/commands.js";
import { chartDot } from "../../../render/dot/chart.js";
import { chartJson } from "../../../render/json/chart.js";
import { columnLines, derivationLines, statsLines, summaryLine, traceLines } from "../../../render/text/chart.js";
import { cycleText, stoppedText, unknownWordLines } from "../../../render/text/result.js";
import type { Style } from "../../../render/text/style.js";
import { type ExitCode, exitCodeOf, Failure } from "../../exit.js";
import type { Display } from "../../io/terminal.js";

export interface ChartCommandOptions extends ChartOptions {
  readonly format: "text" | "json" | "dot";
  readonly features?: boolean;
}

export interface ChartAnswer {
  /** For standard output, in blocks of a size worth writing. Each is made when it is asked for. */
  readonly output: Iterable<string>;
  /** For standard error, after the output. */
  readonly notes: readonly string[];
  readonly exitCode: ExitCode;
}

const BLOCK_LENGTH = 1 << 14;

export function chartAnswer(
  grammar: LoadedGrammar,
  line: SentenceInput,
  sentenceOptions: SentenceOptions,
  options: ChartCommandOptions,
  { outputStyle, errorStyle }: Display,
): ChartAnswer {
  if (options.format === "dot" && options.stats) throw new Failure(say.textOrJsonOnly("--stats", "dot"));
  try {
    const chart = selectChart(grammar, line, sentenceOptions, options);
    return {
      output: inBlocks(pieces(chart, options, outputStyle)),
      notes: notesOn(grammar, chart.record, options, errorStyle),
      exitCode: exitCodeOf(chart.record.result.status),
    };
  } catch (fault) {
    throw fault instanceof ChartOptionError ? new Failure(fault.commandMessage) : fault;
  }
}

function* pieces(chart: ChartSelection, options: ChartCommandOptions, style: Style): Generator<string> {
  const { record, rows, total, stats } = chart;
  const { format, features = false } = options;
  if (format === "json") return yield* chartJson(record, rows, { ...chart, rules: stats?.rules });
  for (const text of format === "dot" ? chartDot(record, rows, features) : textLines(chart, options, style))
    yield `${text}\n`;
  if (format === "text") yield `${summaryLine(record, total, style)}\n`;
}

function textLines(
  { record, rows, stats }: ChartSelection,
  { state, trace, features = false }: ChartCommandOptions,
  style: Style,
): Iterable<string> {
  if (stats) return statsLines(stats, style);
  if (rows.length === 0) return record.states.length > 0 ? [say.NO_STATE_PASSES, ""] : [];
  return (state !== undefined ? derivationLines : trace ? traceLines : columnLines)(record, rows, { features, style });
}

function notesOn(
  grammar: LoadedGrammar,
  { result, states }: ChartRecord,
  { fast }: ChartOptions,
  style: Style,
): string[] {
  const { sentence, stopped } = result;
  const notes = unknownWordLines(sentence, grammar.vocabulary);
  if (stopped) notes.push(stoppedText(stopped, style));
  if (stopped && !stopped.rule && !fast && states.length > 0) {
    notes.push(say.PARTIAL_CHART);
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
