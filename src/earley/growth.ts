import type { Rule } from "../grammar/rule.js";
import { endlessGrowth } from "../notation/messages/parsing.js";
import type { State } from "./state.js";
import { Stopped } from "./stopped.js";

/**
 * A rule may apply to its own result this often without using up a word, and once more for each word covered: a list
 * with a member for each word can then still be taken apart.
 */
const MOST_LAPS = 100;
const CHECK_EVERY = 32;

/** Sets the height of a new state, and stops the parse if it is the latest of a series that shows no end. */
export function checkGrowth(state: State): void {
  const part = partOverSameWords(state);
  if (!part) return;
  state.height = part.height + 1;
  if (state.height < MOST_LAPS || state.height % CHECK_EVERY !== 0) return;
  const laps = new Map<Rule, number>();
  for (let below: State | undefined = state; below; below = partOverSameWords(below)) {
    const { step } = below.derivation;
    if (!step || step.next) continue;
    const count = (laps.get(step.rule) ?? 0) + 1;
    if (count > MOST_LAPS + state.end - state.start) throw new Stopped(endlessGrowth(), culprit(laps));
    laps.set(step.rule, count);
  }
}

function partOverSameWords({ start, end, derivation: { waiting, finished } }: State): State | undefined {
  const left = waiting?.end === end ? waiting : undefined;
  const right = finished?.start === start ? finished : undefined;
  return left && (!right || left.height > right.height) ? left : right;
}

/** Of the rules in the loop, one that builds something: a bare rule only passes the growth on. */
function culprit(laps: ReadonlyMap<Rule, number>): Rule {
  const most = Math.max(...laps.values());
  const looping = [...laps].flatMap(([rule, count]) => (count * 2 >= most ? rule : []));
  return looping.find((rule) => rule.keptUntil.length > 0) ?? looping[0];
}
