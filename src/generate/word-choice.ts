import { clashes, type Vector } from "../earley/filters/quick-check.js";
import type { Demand, RuleFilter, Supply } from "../earley/filters/rule-filter.js";
import type { Entry, Lexicon } from "../grammar/lexicon.js";
import { addTo } from "../support/groups.js";
import { checkMemory } from "../support/memory.js";
import type { Random } from "../support/random.js";

/** If more entries than this could fill a slot, it is offered `DRAWS` random ones, not all of them shuffled. */
const MAX_SHUFFLED = 5000;
const DRAWS = 500;

/** Offers the entries that could fill a slot, in random order, without a list of a large lexicon for each slot. */
export class WordChoice {
  private readonly entries: readonly Entry[];
  /** Indexes of `entries`. */
  private readonly members = new Map<Supply, number[]>();
  private readonly supplies = new Map<Demand, Supply[]>();
  private readonly decks = new Map<Demand, number[] | undefined>();

  constructor(
    lexicon: Lexicon,
    ruleFilter: RuleFilter,
    private readonly random: Random,
  ) {
    this.entries = lexicon.entries();
    for (const [index, entry] of this.entries.entries()) addTo(this.members, ruleFilter.supplyFrom(entry), index);
    for (const supply of this.members.keys()) {
      for (const demand of ruleFilter.demandsFilledBy(supply)) addTo(this.supplies, demand, supply);
    }
  }

  /** `vector` is the slot's as it stands now, which may rule out more than the demand does. */
  *offers(demand: Demand, vector: Vector): Generator<Entry> {
    const deck = this.deckFor(demand);
    for (const index of deck ? this.random.shuffled(deck) : this.draws(demand, vector)) {
      checkMemory();
      yield this.entries[index];
    }
  }

  /** Undefined if there are too many entries. */
  private deckFor(demand: Demand): number[] | undefined {
    if (!this.decks.has(demand)) {
      const groups = this.groupsOf(this.supplies.get(demand) ?? []);
      const size = groups.reduce((sum, { length }) => sum + length, 0);
      this.decks.set(demand, size > MAX_SHUFFLED ? undefined : groups.flat().sort((a, b) => a - b));
    }
    return this.decks.get(demand);
  }

  private *draws(demand: Demand, vector: Vector): Generator<number> {
    const { random } = this;
    const fitting = (this.supplies.get(demand) ?? []).filter((supply) => !clashes(vector, supply.vector));
    const groups = this.groupsOf(fitting);
    const drawGroup = random.drawer(groups, ({ length }) => length);
    for (let draw = 0; draw < DRAWS; draw++) {
      const group = drawGroup();
      if (!group) return;
      yield group[random.below(group.length)];
    }
  }

  private groupsOf(supplies: readonly Supply[]): number[][] {
    return supplies.map((supply) => this.members.get(supply) as number[]);
  }
}
