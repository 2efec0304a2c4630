/**
 * What makes a gap likely. A gap's score is the sum of its clues, each times its weight. The weights for missing
 * equations were fitted by logistic regression to deletions as in bench/gaps.ts; those for paths and words are set by hand.
 */
export const WEIGHTS = {
  /** The kind of equation that is missing. `unchecked` is one whose right side no other rule suggests. */
  passing: 1.3,
  agreement: 1.5,
  value: 1.3,
  unchecked: 1,
  /** Other rules have the equation; the more, and the more like this one, the greater. */
  models: 1.4,
  noModel: 0.5,
  /** The logarithm of the number of values that would have clashed. */
  clashes: 0.6,
  /** Both sides have one path. */
  samePath: 1.5,
  /** A value that would have clashed is a word or gloss. */
  namesClash: -1.5,
  /** The two daughters have their values from words. */
  wordsDisagree: 0.5,
  /** The rule does nothing with the path. It does so oddly as far as other rules with that category handle the path. */
  motherIgnored: 2.8,
  motherOddlyIgnored: 5,
  daughterIgnored: -1.5,
  daughterOddlyIgnored: 6,
  bothOddlyIgnored: 0,
  /** The rule does not check the path, and this share of the others do. */
  daughterOddlyUnchecked: 1.3,
  valueOddlyUnchecked: 2.8,
  /** The daughter has the value only from the rules above it. */
  valueFromAbove: -1.6,
  /** The daughter is a word. */
  valueOnWord: -1.2,
  uncheckedOnWord: 2,
  /** Something else in the parse has already agreed with the value. */
  alreadyMet: -1.3,
  /** No rule at all reads the path. */
  neverRead: 0,
  /** The daughter is an `X` whose category nothing constrains. */
  anyCategory: 1.4,
  /** A value is at a path that nothing sets or reads, beside a like one where it would have clashed. */
  wrongPath: 16,
  /** A word lacks a value: the share of its category that has one, whether some would clash, and whether a template is to blame. */
  unset: -2,
  unsetPeers: 6,
  unsetRival: 1,
  unsetTemplate: 1,
};

export type Clues = Partial<Record<keyof typeof WEIGHTS, number>>;

export function scoreOf(clues: Clues): number {
  return Object.entries(clues).reduce((sum, [name, amount]) => sum + amount * WEIGHTS[name as keyof Clues], 0);
}
