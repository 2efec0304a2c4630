import { type AnalysedSentence, sentencesOfLexicon, textOf } from "../../api/analysed-text.js";
import { findGaps } from "../../api/gaps.js";
import {
  decodeFiles,
  type LoadedGrammar,
  type LoadSettings,
  load,
  type NamedContent,
  type SentenceOptions,
  wordsOf,
} from "../../api/load.js";
import type { Notation } from "../../api/syntax.js";
import { explainResult, type Repair } from "../../api/why.js";
import { Diagnostics, type Message } from "../../messages/diagnostics.js";
import type { Source } from "../../messages/source.js";
import { openView } from "../../render/folding.js";
import { EMPTY_MARK } from "../../render/phrases.js";
import { probabilityText } from "../../render/probability.js";
import { treesSvg, viewSvg } from "../../render/svg/document.js";
import { gapNotes } from "../../render/text/gaps.js";
import { mrsText } from "../../render/text/mrs.js";
import { cycleWarning, summaryText } from "../../render/text/result.js";
import { type Label, outlineOf } from "../../render/tree-outline.js";
import type { PageFile } from "../setup.js";
import { ChartListing, type ChartQuery, type ChartScreen } from "./chart-listing.js";
import { detailsOf, type EventDetails } from "./event-details.js";
import { type Example, examplesAmong, generatedExamples, spread } from "./examples.js";
import { type NameDetails, nameDetails, type Pointer } from "./name-details.js";
import { type OpenedFiles, openedFiles } from "./opened-files.js";
import {
  causeReason,
  choicePointReason,
  gapReason,
  type Line,
  type Locate,
  type Place,
  placeOf,
  type Reason,
} from "./reasons.js";
import { type SuiteProgress, SuiteRunner } from "./suite-runner.js";
import { type WordDetails, wordDetails } from "./word-details.js";

type ParseResult = ReturnType<LoadedGrammar["parse"]>;

export interface Fault extends Message {
  readonly place: Place;
  readonly length: number;
}

export interface LoadSummary {
  /** Errors first. */
  readonly faults: readonly Fault[];
  readonly unlisted: number;
  readonly errors: number;
  readonly notation: Notation | undefined;
  readonly someWords: readonly string[];
  /** The sentences of a lexicon that is analysed text. */
  readonly sentences: readonly string[];
  /** From the suites. */
  readonly examples: readonly Example[];
}

export interface Explanation {
  readonly causes: readonly Reason[];
  readonly repairs: readonly Repair[];
  readonly choicePoints: readonly Reason[];
  readonly isCutShort: boolean;
}

export interface ParseSummary {
  readonly status: ParseResult["status"];
  readonly count: bigint;
  readonly summary: string;
  readonly words: readonly string[];
  /** The limit that was reached, or a warning. */
  readonly remark: Line | undefined;
}

export interface NodeOutline {
  readonly category: string;
  /** The name of its rule or entry, in a TDL grammar. */
  readonly instance: string | undefined;
  readonly words: string;
  readonly depth: number;
  readonly place: Place;
}

export type Opened = "nothing" | "root" | "whole";

const MAX_FAULTS = 200;
const WORDS_SUGGESTED = 24;
const MAX_REASONS = 30;

/** All that the page can ask. Each answer is plain data, and is about the latest grammar, sentence and tree. */
export class Session {
  #sources: readonly Source[] = [];
  #grammar: LoadedGrammar | undefined;
  #text: readonly AnalysedSentence[] = [];
  #result: ParseResult | undefined;
  #wordOptions: SentenceOptions = {};
  #phrases: readonly NonNullable<Label["phrase"]>[] = [];
  #listing: ChartListing | undefined;
  #suites: SuiteRunner | undefined;
  readonly #locate: Locate = (location) => placeOf(location, this.#sources);

  open(files: readonly NamedContent[], options: LoadSettings, isFolder: boolean): OpenedFiles {
    return openedFiles(files, options, isFolder);
  }

