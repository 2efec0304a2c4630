import { type Expression, foldSequences, isSequence, type Sequence, withItems } from "./expression.js";
import { alphaKey, printExpression } from "./print.js";
import { Budget, rewrite } from "./rewrite.js";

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
  const items = spliced(members, kind, true);
  const joined = items.some((item) => item.kind === "hole" && item.name.startsWith("?"));
  return { items: joined ? items : spliced(items, kind, false), joined };
}

function spliced(members: Expression[], kind: Sequence["kind"], joined: boolean): Expression[] {
  const items: Expression[] = [];
  for (const member of members) {
    if (!isSequence(member) || member.kind !== kind || member.joined !== joined) items.push(member);
    else for (const item of member.items) items.push(item);
  }
  return items;
}

interface Member {
  readonly item: Expression;
  readonly key: string;
  readonly printed: string;
}

/** A set that grows with the sentence is sorted again at each word, and its members stay the same objects. */
const described = new WeakMap<Expression, Member>();

function distinctInOrder(items: Expression[], budget: Budget): Expression[] {
  if (items.length < 2) return items;
  const byKey = new Map<string, Member>();
  for (const item of items) {
    let member = described.get(item);
    if (!member) {
      member = { item, key: alphaKey(item), printed: printExpression(item) };
      described.set(item, member);
    }
    budget.spendText(member.key);
    if (!byKey.has(member.key)) byKey.set(member.key, member);
  }
  return [...byKey.values()].sort((one, other) => (precedes(one, other) ? -1 : 1)).map(({ item }) => item);
}

function precedes(one: Member, other: Member): boolean {
  return one.printed === other.printed ? one.key < other.key : one.printed < other.printed;
}
