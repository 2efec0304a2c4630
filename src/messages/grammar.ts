/** Faults in what a file means, found while compiling it. */
import type { Message } from "./diagnostics.js";
import { error, warning } from "./message.js";

/** Two values that cannot both hold, in words. */
export interface Contradiction {
  readonly path: readonly string[];
  readonly values: readonly [string, string];
  readonly isIllTyped?: boolean;
  /** The path comes back to a node that it has passed. */
  readonly isCyclic?: boolean;
}

const contradiction = ({ path, values, isCyclic }: Contradiction): string =>
  isCyclic
    ? `<${path.join(" ")}> leads back to a value that contains it`
    : `${path.length > 0 ? `<${path.join(" ")}>` : "it"} cannot be both ${values[0]} and ${values[1]}`;

export const didYouMean = (near: readonly string[]): string =>
  near.length > 0 ? `Did you mean ${near.map((name) => `"${name}"`).join(" or ")}? ` : "";

export const noRules = (): Message =>
  error("no-rules", "the grammar has no rules", "A grammar needs at least one, such as: Rule S -> NP VP");

export const undefinedTemplate = (name: string, near: readonly string[]): Message =>
  warning(
    "undefined-template",
    `no template is named "${name}", so the name is ignored`,
    /^word$/i.test(name)
      ? "If an entry starts here, put a colon after its word: Word cats: <cat> = N"
      : `${didYouMean(near)}A template is defined with: Let ${name} be ...`,
  );

export const templateCycle = (names: readonly string[]): Message =>
  error(
    "template-cycle",
    `the template "${names[0]}" uses itself: ${[...names, names[0]].join(" uses ")}`,
    "A template must be complete before it can be used. Remove one of these uses.",
  );

export const contradictory = (subject: string, clash: Contradiction): Message =>
  warning(
    "contradiction",
    `${subject} contradicts itself: ${contradiction(clash)}`,
    "It is left out. Remove one of the two values, or write them as alternatives.",
  );

export const contradictoryDescription = (clash: Contradiction | undefined): Message =>
  error(
    "contradiction",
    `this description contradicts itself${clash ? `: ${contradiction(clash)}` : ""}`,
    "It describes no structure, so there is nothing to compare. Remove one of the values, or write them as alternatives.",
  );

export const sharedFreeVariable = (name: string, word: string, otherWord: string, otherPlace: string): Message =>
  warning(
    "shared-free-variable",
    `the variable "${name}" is free both in the entry for "${word}" and in that for "${otherWord}" (${otherPlace})`,
    `Here the two are one variable, but NLTK renumbers them. Bind it, write @${name} for a new one at each use, or give a constant a longer name.`,
  );

export const illTyped = (subject: string, clash: Contradiction): Message =>
  error(
    "ill-typed",
    `${subject} has a feature or value that its type does not allow: ${contradiction(clash)}`,
    "Change it, or allow it in the declaration of the type.",
  );

export const noCategory = (word: string): Message =>
  warning(
    "no-category",
    `the entry for "${word}" has no category`,
    "It is tried as every part of speech. Give it a \\c field, or an equation such as <cat> = N.",
  );

