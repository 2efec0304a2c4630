/**
 * A compiled rule is a small automaton over its right side: a `Dot` before each symbol, and `Step`s from each dot to
 * those that can follow it. Optional and alternative parts are thus never written out, and a plain rule is a chain.
 */
import type { Label } from "../features/labels.js";
import type { Predicate } from "../features/predicate.js";
import type { Structure } from "../features/store.js";
import type { Equation, Operation, RuleDeclaration, RuleSymbol, RuleWord } from "../notation/declarations.js";
import type { Category } from "./layout.js";
import type { Affix } from "./spelling.js";

/** One reading of a declaration: each alternative among its constraints is a rule of its own. */
export interface Rule {
  /** Its index in the grammar's rules. */
  id: number;
  readonly declaration: RuleDeclaration;
  /** The constraints of this reading. */
  readonly equations: readonly Equation[];
  /** Which reading of `equations` this is, where their values have alternatives. */
  readonly reading: number;
  /** The constraints that hold in every expansion, laid out as in `layout.ts`. */
  readonly dag: Structure;
  /** The mother's category, or `ANY` if only a derivation can tell. */
  readonly category: Category;
  readonly starts: readonly Step[];
  readonly dots: readonly Dot[];
  /** The id of its first dot, and the category of each. These can be read without making a bare rule's dots. */
  firstDot: number;
  readonly categories: readonly Category[];
  /** For each daughter's arc, counted from `MOTHER`: it is dropped once the dot is past this place. */
  readonly keptUntil: readonly number[];
  readonly operations: readonly CompiledOperation[];
  /** If there are any, the complete rule must unify with one of these DAGs, and takes the first that fits. */
  readonly oneOf: readonly Structure[];
  /** Whether it has defaults. Its daughters may override them, and they become plain values once it is complete. */
  readonly hasDefaults: boolean;
  /** Whether it is only a sequence of categories and words, with no features, groups or constraints. */
  readonly isBare: boolean;
  /** Whether it is the dummy start rule, so that no value can reach its mother from above. */
  readonly isTop: boolean;
  /** Of an affix rule. Its one daughter is an entry or the mother of another affix rule, never a phrase. */
  affix: Affix | undefined;
  /** Shared by rules that may be identical once their variables are bound. Only with `mergesEqualResults`; else 0. */
  duplicateKey: number;
}

export interface Dot {
  /** Unique in the grammar, and dense. Those of one rule are consecutive. */
  id: number;
  readonly rule: Rule;
  /** The index of `part` among the symbols and words of the right side as written. Steps only ever raise it. */
  readonly place: number;
  readonly part: RuleSymbol | RuleWord;
  readonly category: Category;
  /** The daughter's arc. The DAG lacks it if no constraint names the daughter. */
  readonly slot: Label;
  /** A DAG that says of the slot only what holds whenever this dot is reached. */
  readonly sketch: Structure;
  readonly steps: readonly Step[];
}

export interface Step {
  readonly rule: Rule;
  /** Undefined where the rule is complete. */
  readonly next: Dot | undefined;
  /** Expansions with the same symbols are still different rules: `((A) (B))` can be left out in two ways. */
  readonly ways: bigint;
  /** The constraints that begin to hold because the next symbol, an optional one, is present. */
  readonly additions: readonly Addition[];
}

export interface Addition {
  readonly dag: Structure;
  /** The other optional symbols that it names. It is dropped unless all are present. */
  readonly requires: readonly Label[];
  /** A second or later reading of one equation. Where the equation is dropped, only the first reading's step is taken. */
  readonly isLaterReading?: boolean;
}

interface OperationBase {
  readonly declaration: Operation;
  /** From the DAG's root. */
  readonly path: readonly Label[];
  /** The optional symbols that it names. It is dropped unless all are present. */
  readonly requires: readonly Label[];
}

export type CompiledOperation = OperationBase &
  (
    | { readonly kind: "priority-union"; readonly from: readonly Label[] | undefined; readonly value: Structure }
    | { readonly kind: "generalization"; readonly of: readonly (readonly Label[])[] }
    | { readonly kind: "test"; readonly test: Test }
  );

/** A logical test, as seen from some node on its path. */
export interface Test {
  /** Its index in the grammar's list of tests. */
  readonly id: number;
  readonly rule: RuleDeclaration;
  readonly declaration: Operation;
  /** What is left of the path. */
  readonly path: readonly Label[];
  readonly predicate: Predicate;
  /** The same test, one arc further down. */
  readonly below: Test | undefined;
}

/** The start rule, if there is one, and then the others. A grammar's dots are numbered in this order. */
export function withTop(top: Rule | undefined, rules: readonly Rule[]): readonly Rule[] {
  return top ? [top, ...rules] : rules;
}
