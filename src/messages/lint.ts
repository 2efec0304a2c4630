/** What `patr lint` finds in a grammar that loads. */
import type { Message } from "./diagnostics.js";
import { didYouMean } from "./grammar.js";
import { error, note, warning } from "./message.js";

const MAX_NAMES = 5;

const listed = (names: readonly string[], joint = ", "): string =>
  names.slice(0, MAX_NAMES).join(joint) + (names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "");

const these = (count: number, one: string, many: string): string =>
  count === 1 ? `this ${one}` : `its ${count} ${many}`;

const ADD_ENTRY = "add an entry such as: Word dog: <cat> = N";
const ADD_QUOTED = "Add a rule for each word, such as N -> 'dog'. If the words are in another file,";

/** What to do about a grammar without words, by where its notation keeps them: for the commands, then for the library. */
const WORDS_HINTS = {
  lexicon: [
    `Name a lexicon or an analysed text (.ana) with -l, or ${ADD_ENTRY}`,
    `Give a lexicon in the option lexicon, or ${ADD_ENTRY}`,
  ],
  rules: [`${ADD_QUOTED} name it with a second -g.`, `${ADD_QUOTED} give both files as the grammar.`],
  instances: ['Add entries between ":begin :instance :status lex-entry." and ":end :instance."', undefined],
} as const;

export const noWords = (place: keyof typeof WORDS_HINTS): Message =>
  error("no-words", "the grammar has no words", WORDS_HINTS[place][0], WORDS_HINTS[place][1]);

export const categoriesNotInText = (names: readonly string[]): Message =>
  note(
    "not-in-text",
    `the text has no word of ${names.length === 1 ? "the category" : "the categories"} ${listed(names)}`,
    "That is to be expected of a short text. Otherwise check the spelling, and the templates that set <cat>.",
  );

export const undefinedCategory = (name: string, rules: number, near: readonly string[], mayBeWord: boolean): Message =>
  error(
    "undefined-category",
    `no rule or word has the category "${name}"${rules > 1 ? `, which ${rules} rules ask for` : ""}`,
    mayBeWord && near.length === 0
      ? `If it is a word, quote it: '${name}'. Otherwise add a rule for it, or take it out.`
      : `${didYouMean(near)}Add a rule or a word for it, or take it out.`,
  );

export const categoryReadAsWord = (name: string, near: readonly string[]): Message =>
  warning(
    "category-as-word",
    `no rule or word has the category "${name}", so it is read as a word`,
    `${didYouMean(near)}Add a rule for it, or put it in quotes if it is a word.`,
  );

export const unusedCategory = (name: string, entries: number, near: readonly string[]): Message =>
  warning(
    "unused-category",
    `no rule asks for the category "${name}", so no sentence can use ${these(entries, "entry", "entries")}`,
    `${didYouMean(near)}Put it on the right side of a rule, or change the category.`,
  );

export const unreachable = (name: string, start: string, rules: number, near: readonly string[]): Message =>
  warning(
    "unreachable",
    `the start symbol "${start}" never leads to "${name}", so no sentence can use ${these(rules, "rule", "rules")}`,
    `${didYouMean(near)}Put it on the right side of a rule that is in use, or take it out.`,
  );

export const unproductive = (name: string, needed: readonly string[]): Message =>
  error(
    "unproductive",
    `no "${name}" can ever be finished: every rule for it needs ${needed.map((it) => (it === name ? `another "${it}"` : `"${it}"`)).join(" or ")}`,
    "Add a word or a rule that ends the recursion.",
  );

export const accidentalStart = (start: string, likely: string, setting: string): Message =>
  warning(
    "accidental-start",
    `the start symbol is "${start}" only because this rule comes first`,
    `If sentences are "${likely}", put its rule first or write: ${setting} ${likely}`,
  );

/** One way in which a symbol clashes with what it could meet. */
export interface Mismatch {
  readonly path: readonly string[];
  readonly own: string;
  readonly others: readonly string[];
}

const mismatchText = (mismatches: readonly Mismatch[], here: string, there: string): string =>
  mismatches
    .slice(0, 2)
    .map(({ path, own, others }) => `<${path.join(" ")}> is ${own} ${here}, but ${listed(others, " or ")} ${there}. `)
    .join("");

/** `others` are the places of more such symbols of the same category. */
export const unfillable = (
  symbol: string,
  isOptional: boolean,
  others: readonly string[],
  mismatches: readonly Mismatch[],
): Message =>
  warning(
    "unfillable-symbol",
    `no rule or word fits this "${symbol}", so ${isOptional ? "it is never present" : "the rule can never apply"}` +
      (others.length > 0 ? `; nor does any fit those at ${listed(others)}` : ""),
    `${mismatchText(mismatches, "here", "in what could fill it")}Change the constraints, or add a word that meets them.`,
  );

