import type { Rule } from "../grammar/rule.js";
import { endlessGrowth } from "../notation/messages/parsing.js";
import { NONE, type StateId, type StateTable } from "./state-table.js";
import { Stopped } from "./stopped.js";

/**
 * A rule may apply to its own result this often without using up a word, and once more for each word covered: a list
 * with a member for each word can then still be taken apart.
 */
const MOST_LAPS = 100;
const CHECK_EVERY = 32;

/** Stops the parse if a new state is the latest of a series that shows no end. */
export function checkGrowth(table: StateTable, state: StateId): void {
  const height = table.height[state];
  if (height >= MOST_LAPS && height % CHECK_EVERY === 0) checkLaps(table, state);
}

function checkLaps(table: StateTable, state: StateId): void {
  const laps = new Map<Rule, number>();
  for (let below = state; below !== NONE; below = table.partOverSameWords(below)) {
    const step = table.stepOf(table.derivation[below]);
    if (!step || step.next) continue;
    const count = (laps.get(step.rule) ?? 0) + 1;
    if (count > MOST_LAPS + table.end[state] - table.start[state]) throw new Stopped(endlessGrowth(), culprit(laps));
    laps.set(step.rule, count);
  }
}

/** Of the rules in the loop, one that builds something: a bare rule only passes the growth on. */
function culprit(laps: ReadonlyMap<Rule, number>): Rule {
  const most = Math.max(...laps.values());
  const looping = [...laps].flatMap(([rule, count]) => (count * 2 >= most ? rule : []));
  return looping.find((rule) => rule.keptUntil.length > 0) ?? looping[0];
}
