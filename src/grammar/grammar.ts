import type { Label } from "../features/labels.js";
import type { Logic } from "../features/logic.js";
import type { Store } from "../features/store.js";
import type { Declarations } from "../notation/declarations.js";
import type { Definitions } from "./compile/definitions.js";
import type { FeatureNames } from "./feature-names.js";
import type { Lexicon } from "./lexicon.js";
import type { Dot, Rule, Test } from "./rule.js";
import type { Guess, Spelling } from "./spelling.js";

/** What every notation compiles to. Nothing changes it afterwards: a parser works in its own copy of the store. */
export interface Grammar {
  readonly declarations: Declarations;
  readonly store: Store;
  readonly logic: Logic;
  readonly names: FeatureNames;
  readonly lexicon: Lexicon;
  /** The author's rules, in file order. */
  readonly rules: readonly Rule[];
  /** Those among them that have an affix. */
  readonly affixRules: readonly Rule[];
  readonly spellings: ReadonlyMap<string, Spelling>;
  readonly guesses: readonly Guess[];
  /** The textbook's dummy rule, whose one daughter is the start symbol. Undefined if the files hold no rule. */
  readonly top: Rule | undefined;
  /** The dots of all rules and of `top`, by id. The first use makes those of the bare rules, so parsing does without it. */
  readonly dots: readonly Dot[];
  readonly dotCount: number;
  readonly tests: readonly Test[];
  /** Whether some mother, slot or entry leaves its category open. */
  readonly hasAnyCategory: boolean;
  /**
   * Whether whatever fails for a structure also fails for every more specific one. Priority union, logical tests,
   * `generalize`, defaults in rules and the building of terms break this, and then only equal states may be packed.
   */
  readonly isMonotonic: boolean;
  /** Of bare phrase-structure rules: the grammar that they were taken from. */
  readonly withFeatures?: Grammar;
  /** Builds the structures of types and instances, if the grammar's structures are well formed. */
  readonly definitions: Definitions | undefined;
  /** The features that the chart is built without. Reading the forest puts them back. */
  readonly packingRestrictor: ReadonlySet<Label>;
}

/** Whether every rule and entry has a probability. A parse then has the product of those that it uses. */
export function isProbabilistic({ declarations: { rules, entries } }: Grammar): boolean {
  const hasProbability = ({ probability }: { probability?: number }): boolean => probability !== undefined;
  return rules.length + entries.length > 0 && rules.every(hasProbability) && entries.every(hasProbability);
}
