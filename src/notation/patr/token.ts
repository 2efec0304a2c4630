import type { Equation, PriorityUnion, RuleSymbol, TagValue } from "../declarations.js";
import { DOUBLE_QUOTES, SINGLE_QUOTES, withSingleSpaces } from "./typography.js";

export type Keyword = "Rule" | "Let" | "Define" | "Constraint" | "Parameter" | "Type" | "Word" | "Lexicon";

/** What a stretch of tokens is: a statement, a textbook rule, a lexicon's feature field, or an argument of `patr fs`. */
export type StatementKind = Keyword | "bareRule" | "field" | "description";

/** The terminals of syntax.ne, which says what each stands for, and the marks that it has no place for. */
export type TokenType =
  | StatementKind
  | ("be" | "as" | "is" | "has" | "generalize")
  | ("name" | "atom" | "default" | "variable" | "type" | "label" | "emptyLabel" | "tag" | "tagOn" | "unlabelled")
  | ("path" | "equations" | "ruleName" | "quoted" | "constraints" | "end")
  | ("(" | ")" | "[" | "]" | "{" | "}" | "<" | ">")
  | ("arrow" | "=" | "=>" | "<=" | "==" | "<->" | "~" | "&" | "/" | "|" | ":" | ".");

export interface Token {
  type: TokenType;
  text: string;
  /** Offset in the source. */
  readonly at: number;
  /** The labels of a `path` token. */
  labels?: readonly string[];
  /** The content of an `equations` token. */
  equations?: readonly (Equation | PriorityUnion)[];
  /** Set on a tag whose name differs from its text, such as `①`. */
  tag?: Pick<TagValue, "name" | "unlessDeclared">;
  /** Set on a `[` that opens a matrix even if it holds a single name. */
  isPrinted?: boolean;
}

const IN_QUOTES = new RegExp(`^(?:[${SINGLE_QUOTES}].+[${SINGLE_QUOTES}]|[${DOUBLE_QUOTES}].+[${DOUBLE_QUOTES}])$`);

/** As in PC-PATR, the index is whatever follows the first underscore. */
export function symbolOf({ text, at }: Pick<Token, "text" | "at">): RuleSymbol {
  const underscore = text.indexOf("_");
  const category = underscore > 0 ? text.slice(0, underscore) : text;
  return { kind: "symbol", name: text, category: category === "X" ? undefined : category, at };
}

/** A word as entries spell it: without its quotes, if it has a pair, and with single spaces. */
export function wordOf(text: string): string {
  return withSingleSpaces(IN_QUOTES.test(text) ? text.slice(1, -1) : text);
}