/** `NP1`, `NP-1` or `NP₁` as the symbol that its writer may have meant: the category `NP` with an index. */
export function asIndexed(name: string): { category: string; symbol: string } | undefined {
  const [, category, index] =
    /^(.*\p{L}'*)-?(\d+)$/u.exec(name.replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"))) ?? [];
  return category === undefined ? undefined : { category, symbol: `${category}_${index}` };
}

export function absentSymbol(name: string, symbols: readonly string[]): Message {
  const meant = symbols.filter((it) => it === asIndexed(name)?.symbol || asIndexed(it)?.symbol === name);
  return warning(
    "absent-symbol",
    `the rule has no symbol "${name}", so this constraint is dropped`,
    symbols.includes(name.split(/[.,:]/)[0])
      ? `The parts of a path are separated by spaces: <${name.replace(/[.,:]/g, " ").trim()} ...>.`
      : `${didYouMean(meant)}A path starts with one of the rule's symbols: ${symbols.join(", ")}.`,
  );
}

/** A path starts with a name that the rule has, but as a word. */
export function wordInPath(name: string, isQuoted: boolean): Message {
  const indexed = asIndexed(name);
  const remedy = indexed
    ? `Did you mean "${indexed.symbol}"? An index comes after an underscore.`
    : `Add a rule or a word for it, such as: ${name.replace(/_\d+$/, "")} -> someword`;
  return warning(
    "absent-symbol",
    isQuoted
      ? `"${name}" is a word in this rule, so this constraint is dropped`
      : `no rule or word has the category "${name}", so it is read as a word and this constraint is dropped`,
    isQuoted ? "A quoted word has no features. Give it an entry, and put the entry's category in the rule." : remedy,
  );
}

export const ambiguousSymbol = (name: string): Message =>
  error(
    "ambiguous-symbol",
    `the rule has more than one "${name}", so the path could mean either`,
    `Tell them apart with an index: ${name}_1, ${name}_2.`,
  );

export const badAssignment = (): Message =>
  error(
    "bad-assignment",
    "a lexical rule assigns to a path that starts with out, from one that starts with in",
    "Write <out head> = <in head>, or <out head form> => passive.",
  );

export const misplacedLexicalRule = (name: string): Message =>
  error(
    "misplaced-lexical-rule",
    `the lexical rule "${name}" can be used only in an entry, or in a template for entries`,
    "A lexical rule makes a second entry from a whole entry.",
  );

export const misplacedVariable = (): Message =>
  error(
    "misplaced-variable",
    "a variable such as ^1 can stand only as a feature's value in a logical test",
    "To make two values one, write an equation between their paths.",
  );

export const undefinedTest = (name: string, near: readonly string[]): Message =>
  error(
    "undefined-constraint",
    `no constraint is named "${name}"`,
    `${didYouMean(near)}A test is named with: Constraint ${name} is [feature: value]`,
  );

export const testCycle = (name: string): Message =>
  error("constraint-cycle", `the constraint "${name}" uses itself`, "Remove one of the uses that lead back to it.");

export const undefinedType = (name: string, near: readonly string[]): Message =>
  error("undefined-type", `no type is named "${name}"`, `${didYouMean(near)}A type is declared with: Type ${name}.`);

export const repeatedType = (name: string): Message =>
  error("repeated-type", `the type "${name}" is declared twice`, "Join the two declarations, or rename one.");

export const typeCycle = (names: readonly string[]): Message =>
  error(
    "type-cycle",
    `the type "${names[0]}" is its own supertype${names.length > 1 ? `, through ${names.slice(1).join(", ")}` : ""}`,
    'Remove one of the names after "is".',
  );

export const featureIntroducedTwice = (feature: string, first: string, second: string): Message =>
  error(
    "feature-introduced-twice",
    `the feature "${feature}" is introduced by both "${first}" and "${second}", which are unrelated`,
    "Give them a common supertype that has the feature, or rename it in one of them.",
  );

export const contradictoryType = (name: string, clash: Contradiction): Message =>
  error(
    "contradictory-type",
    `nothing can have the type "${name}": ${contradiction(clash)}`,
    "Its own constraints must agree with those of its supertypes and of its features' types.",
  );

export const endlessType = (subject: string): Message =>
  error(
    "endless-type",
    `the types in ${subject} fill in without end`,
    "Where a type occurs inside itself, name it without features: [rest: list].",
  );

export const endlessConstraints = (subject: string): Message =>
  error(
    "endless-type",
    `the constraints of the types in ${subject} keep calling for more, without end`,
    "Look for a list that is appended to itself, or a type whose constraint leads to the same type one level down.",
  );

export const typeContainsItself = (names: readonly string[]): Message =>
  error(
    "endless-type",
    `the type "${names[0]}" contains itself${names.length > 1 ? `, through ${names.slice(1).join(", ")}` : ""}`,
    "Give the inner value a supertype that lacks the feature, as the REST of a cons is a list.",
  );

export const typeWithoutDefinition = (name: string, near: readonly string[]): Message =>
  error("undefined-type", `no type is named "${name}"`, `${didYouMean(near)}A type is defined with: ${name} := *top*.`);

export const undefinedFeature = (name: string, near: readonly string[]): Message =>
  error(
    "ill-typed",
    `no type has the feature "${name}"`,
    `${didYouMean(near)}A feature must stand at the top level of some type's definition.`,
  );

export const contradictoryInstance = (name: string, clash: Contradiction): Message =>
  error(
    "ill-typed",
    `"${name}" contradicts itself or its types: ${contradiction(clash)}`,
    "Change the value, or allow it in the definition of the type.",
  );

export const repeatedInstance = (name: string, earlier: string): Message =>
  error("bad-instance", `"${name}" is defined twice, first at ${earlier}`, "Rename one of the two, or remove it.");

export const entryWithoutWords = (name: string, path: readonly string[]): Message =>
  error(
    "bad-instance",
    `the entry "${name}" has no list of strings at ${path.join(".")}`,
    `Give it its spelling: [ ${path.join(".")} < "word" > ].`,
  );

export const ruleWithoutDaughters = (name: string, path: readonly string[], isLexical: boolean): Message =>
  error(
    "bad-instance",
    `the rule "${name}" has no list of ${isLexical ? "exactly one daughter" : "a fixed length"} at ${path.join(".")}`,
    `List its daughters there, in the rule or in one of its types: [ ${path.join(".")} < sign > ].`,
  );

export const tooDeep = (): Message =>
  error(
    "limit",
    "this is nested more deeply than the program can follow",
    "Lower --max-nesting to find the place.",
    "Lower the option limits.maxNesting to find the place.",
  );

export const unknownStart = (name: string, near: readonly string[]): Message =>
  error(
    "unknown-start",
    `no rule or word has the start symbol "${name}" as its category`,
    `${didYouMean(near)}Every sentence is parsed as a phrase of the start symbol.`,
  );

// Faults in the value of `--start`.

export const startWithoutCategory = (): Message =>
  error("bad-start", "the start symbol needs a category before its features", "Write it like NP[number: sg].");

export const startNotOneMatrix = (): Message =>
  error(
    "bad-start",
    "the features of the start symbol must be one matrix, without paths or alternatives",
    "Write it like NP[head: [number: sg]], with $1 for a shared value. Parse once for each alternative.",
  );

export const contradictoryStart = (): Message =>
  error("bad-start", "the features of the start symbol contradict each other", "Give each feature one value.");

export const startBeyondGrammar = (construct: "a slash" | "a slash inside a value" | "a list"): Message =>
  error("bad-start", `the start symbol has ${construct}, but no rule or word does`, "Leave that part out.");

export const unknownStartTemplate = (name: string): Message =>
  error("bad-start", `no template is named "${name}"`, "Give each feature a value, as in NP[number: sg].");
