import nearley from "nearley";
import type { Constraint } from "../declarations.js";
import { unexpected } from "../messages/patr.js";
import type { Parsed } from "./builders.js";
import type { FileContext } from "./context.js";
import { readEquationRun } from "./equation-runs.js";
import type { Scanner } from "./scanner.js";
import type { Statement } from "./statement.js";
import { syntaxRules } from "./syntax.generated.js";
import type { Token, TokenType } from "./token.js";
import { tokenize } from "./tokenizer.js";

/** The part of nearley's chart that tells what it was waiting for. Its typings leave the chart out. */
interface Chart {
  readonly table: readonly {
    readonly scannable: readonly { rule: { symbols: { type: TokenType }[] }; dot: number }[];
  }[];
}

/** Hands nearley tokens that are already cut. */
class TokenFeed implements nearley.Lexer {
  taken = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  next(): ReturnType<nearley.Lexer["next"]> {
    return this.tokens[this.taken++] as unknown as ReturnType<nearley.Lexer["next"]>;
  }

  reset(): void {}

  save(): nearley.LexerState {
    return {};
  }

  formatError(): string {
    return "";
  }
}

let grammar: nearley.Grammar | undefined;

/** What a statement declares, or undefined after reporting its first fault. */
export function parse(statement: Statement, context: FileContext): Parsed | undefined {
  if (statement.failed) return undefined;
  grammar ??= nearley.Grammar.fromCompiled({ ParserRules: syntaxRules(), ParserStart: "statement" });
  const { tokens } = statement;
  const feed = new TokenFeed(tokens);
  const parser = new nearley.Parser(grammar, { lexer: feed });
  // nearley's own report walks every derivation, and is not shown.
  Object.assign(parser, { reportError: feed.formatError });
  try {
    parser.feed("");
  } catch (thrown) {
    if (!(thrown instanceof Error && "token" in thrown)) throw thrown;
    const { scannable } = (parser as unknown as Chart).table[parser.current];
    const expected = new Set(scannable.map(({ rule, dot }) => rule.symbols[dot].type));
    const found = tokens[feed.taken - 1];
    const shown = tokens.slice(0, feed.taken).findLast(({ text }) => text !== "") ?? found;
    context.report(unexpected(found, expected, statement.kind), shown);
    return undefined;
  }
  if (parser.results.length !== 1) throw new Error(`syntax.ne reads a statement in ${parser.results.length} ways`);
  return parser.results[0];
}

/** The constraints from the scanner's place to the end of its text, or undefined after reporting a fault. */
export function parseBody(
  kind: "field" | "description",
  scanner: Scanner,
  context: FileContext,
): readonly Constraint[] | undefined {
  const start = scanner.at;
  if (context.shortcuts) {
    const run = readEquationRun(scanner, start, context, true);
    if (scanner.at === scanner.text.length) return run;
    scanner.at = start;
  }
  const parsed = parse(tokenize(kind, { type: kind, text: "", at: start }, scanner, context), context);
  return parsed?.kind === "body" ? parsed.body : undefined;
}
