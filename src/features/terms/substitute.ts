import { type Expression, foldSequences, isSequence, type Term, withItems } from "./expression.js";
import { printExpression } from "./print.js";
import { rewrite } from "./rewrite.js";

/** The names of the holes, each once, in order of first occurrence. */
export function holesOf(expression: Expression): string[] {
  const names = new Set<string>();
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === "hole") names.add(next.name);
    else if (next.kind === "application") pending.push(next.argument, next.callee);
    else if (next.kind === "connective") pending.push(next.right, next.left);
    else if (next.kind === "binding" || next.kind === "negation") pending.push(next.body);
    else if (isSequence(next)) for (const item of next.items.toReversed()) pending.push(item);
  }
  return [...names];
}

/**
 * Replaces all holes at once, asking once for each. As in NLTK, a binder around a hole never captures a free variable
 * of the value: it is renamed. A hole that stands alone, or as a member of a sequence, takes any value as it is.
 */
export function fillHoles(expression: Expression, fillerOf: (name: string) => Expression | undefined): Expression {
  const values = new Map<string, Expression | undefined>();
  const valueFor = (name: string): Expression | undefined => {
    if (!values.has(name)) values.set(name, fillerOf(name));
    return values.get(name);
  };
  const termFor = (name: string): Term | undefined => {
    const value = valueFor(name);
    return value && asTerm(value);
  };
  return foldSequences<Expression>(
    expression,
    (member) => {
      if (member.kind === "constant") return member;
      return member.kind === "hole" ? (valueFor(member.name) ?? member) : rewrite(member, { termFor });
    },
    withItems,
  );
}

function asTerm(value: Expression): Term {
  return value.kind === "constant" || isSequence(value) ? { kind: "name", name: printExpression(value) } : value;
}
