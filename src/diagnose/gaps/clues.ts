/** What makes a gap likely. Scores are on one scale, on which the first gap of a sentence commonly has about 15. */

/** What a missing equation would do. `unchecked` is one whose right side no other rule suggests. */
const KINDS = ["passing", "agreement", "value", "unchecked"] as const;

/** The weight of each clue for each kind, fitted by logistic regression to deletions as in bench/gaps.ts. */
const WEIGHTS = {
  base: [2.8, 4.2, 7.3, 3.9],
  /** Other rules have the equation; the more, and the more like this one, the greater. */
  models: [1.7, 0.7, 0.9, 0.7],
  noModel: [1, 1.7, 1, 2.1],
  /** The logarithm of the number of values that would have clashed. */
  clashes: [-0.2, 0.7, 0, 0],
  /** Both sides have one path. */
  samePath: [1.5, 3.5, 0, 0],
  /** A value that would have clashed is a word or gloss. */
  namesClash: [-1.6, -3.9, -1.6, -1.6],
  /** No word gives either value; a word inside the daughter does; the daughter has none from below. */
  fromRulesOnly: [1.4, 1.6, 0.8, 3.2],
  fromWordBelow: [-0.2, 3.0, 1.0, 0.6],
  valueFromAbove: [0, 0, -0.4, 0],
  /** All words of the category have that value, as with a part of speech. */
  sameInAllWords: [-0.8, -0.6, -2.8, 4.1],
  /** The rule does nothing with the path. That is odd as far as other rules with that category handle the path. */
  motherIgnored: [5.4, 0, 1.8, 0],
  motherOddlyIgnored: [6.2, 0, 3.9, 0],
  daughterIgnored: [0.9, -0.8, -2.6, 1.0],
  daughterOddlyIgnored: [6.7, 1.3, 6.2, 5.8],
  bothOddlyIgnored: [0.7, 0.2, 0, 0],
  /** The rule does not check the path, and this share of the others do. */
  daughterOddlyUnchecked: [2.5, 1.5, 4.8, 2.1],
  /** The daughter is a word. */
  onWord: [0, 0, -0.8, 1.5],
  /** Something else in the parse has already agreed with the value. */
  alreadyMet: [-1.0, -0.7, -1.1, -0.7],
  /** No rule at all names the feature. */
  onlyInWords: [-0.4, -0.5, -0.4, -0.4],
  /** The daughter is an `X` whose category nothing constrains. */
  anyCategory: [1.3, 1.3, 1.3, 3.4],
  /** These three are set by hand, to choose among the daughters that could pass a value up. */
  passesNothing: [-1, 0, 0, 0],
  namedLikeMother: [0.5, 0, 0, 0],
  /** Other rules pass the path up to this mother, and the daughter is a word whose value there no rule ever reads. */
  neverRead: [8, 0, 0, 0],
};

export type Clues = Record<Exclude<keyof typeof WEIGHTS, "base">, number>;

export function scoreOfEquation(kind: (typeof KINDS)[number], clues: Clues): number {
  const column = KINDS.indexOf(kind);
  const weighted = Object.entries(clues).map(([name, amount]) => amount * WEIGHTS[name as keyof Clues][column]);
  return weighted.reduce((sum, it) => sum + it, WEIGHTS.base[column]);
}

/** A path that nothing sets or reads is seldom meant. If words have it, the like path is more probably the wrong one. */
export const scoreOfWrongPath = (wordsHaveIt: boolean): number => (wordsHaveIt ? 20 : 24);

/** A word lacks a value that this share of its category has. */
export function scoreOfUnsetValue(share: number, someWouldClash: boolean, isTemplate: boolean): number {
  return 2 + 7 * share + Number(someWouldClash) + Number(isTemplate);
}
