/**
 * What makes an account of a rejected sentence unlikely. Costs are negative logarithms of probabilities, so they add up.
 * They were chosen with `bench/why.ts` on seeds 7 and 11; the published figures use another seed.
 */
export const COST = {
  /** Each phrase of the tree. */
  phrase: 0.7,
  /** Besides, for a phrase that adds no word to its daughter, as when an adjective is used as a noun. */
  conversion: 1.2,
  /**
   * A lexicon has no frequencies, so three things stand for them: a word is rarer in a large category, in a large kind,
   * and if it is long. Each weight is times the logarithm of that size.
   */
  largeCategory: 0.3,
  largeKind: 0.55,
  longWord: 1.7,
  doubledWord: 0,
  extraWord: 9.5,
  swap: 2.5,
  /** For a place that any word of a category would fit. Where fewer would, it costs more. */
  missingWord: 2,
  wrongWord: 3,
  /** Another form of the same word would fit. */
  wrongForm: 2,
  /** Added to those two, times the logarithm of the number of words in the category, any of which might have been typed. */
  choiceOfWord: 0.9,
  choiceOfForm: 0.5,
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
  /** A word that would start the very phrase that the likeliest clash refuses. */
  missingFirstWord: -5,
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
  unnamedShare: 0.5,
  /** The costs are rough, so differences between suspects are divided by this before their likelihoods are added up. */
  doubt: 3,
};
