/** Parsing the items of a suite. It is apart from check.ts so that a worker loads no reader of suites. */
import { Stopped, stoppedBy } from "../earley/stopped.js";
import type { Message } from "../messages/diagnostics.js";
import { withOptionNames } from "../messages/option-names.js";
import { fileAndLine } from "../messages/source.js";
import { bracketText } from "../render/text/bracket.js";
import { Coverage } from "../suite/coverage.js";
import { type Fingerprint, fingerprintOf } from "../suite/fingerprint.js";
import { type ItemOrFault, isFault, mustNotParse, type SuiteItem } from "../suite/item.js";
import type { SuiteSettings } from "../suite/reader.js";
import type { ItemResult } from "../suite/result.js";
import type { Sentence } from "../words/sentence.js";
import type { LoadedGrammar, SentenceOptions } from "./load.js";

export { type ItemOrFault, isFault };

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

export class ItemParser {
  readonly coverage: Coverage | undefined;

  constructor(
    private readonly grammar: LoadedGrammar,
    readonly settings: CheckSettings,
  ) {
    this.coverage = settings.coverage ? new Coverage(grammar.compiled) : undefined;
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
}

export function resultAtLimit({ message, hint }: Message, place = ""): ItemResult {
  return { status: "limit", count: undefined, limit: `${place}${message}. ${hint}` };
}
