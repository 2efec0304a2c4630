/**
 * Finds the analyses that one wrong word spoils, however many constraints it breaks: the ordinary parser runs with the
 * other words of its category substituted for it, and the word is then put back.
 */

import { type Analysis, analysisAt } from "../../earley/forest/analysis.js";
import type { Forest } from "../../earley/forest/forest.js";
import type { Parser } from "../../earley/parser.js";
import type { BuiltChain } from "../../words/affix-chains.js";
import type { Match } from "../../words/lattice.js";
import type { Sentence } from "../../words/sentence.js";
import { categoryOf, isAffixNode, layersFor, layersOf, outsideWords } from "./word-nodes.js";
import type { StockWord, WordStock } from "./word-stock.js";

/** For each word: the parses that are looked at, spread evenly, and the smallest of them that are kept. */
const MAX_PARSES_SEEN = 64;
const MAX_KEPT = 4;

/** One analysis of a word of the sentence. */
interface Reading extends BuiltChain {
  readonly match: Match;
}

export class Substitution {
  constructor(
    private readonly parser: Parser,
    private readonly stock: WordStock,
  ) {}

  /** The smallest analyses that fail only because of one word, for each word in turn until the deadline. */
  *analysesOf(sentence: Sentence, deadline: number): Generator<Analysis[]> {
    for (let place = 0; place < sentence.matches.length && Date.now() < deadline; place++) {
      const own = sentence.matches[place].flatMap((match) =>
        this.stock.readingsOf(match).map((chain) => ({ ...chain, match })),
      );
      const substitutes = this.substitutesFor(own);
      if (substitutes.length === 0) continue;
      const changed = { ...sentence, matches: sentence.matches.with(place, substitutes) };
      const { forest } = this.parser.parse(changed, { timeout: (deadline - Date.now()) / 1000 });
      if (forest) for (const index of smallestParses(forest)) yield* withOwnWord(forest, index, place, own);
    }
  }

  private substitutesFor(own: readonly Reading[]): Match[] {
    const { stock } = this;
    const tried = new Set(own.map((reading) => stock.supplyOf(reading)));
    const isFirstOfItsKind = ({ match, category }: Reading, index: number): boolean =>
      own.findIndex((other) => other.match.end === match.end && other.category === category) === index;
    const substitutes = own
      .filter(isFirstOfItsKind)
      .flatMap(({ match, category }) =>
        [...stock.examplesOf(category)].flatMap(([supply, word]) =>
          tried.has(supply) ? [] : this.matchesOf(word, match),
        ),
      );
    // Words that differ in `+0` rules alone are one match.
    return substitutes.filter(
      ({ entry, form, end }, index) =>
        substitutes.findIndex((other) => other.entry === entry && other.form === form && other.end === end) === index,
    );
  }

  private matchesOf({ entry, text }: StockWord, replaced: Match): Match[] {
    const { vocabulary } = this.parser;
    if (!vocabulary.hasAffixes) return [{ ...replaced, entry }];
    return vocabulary.stemsOf(text).flatMap((stem) => (stem.entry === entry ? { ...replaced, ...stem } : []));
  }
}

/** The indexes of parses that differ in their rules, and not in the substitute alone. */
function smallestParses({ root }: Forest): bigint[] {
  const wanted = root.count < MAX_PARSES_SEEN ? root.count : BigInt(MAX_PARSES_SEEN);
  const byShape = new Map<string, { index: bigint; size: number }>();
  const ruleOf = (node: Analysis): number | undefined => (isAffixNode(node) ? undefined : node.steps[0]?.rule.id);
  for (let nth = 0n; nth < wanted; nth++) {
    const index = (nth * root.count) / wanted;
    const analyses = outsideWords(analysisAt(root, index));
    const shape = analyses.map((node) => `${ruleOf(node)} ${node.state.start} ${node.state.end}`).join();
    if (!byShape.has(shape)) byShape.set(shape, { index, size: analyses.length });
  }
  const bySize = [...byShape.values()].sort((a, b) => a.size - b.size);
  return bySize.slice(0, MAX_KEPT).map(({ index }) => index);
}

/** The parse once for each of the word's own readings that can take the substitute's place. */
function* withOwnWord({ root }: Forest, index: bigint, place: number, own: readonly Reading[]): Generator<Analysis[]> {
  for (const reading of own) {
    const analyses = analysisAt(root, index);
    const word = analyses.find((node) => (node.entry || isAffixNode(node)) && node.state.start === place);
    if (!word || word.state.end !== reading.match.end || categoryOf(word) !== reading.category) continue;
    const replaced = layersOf(word).slice(1);
    const [outermost, ...inner] = layersFor(reading, word.state);
    Object.assign(word, outermost);
    yield [...analyses.filter((node) => !replaced.includes(node)), ...inner];
  }
}
