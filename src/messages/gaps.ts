/** What `patr why --bad` says. Paths come with their angle brackets, and rules as `NP -> Det N`. */

/** `"niña" has num sg`, or `the rule S -> NP VP gives case nom`. */
export const valueFrom = (
  feature: string,
  value: string,
  word: string | undefined,
  rule: string | undefined,
): string =>
  word !== undefined
    ? `"${word}" has ${feature} ${value}`
    : rule
      ? `the rule ${rule} says ${feature} ${value}`
      : `${feature} is ${value}`;

export const notPassedUp = (empty: string, below: string, rule: string, path: string): string =>
  `${empty} is empty: ${below}, but ${rule} does not pass ${path} up`;

export const notEquated = (first: string, second: string, rule: string, left: string, right: string): string =>
  `${first} and ${second}, but ${rule} does not equate ${left} with ${right}`;

export const notRequired = (found: string, rule: string, path: string): string =>
  `${found}, but ${rule} does not check ${path}`;

export const valueElsewhere = (value: string, model: string): string => `The rule at ${model} has ${value} there.`;

export const notGiven = (path: string, found: string, rule: string): string =>
  `${path} is empty: ${found}, but ${rule} gives it no value`;

export const notChecked = (found: string, rule: string, path: string): string =>
  `${found}, but nothing in this parse checks it: ${rule} says nothing of ${path}`;

export const wrongPathInRule = (empty: string, found: string, path: string): string =>
  `${empty} is empty: ${found}, but at ${path}`;

export const wrongPathOfMother = (empty: string, found: string, rule: string, path: string): string =>
  `${empty} is empty: ${found}, but ${rule} puts it at ${path}`;

export const wrongPathInWord = (empty: string, found: string, template: string | undefined, path: string): string =>
  `${empty} is empty: ${found}, but ${template ? `the template "${template}"` : "its entry"} puts it at ${path}, which nothing reads`;

export const notSet = (empty: string, word: string, category: string, template: string | undefined): string =>
  `${empty} is empty: ${template ? `the template "${template}" gives "${word}" no value there` : `"${word}" has no value there`}, unlike other words of the category ${category}`;

export const wouldClash = (other: string): string => `It would have clashed: ${other}.`;
export const heldAgainst = (other: string): string => `So it agrees with anything, and here ${other}.`;
export const meantPath = (path: string): string => `Did you mean ${path}?`;

/** `equation` is left out for a notation that writes features in brackets. */
export const addEquation = (equation: string | undefined, model: string | undefined): string[] => {
  if (equation) return [`Add ${equation}${model ? `, as in the rule at ${model}` : ""}.`];
  return model ? [`Compare the rule at ${model}.`] : [];
};

export const NO_GAPS =
  "No gap was found: no value that the words have is lost on its way to a clash. The grammar may lack a feature for what is wrong here, or a rule or entry may allow too much. patr parse shows the tree.";
export const NO_GAPS_WITH_TYPES =
  "Gaps are not sought in a grammar whose rules are instances of types. patr parse shows the tree.";
export const SOME_PARSES_ONLY = "The sentence is long or has many parses, so only a part was examined.";
export const LESS_LIKELY = "Less likely:";
export const askForGaps = (command: string): string =>
  `If it should not parse, ${command} --bad says what let it through.`;

export const gapsNotSought = (sought: number, others: number): string =>
  `To save time, gaps were sought for the first ${sought} bad sentences that parse; ${others} more got none. patr why --bad explains any one.`;
