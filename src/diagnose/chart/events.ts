/** The steps of a parse: a state is added, subsumed or fails. Renderers must escape the users' text in them. */
import type { Item, Items } from "../../earley/items.js";
import type { Derivation } from "../../earley/state.js";
import type { Structure } from "../../features/store.js";
import type { MatrixView } from "../../features/view.js";
import { ANY, type Category, categoryIn, categoryName, MOTHER } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Step } from "../../grammar/rule.js";
import { leafText, ruleText } from "../../grammar/rule-text.js";
import type { Location } from "../../messages/source.js";
import type { RuleDeclaration, RuleSymbol, RuleWord } from "../../notation/declarations.js";
import { leavesOf } from "../../notation/traversal.js";
import { dagView, type FailureReason, reasonFor } from "./views.js";

export type ChartEvent = ChartState | Subsumed | Failed;

export type Operation = "start" | "predictor" | "scanner" | "completer";

const isVariable = (leaf: RuleSymbol | RuleWord): boolean => leaf.kind === "symbol" && leaf.category === undefined;

/** The dotted rule and span of a state, whether or not it was added to the chart. */
abstract class Attempt {
  abstract readonly start: number;
  abstract readonly end: number;
  /** For the predictor, the state that asked for it. For the completer, the waiting state and the finished one. */
  abstract readonly from: readonly ChartState[];

  constructor(
    protected readonly items: Items,
    /** Undefined for a word. */
    readonly step: Step | undefined,
    private readonly entry: Entry | undefined,
  ) {}

  get by(): Operation {
    if (!this.step) return "scanner";
    if (this.from.length === 2) return "completer";
    return this.step.rule.isTop ? "start" : "predictor";
  }

  get isFinished(): boolean {
    return !this.step?.next;
  }

  /** `S -> NP VP`, or for a word `N -> 'flight'`. A word that a rule quotes stands alone. */
  get rule(): string {
    if (this.step) return ruleText(this.step.rule.declaration);
    const { word, declaration } = this.entry as Entry;
    return declaration ? `${this.category} -> '${word}'` : `'${word}'`;
  }

  /** `S -> NP • VP`. A symbol that stands for any category says what it has become: `X=VP -> X_1=VP • X_2`. */
  get dottedRule(): string {
    if (!this.step) return `${this.rule} •`;
    const { rule, next } = this.step;
    if (!this.hasVariables) return ruleText(rule.declaration, next?.part ?? "end");
    const known = this.categoriesOfVariables(this.step);
    const textOf = (leaf: RuleSymbol | RuleWord): string =>
      known.has(leaf) ? `${leafText(leaf)}=${known.get(leaf)}` : leafText(leaf);
    return ruleText(rule.declaration, next?.part ?? "end", textOf);
  }

  /** Whether some symbol of its rule stands for any category. */
  get hasVariables(): boolean {
    const rule = this.step?.rule;
    return !!rule && (isVariable(rule.declaration.mother) || rule.dots.some(({ part }) => isVariable(part)));
  }

  /** The daughters that have been found are those of the first derivation. The rest are read from the DAG. */
  private categoriesOfVariables({ rule }: Step): Map<RuleSymbol | RuleWord, string> {
    const { store, grammar } = this.items;
    const { mother, instance } = rule.declaration;
    const known = new Map<RuleSymbol | RuleWord, string>();
    const symbols = [{ part: mother, slot: MOTHER, category: rule.category }, ...rule.dots];
    for (const { part, slot, category } of instance || rule.isTop
      ? []
      : symbols.filter(({ part }) => isVariable(part))) {
      const found = category === ANY ? categoryIn(store, this.dag(), slot, grammar.names.category) : category;
      const name = categoryName(store.symbols, found, "");
      if (name) known.set(part, name);
    }
    for (let parts = this.from; parts.length === 2; parts = parts[0].from) {
      const [{ step }, { category }] = parts;
      const part = step?.next?.part;
      if (part && isVariable(part) && category !== "X") known.set(part, category);
    }
    return known;
  }

