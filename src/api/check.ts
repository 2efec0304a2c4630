/** Checking judged sentences: reading suites, parsing their items, and comparing with a baseline. */

import type { Message } from "../messages/diagnostics.js";
import { withOptionNames } from "../messages/option-names.js";
import { sourceOf } from "../notation/decode.js";
import { baselineText } from "../render/suite/records.js";
import { Baseline, readBaseline } from "../suite/baseline.js";
import { type InputFault, type ItemOrFault, isFault, type SuiteItem } from "../suite/item.js";
import { readSuite, readWorkbook, type Sheet, SuiteReader, type SuiteSettings } from "../suite/reader.js";
import { type BaselineChange, type CheckedItem, type ItemResult, passes, SuiteTotals } from "../suite/result.js";
import { type AnalysedSentence, isAnalysedText, readAnalysedText, TextFaults, textOf } from "./analysed-text.js";
import { type CheckSettings, ItemParser } from "./check-item.js";
import type { LoadedGrammar, SentenceOptions } from "./load.js";

export { type ProfileTable, readProfile } from "../suite/profile.js";
export { readSavedResults } from "../suite/saved-results.js";
export type { Baseline, CheckedItem, InputFault, ItemOrFault, ItemResult, Sheet };
export { isFault, readBaseline, SuiteTotals };

/** One run over any number of suites. Workers may `parse` the items, but one thread must `record` them all. */
export class SuiteRun extends ItemParser {
  /** The results so far, if the settings ask for fingerprints. */
  readonly newBaseline = new Baseline();
  private readonly reading: SuiteSettings;
  private readonly textFaults: TextFaults;

  constructor(
    grammar: LoadedGrammar,
    settings: CheckSettings,
    private readonly baseline?: Baseline,
  ) {
    super(grammar, settings);
    this.textFaults = new TextFaults(grammar, settings.sentenceOptions);
    this.reading = { vocabulary: grammar.vocabulary, expect: settings.expect, split: settings.split };
  }

  readText(file: string, text: string): ItemOrFault[] {
    if (isAnalysedText(file, text)) return this.readAnalysed(readAnalysedText(file, sourceOf(file, text).text));
    return readSuite(file, linesIn(text), this.reading);
  }

  /** Analysed text has no judgments of its own. */
  readAnalysed(sentences: readonly AnalysedSentence[]): ItemOrFault[] {
    const { expect: expected = "good" } = this.settings;
    return sentences.flatMap((analysed) => {
      const item = {
        file: analysed.file,
        line: analysed.records[0].line,
        sentence: textOf(analysed),
        expected,
        analysed,
      };
      return [...this.textFaults.newIn(analysed), item];
    });
  }

  readWorkbook(file: string, sheets: readonly Sheet[]): ItemOrFault[] {
    return readWorkbook(file, sheets, this.reading);
  }

  async *readStream(
    file: string,
    chunks: AsyncIterable<{ lines: string[]; sentences: AnalysedSentence[] }>,
  ): AsyncGenerator<ItemOrFault[]> {
    const reader = new SuiteReader(file, this.reading);
    let isAnalysed = false;
    for await (const { lines, sentences } of chunks) {
      isAnalysed ||= sentences.length > 0;
      yield isAnalysed ? this.readAnalysed(sentences) : reader.push(lines);
      if (reader.isRefused) return;
    }
    if (!isAnalysed) yield reader.end();
  }

  /** Adds a result to the coverage and the new baseline, and compares it with the old baseline. */
  record(item: SuiteItem, result: ItemResult): CheckedItem {
    if (this.settings.fingerprints) this.newBaseline.add(item.sentence, result);
    this.coverage?.add(result.used ?? []);
    return this.baseline?.compare(item, result) ?? { item, result };
  }
}

/** A number of parses. One that is too large for a JavaScript number to hold exactly is a string of digits. */
export type ParseCount = number | `${bigint}`;

export interface JudgedSentence {
  readonly sentence: string;
  /** Must parse (the default), must not, may do either, or must have exactly so many parses. */
  readonly expected?: "good" | "bad" | "unsure" | ParseCount | bigint;
}

/** The text of a suite, or its name and text, or a list of sentences. A name such as `a.csv` marks a table. */
export type Suite = string | { readonly name: string; readonly content: string } | readonly JudgedSentence[];

export interface CheckOptions extends SentenceOptions {
  /** The judgment of sentences that have none. */
  readonly expect?: "good" | "bad";
  /** In a suite's text, makes an item of each sentence in a line or cell. */
  readonly split?: boolean;
  /** The text of a baseline to compare with. */
  readonly baseline?: string;
  /** Adds the text of a new baseline to the result. */
  readonly saveBaseline?: boolean;
}

