import type { Message } from "./diagnostics.js";
import { error, warning } from "./message.js";

/** An example of each kind of statement, for hints. */
const FORMS = {
  Rule: 'A rule looks like "Rule S -> NP VP <NP num> = <VP num>".',
  bareRule: 'A rule looks like "S -> NP VP", with constraints such as "<NP num> = <VP num>" below it.',
  Let: 'A template looks like "Let plural be <num> = pl".',
  Define: 'A lexical rule looks like "Define Passive as <out subcat> = <in subcat rest>".',
  Constraint: 'A named test looks like "Constraint Tensed is [finite: +] -> [tense: []]".',
  Parameter: 'A parameter looks like "Parameter Start symbol is S".',
  Type: 'A type looks like "Type verb is sign has [form: vform]".',
  Word: 'An entry looks like "Word cats: <cat> = N <num> = pl".',
  Lexicon: 'A section heading looks like "Lexicon root".',
  field: 'Features look like "plural <head case> = nom".',
  description: 'A description looks like "[num: sg]" or "<agr num> = sg".',
};

type StatementKind = keyof typeof FORMS;
type Token = { readonly type: string; readonly text: string };

/** Token types, their name in a message, and a hint. The first row whose types the parser would all accept is used. */
const EXPECTATIONS: readonly (readonly [readonly string[], string, string?])[] = [
  [["be"], '"be"'],
  [["as"], '"as"'],
  [["has", "is"], '"is" or "has"'],
  [["is"], '"is"'],
  [["="], '"="', 'A path is followed by "=" and a value, as in "<head num> = sg".'],
  [["arrow"], '"->"'],
  [["label"], 'a feature or "]"', 'A matrix looks like "[num: sg agr: [per: 3]]".'],
  [["(", "~"], "a test", 'A test is made of matrices and named tests, as in "[finite: +] -> ~[tense: none]".'],
  [["quoted"], "a symbol"],
  [["equations"], "a constraint"],
  [["variable"], "a value", "A value is an atom, a path, a matrix [f: v] or alternatives {a b}."],
  [["path", "name"], "a path or an atom"],
  [["path"], "a path"],
  [["name"], "a name"],
];

export const quote = (text: string): string => {
  const [line] = text.split("\n", 1);
  return `"${line.length > 40 ? `${line.slice(0, 40)}...` : line}"`;
};

export function unexpected(found: Token, expected: ReadonlySet<string>, kind: StatementKind): Message {
  const wantsRuleArrow = expected.has("arrow") && expected.has("=");
  const [, what, hint] = wantsRuleArrow
    ? [[], '"->"', undefined]
    : (EXPECTATIONS.find(([types]) => types.every((type) => expected.has(type))) ?? [[], "the end of the statement"]);
  const message =
    found.text === "" ? `expected ${what} after this` : `expected ${what}, but found ${quote(found.text)}`;
  if (found.type === "|") {
    const start = 'Alternatives are separated by "/". If "|" starts a comment,';
    return error("syntax", message, `${start} add --comment-char "|".`, `${start} set the option commentChar to "|".`);
  }
  return error("syntax", message, hintFor(found, kind, what) ?? hint ?? FORMS[kind]);
}

function hintFor({ type, text }: Token, kind: StatementKind, expected: string): string | undefined {
  if (expected === "a test" && text.startsWith("<")) return 'To make two paths agree, write "=". "==" starts a test.';
  if (expected === "a symbol" && type === "=") return 'Paths go in angle brackets, as in "<NP num> = <VP num>".';
  if (type !== "<=" && type !== "==" && type !== "generalize") return undefined;
  if (kind !== "Rule" && kind !== "bareRule") return '"<=", "==" and generalize belong in rules only.';
  return '"<=", "==" and generalize follow a path, and cannot stand inside { }: write a rule for each alternative.';
}

