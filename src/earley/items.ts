import { freeze } from "../features/freeze.js";
import { Restrictor } from "../features/restrictor.js";
import { Store, type Structure } from "../features/store.js";
import { plainlyDiffers } from "../features/stored-comparison.js";
import { subsumesAsItStands } from "../features/subsume.js";
import { type Node, Workspace } from "../features/workspace.js";
import type { Grammar } from "../grammar/grammar.js";
import { LateEntries } from "../grammar/late-entries.js";
import { ANY, type Category, categoriesMatch, categoryIn, MOTHER } from "../grammar/layout.js";
import type { Entry } from "../grammar/lexicon.js";
import type { Dot, Step } from "../grammar/rule.js";
import { RuleApplier } from "../grammar/rule-applier.js";
import { Clock } from "../support/limits.js";
import { PairTable } from "../support/pair-table.js";
import { type Form, formsAfter } from "../words/forms.js";
import { ALWAYS, type Lookahead } from "./filters/lookahead.js";
import type { QuickCheck, Vector } from "./filters/quick-check.js";
import { VectorTable } from "./filters/vector-table.js";
import { stoppedBy } from "./stopped.js";
import type { Techniques } from "./techniques.js";

/** A state without its span: a dotted rule and a DAG. Equal items are one object, from one sentence to the next. */
export class Item {
  /** The id of the goal that the predictor is asked for, or -1 until `Goals` fills it in. */
  goalId = -1;
  /** Whether it is unfinished, and its rule is stepped through without unifying. */
  isBare = false;
  /** In a bare rule, the result of each step; filled in by `Items`. */
  successors: (readonly Item[] | undefined)[] | undefined = undefined;
  /** For a finished constituent, its DAG without delayed constraints; filled in by `Items`. */
  mother: Structure | undefined = undefined;
  readonly alone: readonly Item[] = [this];
  /** The lookahead target of its one step; `ALWAYS` if it has several steps. */
  readonly soleTarget: number;
  /** Equal for the items that may subsume one another: those of one dot, or finished ones of one category. */
  kind: number;
  /** For a finished word in a grammar with affixes: how much of it is spelt. Undefined for a phrase. */
  form: Form | undefined = undefined;
  /** The same item without its form, under which its unifications are memoized. */
  formless: Item = this;
  /** For an unfinished item: whether its DAG, and so all that comes of it, lacks the packing restrictor's features. */
  isRestricted = false;
  /** Set if this is a placeholder, which has no DAG. */
  draft: Draft | undefined = undefined;

  constructor(
    readonly id: number,
    /** Undefined for a finished constituent, which is the same item whatever rule built it. */
    readonly dot: Dot | undefined,
    readonly dag: Structure,
    /** Of the slot after the dot, or of the finished constituent. */
    readonly category: Category,
    readonly vector: Vector,
    /** The lookahead target of each of the dot's steps. */
    readonly targets: readonly number[],
    /** Unifications by its nth step are memoized under this number plus n. */
    readonly firstKey: number,
  ) {
    this.soleTarget = targets.length === 1 ? targets[0] : ALWAYS;
    this.kind = dot ? dot.id + 1 : category;
  }
}

/** The step of `waiting` over `finished`, as far as it has been worked out. A well-formed rule has one step at each dot. */
export class Draft {
  /** Of the next slot, or of the mother. Undefined until the two are unified, and null if they clash. */
  vector: Vector | null | undefined = undefined;
  placeholder: Item | undefined = undefined;
  item: Item | undefined = undefined;

  constructor(
    readonly waiting: Item,
    readonly finished: Item,
    readonly next: Dot | undefined,
  ) {}
}

const NO_ITEMS: readonly Item[] = [];
const NO_TARGETS: readonly number[] = [];
const FAILED = -1;
/** A comparison that takes longer is given up, which only means that two states are not packed. */
const SUBSUMPTION_BUDGET = 2000;
/** One sentence can ask for far more pairs than it has states. Beyond these, they are worked out each time. */
const MAX_SUBSUMPTIONS = 2_000_000;
const MAX_UNIFICATIONS = 8_000_000;

/**
 * Makes items, and memoizes their unifications and subsumptions. It only grows, so the parser renews it when large.
 * To build phrases, three methods are enough: `itemOfEntry` for a word, `begin` for a rule, and `takeDaughter` to move
 * a dot. The chart calls the parts of `takeDaughter` itself: `fitsForm` and `failsQuickCheck`, then `unifyStates`.
 */
