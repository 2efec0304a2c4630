/**
 * Some grammars have one rule for each thing that a word can ask of its sisters. A clash between two words then shows
 * as a clash between one of them and a rule. This finds the other word: the one that selects the rule.
 */
import type { Analysis } from "../../earley/forest/analysis.js";
import { type Account, isOneClash, wordsBlamed } from "./accounts.js";
import type { Violation } from "./violation.js";

const isSameSpan = ({ state: a }: Analysis, { state: b }: Analysis): boolean => a.start === b.start && a.end === b.end;

/** A word selects a rule if the sentence would parse by another rule for the same words, but for that word. */
export function withSelectingWords(accounts: readonly Account[]): Account[] {
  const rivals = accounts
    .filter((account) => account.isMended && isOneClash(account))
    .flatMap(({ violations }) => violations);
  return accounts.map((account) => ({
    ...account,
    violations: account.violations.map((violation) => withSelectingWord(violation, rivals)),
  }));
}

function withSelectingWord(violation: Violation, rivals: readonly Violation[]): Violation {
  if (violation.kind !== "clash") return violation;
  const { node, values, taken } = violation;
  const [asked, found] = values;
  if (asked.origin?.node !== node || asked.origin.words.length > 0) return violation;
  const refused = rivals
    .filter((rival) => isSameSpan(rival.node, node) && rival.node.steps[0].rule !== node.steps[0].rule)
    .filter((rival) => wordsBlamed(rival).length === 1)
    .flatMap(wordsBlamed);
  const selector = refused.find((word) =>
    node.daughters.some((sister, index) => index !== taken - 1 && isSameSpan(sister, word)),
  );
  return selector ? { ...violation, values: [{ ...asked, selector }, found] } : violation;
}
