/** Checking judged sentences: reading suites, parsing their items, and comparing with a baseline. */
import { Stopped, stoppedBy } from "../earley/stopped.js";
import type { Message } from "../messages/diagnostics.js";
import { withOptionNames } from "../messages/option-names.js";
import { fileAndLine } from "../messages/source.js";
import { sourceOf } from "../notation/decode.js";
import { baselineText } from "../render/suite/records.js";
import { bracketText } from "../render/text/bracket.js";
import { Baseline, readBaseline } from "../suite/baseline.js";
import { Coverage } from "../suite/coverage.js";
import { type Fingerprint, fingerprintOf } from "../suite/fingerprint.js";
import { type InputFault, type ItemOrFault, isFault, mustNotParse, type SuiteItem } from "../suite/item.js";
import { readSuite, readWorkbook, type Sheet, SuiteReader, type SuiteSettings } from "../suite/reader.js";
import { type BaselineChange, type CheckedItem, type ItemResult, passes, SuiteTotals } from "../suite/result.js";
import type { Sentence } from "../words/sentence.js";
import { type AnalysedSentence, isAnalysedText, readAnalysedText, TextFaults, textOf } from "./analysed-text.js";
import type { LoadedGrammar, SentenceOptions } from "./load.js";

export { type ProfileTable, readProfile } from "../suite/profile.js";
export { readSavedResults } from "../suite/saved-results.js";
export type { Baseline, CheckedItem, InputFault, ItemOrFault, ItemResult, Sheet };
export { isFault, readBaseline, SuiteTotals };

/** Plain data, so that a worker can be given the same settings. */
export interface CheckSettings extends Pick<SuiteSettings, "expect" | "split"> {
  readonly sentenceOptions: SentenceOptions;
  /** Gives the first tree of each bad sentence that parses. */
  readonly trees: boolean;
  /** Needed to save a baseline or to compare with one. */
  readonly fingerprints: boolean;
  readonly coverage: boolean;
  /** Hints name the library's options instead of flags. */
  readonly namesOptions?: boolean;
}

/** One run over any number of suites. Workers may `parse` the items, but one thread must `record` them all. */
export class SuiteRun {
  readonly coverage: Coverage | undefined;
  /** The results so far, if the settings ask for fingerprints. */
  readonly newBaseline = new Baseline();
  private readonly reading: SuiteSettings;
  private readonly textFaults: TextFaults;

  constructor(
    private readonly grammar: LoadedGrammar,
    readonly settings: CheckSettings,
    private readonly baseline?: Baseline,
  ) {
    this.coverage = settings.coverage ? new Coverage(grammar.compiled) : undefined;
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

  parse(item: SuiteItem): ItemResult {
    const sentence = this.grammar.sentence(item.analysed ?? item.sentence, this.settings.sentenceOptions);
    const result = this.resultFor(item, sentence);
    return sentence.guessed.length > 0 ? { ...result, guessed: sentence.guessed.map(({ text }) => text) } : result;
  }

  private resultFor(item: SuiteItem, sentence: Sentence): ItemResult {
    const { grammar, settings, coverage } = this;
    const showsTree = settings.trees && mustNotParse(item.expected);
    const countsOnly = !(showsTree || coverage || settings.fingerprints);
    const parsed = grammar.parser.parse(sentence, { countsOnly, morphemes: settings.sentenceOptions.morphemes });
    const { status, count, forest, stopped } = parsed;
    const atLimit = (reason: Message, place?: string): ItemResult =>
      resultAtLimit(settings.namesOptions ? withOptionNames(reason) : reason, place);
    if (stopped) return atLimit(stopped.reason, stopped.rule && `${fileAndLine(stopped.rule.declaration)}: `);
    // A word of analysed text is never unknown. If it cannot be used, the cause says why.
    if (status === "unknown-words" && sentence.analysed) return { status: "no-parse", count };
    if (status === "unknown-words")
      return { status, count, unknown: sentence.unknown.map((at) => sentence.tokens[at].text) };
    if (!forest) return { status, count };
    let fingerprint: Fingerprint | undefined;
    try {
      if (settings.fingerprints) fingerprint = fingerprintOf(grammar.parser.items, forest);
    } catch (fault) {
      return atLimit(stoppedBy(fault, grammar.compiled.logic.limits).reason);
    }
    const result = { status, count, fingerprint, used: coverage?.usedIn(forest) };
    const needsTree = showsTree || (settings.fingerprints && count === 1n);
    try {
      return needsTree ? { ...result, tree: bracketText([...parsed.trees(1)][0], "none") } : result;
    } catch (fault) {
      // A limit that is reached while building the tree does not affect the count.
      if (fault instanceof Stopped) return result;
      throw fault;
    }
  }

  /** Adds a result to the coverage and the new baseline, and compares it with the old baseline. */
  record(item: SuiteItem, result: ItemResult): CheckedItem {
    if (this.settings.fingerprints) this.newBaseline.add(item.sentence, result);
    this.coverage?.add(result.used ?? []);
    return this.baseline?.compare(item, result) ?? { item, result };
  }
}

export function resultAtLimit({ message, hint }: Message, place = ""): ItemResult {
  return { status: "limit", count: undefined, limit: `${place}${message}. ${hint}` };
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
