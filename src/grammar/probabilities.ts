/** What must hold of the probabilities of a PCFG. */

import type { Diagnostics } from "../messages/diagnostics.js";
import * as messages from "../messages/nltk.js";
import { fileAndLine } from "../messages/source.js";
import type { Declarations, EntryDeclaration, RuleDeclaration } from "../notation/declarations.js";
import { leavesOf } from "../notation/traversal.js";
import { groupedBy } from "../support/groups.js";

/** NLTK's margin for the sum of a category's probabilities. A sum that is off by exactly this much fails. */
const TOLERANCE = 0.01;

type Production = RuleDeclaration | EntryDeclaration;

/**
 * If any production of the files has a probability, checks the sums and leaves every production with one. As in NLTK, a
 * missing probability is 0, and duplicate productions all get the probability of the last.
 */
export function checkProbabilities(declarations: Declarations, diagnostics: Diagnostics): void {
  const { rules, entries, sources } = declarations;
  if (!rules.some(hasProbability) && !entries.some(hasProbability)) return;
  // Rounding decides a sum at the margin, so the terms are added in NLTK's order.
  const inFileOrder = [...rules, ...entries].sort(
    (a, b) => sources.indexOf(a.source) - sources.indexOf(b.source) || a.at - b.at,
  );
  const settled = new Map<Production, number>();
  for (const [category, productions] of groupedBy(inFileOrder, categoryOf)) {
    checkSum(category, productions, diagnostics);
    const lastWith = new Map<string, Production>();
    for (const production of productions.toReversed()) {
      const rightSide = rightSideOf(production);
      const last = lastWith.get(rightSide) ?? production;
      lastWith.set(rightSide, last);
      if (last !== production) {
        diagnostics.report(messages.repeatedProduction(fileAndLine(last)), production.source, production.at);
      }
      if (last !== production || !hasProbability(last)) settled.set(production, last.probability ?? 0);
    }
  }
  const settle = <Kind extends Production>(productions: Kind[]): void => {
    for (const [index, production] of productions.entries()) {
      if (!settled.has(production)) continue;
      const body = "body" in production && { body: production.body };
      productions[index] = { ...production, ...body, probability: settled.get(production) };
    }
  };
  settle(rules);
  settle(entries);
}

function checkSum(category: string, productions: readonly Production[], diagnostics: Diagnostics): void {
  const sum = productions.reduce((total, { probability = 0 }) => total + probability, 0);
  const lacking = productions.filter((production) => !hasProbability(production));
  if (1 - TOLERANCE < sum && sum < 1 + TOLERANCE) {
    for (const { source, at } of lacking) diagnostics.report(messages.missingProbability(), source, at);
  } else {
    const { source, at } = lacking[0] ?? productions[0];
    diagnostics.report(messages.probabilitySum(category, sum, lacking.length > 0), source, at);
  }
}

function hasProbability({ probability }: Production): boolean {
  return probability !== undefined;
}

function categoryOf(production: Production): string {
  return ("mother" in production ? production.mother.category : production.category) ?? "X";
}

/** Equal for equal right sides. */
function rightSideOf(production: Production): string {
  if ("word" in production) return `'${production.word}`;
  return leavesOf(production.parts)
    .map((part) => (part.kind === "word" ? `'${part.word}` : part.name))
    .join("\n");
}
