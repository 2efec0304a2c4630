/** Turns a tree of the search into an account of the sentence as it was typed. */
import type { Analysis } from "../../earley/forest/analysis.js";
import { State } from "../../earley/state.js";
import type { AffixChain } from "../../words/affix-chains.js";
import type { Sentence } from "../../words/sentence.js";
import { type Budget, WORK } from "./budget.js";
import type { Edge, EditLattice } from "./edit-lattice.js";
import { type Edit, matchesOver } from "./edits.js";
import type { Tracer, Violation } from "./tracer.js";
import { COST } from "./weights.js";
import { categoryOf, isAffixNode, layersFor, layersOf, outsideWords } from "./word-nodes.js";
import type { WordStock } from "./word-stock.js";

/** One story of what went wrong: an analysis of the whole sentence, with the edits and clashes that it needs. */
export interface Account {
  /** Over the typed tokens. A replaced word is back in its place, and an inserted one covers no token. */
  readonly analyses: readonly Analysis[];
  readonly edits: readonly Edit[];
  /** What the typed words violate in that analysis. */
  readonly violations: readonly Violation[];
  /** Whether the edits alone make the sentence parse. */
  readonly isMended: boolean;
  readonly mistakes: number;
  /** The cost of the mistakes, and of those and the tree together. */
  readonly mistakeCost: number;
  readonly cost: number;
}

export interface FoundTree {
  readonly analyses: readonly Analysis[];
  readonly lattice: EditLattice;
  readonly edgeOf: (leaf: State) => Edge;
  /** Of its phrases, words and edits. */
  readonly cost: number;
  readonly isRelaxed: boolean;
}

type Traced = Pick<Account, "analyses" | "violations">;

/** For one tree, at most this many other readings of its words are traced. */
const MAX_READINGS_TRIED = 12;
/** Tracing a node costs as much as making this many objects. */
const OBJECTS_PER_NODE = 60;

export class Accountant {
  private readonly stock: WordStock;
  private readonly tracer: Tracer;

  constructor(
    tools: { readonly stock: WordStock; readonly tracer: Tracer },
    private readonly sentence: Sentence,
    private readonly budget: Budget,
  ) {
    this.stock = tools.stock;
    this.tracer = tools.tracer;
  }

  /** Undefined if the tree says nothing about the typed words, as when an inserted word clashes. */
  accountOf(tree: FoundTree): Account | undefined {
    const leaves = tree.analyses.filter(({ entry }) => entry);
    const edits = leaves.flatMap(({ state }) => tree.edgeOf(state).edits).sort((a, b) => a.span[0] - b.span[0]);
    // Analysed text is taken to be right, so it is the grammar that has to answer for it.
    if (this.sentence.analysed && edits.some(({ kind, isDouble }) => kind !== "replace" && !isDouble)) return undefined;
    const replaced = edits.filter(({ kind }) => kind === "replace");
    let traced: Traced | undefined = { analyses: overTokens(tree), violations: [] };
    for (const { span } of replaced) traced &&= this.withBestReading(traced.analyses, span[0], span[1]);
    if (traced && tree.isRelaxed && replaced.length === 0) traced = this.traced(traced.analyses);
    if (!traced) return undefined;
    const { analyses, violations } = this.withFittingReadings(traced, replaced);
    if (violations.length === 0 && (tree.isRelaxed || replaced.length > 0)) return undefined;
    if (violations.flatMap(wordsBlamed).some(({ state }) => state.start === state.end)) return undefined;

    const steps = new Set(violations.map((violation) => `${analyses.indexOf(violation.node)} ${takenBy(violation)}`));
    const clashes = tree.isRelaxed ? Math.max(1, steps.size - replaced.length) : 0;
    const further = tree.isRelaxed ? violations.length - steps.size : 0;
    const mistakes = edits.length + clashes;
    const added = COST.clash * clashes + COST.furtherClash * further + COST.furtherMistake * (mistakes - 1);
    return {
      analyses,
      edits,
      violations,
      isMended: !tree.isRelaxed,
      mistakes,
      mistakeCost: edits.reduce((sum, { cost }) => sum + cost, added),
      cost: tree.cost + added + COST.severity * severityOf(violations),
    };
  }

  private traced(analyses: readonly Analysis[]): Traced {
    this.budget.spent += analyses.length * OBJECTS_PER_NODE * WORK.object;
    return { analyses, violations: this.tracer.trace(analyses) };
  }