  /** How many of the right side's symbols and words, as written, stand before the dot. */
  get dot(): number {
    return this.step ? (this.step.next?.place ?? leavesOf(this.step.rule.declaration.parts).length) : 1;
  }

  /** The mother's category, or `X` while it is not yet known. A rule or entry that is an instance goes by its name. */
  get category(): string {
    const instance = this.step?.rule.isTop ? undefined : (this.declaration ?? this.entry?.declaration)?.instance;
    if (instance) return instance.name;
    return categoryName(this.items.store.symbols, this.motherCategory());
  }

  /** Undefined for a word. */
  get declaration(): RuleDeclaration | undefined {
    return this.step?.rule.declaration;
  }

  /** Where the rule or entry is written. Undefined for the start rule and for a quoted word. */
  get location(): Location | undefined {
    return this.step?.rule.isTop ? undefined : (this.declaration ?? this.entry?.declaration);
  }

  /** Whether this is a word whose entry is a guess. */
  get isGuess(): boolean {
    return this.entry?.declaration?.guess !== undefined;
  }

  /** For a word that still lacks some of its affixes: the letters that its stem and affixes spell so far. */
  get spelt(): string | undefined {
    return undefined;
  }

  /** For a failure, the DAG of the waiting state. */
  protected abstract dag(): Structure;

  protected motherCategory(): Category {
    return this.step ? this.step.rule.category : (this.entry as Entry).category;
  }
}

abstract class SuccessfulAttempt extends Attempt {
  readonly item: Item;

  constructor(
    items: Items,
    { item, step, entry }: Derivation,
    readonly start: number,
    readonly end: number,
    readonly from: readonly ChartState[],
  ) {
    super(items, step, entry);
    this.item = item;
  }

  /** The DAG, with the rule's symbols as its first labels. A finished state has only its mother. Built anew each time. */
  features(): MatrixView {
    return dagView(this.items, this.item.dag, this.step?.rule ?? this.category);
  }

  override get spelt(): string | undefined {
    const { form } = this.item;
    return form?.isWhole ? undefined : form?.text;
  }

  protected dag(): Structure {
    return this.item.dag;
  }

  protected override motherCategory(): Category {
    return this.item.dot || this.item === this.items.accepted ? super.motherCategory() : this.item.category;
  }
}

export class ChartState extends SuccessfulAttempt {
  readonly kind = "added";
  /** Later derivations of this state, or of a state that it subsumes. */
  readonly packed: Subsumed[] = [];

  constructor(
    items: Items,
    derivation: Derivation,
    start: number,
    end: number,
    from: readonly ChartState[],
    readonly id: number,
  ) {
    super(items, derivation, start, end, from);
  }
}

/** A state that the chart refused. Its derivation is packed under `host`, so that no parse is lost. */
export class Subsumed extends SuccessfulAttempt {
  readonly kind = "subsumed";

  constructor(
    items: Items,
    derivation: Derivation,
    from: readonly ChartState[],
    readonly host: ChartState,
  ) {
    super(items, derivation, host.start, host.end, from);
  }

  /** False if the host is strictly more general. */
  get equalsHost(): boolean {
    return this.item === this.host.item;
  }
}

export class Failed extends Attempt {
  readonly kind = "failed";

  constructor(
    items: Items,
    step: Step,
    private readonly waiting: ChartState,
    private readonly finished: ChartState,
  ) {
    super(items, step, undefined);
  }

  get start(): number {
    return this.waiting.start;
  }

  get end(): number {
    return this.finished.end;
  }

  get from(): readonly ChartState[] {
    return [this.waiting, this.finished];
  }

  protected dag(): Structure {
    return this.waiting.item.dag;
  }

  /** Repeats the unification, since the clash is not recorded. */
  reason(): FailureReason {
    return reasonFor(this.items, this.waiting.item, this.step as Step, this.finished.item);
  }
}
