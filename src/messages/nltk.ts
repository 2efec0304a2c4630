import { error, warning } from "./message.js";

/** What stands where something else was expected; undefined at the end of the line. */
export type Found = string | undefined;

const expected = (what: string, hint: string) => (found: Found) =>
  error("syntax", `expected ${what}, found ${found === undefined ? "the end of the line" : `"${found}"`}`, hint);

const CONTINUE = "To go on in the next line, end this one with a backslash.";

export const expectedRule = expected(
  "a category to start a rule",
  "A rule looks like S -> NP VP, and a comment starts with #.",
);
export const expectedArrow = expected(
  '"->"',
  "A rule is one category, an arrow and its parts: S -> NP VP. If this line continues a rule, end the one before with a backslash.",
);
export const expectedPart = expected(
  "a category or a quoted word",
  "Put words and punctuation in quotes, and separate alternatives with |. This notation has no optional or repeated parts.",
);
export const expectedSlashCategory = expected('a category after "/"', "Write the missing category: S/NP or S/?x.");
export const expectedStart = expected("a category after %start", "Name the start symbol: %start S.");
export const expectedEndOfStart = expected("the end of the line", "%start takes one category.");
export const expectedCategory = expected("a category", "A category looks like NP, NP[NUM=sg] or VP/NP.");
export const expectedEndOfCategory = expected("the end of the category", "Give one category: NP, NP[NUM=sg] or VP/NP.");
export const expectedFeature = expected("a feature", "Features look like [NUM=sg, +AUX, -INV, AGR=?a].");
export const expectedEquals = expected(
  '"=" after the name of the feature',
  "Write NAME=value, +NAME or -NAME. A name cannot hold a space or a hyphen.",
);
export const expectedValue = expected(
  "a value",
  "A value is a name, a number, a quoted string, ?variable, [features], <term>, (tuple) or {set}.",
);
export const expectedComma = expected(
  '"," or "]"',
  "Separate features with commas, and quote a value that holds spaces or punctuation.",
);
export const expectedSeparator = (closer: string) =>
  expected(`",", "+" or "${closer}"`, "Separate members with commas, or join them with +.");
export const expectedTag = expected('a tag after "->"', "Write AGR->(1) to share the value that is marked (1).");
export const expectedTerm = expected("a term", "A term looks like <\\x.(dog(x) & bark(x))>.");
export const expectedOperator = (closer: string) =>
  expected(
    `an operator or "${closer}"`,
    "Apply a function with brackets, f(a,b), and join formulas with &, |, -> or <->.",
  );
export const expectedVariable = expected(
  "a variable to bind",
  "A variable is one letter and any digits (x, e1, P), and a full stop ends the list: \\x y.see(x,y).",
);

export const strayAlternative = () =>
  error("syntax", 'a line cannot start with "|"', "End the line before with a backslash to continue its rule.");

export const secondArrow = () =>
  error("syntax", "a rule has only one arrow", "Give each rule a line of its own, and quote an arrow that is a word.");

export const unclosedBracket = (opener: string, closer: string) =>
  error("unclosed-bracket", `this "${opener}" is never closed`, `Add the missing "${closer}". ${CONTINUE}`);

export const unopenedBracket = (closer: string) =>
  error("syntax", `this "${closer}" closes nothing`, "Remove it, or add the bracket that it should close.");

export const unclosedQuote = () =>
  error(
    "unclosed-quote",
    "this quote is never closed",
    `Add the closing quote. Put a word with an apostrophe in double quotes: "don't".`,
  );

export const badEscape = (written: string) =>
  error(
    "syntax",
    `"${written}" is not a complete escape`,
    "Write \\\\ for a backslash, or a character as \\xe9 or \\u00e9.",
  );

export const emptyWord = (category: string) =>
  warning(
    "empty-word",
    "an empty word matches nothing, so this alternative is never used",
    `For an empty rule, write nothing after the arrow: ${category} ->`,
  );

export const spaceBeforeFeatures = (category: string) =>
  error(
    "syntax",
    `a space separates ${category} from its features`,
    `Put the bracket right after the category: ${category}[...].`,
  );

