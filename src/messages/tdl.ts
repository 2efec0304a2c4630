/** What reading a TDL grammar, its settings, its irregular forms and its tokenizer can say. */
import type { Message } from "./diagnostics.js";
import { didYouMean } from "./grammar.js";
import { error, warning } from "./message.js";

/** What the reader was looking for, and how it is written. */
const EXPECTATIONS = {
  statement: ["a definition", 'A definition is "name := parent & [ FEATURE value ]."'],
  operator: ['":=" or ":+"', "A name has no spaces, and none of these characters: !\"#$%&'(),./:;<=>[]^|"],
  term: ["a value", 'A value is a type, a "string", a #tag, [ FEATURE value ] or < a, list >.'],
  dot: ['"&" or the final "."', 'Join the parts of a definition with "&", and end it with ".".'],
  end: ['"&" or the end', 'Join the parts of a description with "&".'],
  feature: ["a feature", "Write [ FEATURE value, PATH.TO.FEATURE value ], with no comma after the last value."],
  tag: ["the name of a tag", "Write the name straight after the #, as in #index."],
  matrixEnd: ['",", "&" or "]"', 'Put "," between features and "&" between the parts of one value.'],
  listEnd: ['",", "&" or ">"', "Lists are < a, b >, < a, ... > and < a . #rest >."],
  diffListEnd: ['",", "&" or "!>"', "A difference list is <! a, b !>."],
  directive: ['":begin", ":end" or ":include"', 'For example: :begin :type. :include "types". :end :type.'],
  section: ['":type" or ":instance"', 'Write ":begin :type." or ":begin :instance :status rule.".'],
  status: ["a status", "The statuses are lex-entry, lex-rule and rule."],
  file: ["a file name in double quotes", 'For example: :include "lexicon".'],
  stop: ['"."', 'End each statement with ".".'],
  letters: ["a letter set or a wild card", "Write %(letter-set (!c bdf)) or %(wild-card (?v aeiou))."],
  affix: [
    "%prefix or %suffix, and its pairs",
    "For example: %suffix (* s) (y ies). Put \\ before a literal ! ? * or ).",
  ],
  setting: ["a setting", 'A setting is "name := value.", as in: orth-path := STEM.'],
  irregular: ["a form, a rule and a stem", "Each line is like this one: mice plural-rule mouse"],
  rewrite: ["a pattern, a tab and a replacement", "Separate the two with tabs, not spaces."],
  tokenizerLine: ["a tokenizer rule", 'A line starts with "!" to rewrite, ":" to split, or ";" for a comment.'],
} as const;

export type Expectation = keyof typeof EXPECTATIONS;

/** `found` is empty at the end of the file. */
export function expected(what: Expectation, found?: string): Message {
  const [wanted, hint] = EXPECTATIONS[what];
  const instead = found === undefined ? "" : found ? `, but found "${found}"` : ", but the text ends";
  return error("tdl-syntax", `expected ${wanted}${instead}`, hint);
}

export const unclosed = (what: "string" | "docstring" | "comment", closer: string): Message =>
  error("tdl-syntax", `this ${what} is never closed`, `End it with ${closer}`);

export const noParent = (name: string): Message =>
  error("tdl-syntax", `the type "${name}" has no parent`, `Name one, as in "${name} := *top* & [ ... ]."`);

export const unclosedSection = (kind: string): Message =>
  error("tdl-section", "this section is never ended", `Add ":end :${kind}." in the same file.`);

export const strayEnd = (kind: string): Message =>
  error(
    "tdl-section",
    `no ":begin :${kind}" is open here`,
    "End sections in the file that begins them, innermost first.",
  );

export const onlyInSection = (what: "addendum" | "affix"): Message =>
  what === "addendum"
    ? error("tdl-section", "only a type can have an addendum", "Put these constraints into the instance's definition.")
    : error(
        "tdl-section",
        "only a lexical rule can have an affix",
        'Move it into a section that starts with ":begin :instance :status lex-rule.".',
      );

export const addendumWithoutType = (name: string, near: readonly string[]): Message =>
  error("undefined-type", `there is no type "${name}" to add to`, `${didYouMean(near)}Define it with ":=".`);

