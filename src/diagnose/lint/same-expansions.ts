/** Two rules with one expansion, of which one takes all the daughters that the other does. */
import { subsumes } from "../../features/subsume.js";
import { unify } from "../../features/unify.js";
import type { Node, Workspace } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import { MOTHER } from "../../grammar/layout.js";
import type { Dot, Rule, Step } from "../../grammar/rule.js";
import { leafText } from "../../grammar/rule-text.js";
import { sameExpansion } from "../../messages/flow.js";
import { fileAndLine } from "../../messages/source.js";
import type { RuleDeclaration } from "../../notation/declarations.js";
import { groupedBy } from "../../support/groups.js";
import { type Report, reportRule } from "./report.js";

interface Expansion {
  readonly rule: Rule;
  readonly steps: readonly Step[];
  readonly dots: readonly Dot[];
}

const MAX_PARTIAL_EXPANSIONS = 200;
/** Rules of one expansion are compared in pairs. */
const MAX_COMPARED = 40;

export function checkSameExpansions(grammar: Grammar, workspace: Workspace, report: Report): void {
  // What operations and defaults allow is not in a rule's structure.
  const plain = grammar.rules.filter(({ operations, hasDefaults }) => operations.length === 0 && !hasDefaults);
  const keyOf = ({ rule, dots }: Expansion): string =>
    `${rule.category} ${rule.affix ? `+${rule.affix.spelling?.name}` : ""} ${dots.map(({ category }) => category)}`;
  const reported = new Set<RuleDeclaration>();
  for (const alike of groupedBy(plain.flatMap(expansionsOf), keyOf).values()) {
    for (const [index, later] of alike.slice(0, MAX_COMPARED).entries()) {
      const { declaration, duplicateKey } = later.rule;
      for (const earlier of alike.slice(0, index)) {
        if (reported.has(declaration) || earlier.rule.declaration === declaration) continue;
        // Productions that can turn out identical then give one parse.
        if (duplicateKey !== 0 && duplicateKey === earlier.rule.duplicateKey) continue;
        const isWider = covers(workspace, grammar, later, earlier);
        if (!isWider && !covers(workspace, grammar, earlier, later)) continue;
        reported.add(declaration);
        const text = [leafText(declaration.mother), "->", ...later.dots.map(({ part }) => leafText(part))].join(" ");
        const isNarrower = !isWider || covers(workspace, grammar, earlier, later);
        reportRule(report, sameExpansion(text, fileAndLine(earlier.rule.declaration), !isNarrower), declaration);
      }
    }
  }
}

function expansionsOf(rule: Rule): Expansion[] {
  const pending = rule.starts.map((step) => [step]);
  for (const steps of pending) {
    if (pending.length > MAX_PARTIAL_EXPANSIONS) break;
    for (const step of steps[steps.length - 1].next?.steps ?? []) pending.push([...steps, step]);
  }
  return pending
    .filter((steps) => !steps[steps.length - 1].next)
    .map((steps) => ({ rule, steps, dots: steps.flatMap(({ next }) => next ?? []) }));
}

/** Whether `wide` takes all the daughters that `narrow` does, and then builds a mother that fits the other's. */
function covers(workspace: Workspace, grammar: Grammar, wide: Expansion, narrow: Expansion): boolean {
  workspace.reset();
  const [first, second] = [wide, narrow].map((it) => symbolsOf(workspace, grammar, it));
  if (!first || !second) return false;
  const [firstDaughters, secondDaughters] = [first, second].map((it) => workspace.list(it.slice(1)));
  return (
    subsumes(workspace, firstDaughters, secondDaughters) &&
    unify(workspace, workspace.list(first), workspace.list(second))
  );
}

/** The mother and the daughters, with the constraints that hold in this expansion. */
function symbolsOf(workspace: Workspace, { names }: Grammar, { rule, steps, dots }: Expansion): Node[] | undefined {
  const root = workspace.load(rule.dag);
  for (const { dag, requires } of steps.flatMap(({ additions }) => additions)) {
    const applies = requires.every((slot) => dots.some((dot) => dot.slot === slot));
    if (applies && !unify(workspace, root, workspace.load(dag))) return undefined;
  }
  return [{ slot: MOTHER, category: rule.category }, ...dots].map(({ slot, category }) => {
    const node = workspace.get(root, slot) ?? workspace.emptyCell();
    if (category < 0) unify(workspace, node, workspace.cellWithArc(names.category, category));
    return node;
  });
}
