/**
 * A large context-free grammar has tens of thousands of bare rules, and a run starts few of them. So these hold only
 * what differs from one to the next, and make their steps when first asked.
 */
import type { Label } from "../features/labels.js";
import type { Structure } from "../features/store.js";
import type { RuleDeclaration } from "../notation/declarations.js";
import { type Category, MOTHER } from "./layout.js";
import type { Dot, Rule, Step } from "./rule.js";
import type { Affix } from "./spelling.js";

const NONE: readonly never[] = [];

export class BareRule implements Rule {
  id = -1;
  affix: Affix | undefined = undefined;
  duplicateKey = 0;
  private ownStarts: readonly Step[] | undefined = undefined;

  constructor(
    readonly declaration: RuleDeclaration,
    readonly dag: Structure,
    readonly category: Category,
    readonly isTop: boolean,
    readonly dots: readonly Dot[],
  ) {}

  get starts(): readonly Step[] {
    this.ownStarts ??= stepsTo(this, 0);
    return this.ownStarts;
  }

  get isBare(): boolean {
    return true;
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
  id = -1;
  private ownSteps: readonly Step[] | undefined = undefined;

  constructor(
    readonly rule: Rule,
    readonly place: number,
    readonly category: Category,
  ) {}

  get steps(): readonly Step[] {
    this.ownSteps ??= stepsTo(this.rule, this.place + 1);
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
}

function stepsTo(rule: Rule, place: number): Step[] {
  return [{ rule, next: place < rule.dots.length ? rule.dots[place] : undefined, ways: 1n, additions: NONE }];
}
