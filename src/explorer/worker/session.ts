import { Explainer } from "../../diagnose/why/explainer.js";
import type { Tree } from "../../earley/forest/tree.js";
import { type ParseResult, Parser, type Status } from "../../earley/parser.js";
import { type LoadOptions, loadSources } from "../../grammar/load.js";
import type { Message } from "../../messages/diagnostics.js";
import type { Source } from "../../messages/source.js";
import type { Notation } from "../../notation/declarations.js";
import { sourceOf } from "../../notation/decode.js";
import { EMPTY_MARK } from "../../render/phrases.js";
import { probabilityText } from "../../render/probability.js";
import { treesSvg, viewSvg } from "../../render/svg/document.js";
import { cycleWarning, summaryText } from "../../render/text/result.js";
import { outlineOf } from "../../render/tree-outline.js";
import { wordsOf } from "../../words/sentence.js";
import type { PageFile } from "../setup.js";
import { ChartListing, type ChartQuery, type ChartScreen } from "./chart-listing.js";
import { type Locate, type Place, placeOf } from "./place.js";
import { causeReason, type Line, partingReason, type Reason } from "./reasons.js";
import { type Story, storyOf } from "./event-details.js";

export interface Fault extends Message {
  readonly place: Place;
  readonly length: number;
}

export interface Loading {
  /** Errors first. */
  readonly faults: readonly Fault[];
  readonly unlisted: number;
  readonly errors: number;
  readonly notation: Notation | undefined;
  readonly someWords: readonly string[];
}

export interface Outcome {
  readonly status: Status;
  readonly count: bigint;
  readonly summary: string;
  readonly words: readonly string[];
  /** The limit that was reached, or a warning. */
  readonly remark: Line | undefined;
}

export interface NodeOutline {
  readonly category: string;
  readonly words: string;
  readonly depth: number;
  readonly place: Place;
}

const MAX_FAULTS = 200;
const WORDS_SUGGESTED = 24;
const MAX_REASONS = 30;
const SECONDS_TO_EXPLAIN = 5;

/** All that the page can ask. Each answer is plain data, and is about the latest grammar, sentence and tree. */
export class Session {
  #sources: readonly Source[] = [];
  #loaded: { parser: Parser; explainer?: Explainer } | undefined;
  #result: ParseResult | undefined;
  #phrases: readonly Tree[] = [];
  #listing: ChartListing | undefined;
  readonly #locate: Locate = (location) => placeOf(location, this.#sources);

  load(files: readonly PageFile[], options: LoadOptions): Loading {
    this.#sources = files.map(({ name, text }) => sourceOf(name, text));
    const inRole = (role: PageFile["role"]): Source[] => this.#sources.filter((_, at) => files[at].role === role);
    const { grammar, diagnostics } = loadSources(inRole("grammar"), inRole("lexicon"), options);
    this.#loaded = grammar && { parser: new Parser(grammar) };
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const faults = [...errors, ...diagnostics.filter(({ severity }) => severity !== "error")]
      .slice(0, MAX_FAULTS)
      .map(({ source, at, ...fault }) => ({ ...fault, place: this.#locate({ source, at }) }));
    const words = [...(grammar?.lexicon.words() ?? [])];
    const stride = Math.ceil(words.length / WORDS_SUGGESTED);
    return {
      faults,
      unlisted: diagnostics.length - faults.length,
      errors: errors.length,
      notation: grammar?.declarations.notation,
      someWords: words.filter((_, index) => index % stride === 0),
    };
  }

  parse(line: string, exact: boolean): Outcome {
    const { parser } = present(this.#loaded);
    const result = parser.parse(parser.sentence(line, exact));
    this.#result = result;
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

  /** The nodes are in the order of the picture's `data-node`. */
  tree(index: bigint, withMatrices: boolean): { svg: string; nodes: NodeOutline[]; probability: string | undefined } {
    const { trees, sentence } = present(this.#result);
    const [tree] = trees(1, index);
    const labels = outlineOf(tree).flatMap(({ phrase, depth }) => (phrase ? { phrase, depth } : []));
    this.#phrases = labels.map(({ phrase }) => phrase);
    const nodes = labels.map(({ phrase: { category, start, end, builtBy }, depth }) => ({
      category,
      words: wordsOf(sentence, start, end) || EMPTY_MARK,
      depth,
      place: this.#locate(builtBy),
    }));
    const probability = tree.probability && probabilityText(tree.probability);
    return { svg: treesSvg([tree], withMatrices ? "all" : "none"), nodes, probability };
  }

  matrix(node: number): string {
    return viewSvg(this.#phrases[node].features);
  }

  chart(query: ChartQuery): ChartScreen {
    this.#listing ??= new ChartListing(present(this.#loaded).parser.grammar, present(this.#result).sentence);
    return this.#listing.screen(query);
  }

  story(event: number): Story {
    return storyOf(present(this.#listing), event, this.#locate);
  }

  why(): { causes: Reason[]; choicePoints: Reason[]; isCutShort: boolean } {
    const loaded = present(this.#loaded);
    loaded.explainer ??= new Explainer(loaded.parser);
    const explanation = loaded.explainer.explain(present(this.#result), { seconds: SECONDS_TO_EXPLAIN });
    const { result, causes, choicePoints, isCutShort } = explanation;
    return {
      causes: causes.slice(0, MAX_REASONS).map((cause) => causeReason(cause, this.#locate)),
      choicePoints: choicePoints
        .slice(0, MAX_REASONS)
        .map((parting) => partingReason(parting, result.sentence, this.#locate)),
      isCutShort,
    };
  }
}

function present<T>(value: T | undefined): T {
  if (value === undefined) throw new Error("the page asked about a grammar or sentence that it had not given");
  return value;
}