export const unusableRule = (symbol: string, mismatches: readonly Mismatch[]): Message =>
  warning(
    "unusable-rule",
    `no rule can take the "${symbol}" that this rule builds`,
    `${mismatchText(mismatches, "here", "where it could be used")}Change the constraints, or add a rule that takes it.`,
  );

export const unusableEntry = (word: string, others: readonly string[], mismatches: readonly Mismatch[]): Message =>
  warning(
    "unusable-entry",
    `no rule can take this entry for "${word}"${others.length > 0 ? `, nor certain entries for ${listed(others.map((it) => `"${it}"`))}` : ""}`,
    `${mismatchText(mismatches, "here", "where it could be used")}Change the features, or add a rule that takes them.`,
  );

export const misspeltFeature = (name: string, near: string, uses: number): Message =>
  warning(
    "misspelt-feature",
    `the feature "${name}" is written only here, and "${near}" ${uses} times`,
    `${didYouMean([near])}A feature that nothing else sets unifies with anything.`,
  );

export const misspeltValue = (name: string, feature: string, near: string, uses: number): Message =>
  warning(
    "misspelt-value",
    `the value "${name}" is written only here, and "${feature}" is "${near}" ${uses} times`,
    `${didYouMean([near])}A value agrees only with one that is spelt exactly alike.`,
  );

export function unusedDefinition(kind: "template" | "lexical rule" | "constraint", name: string): Message {
  const hint = "Use it, or take it out.";
  if (kind === "template") return warning("unused-template", `nothing uses the template "${name}"`, hint);
  if (kind === "constraint") return warning("unused-constraint", `nothing uses the constraint "${name}"`, hint);
  return warning("unused-lexical-rule", `nothing uses the lexical rule "${name}"`, hint);
}

export const unusedTemplates = (names: readonly string[]): Message =>
  note(
    "unused-template",
    `nothing uses ${names.length} of this file's templates: ${listed(names)}`,
    "That is to be expected if they are meant for a larger lexicon.",
  );

export const repeatedTemplate = (name: string, later: string): Message =>
  warning(
    "repeated-template",
    `the template "${name}" is defined again at ${later}, and only that definition counts`,
    "Join the two, or rename one.",
  );

export const duplicateRule = (earlier: string, isCounted: boolean): Message =>
  warning(
    "duplicate-rule",
    `this rule repeats the one at ${earlier}${isCounted ? ", so each phrase that they build has two parses" : ""}`,
    "Take one of them out, or change it to what was meant.",
  );

export const duplicateExpansions = (expansion: string): Message =>
  warning(
    "twin-expansions",
    `this rule expands to ${expansion} in more than one way, and each gives a parse of its own`,
    "Nest or split the groups so that only one way is left: (A (A)) for (A) (A), and (A) (B) for ((A) (B)).",
  );

export const cycle = (others: readonly string[]): Message =>
  warning(
    "cycle",
    `this rule can rebuild a phrase from itself without using up a word${others.length > 0 ? `, with ${others.length > 1 ? "those" : "the one"} at ${listed(others)}` : ""}`,
    "Such parses are not counted. Make a rule in the cycle use up a word or change a feature.",
  );

export const unusedSpelling = (name: string): Message =>
  warning(
    "unused-spelling",
    `nothing uses the spelling "${name}"`,
    `Name it in an affix rule, such as N -> Noun+${name}, or take it out.`,
  );

export const unusedLetters = (name: string): Message =>
  warning("unused-letters", `nothing uses the letters "${name}"`, `Write [${name}] in a pattern, or take them out.`);

/** `word` is the stem of a whole-word line. */
export const hiddenSpellingLine = (hiders: readonly string[], word: string | undefined): Message =>
  warning(
    "hidden-spelling-line",
    `this line can never apply: ${word === undefined ? "every stem that it matches" : `"${word}"`} is taken by the ${hiders.length > 1 ? "lines" : "line"} at ${listed(hiders)}`,
    `Only the first line that matches a stem applies. ${word === undefined ? "Move this one up, or take it out." : 'If both forms are right, write them on one line, with "/" between them.'}`,
  );

export const affixOnPhrase = (symbol: string): Message =>
  warning(
    "affix-on-phrase",
    `this rule can never apply: an affix goes on a word, and every "${symbol}" that fits is a phrase`,
    "Its daughter must be an entry or come from another affix rule. For a step that adds no letters, write +0.",
  );

export const endlessAffix = (others: readonly string[], examples: readonly string[]): Message =>
  warning(
    "endless-affix",
    `this affix rule can apply to its own result without end${others.length > 0 ? `, with ${others.length > 1 ? "those" : "the one"} at ${listed(others)}` : ""}: ${examples.join(", ")}, ...`,
    "Unless that is meant, give its left side a category or a feature that its daughter cannot have.",
  );