/** Has the members that `patr check --format json` prints. In a list of sentences, `line` counts them from 1. */
export interface CheckRecord {
  readonly file: string;
  readonly line: number;
  readonly sentence: string;
  readonly expected: "good" | "bad" | "unsure" | ParseCount;
  readonly status: "parsed" | "no-parse" | "unknown-words" | "limit";
  /** Null at a limit. */
  readonly count: ParseCount | null;
  readonly pass: boolean;
  readonly unknown?: readonly string[];
  readonly guessed?: readonly string[];
  readonly limit?: string;
  readonly change?: BaselineChange;
}

/** An error or warning about a suite or baseline. One about a whole file has no position. */
export interface SuiteFinding extends Pick<Message, "severity" | "code" | "message" | "hint"> {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  /** Just past the last character. */
  readonly endColumn?: number;
}

export interface CheckResult extends Pick<SuiteTotals, "passed" | "failed" | "unsure" | "unwantedChanges"> {
  /** Whether all was read, no item failed, and nothing changed for the worse. */
  readonly ok: boolean;
  readonly items: readonly CheckRecord[];
  readonly findings: readonly SuiteFinding[];
  /** Present with `saveBaseline`, unless some input could not be read. */
  readonly baseline?: string;
}

/** Checks a whole suite at once. The result is plain data that `JSON.stringify` takes. */
export function check(grammar: LoadedGrammar, suite: Suite, options: CheckOptions = {}): CheckResult {
  const { expect, split, saveBaseline = false } = options;
  const old = options.baseline === undefined ? undefined : readBaseline("baseline", linesIn(options.baseline));
  const fingerprints = saveBaseline || old !== undefined;
  const settings = { sentenceOptions: options, expect, split, fingerprints, trees: false, coverage: false };
  const run = new SuiteRun(grammar, { ...settings, namesOptions: true }, old?.baseline);
  const input = itemsOf(run, suite);
  const checked = input.flatMap((item) => (isFault(item) ? [] : run.record(item, run.parse(item))));
  const totals = new SuiteTotals();
  for (const item of checked) totals.add(item);
  const { passed, failed, unsure, unwantedChanges } = totals;
  const findings = [...(old?.faults ?? []), ...input.filter(isFault)].map(findingOf);
  const wasRead = findings.every(({ severity }) => severity !== "error");
  const ok = wasRead && failed + unwantedChanges === 0;
  const result = { ok, passed, failed, unsure, unwantedChanges, items: checked.map(recordOf), findings };
  if (!saveBaseline || !wasRead) return result;
  if (old) run.newBaseline.keepRecordsFrom(old.baseline);
  return { ...result, baseline: baselineText(run.newBaseline) };
}

function itemsOf(run: SuiteRun, suite: Suite): ItemOrFault[] {
  if (typeof suite === "string") return run.readText("suite", suite);
  if (!Array.isArray(suite)) {
    const { name, content } = Object(suite);
    if (typeof name === "string" && typeof content === "string") return run.readText(name, content);
    throw new TypeError("A suite must be a string, { name, content } with two strings, or an array of sentences.");
  }
  return Array.from(suite, (judged, index) => {
    const { sentence, expected = run.settings.expect ?? "good" } = Object(judged);
    const line = index + 1;
    if (typeof sentence !== "string") throw new TypeError(`Item ${line} must be an object with a string "sentence".`);
    const isCount = /^\d+$/.test(String(expected));
    if (!isCount && !["good", "bad", "unsure"].includes(expected))
      throw new TypeError(`In item ${line}, "expected" must be "good", "bad", "unsure" or a number of parses.`);
    return { file: "suite", line, sentence, expected: isCount ? BigInt(expected) : expected };
  });
}

function linesIn(text: string): string[] {
  return sourceOf("", text).text.replace(/\n$/, "").split("\n");
}

function recordOf({ item, result, change }: CheckedItem): CheckRecord {
  const { status, count, unknown, guessed, limit } = result;
  return {
    file: item.file,
    line: item.line,
    sentence: item.sentence,
    expected: typeof item.expected === "bigint" ? parseCountOf(item.expected) : item.expected,
    status,
    count: count === undefined ? null : parseCountOf(count),
    pass: passes(item, result),
    ...(unknown && { unknown }),
    ...(guessed && { guessed }),
    ...(limit && { limit }),
    ...(change && { change }),
  };
}

function parseCountOf(count: bigint): ParseCount {
  return count <= Number.MAX_SAFE_INTEGER ? Number(count) : `${count}`;
}

function findingOf({ file, place, reason }: InputFault): SuiteFinding {
  const { severity, code, message, hint } = withOptionNames(reason);
  if (!place) return { file, severity, code, message, hint };
  const { line, at, length } = place;
  return { file, line, column: at + 1, endLine: line, endColumn: at + length + 1, severity, code, message, hint };
}