export class Items {
  readonly store: Store;
  readonly workspace: Workspace;
  readonly applier: RuleApplier;
  readonly lateEntries: LateEntries;
  readonly clock = new Clock();
  /** Set if the chart is built without some features. */
  readonly restrictor: Restrictor | undefined;
  /** The finished start rule. It is no constituent, so no slot can take it. */
  readonly accepted: Item;
  /** How often unification really ran. Memoized results and pairs that fail the quick check do not count. */
  unifications = 0;
  /** The limit for the sentence under way. */
  maxStates: number;

  /** By id. Ids start at 1, since 0 is a table's "absent". */
  readonly all: Item[] = [];
  readonly vectors: VectorTable;
  private readonly ids = new PairTable();
  private readonly targetsAt = new Map<Dot, readonly number[]>();
  private nextKey = 0;
  /** The memo of `unifyStates`: an item's id, `FAILED`, or a lower number that stands for an index of `splits`. */
  private readonly unified = new PairTable();
  private readonly splits: (readonly Item[])[] = [];
  private readonly subsumptions = new PairTable();

  private readonly formNumbers = new Map<Form, number>();
  private readonly wordItems = new PairTable();
  private readonly wordKinds = new PairTable();

  private readonly skipsBareRules: boolean;
  private readonly hasAffixes: boolean;

  /** The step under way; fields, so that `collect` need not be a new closure for each. */
  private root: Node = 0;
  private step: Step | undefined = undefined;
  private collected: readonly Item[] = NO_ITEMS;
  private readonly collect = (): boolean => {
    const { next, rule } = this.step as Step;
    const item = rule.isTop && !next ? this.accepted : this.itemFrom(next, this.root);
    if (this.collected.length === 0) this.collected = item.alone;
    else if (!this.collected.includes(item)) this.collected = [...this.collected, item];
    return false;
  };

  constructor(
    readonly grammar: Grammar,
    readonly quickCheck: QuickCheck,
    readonly lookahead: Lookahead,
    readonly techniques: Techniques,
  ) {
    this.maxStates = grammar.logic.limits.maxStates;
    this.vectors = new VectorTable(techniques.quickCheck);
    this.store = new Store(grammar.store);
    this.workspace = new Workspace(this.store, grammar.logic);
    this.workspace.watchdog = () => this.clock.tick();
    this.applier = new RuleApplier(this.workspace, grammar);
    this.lateEntries = new LateEntries(this.workspace, grammar);
    const { packingRestrictor } = grammar;
    const restricts = techniques.packingRestrictor && packingRestrictor.size > 0;
    this.restrictor = restricts ? new Restrictor(this.workspace, packingRestrictor) : undefined;
    this.hasAffixes = grammar.affixRules.length > 0;
    this.applier.keepsDaughters = !techniques.dropping;
    this.skipsBareRules =
      techniques.bareRules && techniques.dropping && !this.applier.hasDelayedConstraints && !grammar.logic.types;
    this.accepted = new Item(1, undefined, 0, ANY, quickCheck.blank, NO_TARGETS, 0);
    this.all.push(this.accepted, this.accepted);
  }

  /** Roughly, in bytes, what parsing has added. */
  get size(): number {
    const { store } = this;
    const atoms = store.symbols.atomCount - store.symbols.inherited;
    const remembered = this.unified.size + this.subsumptions.size;
    return (store.size - store.inherited) * 8 + atoms * 1000 + this.all.length * 400 + remembered * 64;
  }

  /** The one item with this dot and DAG. Without a dot, it is a finished constituent. */
  intern(dot: Dot | undefined, dag: Structure, isRestricted = false, vector?: Vector): Item {
    const dotKey = dot ? 2 * dot.id + Number(isRestricted) : -1;
    const known = this.ids.get(dotKey, dag);
    if (known !== 0) return this.all[known];
    const { store } = this;
    const arc = dot ? dot.slot : MOTHER;
    const category = this.categoryOf(dot, dag);
    const targets = dot ? this.targetsOf(dot) : NO_TARGETS;
    const ownVector = vector ?? this.quickCheck.vectorOf(store, dag, arc);
    const item = this.add(new Item(this.all.length, dot, dag, category, ownVector, targets, this.nextKey));
    item.isRestricted = isRestricted;
    item.isBare = this.skipsBareRules && dot?.rule.isBare === true;
    this.nextKey += targets.length;
    this.ids.set(dotKey, dag, item.id);
    return item;
  }

  /** A new item with no DAG, for a state that has not been worked out. */
  placeholder(dot: Dot, vector: Vector): Item {
    return this.add(new Item(this.all.length, dot, 0, ANY, vector, this.targetsOf(dot), 0));
  }