export function notAStatement(found: string, textbook: boolean): Message {
  const message = `expected ${textbook ? "a rule" : "a statement"}, but found ${quote(found)}`;
  if (textbook) return error("syntax", message, `${FORMS.bareRule} Comments start with "#".`);
  if (/^[#%/]/.test(found)) {
    const advice = 'Comments start with ";" or "|". Choose another character with';
    return error("syntax", message, `${advice} --comment-char.`, `${advice} the option commentChar.`);
  }
  const keywords = "Rule, Let, Define, Constraint, Parameter, Type or Word";
  return error("syntax", message, `A statement starts with ${keywords}, and a full stop ends it.`);
}

export const missingRuleKeyword = (): Message =>
  error(
    "missing-keyword",
    'this rule does not start with "Rule"',
    'Write "Rule" before it, or read the file with --notation textbook.',
    'Write "Rule" before it, or set the option notation to "textbook".',
  );

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "<": ">" };

export const unclosed = (opener: string): Message =>
  error("unclosed-bracket", `this "${opener}" is never closed`, `Add the missing "${CLOSERS[opener]}".`);

/** `mark` is the character that a path cannot hold. It is undefined if the path only lacks its `>`. */
export const brokenPath = (mark: string | undefined): Message =>
  mark === undefined
    ? unclosed("<")
    : error("syntax", `a path cannot hold "${mark}"`, 'A path is names with spaces between them, as in "<head num>".');

export const unopened = (closer: string): Message =>
  error("unopened-bracket", `this "${closer}" closes nothing`, "Remove it, or add the bracket that opens it.");

export const unclosedQuote = (): Message =>
  error("unclosed-quote", "this quote is never closed", "Close it on the same line.");

export const leadingApostrophe = (word: string): Message =>
  warning(
    "unclosed-quote",
    `this quote is never closed, so it is part of the name ${word}`,
    `Close it, or write "${word}" if the word starts with an apostrophe.`,
  );

export const emptyPath = (): Message =>
  error("empty-path", "this path is empty", 'Name a feature in it, as in "<head>".');

export const emptyAlternatives = (): Message =>
  error(
    "empty-alternatives",
    "there is nothing between these braces",
    'List the alternatives, as in "{nom acc}". The value that says nothing is "[]".',
  );

export const emptyWord = (): Message =>
  warning(
    "empty-word",
    "empty quotes are no word, so they are left out",
    'For an empty rule write nothing after the arrow, as in "Gap ->".',
  );

export const slashInAlternatives = (atom: string): Message =>
  warning(
    "slash-in-atom",
    `${quote(atom)} is one atom, not alternatives`,
    `Separate alternatives with spaces: {${atom.replaceAll("/", " ")}}.`,
  );

export const commaInAtom = (atom: string): Message =>
  warning(
    "comma-in-atom",
    `the comma is part of the atom ${quote(atom)}`,
    "Separate features and alternatives with spaces alone.",
  );

export const fullStopAsValue = (): Message =>
  warning(
    "full-stop-as-value",
    "this full stop is read as the value",
    'If the value is missing, write it after the "=".',
  );

export const endInsideLine = (): Message =>
  warning(
    "early-end",
    "this word ends the grammar, and the rest of the file is not read",
    'If it is meant as a name, choose another. Otherwise put "End" on a line of its own.',
  );

export const unknownParameter = (name: string): Message =>
  error(
    "unknown-parameter",
    `there is no parameter ${quote(name)}`,
    "The parameters are Start symbol, Restrictor, Attribute order, Category feature, Lexical feature, Gloss feature, RootGloss feature and Disjunction.",
  );

const PARAMETER_VALUES = {
  name: ["one name", "Start symbol is S"],
  names: ["names", "Attribute order is cat head"],
  paths: ["paths", "Restrictor is <cat> <head form>"],
  disjunction: ['"kept" or "expanded"', "Disjunction is kept"],
} as const;

export const badParameterValue = (name: string, wanted: keyof typeof PARAMETER_VALUES): Message =>
  error(
    "parameter-value",
    `${name} takes ${PARAMETER_VALUES[wanted][0]}`,
    `An example is "Parameter ${PARAMETER_VALUES[wanted][1]}".`,
  );

export const emptyDescription = (): Message =>
  error("empty-description", "this description is empty", 'The structure that says nothing is "[]".');

export const featureWithoutValue = (name: string): Message =>
  error(
    "feature-without-value",
    `${quote(name)} has no value, and is no template or type`,
    'Each feature is followed by its value, as in "[Number SG Person 3]". The value that says nothing is "[]".',
  );
