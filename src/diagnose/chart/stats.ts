import type { RuleDeclaration } from "../../notation/declarations.js";
import type { ChartEvent } from "./events.js";

export interface Counts {
  states: number;
  /** The completer's attempts, failed ones included. */
  unifications: number;
  failures: number;
  subsumed: number;
}

export interface RuleCounts extends Counts {
  /** Any of the rule's events, for its text and location. Undefined for the row that holds all the words. */
  readonly sample: ChartEvent | undefined;
}

export interface ChartStats {
  readonly total: Counts;
  /** The rules with most unifications first. */
  readonly rules: readonly RuleCounts[];
}

const COUNTED_AS = { added: "states", failed: "failures", subsumed: "subsumed" } as const;

export function statsOf(events: readonly ChartEvent[]): ChartStats {
  const total: Counts = { states: 0, unifications: 0, failures: 0, subsumed: 0 };
  const rules = new Map<RuleDeclaration | undefined, RuleCounts>();
  let previous: ChartEvent | undefined;
  for (const event of events) {
    const { declaration } = event;
    let own = rules.get(declaration);
    if (!own) {
      own = { sample: declaration && event, states: 0, unifications: 0, failures: 0, subsumed: 0 };
      rules.set(declaration, own);
    }
    const unifications = event.by === "completer" && !(previous && isSameAttempt(previous, event)) ? 1 : 0;
    for (const counts of [total, own]) {
      counts[COUNTED_AS[event.kind]]++;
      counts.unifications += unifications;
    }
    previous = event;
  }
  return { total, rules: [...rules.values()].sort((a, b) => b.unifications - a.unifications || b.states - a.states) };
}

/** One unification makes several states where a disjunction has to be split. */
function isSameAttempt(a: ChartEvent, b: ChartEvent): boolean {
  return a.step === b.step && a.from[0] === b.from[0] && a.from[1] === b.from[1];
}