  /** The finished item for a word. A quoted word has no DAG, so its item is known by its category. */
  itemOfEntry(entry: Entry, form?: Form): Item {
    const { declaration, category } = entry;
    if (declaration) return this.withForm(this.intern(undefined, this.lateEntries.dagOf(entry)), form);
    const known = this.ids.get(-2, category);
    if (known !== 0) return this.all[known];
    const item = this.add(new Item(this.all.length, undefined, 0, category, this.quickCheck.blank, NO_TARGETS, 0));
    this.ids.set(-2, category, item.id);
    return item;
  }

  /** The items of a rule that has just been predicted, after one of its starting steps. */
  begin(step: Step): readonly Item[] {
    const { rule, next, additions } = step;
    if (next?.place === 0 && additions.length === 0) return this.intern(next, rule.dag).alone;
    this.workspace.reset();
    return this.take(this.workspace.load(rule.dag), step, undefined, undefined);
  }

  /** An entry's or a predicted rule's item as the chart takes it: less the packing restrictor's features. */
  restricted(item: Item): Item {
    if (!this.restrictor) return item;
    return this.withForm(this.intern(item.dot, this.restrictor.restrict(item.dag), true), item.form);
  }

  /** False if the categories or the quick check show that `finished` cannot fill the next slot of `waiting`. */
  mayFill(waiting: Item, finished: Item): boolean {
    return (
      categoriesMatch(waiting.category, finished.category, this.grammar.lexicon) &&
      this.fitsForm(waiting, finished) &&
      !this.failsQuickCheck(waiting, finished)
    );
  }

  /** An affix rule takes only a word whose next letters it spells. Any other rule takes no unfinished word. */
  fitsForm({ dot }: Item, { form }: Item): boolean {
    if (!this.hasAffixes) return true;
    const { rule } = dot as Dot;
    return rule.affix ? form !== undefined && formsAfter(form, rule).length > 0 : !form || form.isWhole;
  }

  /** `unifyStates` for any pair of items. Use this outside the chart, whose lists pair only matching categories. */
  takeDaughter(waiting: Item, nth: number, finished: Item): readonly Item[] {
    return this.mayFill(waiting, finished) ? this.unifyStates(waiting, nth, finished) : NO_ITEMS;
  }

  /** True only if `unifyStates` would fail. */
  failsQuickCheck(waiting: Item, finished: Item): boolean {
    return this.vectors.clash(waiting.id, finished.id);
  }

  /**
   * Unifies a finished constituent with the slot after the dot of `waiting`, and takes the dot's nth step. Neither DAG
   * changes. There is one result, or none for a clash, or several where a disjunction had to be split.
   */
  unifyStates(waiting: Item, nth: number, finished: Item): readonly Item[] {
    if (finished.form && !waiting.dot?.rule.affix) return this.unifyStates(waiting, nth, finished.formless);
    // A category is all that a bare rule asks of a daughter, so every daughter that has one leads to the same item.
    if (waiting.isBare && !finished.form && finished.category !== ANY) {
      waiting.successors ??= new Array(waiting.targets.length).fill(undefined);
      waiting.successors[nth] ??= this.afterStep((waiting.dot as Dot).steps[nth], waiting.dag).alone;
      return waiting.successors[nth];
    }
    const key = waiting.firstKey + nth;
    const known = this.unified.get(key, finished.id);
    if (known > 0) return this.all[known].alone;
    if (known < 0) return known === FAILED ? NO_ITEMS : this.splits[FAILED - 1 - known];

    const results = finished.form
      ? this.addAffix(waiting, nth, finished.formless, finished.form)
      : this.unifyAfresh(waiting, nth, finished);
    if (this.techniques.memory && this.unified.size < MAX_UNIFICATIONS) {
      const code = results.length > 1 ? FAILED - this.splits.push(results) : (results[0]?.id ?? FAILED);
      this.unified.set(key, finished.id, code);
    }
    return results;
  }

  /** `unifyStates` without the memo. The workspace stays as unification left it, so that a failure can be examined. */
  unifyAfresh(waiting: Item, nth: number, finished: Item): readonly Item[] {
    const dot = waiting.dot as Dot;
    this.unifications++;
    this.workspace.reset();
    if (waiting.isRestricted) this.workspace.restrictor = this.restrictor;
    return this.take(this.workspace.load(waiting.dag), dot.steps[nth], dot, finished);
  }

