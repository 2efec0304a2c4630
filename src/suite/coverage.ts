import type { Forest } from "../earley/forest/forest.js";
import { usedDerivations } from "../earley/forest/survival.js";
import type { Grammar } from "../grammar/grammar.js";
import { type EntryDeclaration, guessedEntry, type RuleDeclaration, statementKeyOf } from "../notation/declarations.js";

export type RuleOrEntry = RuleDeclaration | EntryDeclaration;

const keyOf = (declaration: RuleOrEntry | undefined): object | undefined =>
  declaration && "word" in declaration ? statementKeyOf(declaration) : declaration;

/** Counts, for each rule, entry and `Guess` as written, the sentences that have a parse with it. */
export class Coverage {
  /** The order depends only on the grammar's text, so workers and the main thread agree on the indexes. */
  readonly declarations: readonly RuleOrEntry[];
  readonly hits: number[];
  private readonly numbers: ReadonlyMap<object | undefined, number>;

  constructor({ rules, lexicon, guesses }: Grammar) {
    this.declarations = [
      ...new Set([...rules, ...lexicon.entries()].flatMap(({ declaration }) => declaration ?? [])),
      // A `Guess` counts as an entry whose word is its pattern.
      ...guesses.map(({ declaration }) => {
        const { at, length } = declaration.pattern;
        return guessedEntry(declaration, declaration.source.text.slice(at, at + length));
      }),
    ];
    this.numbers = new Map(this.declarations.map((declaration, number) => [keyOf(declaration), number]));
    this.hits = this.declarations.map(() => 0);
  }

  /** The numbers of the declarations that are part of some parse. */
  usedIn(forest: Forest): number[] {
    const used = new Set<number>();
    for (const [{ step, entry }] of usedDerivations(forest)) {
      const number = step?.next ? undefined : this.numbers.get(keyOf((entry ?? step?.rule)?.declaration));
      if (number !== undefined) used.add(number);
    }
    return [...used];
  }

  add(used: readonly number[]): void {
    for (const number of used) this.hits[number]++;
  }
}
