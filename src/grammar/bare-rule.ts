/**
 * A large context-free grammar has tens of thousands of bare rules, and a run starts few of them. So these hold only
 * what differs from one to the next, and make their dots and steps when first asked.
 */
import type { Label } from "../features/labels.js";
import type { Structure } from "../features/store.js";
import type { RuleDeclaration } from "../notation/declarations.js";
import { type Category, MOTHER } from "./layout.js";
import type { Dot, Rule, Step } from "./rule.js";
import type { Affix } from "./spelling.js";

const NONE: readonly never[] = [];

export class BareRule implements Rule {
  readonly isBare = true;
  id = -1;
  firstDot = -1;
  affix: Affix | undefined = undefined;
  duplicateKey = 0;
  private ownDots: readonly Dot[] | undefined = undefined;
  private ownStarts: readonly Step[] | undefined = undefined;

  constructor(
    readonly declaration: RuleDeclaration,
    readonly dag: Structure,
    readonly category: Category,
    readonly isTop: boolean,
    readonly categories: readonly Category[],
  ) {}

  get dots(): readonly Dot[] {
    this.ownDots ??= this.categories.map((_, place) => new BareDot(this, place));
    return this.ownDots;
  }

  get starts(): readonly Step[] {
    this.ownStarts ??= stepsTo(this, 0);
    return this.ownStarts;
  }

  get hasDefaults(): boolean {
    return false;
  }

  get reading(): number {
    return 0;
  }

  get equations(): Rule["equations"] {
    return NONE;
  }

  get keptUntil(): Rule["keptUntil"] {
    return NONE;
  }

  get operations(): Rule["operations"] {
    return NONE;
  }

  get oneOf(): Rule["oneOf"] {
    return NONE;
  }
}

export class BareDot implements Dot {
  private ownSteps: readonly Step[] | undefined = undefined;

  constructor(
    readonly rule: Rule,
    readonly place: number,
  ) {}

  get id(): number {
    return this.rule.firstDot + this.place;
  }

  get category(): Category {
    return this.rule.categories[this.place];
  }

  get steps(): readonly Step[] {
    this.ownSteps ??= this.makeSteps();
    return this.ownSteps;
  }

  get part(): Dot["part"] {
    return this.rule.declaration.parts[this.place] as Dot["part"];
  }

  get slot(): Label {
    return MOTHER + 1 + this.place;
  }

  get sketch(): Structure {
    return this.rule.dag;
  }

  protected makeSteps(): Step[] {
    return stepsTo(this.rule, this.place + 1);
  }
}

function stepsTo(rule: Rule, place: number): Step[] {
  return [bareStep(rule, place < rule.dots.length ? rule.dots[place] : undefined)];
}

export function bareStep(rule: Rule, next: Dot | undefined): Step {
  return { rule, next, ways: 1n, additions: NONE };
}
