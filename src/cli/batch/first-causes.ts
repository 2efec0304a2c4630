/** The likeliest cause for each of the first rejected sentences of a run. Finding one costs far more than a parse. */
import type { LoadedGrammar, SentenceInput, SentenceOptions } from "../../api/load.js";
import { explain, type SearchOptions } from "../../api/why.js";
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
    private readonly options: SentenceOptions & SearchOptions,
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
    const { causes, isCutShort } = explain(this.grammar, line, this.options);
    if (isCutShort) this.cutShort++;
    // What a search has found when its time is up depends on the machine's load, so it is not shown.
    if (isCutShort || causes.length === 0) return ["  No cause was found in time. patr why searches longer."];
    return causeLines(causes[0], this.style).map((text) => `  ${text}`);
  }

  /** A note on how many sentences were not explained, if any. */
  noteLines(): string[] {
    if (this.unexplained === 0) return [];
    return [
      `To save time, causes were sought for the first ${this.explained} rejected sentences only; ${this.unexplained} more got none. patr why explains any one.`,
    ];
  }
}
