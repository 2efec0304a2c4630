/** NLTK's computed values: terms of its logic, tuples and sets. They are immutable trees. */
export type Expression = Term | Constant | Sequence;

export type Term = Name | Hole | Application | Binding | Negation | Connective;

/** A variable or constant of the logic. As in NLTK, the spelling decides: `x1` and `P` can be bound, `john` cannot. */
export interface Name {
  readonly kind: "name";
  readonly name: string;
}

/** A place that a feature value fills. `name` keeps its sigil: `?subj`, or `@x` for a variable fresh at each use. */
export interface Hole {
  readonly kind: "hole";
  readonly name: string;
}

export interface Application {
  readonly kind: "application";
  readonly callee: Term;
  readonly argument: Term;
}

export interface Binding {
  readonly kind: "binding";
  readonly binder: "\\" | "exists" | "all" | "iota";
  readonly variable: string;
  readonly body: Term;
}

export interface Negation {
  readonly kind: "negation";
  readonly body: Term;
}

export interface Connective {
  readonly kind: "connective";
  readonly operator: "&" | "|" | "->" | "<->" | "=";
  readonly left: Term;
  readonly right: Term;
}

/** An atom of the feature structures, as a member of a tuple or set. */
export interface Constant {
  readonly kind: "constant";
  readonly text: string;
}

/** `(a, b)` or `{a, b}`; with `joined`, `(?a + ?b)` or `{?a + ?b}`, whose members are spliced in once they are known. */
export interface Sequence {
  readonly kind: "tuple" | "set";
  readonly joined: boolean;
  readonly items: readonly Expression[];
}

const VARIABLE = /^[A-Za-z]\d*$/;

/** One letter and any digits. Every other name is a constant, which nothing can bind. */
export function isVariable(name: string): boolean {
  return name.length === 1 ? VARIABLE.test(name) : name.charCodeAt(1) <= 57 && VARIABLE.test(name);
}

/** `P` and `Q1` stand for functions; `x` and `e1` cannot take arguments. */
export function isFunctionVariable(variable: string): boolean {
  return variable < "a";
}

/** A new variable of the same sort as the given one: a function, an event or an individual. */
export function numberedLike(variable: string, number: number): string {
  if (isFunctionVariable(variable)) return `F${number}`;
  return variable.startsWith("e") ? `e0${number}` : `z${number}`;
}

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
