/**
 * The search for the simplest accounts of a rejected sentence. Each pass parses a lattice of edited versions of the
 * sentence, overlooking some number of clashes, and reads the cheapest trees off the forest. A pass that cannot be
 * parsed to its end gives nothing.
 */
import type { Derivation, State } from "../../earley/state.js";
import { stoppedBy } from "../../earley/stopped.js";
import { groupedBy } from "../../support/groups.js";
import type { Sentence } from "../../words/sentence.js";
import { type Account, Accountant, isOnlyClashes } from "./accounts.js";
import { type Budget, type MeteredParser, WORK } from "./budget.js";
import { CheapestTrees, type Use } from "./cheapest-trees.js";
import { EditLattice } from "./edit-lattice.js";
import { costOfWord, deletionsAndSwaps, type Edit, insertions, replacements, type WordEdit } from "./edits.js";
import type { Cost, RelaxedParser } from "./relaxation.js";
import type { Tracer } from "./tracer.js";
import { COST } from "./weights.js";
import type { WordStock } from "./word-stock.js";

export interface Tools {
  readonly strict: MeteredParser;
  readonly relaxed: RelaxedParser;
  readonly stock: WordStock;
  readonly tracer: Tracer;
}

/** One edit after which the sentence parses, with the cost of its cheapest tree. */
export interface Mending {
  readonly edit: Edit;
  readonly cost: number;
}

interface Pass {
  /** How many edits are made, and which may be. */
  readonly editCount: number;
  readonly edits?: () => readonly Edit[];
  readonly overlooks?: Cost;
  /** The least that the mistakes of an account from this pass can cost. */
  readonly floor: number;
  /** The share of the remaining work that it may use. */
  readonly share: number;
}

const MANY = 1000;
/** The first pass for insertions and replacements tries this many. Later ones are sized by what that one cost. */
const FIRST_BATCH = 300;
const MIN_BATCH = 30;
/** A batch is planned to take this share of the remaining work. */
const BATCH_SHARE = 0.45;
const MAX_BATCH_GROWTH = 3;
/** With two mistakes, only this many insertions and replacements are tried for each word of the sentence. */
const EDITS_PER_WORD = 60;
/** From each pass, trees are read for this many violations or places of one kind of edit, and for this many words at one place. */
const MAX_PLACES_READ = 5;
const MAX_VIOLATIONS_READ = 16;
const MAX_WORDS_READ = 3;

export class Search {
  readonly accounts: Account[] = [];
  readonly mendings: Mending[] = [];
  private readonly unfinished: Pass[] = [];
  private readonly accountant: Accountant;

  constructor(
    private readonly tools: Tools,
    private readonly sentence: Sentence,
    private readonly budget: Budget,
  ) {
    this.accountant = new Accountant(tools, sentence, budget);
    for (const pass of this.passes()) {
      if (!this.isWorthwhile(pass)) continue;
      try {
        budget.allow(pass.share);
        this.run(pass);
      } catch (fault) {
        // `stoppedBy` throws again any error that is not a limit.
        stoppedBy(fault, tools.strict.grammar.logic.limits);
        this.unfinished.push(pass);
      }
    }
  }

  /** Whether a pass that might have found a better account, or another repair, was given up. */
  get isCutShort(): boolean {
    return this.unfinished.some((pass) => this.isWorthwhile(pass));
  }

  private isWorthwhile({ floor, editCount }: Pick<Pass, "floor" | "editCount">): boolean {
    // Without categories, a fault in word order is a clash too, and the clash is what the grammar's writer needs.
    if (editCount === 0 && this.tools.strict.grammar.definitions && !this.accounts.some(isOnlyClashes)) return true;
    return this.accounts.every(({ mistakeCost }) => floor <= mistakeCost);
  }

