/** Standing in for PC-PATR: its commands, and what it writes about each sentence. */
import { type StagedParse, Stages, wordOptionsOf } from "../diagnose/pcpatr/stages.js";
import type { Diagnostic } from "../messages/diagnostics.js";
import { NO_CAUSE_FOUND, notInLexicon } from "../messages/pcpatr.js";
import { type AnalysedSentence, damageIn } from "../notation/ana/records.js";
import type { Settings } from "../notation/take/settings.js";
import { indentedLines, messageText, NOT_PARSED, stageText } from "../render/pcpatr/log.js";
import { parsesText } from "../render/pcpatr/parses.js";
import { type Passage, pruned, recordLines } from "../render/pcpatr/records.js";
import { PLAIN } from "../render/text/style.js";
import { causeLines } from "../render/text/why.js";
import { type FeatureOrder, featureOrderOf } from "../render/xml/analysis.js";
import { visible } from "../support/terminal-text.js";
import type { LoadedGrammar } from "./load.js";
import { BRIEF_EFFORT, explainResult } from "./why.js";

export { fileNameFor, readCommand, type TakeCommand } from "../notation/take/commands.js";
export { CommandFault, withoutComment } from "../notation/take/keywords.js";
export { DEFAULT_SETTINGS, describeSettings, type Settings } from "../notation/take/settings.js";

export type { Passage };

export interface SentenceReport {
  readonly count: bigint;
  /** For the output file. */
  readonly output: string;
  /** The sentence with its parses or its failure, for the screen. Empty unless it is logged or `verbose` is on. */
  readonly shown: string;
  /** The same, and the first cause of a failure. Empty unless it is logged. */
  readonly logged: string;
  /** Damaged records, and descriptors that are unknown or clash. */
  readonly faults: readonly Diagnostic[];
}

export class PcPatr {
  private readonly stages: Stages;
  private readonly order: FeatureOrder;
  private withoutFeatures: LoadedGrammar | undefined;

  constructor(private readonly grammar: LoadedGrammar) {
    this.stages = new Stages(grammar.parser, () => this.bare().parser);
    this.order = featureOrderOf(grammar.compiled);
  }

  /** A line of words from the lexicon. The output does not repeat the line. */
  parse(line: string, settings: Settings, isLogged: boolean): SentenceReport {
    const outcome = this.stages.parse(line, settings, true);
    const { tokens, unknown } = outcome.result.sentence;
    const parses = outcome.parses.count > 0n ? `${parsesText(outcome.parses, settings, this.order)}\n` : "";
    const output =
      unknown.length > 0
        ? unknown.map((index) => messageText(notInLexicon(tokens[index].text))).join("")
        : failureText(outcome) + parses;
    const shown = `${visible(line)}\n${output}`;
    const logged = isLogged ? shown + this.causeText(outcome, settings) : "";
    return { count: outcome.count, output, shown, logged, faults: [] };
  }

  /** The `records` go before the output. They lack the analyses that no parse uses. */
  disambiguate(
    sentence: AnalysedSentence,
    settings: Settings,
    isLogged: boolean,
  ): SentenceReport & { readonly records: readonly Passage[] } {
    const isShown = isLogged || settings.verbose;
    const listsParses = isShown || settings.writeAmpleParses;
    const outcome = this.stages.parse(sentence, settings, listsParses);
    const { failure, result, count } = outcome;
    const left = pruned(sentence, outcome.surviving);
    const parses = listsParses ? parsesText(outcome.parses, settings, this.order, left) : "";
    const stage = failure ? `\\failure ${stageText(failure)}` : "";
    const output = settings.writeAmpleParses ? `${stage}\\parse\n${parses}\\endparse\n\n` : "";
    const words = visible(sentence.records.map(({ word }) => word).join(" "));
    const shown = isShown ? `${sentence.number} ${words}\n${failure ? failureText(outcome) : `${parses}\n`}` : "";
    const logged = isLogged ? shown + this.causeText(outcome, settings) : "";
    const faults = [...damageIn(sentence), ...(result.sentence.analysed?.warnings ?? [])];
    return { count, records: left.records.flatMap(recordLines), output, shown, logged, faults };
  }

  private bare(): LoadedGrammar {
    this.withoutFeatures ??= this.grammar.withoutFeatures();
    return this.withoutFeatures;
  }

  private causeText({ failure, result }: StagedParse, settings: Settings): string {
    if (failure?.stopped) return indentedLines([visible(failure.stopped.message)]);
    if (!failure || result.status !== "no-parse") return "";
    const grammar = settings.unification ? this.grammar : this.bare();
    const [cause] = explainResult(grammar, result, { ...wordOptionsOf(settings), effort: BRIEF_EFFORT }).causes;
    return indentedLines(cause ? causeLines(cause, PLAIN) : [NO_CAUSE_FOUND]);
  }
}

const failureText = ({ failure }: StagedParse): string => (failure ? NOT_PARSED + stageText(failure) : "");
