/** The actions of syntax.ne. Each takes what the symbols of its production matched, and has no other effect. */

import type { Location } from "../../messages/source.js";
import type {
  AtomValue,
  Constraint,
  Equation,
  Feature,
  Formula,
  LexicalRuleDeclaration,
  NamedTestDeclaration,
  Operation,
  PathValue,
  RuleDeclaration,
  RulePart,
  TemplateDeclaration,
  TypeDeclaration,
  Value,
} from "../declarations.js";
import { symbolOf, type Token, wordOf } from "./token.js";

type Unplaced<Declaration> = Omit<Declaration, keyof Location>;

export type Parsed =
  | { kind: "rule"; content: Unplaced<RuleDeclaration> }
  | { kind: "template"; content: Unplaced<TemplateDeclaration> }
  | { kind: "lexicalRule"; content: Unplaced<LexicalRuleDeclaration> }
  | { kind: "namedTest"; content: Unplaced<NamedTestDeclaration> }
  | { kind: "type"; content: Unplaced<TypeDeclaration> }
  | { kind: "parameter"; name: Token[]; values: Token[] }
  | { kind: "body"; body: readonly Constraint[] }
  | { kind: "section" };

/** A list that grows at its end without copying or changing: the parser holds on to every prefix. */
export type Chain<T> = { readonly before: Chain<T>; readonly item: T } | undefined;

function unroll<T>(chain: Chain<T>): T[] {
  const items: T[] = [];
  for (let link = chain; link; link = link.before) items.push(link.item);
  return items.reverse();
}

/** Each link of the chain is one item, or a whole run of equations. */
type Items<T = Constraint> = Chain<T | readonly T[]>;
type RightSide = Chain<Chain<RulePart>>;

function flatten<T extends { kind: string }>(items: Items<T>): readonly T[] {
  if (items && !items.before && Array.isArray(items.item)) return items.item;
  const flat: T[] = [];
  for (const item of unroll(items)) {
    if ("kind" in item) flat.push(item);
    else for (const one of item) flat.push(one);
  }
  return flat;
}

export const nothing = (): undefined => undefined;
export const first = <T>(matched: [T]): T => matched[0];
export const second = <T>(matched: [Token, T]): T => matched[1];
export const single = <T>(matched: [T]): Chain<T> => ({ before: undefined, item: matched[0] });
export const append = <T>(matched: [Chain<T>, T]): Chain<T> => ({ before: matched[0], item: matched[1] });
export const appendAfterMark = <T>(matched: [Chain<T>, Token, T]): Chain<T> => ({
  before: matched[0],
  item: matched[2],
});

type RuleMatch = [Token, Token | undefined, Token, Token, RightSide, Token, Items<Constraint | Operation>];

export function rule([, ruleName, mother, arrow, rightSide, , items]: RuleMatch): Parsed {
  return ruleOf(ruleName, mother, arrow.at, unroll(rightSide).map(unroll), flatten(items));
}

export function ruleOf(
  ruleName: Pick<Token, "text" | "at"> | undefined,
  mother: Pick<Token, "text" | "at">,
  arrowAt: number,
  alternatives: RulePart[][],
  items: readonly (Constraint | Operation)[],
): Parsed {
  const at = alternatives[0][0]?.at ?? arrowAt;
  const constraints: Constraint[] = [];
  const operations: Operation[] = [];
  for (const item of items) {
    if (item.kind === "equation" || item.kind === "choice") constraints.push(item);
    else operations.push(item);
  }
  const name = ruleName?.text.slice(1, -1).trim().replace(/\s+/g, " ") || undefined;
  const nameSpan = ruleName && ([ruleName.at + 1, ruleName.at + ruleName.text.length - 1] as const);
  const parts: RulePart[] =
    alternatives.length === 1 ? alternatives[0] : [{ kind: "group", optional: false, alternatives, at }];
  return { kind: "rule", content: { name, nameSpan, mother: symbolOf(mother), parts, constraints, operations } };
}