  /** The likeliest and cheapest come first, so that the work runs out on what matters least. */
  private *passes(): Generator<Pass> {
    const { sentence, budget } = this;
    const { stock } = this.tools;
    const moves = deletionsAndSwaps(sentence, stock);
    let wordEdits: WordEdit[] = [];
    const likely = (): Edit[] => [...moves, ...wordEdits.slice(0, EDITS_PER_WORD * sentence.tokens.length)];
    const clashes = (violations: number, places: number, floor: number, editCount = 0): Pass => {
      return { editCount, edits: likely, overlooks: { violations, places }, floor, share: 0.6 };
    };
    const twoMistakes = COST.furtherMistake + 2 * COST.wrongForm;

    yield { editCount: 1, edits: () => moves, floor: 0, share: 0.4 };
    let untried: WordEdit[] = [];
    let reached = 0;
    const firstBatch = (): Edit[] => {
      wordEdits = [...replacements(sentence, stock, budget), ...insertions(sentence, stock, budget)];
      wordEdits.sort((a, b) => a.priority - b.priority);
      reached = this.tokensReached();
      const urgencyOf = (edit: WordEdit): number => edit.priority + COST.distance * distanceOf(edit, reached);
      untried = sortedBy(wordEdits, urgencyOf);
      return untried.splice(0, FIRST_BATCH);
    };
    yield { editCount: 1, edits: firstBatch, floor: 0, share: 0.7 };
    // There are far fewer replacements than insertions, and each one that works shows a clash.
    yield* this.batches(untried.filter(({ kind }) => kind === "replace"));
    const needsClash = this.accounts.every(({ violations }) => violations.length === 0);
    if (needsClash) yield { ...clashes(1, 1, COST.missingWord), share: 0.5 };
    // The work may not last for all insertions, so each category gets a few words at each place before any gets many.
    const turnOf = (edit: WordEdit): number =>
      COST.turn * Math.log1p(stock.turnOf(edit.word)) + COST.distance * distanceOf(edit, reached);
    yield* this.batches(
      sortedBy(
        untried.filter(({ kind }) => kind === "insert"),
        turnOf,
      ),
    );
    if (!needsClash) yield { ...clashes(1, 1, COST.missingWord), share: 0.9 };
    yield clashes(3, 1, COST.clash + COST.furtherClash);
    yield clashes(2, 2, twoMistakes);
    yield { editCount: 2, edits: likely, floor: twoMistakes, share: 0.6 };
    yield clashes(1, 1, twoMistakes + COST.clash, 1);
    yield clashes(MANY, 1, COST.clash + 3 * COST.furtherClash);
    yield clashes(5, 3, 2 * twoMistakes);
    yield clashes(3, 2, 2 * twoMistakes, 1);
    yield clashes(MANY, MANY, 3 * twoMistakes);
  }

  /** Passes that try the edits in order. Each is sized by what the one before it cost, since one that is cut off is wasted. */
  private *batches(untried: Edit[]): Generator<Pass> {
    const { budget } = this;
    const floor = COST.missingWord;
    for (let size = FIRST_BATCH; untried.length > 0 && this.isWorthwhile({ floor, editCount: 1 }); ) {
      const isLast = size < MIN_BATCH;
      const batch = untried.splice(0, isLast ? untried.length : size);
      const { spent } = budget;
      yield { editCount: 1, edits: () => batch, floor, share: isLast ? 0.3 : 0.9 };
      const affordable = (BATCH_SHARE * budget.left) / (budget.spent - spent);
      size = Math.floor(batch.length * Math.min(affordable, MAX_BATCH_GROWTH));
    }
  }

  /** How far the parser gets in the typed words. */
  private tokensReached(): number {
    let reached = 0;
    const added = ({ end }: State): void => {
      this.budget.spend(WORK.object);
      reached = Math.max(reached, end);
    };
    const observer = { added, packed: () => {}, failed: () => {} };
    this.tools.strict.parseWithin(this.budget, this.sentence, { observer, countsOnly: true });
    return reached;
  }

