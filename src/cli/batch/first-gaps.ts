/** The likeliest gap for each of the first bad sentences of a run that parse. Finding one costs far more than a parse. */
import { findGaps } from "../../api/gaps.js";
import type { LoadedGrammar, SentenceInput, SentenceOptions } from "../../api/load.js";
import { gapsNotSought } from "../../messages/gaps.js";
import { gapLine } from "../../render/text/gaps.js";
import type { Style } from "../../render/text/style.js";

const MAX_EXPLAINED = 25;

export class FirstGaps {
  private seen = 0;

  constructor(
    private readonly grammar: LoadedGrammar,
    private readonly options: SentenceOptions,
    private readonly style: Style,
  ) {}

  /** An indented line, or none if there is no gap or the bound is passed. */
  linesFor(input: SentenceInput): string[] {
    if (++this.seen > MAX_EXPLAINED) return [];
    const [first] = findGaps(this.grammar, this.grammar.parse(input, this.options)).gaps;
    return first ? [`  ${gapLine(first, this.style)}`] : [];
  }

  noteLines(): string[] {
    return this.seen > MAX_EXPLAINED ? [gapsNotSought(MAX_EXPLAINED, this.seen - MAX_EXPLAINED)] : [];
  }
}
