import { type ParseResult, Parser } from "../../earley/parser.js";
import { stoppedBy } from "../../earley/stopped.js";
import { ALL_TECHNIQUES } from "../../earley/techniques.js";
import type { Sentence } from "../../words/sentence.js";
import { causesOf } from "./causes.js";
import { choicePointsOf } from "./choice-points.js";
import type { Cause, Explanation } from "./explanation.js";
import { fewestViolations, type Search } from "./fewest-violations.js";
import { Fragments } from "./fragments.js";
import { RelaxedParser } from "./relaxation.js";
import { Repairer } from "./repair.js";
import { Substitution } from "./substitution.js";
import { Tracer } from "./tracer.js";
import { unknownWordCauses } from "./unknown-words.js";
import { WordStock } from "./word-stock.js";

const DEFAULT_SEARCH_SECONDS = 1.3;
/** The part of the time that is kept for the chart of fragments. */
const FRAGMENT_SHARE = 0.1;

/** Says why a sentence has no parse, or several. It builds its own parsers when first asked, so keep it. */
export class Explainer {
  private relaxed: RelaxedParser | undefined;
  private stock: WordStock | undefined;
  private unfiltered: Parser | undefined;

  constructor(private readonly parser: Parser) {}

  /** `result` must be the parser's latest. When `seconds` are up, the answer is the best found until then. */
  explain(result: ParseResult, { seconds = DEFAULT_SEARCH_SECONDS }: { seconds?: number } = {}): Explanation {
    const { sentence, status, forest } = result;
    const deadline = Date.now() + seconds * 1000;
    const nothing = { result, causes: [], choicePoints: [], isCutShort: false };
    if (status === "unknown-words") return { ...nothing, causes: unknownWordCauses(this.parser, sentence) };
    if (status === "no-parse") return { ...nothing, ...this.rejection(sentence, seconds) };
    if (!forest || forest.root.count === 1n) return nothing;
    return { ...nothing, ...choicePointsOf(this.parser.items, sentence, forest, deadline) };
  }

  private rejection(sentence: Sentence, seconds: number): { causes: Cause[]; isCutShort: boolean } {
    const { grammar } = this.parser;
    const deadline = Date.now() + seconds * (1 - FRAGMENT_SHARE) * 1000;
    this.relaxed ??= new RelaxedParser(grammar);
    const tracer = new Tracer(grammar);
    let search: Search = { best: undefined, isCutShort: true };
    try {
      this.stock ??= new WordStock(this.parser);
      const repairer = new Repairer(this.parser.items, this.stock);
      const substitution = new Substitution(this.parser, this.stock);
      search = fewestViolations({ parser: this.relaxed, tracer, repairer, substitution }, sentence, deadline);
    } catch (fault) {
      // After a limit there are still the fragments to report. `stoppedBy` throws any other error again.
      stoppedBy(fault, grammar.logic.limits);
    }
    const { best, isCutShort } = search;
    const violated = best ? causesOf({ grammar, sentence, workspace: tracer.workspace }, best) : [];
    // One mistake is the best explanation there is. With more, a whole phrase of another category is a better one.
    if (best?.mistakes === 1) return { causes: violated, isCutShort };
    this.unfiltered ??= new Parser(grammar, { ...ALL_TECHNIQUES, lookahead: false });
    const fragments = new Fragments(this.unfiltered, sentence, seconds * FRAGMENT_SHARE);
    const wrongStart = fragments.wrongStart();
    const causes = wrongStart ? [wrongStart, ...violated] : violated;
    return { causes: causes.length > 0 ? causes : [fragments.noRule()], isCutShort };
  }
}
