import { type Grammar, isProbabilistic } from "../grammar/grammar.js";
import type { Rule } from "../grammar/rule.js";
import { endlessDerivations } from "../messages/parsing.js";
import { type Sentence, type SentenceInput, sentenceOf, type WordOptions } from "../words/sentence.js";
import { Vocabulary } from "../words/vocabulary.js";
import type { Observer } from "./chart.js";
import { Earley } from "./earley.js";
import { filtersOf } from "./filters/filters.js";
import { Goals } from "./filters/goals.js";
import type { Lookahead } from "./filters/lookahead.js";
import type { QuickCheck } from "./filters/quick-check.js";
import type { RuleFilter } from "./filters/rule-filter.js";
import { analysisAt } from "./forest/analysis.js";
import { type CountedForest, type Forest, forestOf, readForest } from "./forest/forest.js";
import { KBest } from "./forest/k-best.js";
import { insideProbability, type Probability, probabilityFromLog } from "./forest/probability.js";
import type { Tree } from "./forest/tree.js";
import { buildTree, type TreeOptions } from "./forest/tree-builder.js";
import { Items } from "./items.js";
import { NONE } from "./state-table.js";
import { Stopped, stoppedBy } from "./stopped.js";
import { ALL_TECHNIQUES, type Techniques } from "./techniques.js";

export type Status = "parsed" | "no-parse" | "unknown-words" | "limit";

/** The tree of a whole sentence. */
export interface Parse extends Tree {
  /** Present if the grammar is probabilistic. */
  readonly probability?: Probability;
}

export interface ParseResult {
  readonly sentence: Sentence;
  readonly status: Status;
  /** Undefined at a limit. */
  readonly count: bigint | undefined;
  /** The sum over all the parses that are counted. Present if the grammar is probabilistic, except at a limit. */
  readonly probability?: Probability;
  /** Present if the sentence parsed, unless only the count was wanted. */
  readonly forest: Forest | undefined;
  /** A rule that rebuilt a constituent from itself, in derivations that are not counted. */
  readonly cycle: Rule | undefined;
  /** Present at a limit. */
  readonly stopped: Stopped | undefined;
  /**
   * At most `most` parses after the first `skipped`, in the same order on every run: most probable first, if they have
   * probabilities. Each is built when asked for; may throw `Stopped`.
   */
  trees(most?: number, skipped?: bigint): Generator<Parse>;
}

export interface ParseOptions extends TreeOptions {
  readonly observer?: Observer;
  /** Also builds the phrases that no parse of the whole could use. Needs a parser without lookahead. */
  readonly everywhere?: boolean;
  /** Keeps no forest, and so gives no trees. */
  readonly countsOnly?: boolean;
  /** Lower limits than the grammar's, for this sentence. */
  readonly maxStates?: number;
  readonly timeout?: number;
}

/** What has been remembered is forgotten between two sentences once it takes about this many bytes. */
const MAX_REMEMBERED = 96 * 2 ** 20;

/** Parses any number of sentences with one grammar. It gets faster as it goes, but no answer depends on earlier ones. */
export class Parser {
  readonly vocabulary: Vocabulary;
  readonly ruleFilter: RuleFilter;
  protected readonly quickCheck: QuickCheck;
  protected readonly lookahead: Lookahead;
  private readonly isProbabilistic: boolean;
  private earley: Earley | undefined;
  private readonly mayMergePrefixes: boolean;
  /** For counting with merged prefixes. */
  private counter: Earley | undefined;
  /** For the sentences on which the packing restrictor cuts the very features that make some rule stop. */
  private unrestricted: Parser | undefined;

  /** The grammar must have a start rule. */
  constructor(
    readonly grammar: Grammar,
    private readonly techniques: Techniques = ALL_TECHNIQUES,
  ) {
    this.vocabulary = new Vocabulary(grammar);
    const filters = filtersOf(grammar, techniques.quickCheck || techniques.restriction);
    this.quickCheck = filters.quickCheck;
    this.ruleFilter = filters.ruleFilter;
    this.lookahead = filters.lookahead;
    this.isProbabilistic = isProbabilistic(grammar);
    // A rule's probability is taken when it starts, and merged rules start as one.
    this.mayMergePrefixes = techniques.mergedPrefixes && !this.isProbabilistic && isContextFree(grammar);
  }

  /** The items of the latest parse that kept a forest or had an observer. */
  get items(): Items {
    return this.remembered().items;
  }

  /** How many states that parse made. */
  get stateCount(): number {
    return this.remembered().chart.table.stateCount;
  }

