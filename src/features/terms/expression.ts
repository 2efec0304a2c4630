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