  load(
    files: readonly PageFile[],
    options: LoadSettings,
    finalPunctuation?: readonly string[],
    sentenceOptions: SentenceOptions = {},
  ): LoadSummary {
    const contents = files.map(({ name, text }) => ({ name, content: text }));
    this.#sources = decodeFiles(contents, new Diagnostics());
    const inRole = (role: PageFile["role"]): Source[] => this.#sources.filter((_, at) => files[at].role === role);
    const sources = { grammars: inRole("grammar"), lexicons: inRole("lexicon"), included: inRole("included") };
    const { grammar, diagnostics } = load(sources, options);
    this.#grammar = grammar;
    this.#text = sentencesOfLexicon(inRole("lexicon"), finalPunctuation);
    this.#suites = grammar && new SuiteRunner(grammar, inRole("suite"), sentenceOptions, this.#sources);
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const faults = [...errors, ...diagnostics.filter(({ severity }) => severity !== "error")]
      .slice(0, MAX_FAULTS)
      .map(({ source, at, ...fault }) => ({ ...fault, place: this.#locate({ source, at }) }));
    return {
      faults,
      unlisted: diagnostics.length - faults.length,
      errors: errors.length,
      notation: grammar?.compiled.declarations.notation,
      sentences: this.#text.map(textOf),
      someWords: spread([...(grammar?.compiled.lexicon.words() ?? [])], WORDS_SUGGESTED),
      examples: examplesAmong(this.#suites?.sentences ?? []),
    };
  }

  generate(): Example[] {
    return generatedExamples(present(this.#grammar));
  }

  check(firstItem: number): SuiteProgress {
    return present(this.#suites).runFrom(firstItem);
  }

  name(pointer: Pointer): NameDetails | undefined {
    return this.#grammar && nameDetails(this.#grammar, pointer, this.#locate);
  }

  /** A number stands for that sentence of the analysed text. */
  parse(line: string | number, options: SentenceOptions): ParseSummary {
    const result = present(this.#grammar).parse(
      typeof line === "number" ? present(this.#text[line - 1]) : line,
      options,
    );
    this.#result = result;
    this.#wordOptions = options;
    this.#listing = undefined;
    const { sentence, status, count = 0n, stopped, cycle } = result;
    const rule = stopped?.rule ?? cycle;
    const reason = stopped?.reason ?? (rule && cycleWarning(result.probability !== undefined));
    const remark = reason && {
      text: `${reason.message}. ${reason.hint}`,
      place: rule && this.#locate(rule.declaration),
    };
    return { status, count, summary: summaryText(result), words: sentence.tokens.map(({ text }) => text), remark };
  }

  /** The nodes are in the order of the picture's `data-node`. `words` has its leaves; an empty phrase has no word. */
  tree(
    index: bigint,
    withMatrices: boolean,
  ): {
    svg: string;
    nodes: NodeOutline[];
    words: (string | undefined)[];
    probability: string | undefined;
    mrs: string | undefined;
  } {
    const { trees, sentence } = present(this.#result);
    const [tree] = trees(1, index);
    const outline = outlineOf(tree);
    const words = outline.flatMap(({ phrase, text }) => (phrase ? [] : [text === EMPTY_MARK ? undefined : text]));
    const labels = outline.flatMap(({ phrase, depth }) => (phrase ? { phrase, depth } : []));
    this.#phrases = labels.map(({ phrase }) => phrase);
    const nodes = labels.map(({ phrase: { category, instance, start, end, builtBy }, depth }) => ({
      category,
      instance,
      words: wordsOf(sentence, start, end) || EMPTY_MARK,
      depth,
      place: this.#locate(builtBy),
    }));
    const probability = tree.probability && probabilityText(tree.probability);
    return {
      svg: treesSvg([tree], withMatrices ? "all" : "none"),
      nodes,
      words,
      probability,
      mrs: tree.mrs && mrsText(tree.mrs, "lines"),
    };
  }

  /** `opened` says how much of what the node only inherits is drawn, if it can be folded at all. */
  matrix(node: number, opened: Opened): { svg: string; isFoldable: boolean } {
    const { features } = this.#phrases[node];
    // A copy, so that the tree's own picture stays folded.
    const view = opened === "nothing" ? features : openView({ ...features }, opened);
    return { svg: viewSvg(view), isFoldable: features.kind === "matrix" && features.typing !== undefined };
  }

  word(word: string, options: SentenceOptions): WordDetails {
    return wordDetails(present(this.#grammar), word, options, this.#locate);
  }

  chart(query: ChartQuery): ChartScreen {
    this.#listing ??= new ChartListing(present(this.#grammar), present(this.#result).sentence);
    return this.#listing.screen(query);
  }

  details(event: number): EventDetails {
    return detailsOf(present(this.#listing), event, this.#locate);
  }

  gaps(): { gaps: Reason[]; notes: string[] } {
    const search = findGaps(present(this.#grammar), present(this.#result));
    return { gaps: search.gaps.map((gap) => gapReason(gap, this.#locate)), notes: gapNotes(search) };
  }

  why(): Explanation {
    const explanation = explainResult(present(this.#grammar), present(this.#result), this.#wordOptions);
    const { result, causes, repairs, choicePoints, isCutShort } = explanation;
    return {
      causes: causes.slice(0, MAX_REASONS).map((cause) => causeReason(cause, this.#locate)),
      repairs,
      choicePoints: choicePoints
        .slice(0, MAX_REASONS)
        .map((choicePoint) => choicePointReason(choicePoint, result.sentence, this.#locate)),
      isCutShort,
    };
  }
}

function present<T>(value: T | undefined): T {
  if (value === undefined) throw new Error("the page asked about a grammar or sentence that it had not given");
  return value;
}
