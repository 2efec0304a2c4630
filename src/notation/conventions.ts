/** What a notation means beyond what its files declare. Later stages ask for these, never for the notation's name. */
export interface Conventions {
  /**
   * Where a symbol's features are written: in `equations` after the rule, or in `brackets` on the symbol itself, which
   * also allows slashes and lists. This holds for a start symbol too.
   */
  readonly featureSyntax: "equations" | "brackets";
  /** The labels of the features that the notation supplies, unless a parameter names others. */
  readonly labels: Readonly<Record<"category" | "lexical" | "gloss" | "rootGloss", string>>;
  /** Whether the category's label is one that no author writes, so that output shows `cat` in its place. */
  readonly hidesCategoryLabel: boolean;
  /** Whether an entry gets its word and glosses as features, and the template that is named after its category. */
  readonly suppliesLexicalFeatures: boolean;
  /** Whether `[]` as a value clashes with an atom. Otherwise it unifies with anything. */
  readonly emptyMatrixIsComplex: boolean;
  /** Whether identical productions are one production, so that the equal results of two rules are one parse. */
  readonly mergesEqualResults: boolean;
  /** Whether a word in a rule must be quoted, so that an undefined category may be a word that lacks its quotes. */
  readonly wordsNeedQuotes: boolean;
  /** Whether a symbol that nothing defines is read as a word. */
  readonly readsUndefinedSymbolsAsWords: boolean;
  /** Whether tokens, stems and affixes are compared in lower case. */
  readonly ignoresCase: boolean;
  /** Whether every pattern line of a spelling that fits a stem gives a form. Otherwise only the first does. */
  readonly appliesEverySpellingLine: boolean;
  /** Where words are written: in a lexicon or `Word` statements, quoted in rules, or as instances. For hints. */
  readonly wordsAreIn: "lexicon" | "rules" | "instances";
  /** What is written before a category to make it the start symbol. For hints. */
  readonly startDirective: string;
}

/** What holds unless a notation says otherwise. These are PATR's. */
export const DEFAULT_CONVENTIONS: Conventions = {
  featureSyntax: "equations",
  labels: { category: "cat", lexical: "lex", gloss: "gloss", rootGloss: "rootgloss" },
  hidesCategoryLabel: false,
  suppliesLexicalFeatures: true,
  emptyMatrixIsComplex: false,
  mergesEqualResults: false,
  wordsNeedQuotes: false,
  readsUndefinedSymbolsAsWords: false,
  ignoresCase: false,
  appliesEverySpellingLine: false,
  wordsAreIn: "lexicon",
  startDirective: "Parameter Start symbol is",
};