export const template = ([, name, , items]: [Token, Token, Token, Items]): Parsed => ({
  kind: "template",
  content: { name: name.text, body: flatten(items) },
});

/** An assignment with `=>`. */
interface Overwrite {
  readonly kind: "overwrite";
  readonly assignment: Equation;
}

export const overwrite = (matched: [Token, Token, Value]): Overwrite => ({
  kind: "overwrite",
  assignment: equation(matched),
});

export function lexicalRule([, name, , items]: [Token, Token, Token, Items<Equation | Overwrite>]): Parsed {
  const written = flatten(items);
  const assignments = [
    ...written.filter((item) => item.kind === "equation"),
    ...written.flatMap((item) => (item.kind === "overwrite" ? item.assignment : [])),
  ];
  return { kind: "lexicalRule", content: { name: name.text, assignments } };
}

export const namedTest = ([, name, , formula]: [Token, Token, Token, Formula]): Parsed => ({
  kind: "namedTest",
  content: { name: name.text, formula },
});

export const parameter = ([, name, , values]: [Token, Chain<Token>, Token, Chain<Token>]): Parsed => ({
  kind: "parameter",
  name: unroll(name),
  values: unroll(values),
});

export function type([, name, above, items]: [Token, Token, Chain<Token>, Items]): Parsed {
  const parents = unroll(above).map(({ text, at }) => ({ name: text, at }));
  return { kind: "type", content: { name: name.text, parents, body: flatten(items) } };
}

export const section = (): Parsed => ({ kind: "section" });
export const body = ([, items]: [Token, Items]): Parsed => ({ kind: "body", body: flatten(items) });

export const symbolPart = ([name]: [Token]): RulePart => symbolOf(name);
export const wordPart = ([{ text, at }]: [Token]): RulePart => ({ kind: "word", word: wordOf(text), at });
export const group = ([opener, rightSide]: [Token, RightSide]): RulePart => ({
  kind: "group",
  optional: opener.type === "(",
  alternatives: unroll(rightSide).map(unroll),
  at: opener.at,
});

/** Equal paths of one file are one array. */
export const ROOT_PATH: readonly string[] = [];

const labelsOf = (token: Token): readonly string[] => token.labels ?? [];

export const run = ([token]: [Token]): Token["equations"] => token.equations;
export const equation = ([left, , value]: [Token, Token, Value]): Equation => ({
  kind: "equation",
  path: labelsOf(left),
  value,
  at: left.at,
});
export const rootEquation = ([value]: [Value]): Equation => ({
  kind: "equation",
  path: ROOT_PATH,
  value,
  at: value.at,
});
export const choice = ([{ at }, choices]: [Token, Chain<Items>]): Constraint => ({
  kind: "choice",
  alternatives: unroll(choices).map(flatten),
  at,
});

export const choiceOrAlternatives = ([{ at }, choices]: [Token, Chain<Items>]): Constraint =>
  choiceOrAlternativesOf(unroll(choices).map(flatten), at);

/** `{[a] [b]}` and `{[a] / [b]}` are one value. Braces round a path, or with several things between slashes, are a choice. */
export function choiceOrAlternativesOf(groups: readonly (readonly Constraint[])[], at: number): Constraint {
  const items = groups.flat();
  if (
    items.length > 0 &&
    items.every(standsAlone) &&
    (groups.length === 1 || groups.every(({ length }) => length === 1))
  ) {
    return rootEquation([{ kind: "alternatives", alternatives: items.map(({ value }) => value), at }]);
  }
  const asTemplate = (item: Constraint): Constraint =>
    standsAlone(item) && item.value.kind === "atom" ? rootEquation([templateUse([item.value])]) : item;
  return { kind: "choice", alternatives: groups.map((constraints) => constraints.map(asTemplate)), at };
}

