import type { ParseResult, Parser } from "../../earley/parser.js";
import { ALL_TECHNIQUES } from "../../earley/techniques.js";
import type { Sentence, WordOptions } from "../../words/sentence.js";
import { Budget, MeteredParser } from "./budget.js";
import { choicePointsOf } from "./choice-points.js";
import type { Explanation } from "./explanation.js";
import { Fragments } from "./fragments.js";
import { type Answer, Rejection } from "./rejection.js";
import { RelaxedParser } from "./relaxation.js";
import type { Check } from "./repairs.js";
import { Search, type Tools } from "./search.js";
import { Tracer } from "./tracer.js";
import { unfinishedWordCauses, unknownWordCauses, unknownWordRepairs } from "./unknown-words.js";
import { WordStock } from "./word-stock.js";

export interface Effort {
  /** A multiple of the usual amount of work. */
  readonly effort?: number;
  /** A cap on the time. Only an answer that reaches it depends on the machine. */
  readonly seconds?: number;
}

/** The charts of fragments get this share of the search's work, besides. */
const FRAGMENT_SHARE = 0.2;

/** Says why a sentence has no parse, or several. It builds its own parsers when first asked, so keep it. */
export class Explainer {
  private kept: Omit<Tools, "tracer"> | undefined;
  private unfiltered: MeteredParser | undefined;

  constructor(private readonly parser: Parser) {}

  /** `result` must be the parser's latest, and `options` must say how its words were read. */
  explain(result: ParseResult, options: Effort & WordOptions = {}): Explanation {
    const { sentence, status, forest } = result;
    const { effort = 1, seconds = this.parser.grammar.logic.limits.timeout } = options;
    const budget = new Budget(effort, seconds);
    const nothing = { result, causes: [], repairs: [], choicePoints: [], isCutShort: false };
    const parses = this.checkFor(sentence, options);
    if (status === "unknown-words") {
      const causes = unknownWordCauses(this.parser, sentence);
      return { ...nothing, causes, repairs: unknownWordRepairs(this.parser, sentence, parses) };
    }
    const inWords = status === "no-parse" ? unfinishedWordCauses(this.parser, sentence) : [];
    if (inWords.length > 0) return { ...nothing, causes: inWords };
    if (status === "no-parse") return { ...nothing, ...this.rejection(sentence, budget, effort, parses) };
    if (!forest || forest.root.count === 1n) return nothing;
    return { ...nothing, ...choicePointsOf(this.parser.items, sentence, forest, budget) };
  }

  private checkFor({ analysed }: Sentence, options: WordOptions): Check {
    const { parser } = this;
    // Analysed words cannot be read again from text, so for them the search's own parse is the proof.
    return (text) =>
      analysed !== undefined || parser.parse(parser.sentence(text, options), { countsOnly: true }).status === "parsed";
  }

  private rejection(sentence: Sentence, budget: Budget, effort: number, parses: Check): Answer {
    const { parser } = this;
    const { grammar } = parser;
    this.kept ??= {
      strict: new MeteredParser(grammar),
      relaxed: new RelaxedParser(grammar),
      stock: new WordStock(parser),
    };
    const tracer = new Tracer(grammar);
    const search = new Search({ ...this.kept, tracer }, sentence, budget);
    const fragments = (): Fragments => {
      this.unfiltered ??= new MeteredParser(grammar, { ...ALL_TECHNIQUES, lookahead: false });
      return new Fragments(this.unfiltered, sentence, new Budget(effort * FRAGMENT_SHARE, budget.secondsLeft));
    };
    return new Rejection({ grammar, sentence, workspace: tracer.workspace }, search, parses).answer(fragments);
  }
}
