import { Budget } from "./budget.js";
import type { Expression, Sequence } from "./expression.js";
import { alphaKey, printExpression } from "./print.js";
import { rewrite } from "./rewrite.js";
import { foldSequences, isSequence, withItems } from "./sequences.js";

/**
 * Reduces each term to its normal form, splices joined sequences whose members are known, and puts sets in order.
 * Throws `LimitReached` after `maxSteps` beta steps, or when the result grows out of proportion to that many.
 */
export function normalize(expression: Expression, maxSteps: number): Expression {
  const budget = new Budget(maxSteps);
  return foldSequences<Expression>(
    expression,
    (member) => (member.kind === "constant" ? member : rewrite(member, { budget })),
    (sequence, members) => {
      const { items, joined } = sequence.joined ? join(sequence, members) : { items: members, joined: false };
      budget.spendNodes(items.length + 1);
      const ordered = sequence.kind === "set" ? distinctInOrder(items, budget) : items;
      return joined && ordered.length === 1 ? ordered[0] : withItems(sequence, ordered, joined);
    },
  );
}

/** A member that is still a `?` hole may turn out to be a sequence, so the splicing waits for it. */
function join({ kind }: Sequence, members: Expression[]): { items: Expression[]; joined: boolean } {
  const splice = (items: Expression[], joined: boolean): Expression[] =>
    items.flatMap((item) => (isSequence(item) && item.kind === kind && item.joined === joined ? item.items : item));
  const items = splice(members, true);
  const joined = items.some((item) => item.kind === "hole" && item.name.startsWith("?"));
  return { items: joined ? items : splice(items, false), joined };
}

function distinctInOrder(items: Expression[], budget: Budget): Expression[] {
  if (items.length < 2) return items;
  const byKey = new Map<string, { item: Expression; order: string }>();
  for (const item of items) {
    const key = alphaKey(item);
    budget.spendText(key);
    // The key settles the order of members that print alike.
    if (!byKey.has(key)) byKey.set(key, { item, order: `${printExpression(item)}\0${key}` });
  }
  return [...byKey.values()].sort((one, other) => (one.order < other.order ? -1 : 1)).map(({ item }) => item);
}
