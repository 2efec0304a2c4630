/** Detects rules that build ever larger structures over the same words, which no subsumption test would stop. */
import type { Rule } from "../grammar/rule.js";
import { endlessGrowth } from "../messages/parsing.js";
import { type DerivationId, NONE, type StateId, type StateTable } from "./state-table.js";
import { Stopped } from "./stopped.js";

/**
 * A rule may apply to its own result this often without using up a word, and once more for each word covered: a list
 * with a member for each word can then still be taken apart.
 */
const MAX_SELF_APPLICATIONS = 100;
const CHECK_EVERY = 32;

/** Stops the parse if a new state is the latest of a series of growing structures that seems endless. */
export function checkGrowth(table: StateTable, state: StateId): void {
  const height = table.height[state];
  if (height >= MAX_SELF_APPLICATIONS && height % CHECK_EVERY === 0) checkApplications(table, state);
}

/** Whether the derivation completes a rule that has been completed below it, over the same words. */
export function isSelfApplication(table: StateTable, derivation: DerivationId, start: number, end: number): boolean {
  const part = table.partOverSameWords(derivation, start, end);
  const step = part === NONE ? undefined : table.stepOf(derivation);
  return step !== undefined && !step.next && rulesBelow(table, part).includes(step.rule);
}

function checkApplications(table: StateTable, state: StateId): void {
  const applications = new Map<Rule, number>();
  for (const rule of rulesBelow(table, state)) {
    const count = (applications.get(rule) ?? 0) + 1;
    if (count > MAX_SELF_APPLICATIONS + table.end[state] - table.start[state])
      throw new Stopped(endlessGrowth(), culprit(applications));
    applications.set(rule, count);
  }
}

/** The rules that were completed in the state and in its chain of first derivations over the same words. */
function rulesBelow(table: StateTable, top: StateId): Rule[] {
  const { derivation, start, end } = table;
  const rules: Rule[] = [];
  for (let state = top; state !== NONE; state = table.partOverSameWords(derivation[state], start[top], end[top])) {
    const step = table.stepOf(derivation[state]);
    if (step && !step.next) rules.push(step.rule);
  }
  return rules;
}

/** Of the rules in the loop, one that builds something: a bare rule only passes the growth on. */
function culprit(applications: ReadonlyMap<Rule, number>): Rule {
  const most = Math.max(...applications.values());
  const looping = [...applications].flatMap(([rule, count]) => (count * 2 >= most ? rule : []));
  return looping.find((rule) => rule.keptUntil.length > 0) ?? looping[0];
}