function standsAlone(item: Constraint): item is Equation {
  return item.kind === "equation" && item.path.length === 0;
}

export function priorityUnion([left, , right]: [Token, Token, Token]): Operation {
  const text = right.type === "default" ? right.text.slice(1) : right.text;
  const value = right.type === "path" ? path([right]) : atom([{ ...right, text }]);
  return { kind: "priority-union", path: labelsOf(left), value, at: left.at };
}

export const logicalTest = ([left, , formula]: [Token, Token, Formula]): Operation => ({
  kind: "test",
  path: labelsOf(left),
  formula,
  at: left.at,
});

export const generalization = ([left, , , , paths]: [Token, Token, Token, Token, Chain<Token>]): Operation => ({
  kind: "generalization",
  path: labelsOf(left),
  of: unroll(paths).map((token) => path([token])),
  at: left.at,
});

export const atom = ([{ text, at }]: [Token]): AtomValue => ({ kind: "atom", text, at });
export const defaultValue = ([{ text, at }]: [Token]): Value => ({ kind: "default", text: text.slice(1), at });
export const variable = ([{ text, at }]: [Token]): Value => ({ kind: "variable", index: Number(text[1]), at });
export const path = ([token]: [Token]): PathValue => ({ kind: "path", labels: labelsOf(token), at: token.at });
export const templateUse = ([{ text, at }]: [Pick<Token, "text" | "at">]): Value => ({
  kind: "template",
  name: text,
  at,
});
export const tag = ([{ text, at, tag }, value]: [Token, Value?]): Value => ({
  kind: "tag",
  name: text,
  ...tag,
  value,
  at,
});
/** The brackets of `[sg]` are kept, to tell it from a bare `sg` when features and values are paired. */
export const unlabelled = ([, value]: [Token, Value]): Value =>
  value.kind === "template" ? { kind: "matrix", features: [], includes: [value], at: value.at } : value;
export const negation = ([{ at }, value]: [Token, Value]): Value => ({ kind: "not", value, at });
export const alternatives = ([{ at }, values]: [Token, Chain<Value>]): Value => ({
  kind: "alternatives",
  alternatives: unroll(values),
  at,
});

export const feature = ([{ text, at }, value]: [Token, Value?]): Feature => ({
  label: text,
  value: value ?? { kind: "matrix", features: [], at },
  at,
});

type Content = { features: Feature[]; includes?: Value[] };

function contentOf(chain: Chain<Feature | Value>): Content {
  const features: Feature[] = [];
  const includes: Value[] = [];
  for (const item of unroll(chain)) {
    if ("kind" in item) includes.push(item);
    else features.push(item);
  }
  return includes.length > 0 ? { features, includes } : { features };
}

export const matrix = ([{ at, isPrinted }, chain]: [Token, Chain<Feature | Value>]): Value =>
  matrixOf(contentOf(chain), at, isPrinted);

export function matrixOf({ features, includes }: Content, at: number, isPrinted = false): Value {
  if (!includes) return { kind: "matrix", features, at };
  return features.length === 0 && includes.length === 1 && !isPrinted
    ? includes[0]
    : { kind: "matrix", features, includes, at };
}

export const typedMatrix = ([{ text, at }, , chain]: [Token, Token, Chain<Feature | Value>]): Value => ({
  kind: "matrix",
  type: text,
  ...contentOf(chain),
  at,
});

export const subsumes = ([value]: [Value]): Formula => ({ kind: "subsumes", value });
export const testName = ([{ text, at }]: [Token]): Formula => ({ kind: "named", name: text, at });
export const negatedTest = ([, formula]: [Token, Formula]): Formula => ({ kind: "not", formula });

export function connective([left, { type: mark }, right]: [Formula, Token, Formula]): Formula {
  return { kind: mark === "&" || mark === "/" || mark === "<->" ? mark : "->", left, right };
}
