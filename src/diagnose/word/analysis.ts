import type { View } from "../../features/view.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { RuleDeclaration } from "../../notation/declarations.js";

/** One derivation of a word from an entry. */
export interface WordAnalysis {
  /** As the grammar spells it. */
  readonly word: string;
  readonly entry: Entry;
  /** The affix rules, innermost first, each with what is spelt once it has applied. */
  readonly layers: readonly { readonly rule: RuleDeclaration; readonly text: string }[];
  /** Their names, less `+0`. */
  readonly affixes: readonly string[];
  /** Both are undefined for a word that a rule quotes. */
  readonly category: string | undefined;
  readonly features: View | undefined;
}
