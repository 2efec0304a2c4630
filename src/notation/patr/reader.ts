import { endInsideLine, missingRuleKeyword, notAStatement } from "../../messages/patr.js";
import type { Declarations } from "../declarations.js";
import { openingAt, skipToStatement, startsBareRule } from "./boundaries.js";
import type { FileContext } from "./context.js";
import { GUESS_HEAD, WORD_HEAD } from "./keywords.js";
import { setParameter } from "./parameters.js";
import { parse } from "./parser.js";
import { Scanner } from "./scanner.js";
import { readLetters, readPattern, readSpelling } from "./spellings.js";
import { type StatementKind, type Token, wordOf } from "./token.js";

const TYPE_STATEMENT = /type(?<=^[ \t]*\\?type)[ \t]+[^\s:]/im;

/** Reads the statements of a grammar file. `text` is its source with plain notation, and with spaces for comments. */
export function readStatements(text: string, declarations: Declarations, context: FileContext): void {
  const templates = new Set(declarations.templates.map(({ name }) => name));
  context.templates = templates;
  context.typed = declarations.types.length > 0 || (text.includes("[") && TYPE_STATEMENT.test(text));
  const scanner = new Scanner(text);
  for (let token = scanner.next(); token; token = scanner.next()) {
    const opening = openingAt(token, scanner, context);
    if (opening === "End") {
      const afterStatement = scanner.indentAt(token.at) >= 0 || text.slice(0, token.at).trimEnd().endsWith(".");
      if (!afterStatement && /[^\s.]/.test(text.slice(scanner.at))) context.report(endInsideLine(), token);
      return;
    }
    if (opening === "Letters") readLetters(token, scanner, declarations, context);
    else if (opening === "Spelling") readSpelling(token, scanner, declarations, context);
    else if (opening === "Guess") readGuess(token, scanner, declarations, context);
    else if (opening && opening !== "Comment") {
      const known = declarations.templates.length;
      readStatement(opening, token, scanner, declarations, context);
      if (declarations.templates.length > known) templates.add(declarations.templates[known].name);
    } else if (opening || token.type !== ".") {
      if (opening) scanner.skipLine();
      else
        context.report(
          startsBareRule(token, scanner) ? missingRuleKeyword() : notAStatement(token.text, context.textbook),
          token,
        );
      skipToStatement(scanner, context);
    }
  }
}

/** The body of a `Guess` is that of a `Word` statement. */
function readGuess(keyword: Token, scanner: Scanner, { guesses }: Declarations, context: FileContext): void {
  const [head, text] = scanner.look(GUESS_HEAD) as RegExpExecArray;
  const pattern = readPattern({ text, at: scanner.at + head.indexOf(text) }, context);
  scanner.at += head.length;
  const parsed = parse("Word", keyword, scanner, context);
  if (pattern && parsed?.kind === "body")
    guesses.push({ source: context.source, at: keyword.at, pattern, body: parsed.body });
}

function readStatement(
  kind: StatementKind,
  first: Token,
  scanner: Scanner,
  declarations: Declarations,
  context: FileContext,
): void {
  const head = kind === "Word" ? scanner.look(WORD_HEAD) : null;
  const wordAt = scanner.at + (head?.[0].indexOf(head[1]) ?? 0);
  if (head) scanner.at += head[0].length;
  if (kind === "bareRule") scanner.at = first.at;
  const parsed = parse(kind, first, scanner, context);
  const place = { source: context.source, at: first.at };
  switch (parsed?.kind) {
    case "rule":
      declarations.rules.push(Object.assign(place, parsed.content));
      break;
    case "template":
      declarations.templates.push(Object.assign(place, parsed.content));
      break;
    case "lexicalRule":
      declarations.lexicalRules.push(Object.assign(place, parsed.content));
      break;
    case "namedTest":
      declarations.namedTests.push(Object.assign(place, parsed.content));
      break;
    case "type":
      declarations.types.push(Object.assign(place, parsed.content));
      break;
    case "parameter":
      setParameter(parsed.name, parsed.values, declarations.parameters, context);
      break;
    case "body":
      declarations.entries.push({
        ...place,
        origin: "word-statement",
        word: wordOf(context.asWritten(wordAt, wordAt + (head?.[1].length ?? 0))),
        category: undefined,
        body: parsed.body,
      });
  }
}
