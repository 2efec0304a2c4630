/** Checks the arguments of library calls, since JavaScript callers have no compiler to do it. */
import { SPACES } from "../grammar/lexicon.js";
import { didYouMean } from "../messages/grammar.js";
import { ROOT_GLOSSES } from "../notation/ana/entries.js";
import { DEFAULT_LIMITS } from "../support/limits.js";
import { nearSpellings } from "../support/near-spellings.js";
import { wrongArgument } from "./findings.js";
import { MARKERS, type NamedContent, NOTATIONS, type SentenceInput, type SentenceOptions } from "./load.js";

/** Throws a `TypeError` unless the value is right. `name` is what the message calls it. */
type Check = (name: string, value: unknown) => void;

const must =
  (wanted: string, isRight: (value: unknown) => boolean): Check =>
  (name, value) => {
    if (!isRight(value)) throw wrongArgument(name, wanted, value);
  };

const isRecord = (value: unknown): value is object => typeof value === "object" && !!value && !Array.isArray(value);
const wholeNumber = (least: number): Check =>
  must(
    `a whole number, ${least} or more`,
    (value) => value === Infinity || (Number.isInteger(value) && Number(value) >= least),
  );
const oneOf = (choices: readonly string[]): Check =>
  must(`one of "${choices.join('", "')}"`, (value) => choices.includes(value as string));
const boolean = must("true or false", (value) => typeof value === "boolean" || value === 0 || value === 1);
const amount = must("a number, 0 or more", (value) => Number(value) >= 0);
export const checkString = must("a string", (value) => typeof value === "string");

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  oneOf(choices)(name, value);
}

const recordOf =
  (keys: readonly string[], check: Check): Check =>
  (name, value) => {
    if (!isRecord(value)) throw wrongArgument(name, `an object with any of ${keys.join(", ")}`, value);
    checkMembers(value, Object.fromEntries(keys.map((key) => [key, check])), `${name}.`);
  };

/** An unknown key is refused only if it looks like a typo, so that a caller may pass an object that has other uses. */
function checkMembers(object: object, checks: Readonly<Record<string, Check>>, prefix: string): void {
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined || value === null) continue;
    if (Object.hasOwn(checks, key)) checks[key](prefix + key, value);
    else {
      const near = didYouMean(nearSpellings(key, Object.keys(checks))).trim();
      if (near) throw new TypeError(`${prefix}${key} does not exist. ${near}`);
    }
  }
}

/** The checks of all options: a name means the same in every call. */
function optionChecks(): Record<string, Check> {
  const sentenceOptions: Record<keyof SentenceOptions, Check> = {
    exact: boolean,
    segment: boolean,
    guess: boolean,
    morphemes: boolean,
    rootGloss: oneOf(ROOT_GLOSSES),
    propertyIsFeature: boolean,
    skipsClashes: boolean,
  };
  return {
    ...sentenceOptions,
    lexicon: (name, value) => namedFiles(value, name),
    start: checkString,
    notation: oneOf(NOTATIONS),
    encoding: checkString,
    commentChar: checkString,
    finalPunctuation: must(
      "an array of strings",
      (value) => Array.isArray(value) && value.every((it) => typeof it === "string"),
    ),
    markers: recordOf(MARKERS, checkString),
    lenient: boolean,
    limits: recordOf(Object.keys(DEFAULT_LIMITS), amount),
    searchTime: amount,
    bad: boolean,
    maxLength: wholeNumber(1),
    maxForms: wholeNumber(1),
    number: wholeNumber(1),
    seed: wholeNumber(0),
    expect: oneOf(["good", "bad"]),
    split: boolean,
    baseline: checkString,
    saveBaseline: boolean,
    failures: boolean,
    subsumed: boolean,
    trace: boolean,
    stats: boolean,
    state: wholeNumber(0),
    span: recordOf(["start", "end"], wholeNumber(0)),
    category: checkString,
    rule: checkString,
    finished: boolean,
    unify: boolean,
    fast: boolean,
    maxStates: wholeNumber(1),
    features: oneOf(["top", "all", "none"]),
    columns: wholeNumber(1),
    standalone: boolean,
  };
}

/** Gives the options that are set. A number stands for none, since `sentences.map(grammar.parse)` passes an index. */
export function checkOptions<Options extends object>(options: Options | undefined): Partial<Options> {
  if (options === undefined || options === null || typeof options === "number") return {};
  if (!isRecord(options)) throw wrongArgument("The options", "an object", options);
  checkMembers(options, optionChecks(), "The option ");
  const nulls = Object.keys(options).filter((key) => Reflect.get(options, key) === null);
  return nulls.length > 0 ? { ...options, ...Object.fromEntries(nulls.map((key) => [key, undefined])) } : options;
}

/** `unnamed` is the name of a file that is given as bare text. */
export function namedFiles(files: unknown, name: string, unnamed = ""): NamedContent[] {
  return [files].flat().map((file) => {
    if (typeof file === "string") return { name: unnamed, content: file };
    const { name: own = unnamed, content } = Object(file);
    if (typeof own === "string" && (typeof content === "string" || ArrayBuffer.isView(content)))
      return { name: own, content: content as NamedContent["content"] };
    throw wrongArgument(name, "a file's text, { name, content } with text or a Uint8Array, or an array of these", file);
  });
}

export function checkSentence(input: unknown): SentenceInput {
  if (typeof input === "string") return input;
  if (isRecord(input) && Array.isArray(Reflect.get(input, "records"))) return input as SentenceInput;
  if (!Array.isArray(input)) throw wrongArgument("The sentence", "a string or an array of tokens", input);
  const letter = new RegExp(`[^${SPACES}]`);
  for (const [index, token] of input.entries()) {
    if (typeof token !== "string" || !letter.test(token))
      throw wrongArgument(`The token at index ${index}`, "a string that is not blank", token);
  }
  return input;
}
