/** The likeliest cause for each of the first rejected sentences of a run. Finding one costs far more than a parse. */
import { Explainer } from "../../diagnose/why/explainer.js";
import type { Parser } from "../../earley/parser.js";
import type { Style } from "../../render/text/style.js";
import { causeLines } from "../../render/text/why.js";

/** Counts, not a total time, so that a faster machine or more jobs explain the same sentences. */
const MAX_EXPLAINED = 25;
const MAX_CUT_SHORT = 3;

export class FirstCauses {
  /** The sentences that came after the bounds were reached. */
  private unexplained = 0;
  private explained = 0;
  private cutShort = 0;
  private readonly explainer: Explainer;

  constructor(
    private readonly parser: Parser,
    private readonly settings: { readonly exact: boolean | undefined; readonly seconds: number; readonly style: Style },
  ) {
    this.explainer = new Explainer(parser);
  }

  get isSpent(): boolean {
    return this.explained === MAX_EXPLAINED || this.cutShort === MAX_CUT_SHORT;
  }

  /** Indented lines, or none past the bounds. */
  linesFor(line: string): string[] {
    if (this.isSpent) {
      this.unexplained++;
      return [];
    }
    this.explained++;
    const { parser } = this;
    const { exact, seconds, style } = this.settings;
    const { causes, isCutShort } = this.explainer.explain(parser.parse(parser.sentence(line, exact)), { seconds });
    if (isCutShort) this.cutShort++;
    // What a search has found when its time is up depends on the machine's load, so it is not shown.
    if (isCutShort || causes.length === 0) return ["  No cause was found in time. patr why searches longer."];
    return causeLines(causes[0], style).map((text) => `  ${text}`);
  }

  /** Says that some were left out, if so. */
  noteLines(): string[] {
    if (this.unexplained === 0) return [];
    return [
      `To save time, causes were sought for the first ${this.explained} rejected sentences only; ${this.unexplained} more got none. patr why explains any one.`,
    ];
  }
}
