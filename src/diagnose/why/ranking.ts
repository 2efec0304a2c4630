/** Which account of a rejected sentence is likeliest to be true, and which repairs are best. */
import type { Analysis } from "../../earley/forest/analysis.js";
import { groupedBy } from "../../support/groups.js";
import { type Account, isOneClash, wordsBlamed } from "./accounts.js";
import type { Edit } from "./edits.js";
import { type Mending, placeKeyOf } from "./search.js";
import type { Violation } from "./tracer.js";
import { COST, LEAD_COST } from "./weights.js";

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
    // Of words that give equally small trees, the shortest that is no clitic is the plainest one to insert.
    const plainness = ({ edit, cost }: Mending): number =>
      edit.kind === "insert" ? cost - edit.cost + oddnessOf(edit.word?.text ?? "") : cost;
    return {
      edits: all.sort((a, b) => plainness(a) - plainness(b)).map(({ edit }) => edit),
      cost: least - Math.log(sum),
    };
  });
  return suspects.sort((a, b) => a.cost - b.cost);
}

const oddnessOf = (word: string): number => (word.length + (/^\p{L}/u.test(word) ? 0 : 20)) / 100;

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
  const clashes = byCost
    .filter(({ violations }) => violations.length > 0)
    .filter(({ cost }, _, [first]) => cost <= first.cost + LEAD_COST.explainedMargin);
  const all = byCost
    .map((account) => {
      const suspect = suspectOf(account, suspects);
      if (!cheapest.has(suspect)) cheapest.set(suspect, account.cost);
      const extra = account.cost - (cheapest.get(suspect) as number);
      const cost = (suspect ? suspect.cost + extra : account.cost) + leadCostOf(account, clashes);
      return { ...account, cost, violations: mostBlamedFirst(account) };
    })
    .sort((a, b) => a.cost - b.cost);
  const [first] = all;
  if (first?.mistakes !== 1 || first.violations.length === 0) return all;
  const least = Math.min(...suspects.map(({ cost }) => cost));
  const reachOf = ({ violations: [violation] }: Account): number => {
    const named = wordsBlamed(violation).map(({ state }) => state.start);
    const { start, end } = violation.node.state;
    return suspects.reduce((reach, { edits: [{ kind, span, typedRarity = 0 }], cost }) => {
      const share = named.includes(span[0]) ? 1 : start <= span[0] && span[0] < end ? LEAD_COST.unnamedShare : 0;
      return kind === "replace" ? reach + share * Math.exp((least - cost + typedRarity) / LEAD_COST.doubt) : reach;
    }, 0);
  };
  const isRival = ({ mistakes, violations, isMended, cost }: Account): boolean =>
    mistakes === 1 &&
    violations.length > 0 &&
    (isMended || !first.isMended) &&
    cost <= first.cost + LEAD_COST.rivalMargin;
  const best = all.filter(isRival).reduce((leader, rival) => (reachOf(rival) > reachOf(leader) ? rival : leader));
  return [best, ...all.filter((account) => account !== best)];
}

/**
 * Why a word is needed: the likeliest clash that the words beside the gap run into without it. `accounts` are likeliest
 * first.
 */
export function clashAvoidedBy(
  { edits: [edit], mistakes }: Account,
  accounts: readonly Account[],
): Account | undefined {
  if (mistakes > 1 || edit?.kind !== "insert") return undefined;
  const [gap] = edit.span;
  const isBesideGap = ({ state }: Analysis): boolean => state.start === gap || state.end === gap;
  return accounts.find((other) => isOneClash(other) && wordsBlamed(other.violations[0]).some(isBesideGap));
}

const isBetweenWords = ({ values }: Violation): boolean => values.every(({ origin }) => origin?.words.length);

/**
 * Whether the inserted word starts just the phrase that is refused: one that cannot stand alone, as a bare noun cannot,
 * or one that lacks the marker, such as "to", that another word asks for.
 */
function isExplainedBy({ span: [gap], isFunctionWord, cost, word }: Edit, violation: Violation): boolean {
  const { daughters } = violation.node;
  if (daughters.length === 1) return daughters[0].state.start === gap;
  // A marker is the only word of its category, and is not punctuation.
  const isMarker = isFunctionWord === true && cost === COST.missingWord && /\p{L}/u.test(word?.text ?? "");
  return isMarker && isBetweenWords(violation) && daughters.slice(1).some(({ state }) => state.start === gap);
}

/** `clashes` are the cheapest accounts that have one. */
function leadCostOf({ edits: [edit], violations, mistakes, isMended }: Account, clashes: readonly Account[]): number {
  if (mistakes > 1) return 0;
  if (edit?.isDouble) return LEAD_COST.doubledWord;
  if (edit?.kind === "insert") {
    if (clashes.some((clash) => clash.violations.every((violation) => isExplainedBy(edit, violation))))
      return LEAD_COST.missingFirstWord;
    return edit.isFunctionWord ? LEAD_COST.missingFunctionWord : LEAD_COST.missingOtherWord;
  }
  if (violations.length === 0) return edit.kind === "swap" ? LEAD_COST.swap : LEAD_COST.extraWord;
  return (violations.some(isBetweenWords) ? LEAD_COST.agreement : 0) + (isMended ? 0 : LEAD_COST.unmended);
}

function mostBlamedFirst({ violations, edits, mistakes }: Account): readonly Violation[] {
  if (mistakes > 1) return violations;
  const blamed = violations.flatMap((violation) => [...new Set(wordsBlamed(violation))]);
  const blameOf = (word: Analysis): number =>
    blamed.filter((other) => other === word).length + (word.state.start === edits[0]?.span[0] ? violations.length : 0);
  const weightOf = (violation: Violation): number => Math.max(0, ...wordsBlamed(violation).map(blameOf));
  return violations.toSorted((a, b) => weightOf(b) - weightOf(a));
}