export const detachedFeatures = (category: string) =>
  warning(
    "detached-features",
    `after a space, these features are a constituent of their own and not those of ${category}`,
    `If they belong to ${category}, remove the space: ${category}[...].`,
  );

export const probabilityWithFeatures = () =>
  error(
    "unsupported",
    "a grammar with features cannot have probabilities",
    "Remove the probabilities, or remove the features and name the file .pcfg.",
  );

export const expectedProbability = expected(
  "a probability",
  "Write a number from 0 to 1, such as [0.25]. A grammar with probabilities has no features.",
);

export const bracketOnLeftSide = () =>
  error(
    "syntax",
    "in a grammar without features, the left side of a rule takes no brackets",
    "A probability follows the right side: S -> NP VP [1.0]. A grammar with features is named .fcfg.",
  );

export const probabilityAboveOne = (written: string) =>
  error(
    "bad-probability",
    `the probability ${written} is greater than 1`,
    "Write a number from 0 to 1, such as [0.25].",
  );

export const tinyProbability = (written: string) =>
  error("bad-probability", `the probability ${written} is too small to be read`, "Write 0, or at least 1e-308.");

export const probabilitySum = (category: string, sum: number, lacksOne: boolean) =>
  error(
    "probability-sum",
    `the probabilities of ${category} sum to ${Number(sum.toPrecision(6))}, not 1`,
    lacksOne
      ? "This production has none. Put one after each alternative: NP -> Det N [0.6] | Name [0.4]."
      : `Those of all productions with ${category} on the left must sum to more than 0.99 and less than 1.01.`,
  );

export const missingProbability = () =>
  warning(
    "missing-probability",
    "this production has no probability, so it gets 0",
    "Put one after each alternative: NP -> Det N [0.6] | Name [0.4].",
  );

export const secondProbability = () =>
  warning(
    "second-probability",
    "this alternative already has a probability, and only the last one counts",
    "If these are two alternatives, put | between them.",
  );

export const repeatedProduction = (place: string) =>
  warning(
    "repeated-production",
    `this production is repeated at ${place}, and only the probability given there counts`,
    "Write the production once, with the sum of its probabilities.",
  );

export const CYCLES_LEFT_OUT_OF_TOTAL = "The total probability is that of the parses that are counted.";

export const include = () =>
  error(
    "unsupported",
    "%include is not supported",
    "Remove this line and name each file with its own -g.",
    "Remove this line and give all the files in one array.",
  );

export const unknownDirective = (name: string) =>
  error("syntax", `"%${name}" is not a directive`, "The only directive is %start. A comment starts with #.");

export const drs = () =>
  error(
    "unsupported",
    "DRS terms (discourse representation structures) are not supported",
    "Write the meaning in first-order logic with lambdas: <\\P.exists x.(dog(x) & P(x))>.",
  );

export const plainApp = () =>
  warning(
    "plain-app",
    "app is an ordinary predicate here and applies nothing",
    "NLTK applies only <app(?f,?a)>, with names in lower-case letters. <?f(?a)> works with any names.",
  );

export const notAFunction = (term: string) =>
  error(
    "syntax",
    `"${term}" cannot take arguments`,
    "A single lower-case letter is an individual. Use a capital (P), a longer name (dog) or a lambda.",
  );

export const unknownSpecialFeature = (name: string) =>
  error(
    "syntax",
    `"${name}" is not a special feature`,
    "Only *type* and *slash* are written between stars. Remove the stars.",
  );

export const repeatedTag = (tag: string) =>
  error("repeated-tag", `the tag ${tag} marks two values`, `Mark one of them, and share it with NAME->${tag}.`);

export const undefinedTag = (tag: string) =>
  error("undefined-tag", `no value in this rule is marked ${tag}`, `Mark the shared value: NAME=${tag}[...].`);

export const tooDeepToRead = () =>
  error("limit", "this rule is nested too deeply to be read", "Split it into rules with less nesting.");

/** Subjects for the message about the nesting limit. */
export const NESTED_VALUE = "this value";
export const NESTED_TERM = "this term";

export const unquotedWord = (word: string, place: string): string =>
  `${place} has ${word} without quotes, so it is read as a category. Write '${word}'.`;
