/** What the parser does for speed alone. None changes an answer, and tests and benchmarks turn each off. */
export interface Techniques {
  /** Make a state only if the next word can continue it or follow it. */
  readonly lookahead: boolean;
  /** Pass the restrictor's values down in prediction, not just the category. */
  readonly restriction: boolean;
  /** Compare quick-check vectors before unifying. */
  readonly quickCheck: boolean;
  /** Remember each unification and subsumption, across sentences. */
  readonly memory: boolean;
  /** Drop a daughter from a state's DAG once it is consumed. */
  readonly dropping: boolean;
  /** Step through a rule that has no features without unifying. Needs `dropping`. */
  readonly bareRules: boolean;
  /** Where only the count of a context-free grammar is wanted, make one state for the rules that start alike. */
  readonly mergedPrefixes: boolean;
  /** Pack a state under a more general one, not just under an equal one. */
  readonly subsumption: boolean;
  /** Build the chart without the features of the grammar's packing restrictor. */
  readonly packingRestrictor: boolean;
  /** Unify and store a state only when the quick check finds a use for it. Needs that and `packingRestrictor`. */
  readonly drafts: boolean;
}

export const ALL_TECHNIQUES: Techniques = {
  lookahead: true,
  restriction: true,
  quickCheck: true,
  memory: true,
  dropping: true,
  bareRules: true,
  mergedPrefixes: true,
  subsumption: true,
  packingRestrictor: true,
  drafts: true,
};

/** The algorithm as the textbook has it. */
export const TEXTBOOK: Techniques = {
  lookahead: false,
  restriction: false,
  quickCheck: false,
  memory: false,
  dropping: false,
  bareRules: false,
  mergedPrefixes: false,
  subsumption: true,
  packingRestrictor: false,
  drafts: false,
};
