/** What a name or a mark stands for among constraints. PC-PATR reserves so little that this depends on its place. */
import { commaInAtom, fullStopAsValue, slashInAlternatives } from "../../messages/patr.js";
import type { FileContext } from "./context.js";
import { NAME_CHARACTER, type Scanner } from "./scanner.js";
import type { Statement } from "./statement.js";
import type { Token } from "./token.js";
import { withPlainSign } from "./typography.js";

const COLON = /\s*:/y;
const PARENTHESIS = /\s*\(/y;
const NEGATED = /[ \t]*[^\s<>=:\]}).]/y;
const TAG = new RegExp(String.raw`\$\d+(?=$|~|(?!${NAME_CHARACTER})|\.(?:\s|$)|,|${NAME_CHARACTER}+\[)`, "y");
const VALUE_IN_MATRIX = new RegExp(String.raw`\s*(?:[[{<]|${NAME_CHARACTER}+(?!${NAME_CHARACTER}|\s*:))`, "y");
const MATRIX_ON_THE_LINE = /[ \t]*\[/y;
const NEXT_ALTERNATIVE = /\s*[<{}]/y;
/** In a lexicon, PC-PATR takes an atom up to the next space: `Mr.`, `to(be)`, `a:b`. */
const FIELD_ATOM = /[^\s<[{]+/y;
/** A template's name in a lexicon is like such an atom, but `=` ends it: `pl(rare)` is one name, `pl=acc` two. */
const FIELD_NAME = /[^\s<[{=]+/y;
const BRACKETED_ENDING = /(?:\[[^\s:\]]*\]|\{[^\s}]*\}|<[^\s>]*>(?!\s*=))[^\s<[{=]*/y;
const END_OF_TEXT = /\s*$/y;

/** Whether `~`, `&`, `/`, `|` or `.` is an operator here, and not the first letter of a name. */
export function isOperator(statement: Statement, token: Token, scanner: Scanner, context: FileContext): boolean {
  const { zone, inside, needsOperand } = statement;
  if (zone === "test" && inside !== "[" && inside !== "{") return true;
  if (token.type === "~") {
    if (zone === "head" || zone === "list" || !scanner.look(NEGATED)) return false;
    return statement.last.type === "~" || !context.templates.has(scanner.wholeName(token));
  }
  return !needsOperand && (token.type === "/" || token.type === "|") && scanner.wholeName(token).length === 1;
}

/** Whether a full stop ends the statement. In a lexicon field or a description, only a final one does. */
export function isFullStop(statement: Statement, token: Token, scanner: Scanner, context: FileContext): boolean {
  const { kind, zone, last } = statement;
  if (statement.inside) return false;
  if (statement.needsOperand && zone === "body") {
    if (!statement.failed && scanner.wholeName(token) === "." && kind !== "field")
      context.report(fullStopAsValue(), token);
    return false;
  }
  if (kind === "bareRule" && zone === "rightSide") return last.type !== "arrow" && last.type !== "/";
  return (kind !== "field" && kind !== "description") || scanner.look(END_OF_TEXT) !== null;
}

/** Takes a token that stands between the constraints of a lexicon's field. False if it is not part of a list of names. */
export function addFieldName(statement: Statement, token: Token, scanner: Scanner, context: FileContext): boolean {
  if (token.type === "=" || token.type === "==") return true;
  const name = scanner.look(FIELD_NAME, token.at)?.[0];
  if (name === undefined || /^(?:~.|\$\d)/.test(name)) return false;
  const end = token.at + name.length;
  if (context.typed && scanner.text[end] === "[") return false;
  const hasFullStop = name.endsWith(".") && name !== "." && scanner.look(END_OF_TEXT, end) !== null;
  const ending = scanner.look(BRACKETED_ENDING, end)?.[0] ?? "";
  scanner.recut(token, "name", name.length + ending.length - (hasFullStop ? 1 : 0));
  statement.add(token);
  return true;
}

/** Adds a name that stands in a body or a test, as whatever it is there. */
export function addName(statement: Statement, token: Token, scanner: Scanner, context: FileContext): void {
  const { inside, kind } = statement;
  const tag = token.text[0] === "$" && !context.templates.has(token.text) ? scanner.look(TAG, token.at) : null;
  if (tag) {
    scanner.recut(token, "tag", tag[0].length);
    if (tagsNextValue(statement, scanner)) token.type = "tagOn";
    statement.add(token);
    return;
  }
  const fieldAtom =
    kind === "field" && !inside && statement.last.type === "=" ? scanner.look(FIELD_ATOM, token.at) : null;
  if (fieldAtom && token.text !== "generalize") scanner.recut(token, "name", fieldAtom[0].length);
  else if (scanner.text[scanner.at] === "." && inside) {
    scanner.recut(token, "name", token.text.length + 1);
  }
  if (inside === "[" && scanner.look(COLON)) {
    token.type = "label";
    scanner.at = COLON.lastIndex;
  } else {
    if (token.text.endsWith(",") && !keepsComma(statement, token, scanner, context)) return;
    if (token.text.includes("/")) checkSlash(statement, token, scanner, context);
    token.type = roleOf(statement, token, scanner, context);
    token.text = withPlainSign(context.asWritten(token.at, token.at + token.text.length));
  }
  statement.add(token);
}

/** `$1 [a: b]` is one value, but `$1` before the next feature or alternative stands alone. */
export function tagsNextValue({ inside }: Statement, scanner: Scanner): boolean {
  if (/[^\s\]})<>=:.,]/.test(scanner.text[scanner.at] ?? " ")) return true;
  if (inside === "[") return scanner.text[scanner.at] !== "," && scanner.look(VALUE_IN_MATRIX) !== null;
  return inside !== "{" && scanner.look(MATRIX_ON_THE_LINE) !== null;
}

/** In PC-PATR a comma can be part of a name; in other notations it separates. False if the token is dropped. */
function keepsComma(statement: Statement, token: Token, scanner: Scanner, context: FileContext): boolean {
  if (token.text === ",") return statement.needsOperand || (statement.inside === "{" && statement.kind === "Let");
  if (statement.kind === "description" || statement.kind === "bareRule")
    scanner.recut(token, "name", token.text.length - 1);
  else if (statement.inside) context.report(commaInAtom(token.text), token);
  return true;
}

function checkSlash(statement: Statement, token: Token, scanner: Scanner, context: FileContext): void {
  if (statement.inside !== "{" || token.text === "/") return;
  if (statement.isRule && statement.needsOperand && token.text.endsWith("/") && scanner.look(NEXT_ALTERNATIVE)) {
    scanner.recut(token, "name", token.text.length - 1);
  } else if (statement.last.type === "{" && scanner.text[scanner.at] === "}" && !context.templates.has(token.text)) {
    if (/\w/.test(token.text)) context.report(slashInAlternatives(token.text), token);
  }
}

function roleOf(statement: Statement, { text }: Token, scanner: Scanner, context: FileContext): Token["type"] {
  const { kind, zone, inside, last } = statement;
  if (text === "generalize" && last.type === "=" && scanner.look(PARENTHESIS)) return "generalize";
  if (zone === "test" && /^\^[1-9]$/.test(text)) return "variable";
  if (context.templates.has(text) && !statement.needsOperand && !context.typed) return "name";
  // In a template, PC-PATR reads `sg[case: nom]` as a name and a matrix, not as a typed matrix.
  const mayBeType = context.typed || kind !== "Let" || inside === "[";
  if (mayBeType && scanner.text[scanner.at] === "[") return "type";
  if (text[0] === "!" && text.length > 1) return "default";
  const standsForValue = last.type === "~" || (inside === "{" && !statement.needsOperand);
  return kind === "Let" && standsForValue && !context.templates.has(text) ? "atom" : "name";
}
