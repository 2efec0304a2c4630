/** Which account of a rejected sentence is likeliest to be true, and which repairs are best. */
import type { Analysis } from "../../earley/forest/analysis.js";
import { groupedBy } from "../../support/groups.js";
import { type Account, wordsBlamed } from "./accounts.js";
import type { Edit } from "./edits.js";
import { type Mending, placeKeyOf } from "./search.js";
import type { Violation } from "./tracer.js";
import { LEAD_COST } from "./weights.js";

/** A place where one kind of edit makes the sentence parse. */
export interface Suspect {
  /** With each word that would do, best first. */
  readonly edits: readonly Edit[];
  /** The probabilities of all of them, added up. */
  readonly cost: number;
}

/** Likeliest first. */
export function suspectsAmong(mendings: readonly Mending[]): Suspect[] {
  const suspects = [...groupedBy(mendings, ({ edit }) => placeKeyOf(edit)).values()].map((all) => {
    const least = Math.min(...all.map(({ cost }) => cost));
    const sum = all.reduce((total, { cost }) => total + Math.exp(least - cost), 0);
    // Of words that give equally small trees, the shortest is the plainest one to insert.
    const plainness = ({ edit, cost }: Mending): number =>
      edit.kind === "insert" ? cost - edit.cost + (edit.word?.text.length ?? 0) / 100 : cost;
    return {
      edits: all.sort((a, b) => plainness(a) - plainness(b)).map(({ edit }) => edit),
      cost: least - Math.log(sum),
    };
  });
  return suspects.sort((a, b) => a.cost - b.cost);
}

export function suspectOf({ edits, isMended }: Account, suspects: readonly Suspect[]): Suspect | undefined {
  if (!isMended || edits.length !== 1) return undefined;
  return suspects.find((suspect) => placeKeyOf(suspect.edits[0]) === placeKeyOf(edits[0]));
}

/**
 * Likeliest first. One clash often has several suspects, as when either of two words could be made to agree with the
 * other. So among accounts that cost about the same, the one that points at the most suspicion leads.
 */
export function ranked(accounts: readonly Account[], suspects: readonly Suspect[]): Account[] {
  const cheapest = new Map<Suspect | undefined, number>();
  const byCost = accounts.toSorted((a, b) => a.cost - b.cost);
  const all = byCost
    .map((account) => {
      const suspect = suspectOf(account, suspects);
      if (!cheapest.has(suspect)) cheapest.set(suspect, account.cost);
      const extra = account.cost - (cheapest.get(suspect) as number);
      const cost = (suspect ? suspect.cost + extra : account.cost) + leadCostOf(account);
      return { ...account, cost, violations: mostBlamedFirst(account) };
    })
    .sort((a, b) => a.cost - b.cost);
  const [first] = all;
  if (first?.mistakes !== 1) return all;
  const likelihood = ({ cost }: { cost: number }): number => Math.exp(first.cost - cost);
  const reachOf = (account: Account): number => {
    const [violation] = account.violations;
    if (!violation) return likelihood(account);
    const named = wordsBlamed(violation).map(({ state }) => state.start);
    const { start, end } = violation.node.state;
    const bias = Math.exp(-leadCostOf(account));
    return suspects.reduce(
      (reach, suspect) => {
        const { kind, span } = suspect.edits[0];
        const share = named.includes(span[0]) ? 1 : start <= span[0] && span[0] < end ? LEAD_COST.unnamedShare : 0;
        return kind === "replace" ? reach + share * bias * likelihood(suspect) : reach;
      },
      likelihood(account) * (account.isMended ? 0.05 : 1),
    );
  };
  const rivals = all.filter(({ mistakes, cost }) => mistakes === 1 && cost <= first.cost + LEAD_COST.rivalMargin);
  const best = rivals.reduce((leader, rival) => (reachOf(rival) > reachOf(leader) ? rival : leader));
  return [best, ...all.filter((account) => account !== best)];
}

function leadCostOf({ edits: [edit], violations, mistakes, isMended }: Account): number {
  if (mistakes > 1 || edit?.isDouble) return 0;
  if (edit?.kind === "insert") return edit.isFunctionWord ? LEAD_COST.missingFunctionWord : LEAD_COST.missingOtherWord;
  if (violations.length === 0) return edit.kind === "swap" ? LEAD_COST.swap : LEAD_COST.extraWord;
  const isBetweenWords = ({ values }: Violation): boolean => values.every(({ origin }) => origin?.words.length);
  return (
    (violations.some(isBetweenWords) ? LEAD_COST.agreement : LEAD_COST.againstRule) +
    (isMended ? 0 : LEAD_COST.unmended) +
    LEAD_COST.furtherViolation * (violations.length - 1)
  );
}

function mostBlamedFirst({ violations, edits, mistakes }: Account): readonly Violation[] {
  if (mistakes > 1) return violations;
  const blamed = violations.flatMap((violation) => [...new Set(wordsBlamed(violation))]);
  const blameOf = (word: Analysis): number =>
    blamed.filter((other) => other === word).length + (word.state.start === edits[0]?.span[0] ? violations.length : 0);
  const weightOf = (violation: Violation): number => Math.max(0, ...wordsBlamed(violation).map(blameOf));
  return violations.toSorted((a, b) => weightOf(b) - weightOf(a));
}