  motherOf(finished: Item): Structure {
    if (finished.mother === undefined) {
      const { workspace, store } = this;
      const hasDelayedConstraints = store.arcCount(store.rootOf(finished.dag)) > 1;
      workspace.reset();
      const node = hasDelayedConstraints ? workspace.get(workspace.load(finished.dag), MOTHER) : undefined;
      finished.mother = node === undefined ? finished.dag : freeze(workspace, workspace.cellWithArc(MOTHER, node));
    }
    return finished.mother;
  }

  /** The root of the DAG in the last unification. */
  get lastRoot(): Node {
    return this.root;
  }

  /** Whether another item of its kind could exist. A dot of a bare rule has only one. */
  mayHavePeers(item: Item): boolean {
    return !item.isBare && item !== this.accepted;
  }

  /** For two items of the same dot, or finished ones of the same category. */
  subsumes(general: Item, specific: Item): boolean {
    if (!this.vectors.maySubsume(general.id, specific.id)) return false;
    const remembers = this.techniques.memory && this.subsumptions.size < MAX_SUBSUMPTIONS;
    const known = remembers ? this.subsumptions.get(general.id, specific.id) : 0;
    if (known !== 0) return known > 0;
    const differs = this.techniques.quickCheck && plainlyDiffers(this.store, general.dag, specific.dag);
    const answer = !differs && this.subsumesAfresh(general.dag, specific.dag);
    if (remembers) this.subsumptions.set(general.id, specific.id, answer ? 1 : FAILED);
    return answer;
  }

  private add(item: Item): Item {
    this.all.push(item);
    this.vectors.set(item.id, item.vector);
    return item;
  }

  private addAffix(waiting: Item, nth: number, formless: Item, form: Form): readonly Item[] {
    const results = this.unifyStates(waiting, nth, formless);
    const { rule } = waiting.dot as Dot;
    return formsAfter(form, rule).flatMap((next) => results.map((result) => this.withForm(result, next)));
  }

  /** Words with different forms, and a word and a phrase, are different items, and neither subsumes the other. */
  private withForm(formless: Item, form: Form | undefined): Item {
    if (!form) return formless;
    const number = this.formNumbers.get(form) ?? this.formNumbers.size;
    const known = this.wordItems.get(formless.id, number);
    if (known !== 0) return this.all[known];
    this.formNumbers.set(form, number);
    const { dag, category, vector } = formless;
    const item = this.add(new Item(this.all.length, undefined, dag, category, vector, NO_TARGETS, 0));
    item.form = form;
    item.formless = formless;
    item.kind = this.grammar.dotCount + 1 + this.wordKinds.numberOf(category, number);
    this.wordItems.set(formless.id, number, item.id);
    return item;
  }

  private afterStep({ next, rule }: Step, dag: Structure): Item {
    return rule.isTop && !next ? this.accepted : this.intern(next, dag);
  }

  private subsumesAfresh(general: Structure, specific: Structure): boolean {
    const { workspace } = this;
    workspace.reset();
    const root = workspace.load(specific);
    return subsumesAsItStands(workspace, workspace.load(general), root, root, SUBSUMPTION_BUDGET);
  }

  /** The item for the result of a step. */
  protected itemFrom(dot: Dot | undefined, root: Node): Item {
    return this.intern(dot, freeze(this.workspace, root), this.workspace.restrictor !== undefined);
  }

  protected categoryOf(dot: Dot | undefined, dag: Structure): Category {
    if (dot && dot.category !== ANY) return dot.category;
    return categoryIn(this.store, dag, dot ? dot.slot : MOTHER, this.grammar.names.category);
  }

  private take(root: Node, step: Step, dot: Dot | undefined, daughter: Item | undefined): readonly Item[] {
    const { applier, workspace } = this;
    this.root = root;
    this.step = step;
    this.collected = NO_ITEMS;
    try {
      this.clock.tick();
      if (!dot || !daughter || applier.consume(root, dot, workspace.load(daughter.dag), daughter.category !== ANY)) {
        applier.take(root, step, this.collect);
      }
    } catch (fault) {
      throw stoppedBy(fault, this.grammar.logic.limits, step.rule);
    }
    return this.collected;
  }

  private targetsOf(dot: Dot): readonly number[] {
    const { lookahead, targetsAt } = this;
    let targets = targetsAt.get(dot);
    if (!targets) {
      targets = dot.steps.map((step) => lookahead.targetOf(step));
      // A dot of a bare rule has only one item.
      if (!dot.rule.isBare) targetsAt.set(dot, targets);
    }
    return targets;
  }
}
