/**
 * Finds the analyses that one wrong word spoils, however many constraints it breaks: the ordinary parser runs with the
 * other words of its category substituted for it, and the word is then put back.
 */

import type { Supply } from "../../earley/filters/rule-filter.js";
import { type Analysis, analysisAt } from "../../earley/forest/analysis.js";
import type { Forest } from "../../earley/forest/forest.js";
import type { Parser } from "../../earley/parser.js";
import type { Category } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import { addTo } from "../../support/groups.js";
import type { Match } from "../../words/lattice.js";
import type { Sentence } from "../../words/sentence.js";

/** For each word: the parses that are looked at, spread evenly, and the smallest of them that are kept. */
const MAX_PARSES_SEEN = 64;
const MAX_KEPT = 4;

export class Substitution {
  /** One entry for each quick-check vector. */
  private readonly byCategory = new Map<Category, Entry[]>();

  constructor(private readonly parser: Parser) {
    const seen = new Set<Supply>();
    for (const entry of parser.grammar.lexicon.entries()) {
      const supply = entry.declaration && parser.ruleFilter.supplyFrom(entry);
      if (!supply || seen.has(supply)) continue;
      seen.add(supply);
      addTo(this.byCategory, entry.category, entry);
    }
  }

  /** The smallest analyses that fail only because of one word, for each word in turn until the deadline. */
  *analysesOf(sentence: Sentence, deadline: number): Generator<Analysis[]> {
    for (let place = 0; place < sentence.matches.length && Date.now() < deadline; place++) {
      const own = sentence.matches[place].filter(({ entry }) => entry.declaration);
      const substitutes = this.substitutesFor(own);
      if (substitutes.length === 0) continue;
      const changed = { ...sentence, matches: sentence.matches.with(place, substitutes) };
      const { forest } = this.parser.parse(changed, { timeout: (deadline - Date.now()) / 1000 });
      if (forest) for (const index of smallestParses(forest)) yield* withOwnWord(forest, index, place, own);
    }
  }

  private substitutesFor(own: readonly Match[]): Match[] {
    const { ruleFilter } = this.parser;
    const tried = new Set(own.map(({ entry }) => ruleFilter.supplyFrom(entry)));
    return own
      .filter((match, index) => own.findIndex((other) => areAlike(match, other)) === index)
      .flatMap((match) => (this.byCategory.get(match.entry.category) ?? []).map((entry) => ({ ...match, entry })))
      .filter(({ entry }) => !tried.has(ruleFilter.supplyFrom(entry)));
  }
}

const areAlike = (a: Match, b: Pick<Match, "entry" | "end">): boolean =>
  a.end === b.end && a.entry.category === b.entry.category;

/** The indexes of parses that differ in their rules, and not in the substitute alone. */
function smallestParses({ root }: Forest): bigint[] {
  const wanted = root.count < MAX_PARSES_SEEN ? root.count : BigInt(MAX_PARSES_SEEN);
  const byShape = new Map<string, { index: bigint; size: number }>();
  for (let nth = 0n; nth < wanted; nth++) {
    const index = (nth * root.count) / wanted;
    const analyses = analysisAt(root, index);
    const shape = analyses.map(({ state, steps }) => `${steps[0]?.rule.id} ${state.start} ${state.end}`).join();
    if (!byShape.has(shape)) byShape.set(shape, { index, size: analyses.length });
  }
  const bySize = [...byShape.values()].sort((a, b) => a.size - b.size);
  return bySize.slice(0, MAX_KEPT).map(({ index }) => index);
}

/** The parse once for each of the word's own entries that can take the substitute's place. */
function* withOwnWord({ root }: Forest, index: bigint, place: number, own: readonly Match[]): Generator<Analysis[]> {
  for (const match of own) {
    const analyses = analysisAt(root, index);
    const word = analyses.find(({ entry, state }) => entry && state.start === place);
    if (!word?.entry || !areAlike(match, { entry: word.entry, end: word.state.end })) continue;
    word.entry = match.entry;
    yield analyses;
  }
}
