/**
 * What makes an account of a rejected sentence unlikely. Costs are negative logarithms of probabilities, so they add up.
 * They were chosen with `bench/why.ts` on seeds 7 and 11; the published figures use another seed.
 */
export const COST = {
  /** Each phrase of the tree. */
  phrase: 0.7,
  /** Besides, for a phrase that adds no word to its daughter, as when an adjective is used as a noun. */
  conversion: 1.2,
  /** Times the logarithm of the number of stems in a word's category: a function word is the likelier reading. */
  largeCategory: 0.3,
  doubledWord: 0,
  extraWord: 9.5,
  swap: 2.5,
  /** These two are for a place that any word of a category would fit. Where fewer would, they cost more. */
  missingWord: 2,
  wrongWord: 3,
  /** Another form of the same word would fit. */
  wrongForm: 2,
  /** For each letter in which a replacement differs, which breaks ties. */
  letter: 0.01,
  /** A clash that no other word mends, and each further clash in the same step. */
  clash: 6,
  furtherClash: 1,
  /** Times a violation's severity. */
  severity: 0.2,
  /** For each word between an edit and the place where the parser stops. It orders the search. */
  distance: 0.4,
  /** Times the logarithm of an inserted word's turn in its category. It too orders the search. */
  turn: 2.5,
  /** Each mistake after the first. */
  furtherMistake: 10,
};

/**
 * Added when choosing the account to lead with, and not in ranking repairs. A clash names the rule and values to look
 * at, so it leads unless the change to the words is clearly simpler.
 */
export const LEAD_COST = {
  doubledWord: -3,
  /** A word that would start the phrase that a likely clash refuses: one that costs at most the margin more than the cheapest. */
  missingFirstWord: -5,
  explainedMargin: 2.5,
  missingFunctionWord: 4,
  missingOtherWord: 5,
  extraWord: 3,
  swap: 5.5,
  /** Two words clash, and not a word and a rule. */
  agreement: -2,
  unmended: 3,
  /** An account may be preferred to the cheapest, for pointing at more suspects, if it costs at most this much more. */
  rivalMargin: 7,
  /** After a missing, extra or swapped word, a clash is reported too if it costs at most this much more. */
  alternativeMargin: 0.75,
  /** The part of a suspect's likelihood that counts for a clash whose phrase holds it, but that does not name it. */
  unnamedShare: 0.7,
  /** The costs are rough, so differences between suspects are divided by this before their likelihoods are added up. */
  doubt: 3,
  /**
   * Among clashes, a rare word is the likelier suspect. A lexicon has no frequencies, so a word counts as rare if its kind
   * is large or it is long; each weight is times the logarithm of that size. In `COST` these would make replacing a rare
   * word cheaper than giving it its article or its right form.
   */
  largeKind: 0.55,
  longWord: 1.7,
};
