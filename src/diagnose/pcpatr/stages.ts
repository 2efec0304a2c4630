/** Parses a sentence as PC-PATR's settings ask: with or without unification, and with or without a fallback. */
import { type ParseResult, Parser } from "../../earley/parser.js";
import { type Stopped, stoppedBy } from "../../earley/stopped.js";
import { ALL_TECHNIQUES } from "../../earley/techniques.js";
import type { Settings } from "../../notation/take/settings.js";
import type { SentenceInput, WordOptions } from "../../words/sentence.js";
import { NO_PARSES, type NumberedParses, numberedParses } from "./parses.js";
import { Pieces } from "./pieces.js";
import { hasPriorityUnion } from "./structures.js";
import { survivingAnalyses } from "./survivors.js";

/** How a sentence that has no parse ended. */
export type FailureStage = "no-output" | "without-unification" | "bush" | "out-of-time" | "out-of-memory";

export interface StagedParse {
  /** The first attempt's. */
  readonly result: ParseResult;
  /** 0 after a failure, whatever is shown. */
  readonly count: bigint;
  readonly parses: NumberedParses;
  readonly failure?: { readonly stage: FailureStage; readonly states: number; readonly stopped?: Stopped };
  /** Of analysed words that parse: for each, the indexes of the analyses that some parse uses. */
  readonly surviving?: readonly ReadonlySet<number>[];
}

export function wordOptionsOf({ rootGloss, propertyIsFeature }: Settings): WordOptions {
  return { exact: true, skipsClashes: true, rootGloss, propertyIsFeature };
}

export class Stages {
  private unfiltered: Parser | undefined;

  constructor(
    private readonly parser: Parser,
    /** For the same grammar without features. It is asked for only when it is needed. */
    private readonly bareParser: () => Parser,
  ) {}

  /** Without `listsParses` no tree is built. */
  parse(input: SentenceInput, settings: Settings, listsParses: boolean): StagedParse {
    const options = wordOptionsOf(settings);
    const timeout = settings.limit || Number.POSITIVE_INFINITY;
    const most = listsParses ? (settings.recognizeOnly ? 1 : settings.ambiguities) : 0;
    const started = Date.now();
    const sentence = this.parser.sentence(input, options);
    const parser = settings.unification ? this.parser : this.bareParser();
    const parseBare = (): ParseResult =>
      this.bareParser().parse(this.bareParser().sentence(input, options), { timeout });
    const pieces = (): Pieces => {
      this.unfiltered ??= new Parser(this.parser.grammar, { ...ALL_TECHNIQUES, lookahead: false });
      return new Pieces(this.unfiltered, sentence, timeout);
    };
    const listed = (from: Parser, { count = 0n, forest, trees }: ParseResult): NumberedParses => {
      const overlay = from !== this.parser && most > 0 ? pieces().overlay : undefined;
      return numberedParses(
        from.items,
        { count: settings.recognizeOnly ? 1n : count, forest },
        [...trees(most)],
        overlay,
      );
    };
    // With priority union, the structures are worked out apart from the trees.
    const features = settings.features && !hasPriorityUnion(parser.grammar) ? "all" : "none";
    const result = settings.unification ? parser.parse(sentence, { timeout, features }) : parseBare();
    const failed = (stage: FailureStage, parses = NO_PARSES, stopped?: Stopped): StagedParse => ({
      result,
      count: 0n,
      parses,
      failure: { stage, states: parser.stateCount, stopped },
    });

    try {
      if (result.stopped) throw result.stopped;
      if (result.forest) {
        const parses = listed(parser, result);
        return { result, count: parses.count, parses, surviving: survivingAnalyses(sentence, result) };
      }
      if (!settings.failures || result.status === "unknown-words") return failed("no-output");
      const retried = settings.unification ? parseBare() : result;
      if (retried.forest) return failed("without-unification", listed(this.bareParser(), retried));
      return failed("bush", listsParses ? pieces().bush() : NO_PARSES);
    } catch (fault) {
      const stopped = stoppedBy(fault, this.parser.grammar.logic.limits);
      return failed(Date.now() - started >= timeout * 1000 ? "out-of-time" : "out-of-memory", NO_PARSES, stopped);
    }
  }
}
