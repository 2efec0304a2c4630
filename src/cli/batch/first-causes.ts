/** The likeliest cause for each of the first rejected sentences of a run. Finding one costs far more than a parse. */

import type { LoadedGrammar, SentenceInput, SentenceOptions } from "../../api/load.js";
import { BRIEF_EFFORT, explain } from "../../api/why.js";
import * as say from "../../messages/commands.js";
import { BRIEF_SEARCH } from "../../messages/repairs.js";
import type { Style } from "../../render/text/style.js";
import { causeLines } from "../../render/text/why.js";

/** The bounds are counts and not a total time, so that a faster machine or more jobs explain the same sentences. */
const MAX_EXPLAINED = 25;
const MAX_CUT_SHORT = 3;

export class FirstCauses {
  /** The sentences that came after the bounds were reached. */
  private unexplained = 0;
  private explained = 0;
  private cutShort = 0;

  constructor(
    private readonly grammar: LoadedGrammar,
    private readonly options: SentenceOptions,
    private readonly style: Style,
  ) {}

  get isSpent(): boolean {
    return this.explained === MAX_EXPLAINED || this.cutShort === MAX_CUT_SHORT;
  }

  /** Indented lines, or none past the bounds. */
  linesFor(line: SentenceInput): string[] {
    if (this.isSpent) {
      this.unexplained++;
      return [];
    }
    this.explained++;
    const { causes, isCutShort } = explain(this.grammar, line, { ...this.options, effort: BRIEF_EFFORT });
    if (isCutShort) this.cutShort++;
    const lines = causes.length > 0 ? causeLines(causes[0], this.style) : [];
    return [...lines, ...(isCutShort ? [BRIEF_SEARCH] : [])].map((text) => `  ${text}`);
  }

  /** A note on how many sentences were not explained, if any. */
  noteLines(): string[] {
    if (this.unexplained === 0) return [];
    return [say.causesNotSought(this.explained, this.unexplained)];
  }
}
