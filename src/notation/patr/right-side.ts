/** The tokens of a rule between its arrow and its constraints. */
import { emptyWord, leadingApostrophe, missingRuleKeyword, unclosedQuote } from "../../messages/patr.js";
import { startsBareRule } from "./boundaries.js";
import type { FileContext } from "./context.js";
import type { Scanner } from "./scanner.js";
import type { Statement } from "./statement.js";
import type { Token } from "./token.js";
import { DOUBLE_QUOTED, DOUBLE_QUOTES, SINGLE_QUOTES } from "./typography.js";

const AFTER_WORD = String.raw`(?=[\s(){}<:/|.]|$)`;
/** Only the textbook notation has spaces between single quotes, and even there `'s N'` is two symbols. */
const QUOTED = new RegExp(
  String.raw`(?:${DOUBLE_QUOTED}|[${SINGLE_QUOTES}]\S{0,200}?[${SINGLE_QUOTES}])${AFTER_WORD}`,
  "y",
);
const QUOTED_PHRASE = new RegExp(
  String.raw`(?:'(?!s )[^'"\n|]*'|[${SINGLE_QUOTES}](?!s )[^'"\n|]*?[${SINGLE_QUOTES}])${AFTER_WORD}`,
  "y",
);
export const OPENS_CONSTRAINTS = /[\s{/]*</y;
const EMPTY_STRING = /^[εϵ∅]$/;

/** Whether the constraints start with this token. A textbook rule ends with its line, unless a bar carries it on. */
export function endsRightSide(statement: Statement, token: Token, scanner: Scanner): boolean {
  const { type } = token;
  if (type === "path" || type === "<" || type === ":") return true;
  if (type === "{" && !statement.inside && scanner.look(OPENS_CONSTRAINTS)) return true;
  if (statement.kind !== "bareRule" || statement.inside || type === "|" || type === "/") return false;
  return statement.last.type !== "/" && scanner.indentAt(token.at) >= 0;
}

export function addToRightSide(statement: Statement, token: Token, scanner: Scanner, context: FileContext): void {
  const textbook = statement.kind === "bareRule";
  if (token.type === "|" && textbook) token.type = "/";
  else if (token.type === "~" || token.type === "&" || token.type === ".") {
    const rest = /[^\s/|]/.test(scanner.text[scanner.at] ?? " ") ? scanner.next(true) : undefined;
    scanner.recut(token, "name", 1 + (rest?.type === "name" ? rest.text.length : 0));
  } else if (token.type === "name") {
    if (startsBareRule(token, scanner)) statement.fail(missingRuleKeyword(), token);
    if (textbook && EMPTY_STRING.test(token.text)) return;
    if (DOUBLE_QUOTES.includes(token.text[0]) || SINGLE_QUOTES.includes(token.text[0])) {
      const quoted = scanner.look(QUOTED, token.at) ?? (textbook ? scanner.look(QUOTED_PHRASE, token.at) : null);
      if (quoted) {
        scanner.recut(token, "quoted", quoted[0].length);
        token.text = context.asWritten(token.at, scanner.at);
      } else if (DOUBLE_QUOTES.includes(token.text[0])) statement.fail(unclosedQuote(), token);
      // A short name such as 's or 'll is a clitic. A longer one has likely lost its closing quote.
      else if (token.text.length > 3) context.report(leadingApostrophe(token.text), token);
      if (quoted && token.text.slice(1, -1).trim() === "") {
        context.report(emptyWord(), token);
        return;
      }
    } else if (
      scanner.text[scanner.at] === "/" &&
      context.slashedSymbols.size > 0 &&
      scanner.text[token.at - 1] !== "/"
    ) {
      const whole = scanner.wholeName(token);
      if (context.slashedSymbols.has(whole)) scanner.recut(token, "name", whole.length);
    }
  }
  statement.add(token);
}
