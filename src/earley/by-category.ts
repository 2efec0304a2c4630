import { ANY, type Category } from "../grammar/layout.js";
import type { Step } from "../grammar/rule.js";
import type { Item } from "./items.js";
import { Derivation, State } from "./state.js";

/**
 * States of one column with one category. Most predicted states never meet a daughter, so each stands here as the step
 * that starts its rule, and is made only when it is first needed.
 */
export class StateList {
  readonly items: Item[] = [];
  private readonly states: (State | Step)[] = [];

  constructor(private readonly column: number) {}

  add(item: Item, state: State | Step): void {
    this.items.push(item);
    this.states.push(state);
  }

  stateAt(index: number): State {
    const known = this.states[index];
    if (known instanceof State) return known;
    const item = this.items[index];
    const derivation = new Derivation(item, known, undefined, undefined, undefined);
    const state = new State(UNNUMBERED, item, this.column, this.column, derivation);
    this.states[index] = state;
    return state;
  }
}

/** Only an observer reads the numbers of predicted states, and with an observer they are made at once. */
const UNNUMBERED = -1;

/** The states of one column, by the category that they wait for, or that they are. */
export class StatesByCategory {
  private readonly lists = new Map<Category, StateList>();

  constructor(private readonly column: number) {}

  get isEmpty(): boolean {
    return this.lists.size === 0;
  }

  /** Returns the list that the state is now the last of. */
  add(item: Item, state: State | Step): StateList {
    let list = this.lists.get(item.category);
    if (!list) {
      list = new StateList(this.column);
      this.lists.set(item.category, list);
    }
    list.add(item, state);
    return list;
  }

  of(category: Category): StateList | undefined {
    return this.lists.get(category);
  }

  /** Those that an `X` on either side brings together with the category, beyond `of`. */
  throughAny(category: Category, isWord: (category: Category) => boolean): StateList[] {
    if (category === ANY)
      return [...this.lists].flatMap(([other, list]) => (other === ANY || isWord(other) ? [] : list));
    const open = this.lists.get(ANY);
    return open && !isWord(category) ? [open] : [];
  }
}
