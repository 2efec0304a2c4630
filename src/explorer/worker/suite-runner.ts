/** The suites of the page: sentences to offer, and a run that is handed out a little at a time. */
import { type InputFault, isFault, SuiteRun, SuiteTotals } from "../../api/check.js";
import { LoadedGrammar, type SentenceOptions } from "../../api/load.js";
import type { Source } from "../../messages/source.js";
import { verdictText } from "../../render/suite/report.js";
import type { Example } from "./examples.js";
import type { Line, Place } from "./reasons.js";

type Item = Parameters<SuiteRun["parse"]>[0];

export interface Failure extends Example {
  readonly verdict: string;
  readonly place: Place;
}

export interface SuiteProgress {
  readonly passed: number;
  readonly failed: number;
  /** Among the items that this call ran. */
  readonly failures: readonly Failure[];
  /** The item to go on from. The run is over when this is `total`. */
  readonly next: number;
  readonly total: number;
  /** Of the files. Given only at the start. */
  readonly faults: readonly Line[];
}

/** The page's other questions wait for about this many milliseconds. */
const SLICE = 200;

export class SuiteRunner {
  private readonly run: SuiteRun;
  private readonly items: readonly Item[];
  private readonly faults: readonly InputFault[];

  constructor(
    grammar: LoadedGrammar,
    suites: readonly Source[],
    sentenceOptions: SentenceOptions,
    private readonly sources: readonly Source[],
  ) {
    // A parser of its own, since the trees on show are read from the other's latest parse.
    const settings = { sentenceOptions, trees: false, fingerprints: false, coverage: false };
    this.run = new SuiteRun(new LoadedGrammar(grammar.compiled), settings);
    const read = suites.flatMap(({ name, text }) => this.run.readText(name, text));
    this.items = read.flatMap((it) => (isFault(it) ? [] : it));
    this.faults = read.filter(isFault);
  }

  get sentences(): Example[] {
    return this.items.flatMap((item) => (item.expected === "unsure" ? [] : exampleOf(item)));
  }

  runFrom(first: number): SuiteProgress {
    const { items, run } = this;
    const totals = new SuiteTotals();
    const failures: Failure[] = [];
    let next = first;
    for (const end = performance.now() + SLICE; next < items.length && performance.now() < end; next++) {
      const item = items[next];
      const checked = run.record(item, run.parse(item));
      totals.add(checked);
      if (totals.failed > failures.length)
        failures.push({ ...exampleOf(item), verdict: verdictText(checked), place: this.placeAt(item.file, item.line) });
    }
    const faults = (first === 0 ? this.faults : []).map(({ file, reason, place }) => ({
      text: `${reason.message}. ${reason.hint}`,
      place: this.placeAt(file, place?.line ?? 1),
    }));
    return { passed: totals.passed, failed: totals.failed, failures, next, total: items.length, faults };
  }

  private placeAt(name: string, line: number): Place {
    return { file: this.sources.findIndex((source) => source.name === name), name, line, column: 1 };
  }
}

function exampleOf({ sentence, expected }: Item): Example {
  return { sentence, isBad: expected === "bad" || expected === 0n };
}