  /** The tree with the reading of the typed word that does best in it, among those of the category that it has there. */
  private withBestReading(analyses: readonly Analysis[], start: number, end: number): Traced | undefined {
    const isWord = (node: Analysis): boolean =>
      (node.entry !== undefined || isAffixNode(node)) && node.state.start === start && node.state.end === end;
    const word = outsideWords(analyses).find(isWord) as Analysis;
    return matchesOver(this.sentence, [start, end])
      .flatMap((match) => this.stock.readingsOf(match))
      .filter(({ category }) => category === categoryOf(word))
      .slice(0, MAX_READINGS_TRIED)
      .map((reading) => this.traced(withReading(analyses, word, reading)))
      .sort(byViolations)
      .at(0);
  }

  /** No entry of a word is blamed for a clash that another of its entries would get past, if the rest of the story holds. */
  private withFittingReadings(first: Traced, replaced: readonly Edit[]): Traced {
    const replacedAndBlamed = ({ violations }: Traced): number =>
      replaced.filter(({ span }) => violations.flatMap(wordsBlamed).some(({ state }) => state.start === span[0]))
        .length;
    let best = first;
    const tried = new Set<number>();
    const hasOthers = ({ state: { start, end } }: Analysis): boolean =>
      start < end &&
      !tried.has(start) &&
      this.sentence.matches[start].flatMap((it) => this.stock.readingsOf(it)).length > 1;
    while (tried.size < MAX_READINGS_TRIED) {
      const word = best.violations.flatMap(wordsBlamed).find(hasOthers);
      if (!word) break;
      tried.add(word.state.start);
      const other = this.withBestReading(best.analyses, word.state.start, word.state.end);
      if (!other?.violations.length || replacedAndBlamed(other) < replacedAndBlamed(best)) continue;
      if (byViolations(other, best) < 0) best = other;
    }
    return best;
  }
}

/** Whether it only says what clashes, with the words in their typed order. */
export function isOnlyClashes({ violations, edits }: Account): boolean {
  return violations.length > 0 && edits.every(({ kind }) => kind === "replace");
}

export function isOneClash(account: Account): boolean {
  return account.mistakes === 1 && isOnlyClashes(account);
}

export function wordsBlamed({ values }: Violation): Analysis[] {
  return values.flatMap(({ origin, selector }) => selector ?? origin?.words ?? []);
}

const takenBy = (violation: Violation): number => (violation.kind === "clash" ? violation.taken : -1);

/** Fewer violations are better; then those that let larger phrases be built; then milder ones. */
function byViolations(a: Traced, b: Traced): number {
  const narrowest = ({ violations }: Traced): number =>
    Math.min(Number.MAX_SAFE_INTEGER, ...violations.map(({ node: { state } }) => state.end - state.start));
  return (
    a.violations.length - b.violations.length ||
    narrowest(b) - narrowest(a) ||
    severityOf(a.violations) - severityOf(b.violations)
  );
}

/** Two words that disagree are the commonest mistake. Giving up a whole matrix, such as a list of complements, is not. */
function severityOf(violations: readonly Violation[]): number {
  return violations.reduce((sum, violation) => {
    if (violation.kind === "test") return sum + 2;
    const fromRules = violation.values.filter(({ origin }) => !origin?.words.length).length;
    return sum + 1 + fromRules ** 2 + Math.min(Math.max(violation.overruled - 2, 0), 12);
  }, 0);
}

/** The same tree, with spans that count tokens and not the lattice's vertices. */
function overTokens({ analyses, lattice, edgeOf }: FoundTree): Analysis[] {
  const copies = new Map<Analysis, Analysis>();
  for (const node of analyses.toReversed()) {
    const { id, item, height, derivation } = node.state;
    const daughters = node.daughters.map((daughter) => copies.get(daughter) as Analysis);
    const worded = daughters.filter(({ state }) => state.start < state.end);
    const ends = (worded.length > 0 ? worded : daughters).flatMap(({ state }) => [state.start, state.end]);
    if (node.entry) ends.push(...edgeOf(node.state).source);
    if (ends.length === 0) ends.push(lattice.placeOf(node.state.start));
    const end = Math.max(...ends, ...daughters.map(({ state }) => state.end));
    copies.set(node, { ...node, daughters, state: new State(id, item, Math.min(...ends), end, height, derivation) });
  }
  return [...copies.values()].reverse();
}

/** A copy of the tree in which a word has another reading. */
function withReading(analyses: readonly Analysis[], word: Analysis, reading: AffixChain): Analysis[] {
  const [outermost, ...inner] = layersFor(reading, word.state);
  const dropped = layersOf(word).slice(1);
  const copies = new Map<Analysis, Analysis>();
  for (const node of analyses.toReversed()) {
    if (dropped.includes(node)) continue;
    const daughters = node.daughters.map((daughter) => copies.get(daughter) as Analysis);
    copies.set(node, node === word ? outermost : { ...node, daughters });
  }
  return [...[...copies.values()].reverse(), ...inner];
}
