/** Says why a sentence parsed that should not have. The work is bounded by counts, never by the clock. */
import { analysisAt } from "../../earley/forest/analysis.js";
import type { ParseResult, Parser } from "../../earley/parser.js";
import { stoppedBy } from "../../earley/stopped.js";
import { fileAndLine } from "../../messages/source.js";
import { groupedBy } from "../../support/groups.js";
import { FeatureFlow } from "../flow/feature-flow.js";
import type { Candidate, Gap } from "./gap.js";
import { unsetValues, wrongPathsInRule, wrongPathsInWord } from "./misplaced-values.js";
import { MissingEquations } from "./missing-equations.js";
import { namesIn, nodesOf, type ParseNode } from "./parse-nodes.js";
import { candidateFor } from "./wording.js";

export interface GapSearch {
  /** Likeliest first. */
  readonly gaps: readonly Gap[];
  /** `part` if some parses or phrases were left out; `none` for a grammar whose features come from its types. */
  readonly examined: "all" | "part" | "none";
}

const MAX_PARSES = 8;
const MAX_NODES = 400;
const MAX_GAPS = 5;
/** A gap that scores this much less than the first is not worth reading. */
const MAX_SCORE_BEHIND = 3;
/** The most that a gap's score drops when only some parses have it: closing it would leave the others. */
const SHARE_WEIGHT = 5;

/** Caches its analysis of the grammar, so one finder should serve all sentences. */
export class GapFinder {
  private readonly flow: FeatureFlow;
  private readonly equations: MissingEquations;

  constructor(private readonly parser: Parser) {
    this.flow = new FeatureFlow(parser.grammar);
    this.equations = new MissingEquations(this.flow);
  }

  /** `result` must be the parser's latest. */
  find(result: ParseResult): GapSearch {
    if (this.parser.grammar.declarations.parameters.instances) return { gaps: [], examined: "none" };
    const { parses, isWhole } = this.candidatesIn(result);
    const bestOfEach = parses.flatMap((parse) => [...groupedBy(parse.sort(byScore), keyOf).values()].map(([it]) => it));
    const scored = [...groupedBy(bestOfEach, keyOf).values()].map((alike) => {
      const [best] = alike.sort(byScore);
      return { best, score: best.score - SHARE_WEIGHT * (1 - alike.length / parses.length) };
    });
    scored.sort(byScore);
    const likely = scored.filter(({ score }) => score >= scored[0].score - MAX_SCORE_BEHIND);
    const gaps = [...groupedBy(likely, ({ best }) => fileAndLine(best.location)).values()]
      .slice(0, MAX_GAPS)
      .map(([{ best }]) => ({ ...best.describe(), location: best.location }));
    return { gaps, examined: isWhole ? "all" : "part" };
  }

  /** For each parse of a sample that is spread evenly over the forest. */
  private candidatesIn({ forest, sentence }: ParseResult): { parses: Candidate[][]; isWhole: boolean } {
    const { items, grammar } = this.parser;
    const parses: Candidate[][] = [];
    const count = forest?.root.count ?? 0n;
    const taken = count < MAX_PARSES ? count : BigInt(MAX_PARSES);
    let room = MAX_NODES;
    try {
      for (let index = 0n; forest && index < taken && room > 0; index++) {
        items.clock.start(grammar.logic.limits.timeout);
        const nodes = nodesOf(this.flow, items, sentence, analysisAt(forest.root, (index * count) / taken));
        const names = namesIn(grammar, nodes);
        parses.push(nodes.slice(0, MAX_NODES).flatMap((node) => this.candidatesAt(node, names)));
        room -= nodes.length;
        if (nodes.length > MAX_NODES) return { parses, isWhole: false };
      }
    } catch (fault) {
      // After a limit, the parses examined so far still count. `stoppedBy` throws any other error again.
      stoppedBy(fault, grammar.logic.limits);
    }
    return { parses, isWhole: BigInt(parses.length) === count };
  }

  private candidatesAt(node: ParseNode, names: ReadonlySet<string>): Candidate[] {
    const { flow } = this;
    const { statements, entry } = node;
    if (statements) {
      const missing = this.equations.at(node, statements, names).map((it) => candidateFor(flow.grammar, it));
      return [...wrongPathsInRule(flow, node, statements), ...missing];
    }
    const declaration = entry?.declaration;
    return declaration ? [...wrongPathsInWord(flow, node, declaration), ...unsetValues(flow, node, declaration)] : [];
  }
}

const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;
const keyOf = ({ key }: Candidate): string => key;
