/**
 * The tokens of matrices as textbooks and NLTK print them: `[AGR ①[NUM sg]]`, `[AGR [1]]`, `[A=?x, B->(1)]`. Whether a
 * name without a colon is a feature depends on the grammar's templates, so textbook/matrices.ts decides that later.
 */
import type { FileContext } from "./context.js";
import { tagsNextValue } from "./names.js";
import { ARROW, NAME_CHARACTER, type Scanner } from "./scanner.js";
import type { Statement } from "./statement.js";
import type { Token } from "./token.js";
import { DOUBLE_QUOTED, SINGLE_QUOTES } from "./typography.js";

const TAG = /\[ *(\d+) *\]|[①-⑳]|\((\d+)\)|\$(\d+)(?![^\s[\]{},~])|\?[\w\u00c0-\u1fff]+/y;
const NLTK_LABEL_END = new RegExp(String.raw`\s*(?:=|${ARROW}(?=\s*\())`, "y");
const QUOTED = new RegExp(
  String.raw`(?:${DOUBLE_QUOTED}|[${SINGLE_QUOTES}][^'\n\]]*?[${SINGLE_QUOTES}])(?=[\s,\]])`,
  "y",
);
const BARE_NAME = new RegExp(
  String.raw`\s*(?![①-⑳?$~!])(?:(?!,)${NAME_CHARACTER})+(?!(?!,)${NAME_CHARACTER}|\s*[:=]|>)`,
  "y",
);
const OTHER_VALUE = /\s*[[{(<①-⑳?$~!]/y;

/** Adds a token of a body if it belongs to one of these forms. Otherwise prepares it for the usual treatment. */
export function addPrinted(statement: Statement, token: Token, scanner: Scanner, context: FileContext): boolean {
  const { last } = statement;
  const inMatrix = statement.inside === "[";
  const followsColon = last.type === "label" && /^\s*:/.test(scanner.text.slice(last.at + last.text.length, token.at));
  const lacksLabel = inMatrix && !statement.needsOperand && last.type !== "type";

  const tag = last.type === "type" ? null : scanner.look(TAG, token.at);
  if (tag && (token.text[0] === "$" ? lacksLabel : statement.inValue || !"?(".includes(token.text[0]))) {
    if (lacksLabel) statement.mark("unlabelled");
    scanner.recut(token, "tag", tag[0].length);
    const circled = /[①-⑳]/.test(tag[0]) ? tag[0].charCodeAt(0) - "①".charCodeAt(0) + 1 : undefined;
    const number = tag[1] ?? tag[2] ?? tag[3] ?? circled;
    token.tag = { name: number === undefined ? context.tagFor(tag[0]) : `$${number}`, unlessDeclared: tag[1] };
    if (inMatrix ? isBeforeItsValue(scanner) : tagsNextValue(statement, scanner)) token.type = "tagOn";
    statement.add(token);
    return true;
  }
  if (!inMatrix) return false;

  if (token.type === "name") {
    if (last.type === "label" && !followsColon && scanner.look(QUOTED, token.at)) {
      scanner.at = QUOTED.lastIndex;
      statement.add({ ...token, text: context.asWritten(token.at + 1, scanner.at - 1) });
      return true;
    }
    // After a colon, `a,b` is one atom, as in a PATR file.
    const comma = token.text.indexOf(",");
    if (comma === 0 && !followsColon) {
      scanner.at = token.at + 1;
      return true;
    }
    if (comma > 0 && (!followsColon || /[:=]/.test(scanner.text[scanner.at]))) scanner.recut(token, "name", comma);
    if (scanner.look(NLTK_LABEL_END)) {
      scanner.at = NLTK_LABEL_END.lastIndex;
      statement.add({ ...token, type: "label" });
      return true;
    }
  }
  const isNoBareName =
    token.type === "name"
      ? scanner.text[scanner.at] === "[" || /^!./.test(token.text)
      : ["[", "~", "path"].includes(token.type);
  // `[sg]` is a use of a template, but `[+AUX]` and `[AGR[NUM sg]]` are matrices with one feature.
  if (last.type === "[" && (isNoBareName || /^[-+−]./.test(token.text))) last.isPrinted = true;
  if (lacksLabel && isNoBareName) statement.mark("unlabelled");
  return false;
}

/** Features and values alternate, so counting the names after a tag tells `[A [1] x B y]` from `[A [1] B y]`. */
function isBeforeItsValue(scanner: Scanner): boolean {
  let count = 0;
  let at = scanner.at;
  for (; scanner.look(BARE_NAME, at); at = BARE_NAME.lastIndex) count++;
  if (scanner.look(OTHER_VALUE, at)) count++;
  return count % 2 === 1;
}