  forget(): void {
    this.earley = undefined;
    this.counter = undefined;
  }

  sentence(input: SentenceInput, options?: WordOptions): Sentence {
    return sentenceOf(this.vocabulary, input, options);
  }

  parse(sentence: Sentence, options: ParseOptions = {}): ParseResult {
    if ((this.earley?.size ?? 0) + (this.counter?.size ?? 0) > MAX_REMEMBERED) this.forget();
    if (this.mayMergePrefixes && options.countsOnly && !options.observer && !options.everywhere) {
      this.counter ??= this.newEarley(true);
      const result = this.parseWith(this.counter, sentence, options);
      // Which rule of a cycle is named depends on the order of the forest.
      if (!result.cycle) return result;
    }
    return this.parseWith(this.remembered(), sentence, options);
  }

  /** Items for use outside the parser, which neither renews them nor sets their clock. */
  newItems(): Items {
    return new Items(this.grammar, this.quickCheck, this.lookahead, this.techniques);
  }

  private parseWith(earley: Earley, sentence: Sentence, options: ParseOptions): ParseResult {
    const { items } = earley;
    const { limits } = this.grammar.logic;
    const { maxStates = limits.maxStates, timeout = limits.timeout, observer } = options;
    let counted: CountedForest | undefined;
    let forest: Forest | undefined;
    let stopped: Stopped | undefined;
    let isChartFull = false;
    let probability = this.isProbabilistic ? probabilityFromLog(Number.NEGATIVE_INFINITY) : undefined;
    try {
      if (sentence.fault) throw sentence.fault;
      // An observer gets to see the chart as far as the words are known.
      if (sentence.unknown.length === 0 || observer) {
        items.maxStates = maxStates;
        items.clock.start(timeout);
        const accepted = earley.parse(sentence, observer, options.everywhere);
        isChartFull = true;
        if (accepted !== NONE) counted = readForest(earley.chart.table, accepted);
        // Instances are told apart by name, so a cycle of rules gives ever more derivations.
        if (counted?.cycle?.declaration.instance) throw new Stopped(endlessDerivations(), counted.cycle);
        if (counted && probability) probability = insideProbability(earley.chart.table, counted.states);
        if (counted && !options.countsOnly) forest = forestOf(earley.chart.table, counted);
      }
    } catch (fault) {
      stopped = stoppedBy(fault, { ...limits, maxStates, timeout });
      if (stopped.rule && items.restrictor && !isChartFull && !observer) {
        this.unrestricted ??= new Parser(this.grammar, { ...this.techniques, packingRestrictor: false });
        return this.unrestricted.parse(sentence, options);
      }
      probability = undefined;
      counted = undefined;
    }
    const status = stopped ? "limit" : counted ? "parsed" : sentence.unknown.length > 0 ? "unknown-words" : "no-parse";
    const count = stopped ? undefined : (counted?.counts.at(-1) ?? 0n);
    const trees = treesOf(items, sentence, forest, this.isProbabilistic, options);
    return { sentence, status, count, probability, forest, cycle: counted?.cycle, stopped, trees };
  }

  private remembered(): Earley {
    this.earley ??= this.newEarley(false);
    return this.earley;
  }

  private newEarley(mergesPrefixes: boolean): Earley {
    const items = this.newItems();
    return new Earley(items, new Goals(items, this.ruleFilter, mergesPrefixes));
  }
}

/** Whether each rule is a plain sequence of categories and words, whose mother takes nothing from its daughters. */
function isContextFree({ rules, hasAnyCategory, affixRules, logic }: Grammar): boolean {
  return !hasAnyCategory && !logic.hasConditions && affixRules.length === 0 && rules.every((rule) => rule.isBare);
}

function treesOf(
  items: Items,
  sentence: Sentence,
  forest: Forest | undefined,
  byProbability: boolean,
  options: TreeOptions,
): ParseResult["trees"] {
  const { limits } = items.grammar.logic;
  let best: KBest | undefined;
  return function* (most = Number.POSITIVE_INFINITY, skipped = 0n) {
    for (let index = skipped; forest && index < forest.root.count && index - skipped < most; index++) {
      let parse: Parse;
      try {
        items.clock.start(limits.timeout);
        if (byProbability) best ??= new KBest(items, forest);
        const tree = buildTree(items, sentence, analysisAt(forest.root, index, best?.order), options);
        parse = best ? { ...tree, probability: best.probabilityAt(index) } : tree;
      } catch (fault) {
        throw stoppedBy(fault, limits);
      }
      yield parse;
    }
  };
}