  private run({ editCount, edits, overlooks }: Pass): void {
    const { budget, tools } = this;
    const lattice = new EditLattice(this.sentence, editCount > 0 ? (edits?.() ?? []) : [], editCount, budget);
    if (overlooks) tools.relaxed.allow(overlooks);
    const { forest } = (overlooks ? tools.relaxed : tools.strict).parseWithin(budget, lattice.sentence);
    if (!forest) return;
    budget.allow(1);
    const violationsBy = (derivation: Derivation): number =>
      overlooks ? tools.relaxed.items.violationsBy(derivation) : 0;
    const trees = new CheapestTrees(forest, (state, derivation) => {
      budget.spent += 2 * WORK.object;
      return this.costOf(lattice, state, derivation) + COST.clash * violationsBy(derivation);
    });
    const editOf = ({ state, derivation }: Use): Edit | undefined =>
      derivation.entry && lattice.edgeOf(state, derivation).edits[0];
    const lengthOf = ({ edit }: Mending): number => edit.word?.text.length ?? 0;
    const cheapestFirst = trees.uses.toSorted((a, b) => a.cost - b.cost);

    const edited = [...groupedBy(cheapestFirst, editOf)]
      .flatMap(([edit, [use]]) => (edit ? { edit, use, cost: use.cost } : []))
      .sort((a, b) => a.cost - b.cost || lengthOf(a) - lengthOf(b));
    const places = [...groupedBy(edited, ({ edit }) => edit.kind).values()].flatMap((ofKind) =>
      [...groupedBy(ofKind, ({ edit }) => placeKeyOf(edit)).values()].slice(0, MAX_PLACES_READ),
    );
    // A clash with the start symbol is in no item's cost, so the root's own derivations are read too.
    const isClash = ({ state, derivation }: Use): boolean => violationsBy(derivation) > 0 || state === forest.root;
    const wanted = overlooks
      ? cheapestFirst.filter(isClash).slice(0, MAX_VIOLATIONS_READ)
      : places.flatMap((all) =>
          all.slice(0, all[0].edit.kind === "replace" ? MAX_WORDS_READ : 1).map(({ use }) => use),
        );
    if (editCount === 1 && !overlooks) for (const { edit, cost } of edited) this.mendings.push({ edit, cost });
    for (const use of wanted) {
      // Tracing can cost more than parsing. It stops when the work is used up, unless there is nothing to report yet.
      if (this.accounts.length > 0) budget.spend(0);
      const { analyses, chosen } = trees.treeWith(use);
      const overlooked = [...chosen.values()].reduce((sum, derivation) => sum + violationsBy(derivation), 0);
      const edgeOf = (state: State) => lattice.edgeOf(state, chosen.get(state) as Derivation);
      const cost = use.cost - COST.clash * overlooked;
      const account = this.accountant.accountOf({
        analyses,
        lattice,
        edgeOf,
        cost,
        isRelaxed: overlooks !== undefined,
      });
      if (account) this.accounts.push(account);
    }
  }

  /** What a derivation adds to a tree, but for the clashes that it overlooks. */
  private costOf(lattice: EditLattice, state: State, derivation: Derivation): number {
    if (derivation.entry) {
      const edge = lattice.edgeOf(state, derivation);
      return edge.edits.reduce((sum, { cost }) => sum + cost, costOfWord(this.tools.stock, edge));
    }
    const { step, finished } = derivation;
    if (state.item.dot || step?.rule.affix) return 0;
    const isConversion = finished?.start === state.start && state.start < state.end && !step?.rule.isTop;
    return COST.phrase + (isConversion ? COST.conversion : 0);
  }
}

function sortedBy<Member>(members: readonly Member[], keyOf: (member: Member) => number): Member[] {
  return members
    .map((member) => ({ member, key: keyOf(member) }))
    .sort((a, b) => a.key - b.key)
    .map(({ member }) => member);
}

/** How many words lie between an edit and the place where the parser stops. A mistake is seldom far from there. */
function distanceOf({ span: [start, end] }: Edit, reached: number): number {
  return Math.max(0, reached - end - 1, 2 * (start - reached - 1));
}

/** Equal for edits that differ only in the word that they bring. */
export function placeKeyOf({ kind, span }: Edit): string {
  return `${kind} ${span}`;
}
