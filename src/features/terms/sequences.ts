import type { Constant, Expression, Sequence, Term } from "./expression.js";

export function isSequence(expression: Expression): expression is Sequence {
  return expression.kind === "tuple" || expression.kind === "set";
}

/** Works out a result for each term and constant, left to right, and from those one for each sequence around them. */
export function foldSequences<Result>(
  expression: Expression,
  ofMember: (member: Term | Constant) => Result,
  ofSequence: (sequence: Sequence, results: Result[]) => Result,
): Result {
  if (!isSequence(expression)) return ofMember(expression);
  const open = [{ sequence: expression, results: [] as Result[] }];
  for (;;) {
    const { sequence, results } = open[open.length - 1];
    if (results.length < sequence.items.length) {
      const item = sequence.items[results.length];
      if (isSequence(item)) open.push({ sequence: item, results: [] });
      else results.push(ofMember(item));
      continue;
    }
    open.pop();
    const result = ofSequence(sequence, results);
    if (open.length === 0) return result;
    open[open.length - 1].results.push(result);
  }
}

/** The sequence itself if the items are the ones it has, so that unchanged parts stay shared. */
export function withItems(sequence: Sequence, items: readonly Expression[], joined = sequence.joined): Sequence {
  const unchanged =
    joined === sequence.joined &&
    items.length === sequence.items.length &&
    items.every((item, index) => item === sequence.items[index]);
  return unchanged ? sequence : { kind: sequence.kind, joined, items };
}