export const oldSyntax = (old: string, now: string): Message =>
  warning("old-tdl", `${old} is no longer part of TDL`, `It is read as ${now}. Write that instead.`);

/** What is refused, and what to do without it. */
const UNSUPPORTED = {
  default: ["defaults (/)", "State the value on each subtype that has it."],
  regex: ["regular expressions as values", "Write a string or a type."],
  disjunction: ["disjunctions (|)", "Define a type that is above the alternatives."],
  "token-mapping-rule": ["token mapping rules", "Remove them, and the setting token-mapping."],
  "lexical-filtering-rule": ["lexical filtering rules", "Remove them, and the setting token-mapping."],
  "post-generation-mapping-rule": ["post-generation mapping rules", "Remove this section. Parsing does not use it."],
  "generic-lex-entry": ["generic entries", "Remove this section, and give each word an entry."],
  script: ["LKB scripts", "Give ACE's config.tdl instead, or the folder that holds ace/config.tdl."],
  group: ["REPP groups and modules", "Write the rewrite lines out in this file, in the order in which they apply."],
  mask: ["REPP masks", "Remove this line, and make the rewrites pass over what it protects."],
} as const;

export type Unsupported = keyof typeof UNSUPPORTED;

export const unsupported = (what: Unsupported): Message =>
  error("unsupported-tdl", `${UNSUPPORTED[what][0]} are not supported`, UNSUPPORTED[what][1]);

export const unsupportedSetting = (name: string, what: string): Message =>
  error("unsupported-tdl", `the setting ${name} asks for ${what}, which is not supported`, "Remove the setting.");

export const unusedSetting = (name: string, consequence: string): Message =>
  warning("unused-setting", `the setting ${name} is not used`, consequence);

export const unknownSetting = (name: string, near: readonly string[]): Message =>
  warning("unused-setting", `there is no setting named ${name}`, `${didYouMean(near)}It is ignored.`);

export const badSetting = (name: string, wanted: "one value" | "a value" | "a whole number" | "yes or no"): Message =>
  error("bad-setting", `the setting ${name} takes ${wanted}`, 'Write "name := value.", and end each setting with ".".');

export const noGrammarTop = (): Message =>
  error("bad-setting", "the setting grammar-top is missing", 'Name the top file: grammar-top := "../top.tdl".');

export const undefinedRoot = (name: string, near: readonly string[]): Message =>
  error(
    "undefined-root",
    `there is no root named "${name}"`,
    `${didYouMean(near)}A root is an instance in a section that starts with ":begin :instance.".`,
  );

export const partOfGrammar = (config: string): Message =>
  error(
    "part-of-grammar",
    "this file is only a part of a grammar",
    `Load ${config}, which has the grammar's settings.`,
  );

export const notIncluded = (top: string): Message =>
  warning(
    "not-included",
    "this file is not read, since nothing includes it",
    `A TDL grammar is ${top} and the files that it names. Add an :include, or leave this file out.`,
  );

export const includedTwice = (name: string): Message =>
  error("included-twice", `${name} has been included already`, "Remove one of the two :include statements.");

export const undefinedLetters = (name: string): Message =>
  error(
    "undefined-letter-set",
    `${name} is not defined`,
    `Define it, as in %(${name[0] === "!" ? "letter-set" : "wild-card"} (${name} abc)), or write \\${name[0]} for the character itself.`,
  );

export const irregularWithoutRule = (name: string, near: readonly string[]): Message =>
  warning(
    "irregular-without-rule",
    `there is no rule "${name}" with a %prefix or %suffix`,
    `${didYouMean(near)}This form is left out.`,
  );

export const badPattern = (reason: string): Message =>
  error("bad-repp", `this regular expression cannot be read: ${reason}`, "Put \\ before a literal ( ) [ * + or ?.");

export const missingGroup = (group: number): Message =>
  error("bad-repp", `the pattern has no group ${group}`, "Groups are counted by their opening parentheses, from 1.");

export const separatorCount = (): Message =>
  error("bad-repp", 'a tokenizer needs exactly one line that starts with ":"', "To split at spaces, write :[ \\t]+");
