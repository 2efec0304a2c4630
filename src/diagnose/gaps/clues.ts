/**
 * What makes a gap likely. A gap's score is the sum of its clues, each times its weight. The weights for missing
 * equations were fitted by logistic regression to deletions as in bench/gaps.ts; those from `wrongPath` on are set by hand.
 */
export const WEIGHTS = {
  /** The kind of equation that is missing. `unchecked` is one whose right side no other rule suggests. */
  passing: 2,
  agreement: 3.8,
  value: 4.5,
  unchecked: 4.5,
  /** Other rules have the equation; the more, and the more like this one, the greater. */
  models: 1,
  noModel: 2.2,
  /** The logarithm of the number of values that would have clashed. */
  clashes: 1,
  /** Both sides have one path. */
  samePath: 2.8,
  /** A value that would have clashed is a word or gloss. */
  namesClash: -1.9,
  /** No word gives either value; a word inside the daughter does. */
  fromRulesOnly: 0,
  fromWordBelow: 0,
  /** All words of the category have that value, as with a part of speech. */
  sameInAllWords: 0,
  /** The rule does nothing with the path. It does so oddly as far as other rules with that category handle the path. */
  motherIgnored: 2.4,
  motherOddlyIgnored: 5.7,
  daughterIgnored: -1.1,
  daughterOddlyIgnored: 4.1,
  bothOddlyIgnored: 2.5,
  /** The rule does not check the path, and this share of the others do. */
  daughterOddlyUnchecked: 1.5,
  valueOddlyUnchecked: 4.6,
  /** The daughter has the value only from the rules above it. */
  valueFromAbove: 0.5,
  /** The daughter is a word. */
  valueOnWord: -1.1,
  uncheckedOnWord: 1.8,
  /** Something else in the parse has already agreed with the value. */
  alreadyMet: -0.6,
  /** No rule at all names the feature. */
  onlyInWords: 0,
  /** The daughter is an `X` whose category nothing constrains. */
  anyCategory: 4,
  /** A value is at a path that nothing sets or reads, beside a like one where it would have clashed. */
  wrongPath: 22,
  /** Words have the path that the rule writes, so the other path is more likely the wrong one. */
  wordsHavePath: -4,
  /** These choose among the daughters that could pass a value up. */
  passesNothing: -1,
  namedLikeMother: 0.5,
  /** A word lacks a value: the share of its category that has one, whether some would clash, and whether a template is to blame. */
  unset: 1,
  unsetPeers: 6,
  unsetRival: 1,
  unsetTemplate: 1,
};

export type Clues = Partial<Record<keyof typeof WEIGHTS, number>>;

export function scoreOf(clues: Clues): number {
  return Object.entries(clues).reduce((sum, [name, amount]) => sum + amount * WEIGHTS[name as keyof Clues], 0);
}
