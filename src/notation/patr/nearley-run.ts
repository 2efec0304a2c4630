/** Runs nearley over tokens that are already cut. Every use of nearley's internals is in this file. */
import nearley from "nearley";
import type { Parsed } from "./builders.js";
import { syntaxRules } from "./syntax.generated.js";
import type { Token, TokenType } from "./token.js";

export type NearleyResult =
  { readonly parsed: Parsed } | { readonly stoppedAt: number; readonly expected: ReadonlySet<TokenType> };

/** The part of nearley's chart that tells what it was waiting for. Its typings leave the chart out. */
interface Chart {
  readonly table: readonly {
    readonly scannable: readonly { rule: { symbols: { type: TokenType }[] }; dot: number }[];
  }[];
}

type RulesByName = nearley.Grammar["byName"];

/** Dropping each finished column is slow in nearley, and only a long statement needs the memory back. */
const LONG_STATEMENT = 1000;

/**
 * nearley predicts every production that might come next, which is most of its work. It finds them in `byName`, so
 * that is set to those that can start with the token that does come next.
 */
class Syntax {
  private readonly productions = syntaxRules();
  readonly grammar = nearley.Grammar.fromCompiled({ ParserRules: this.productions, ParserStart: "statement" });
  private readonly tables = new Map<TokenType | undefined, RulesByName>([[undefined, this.grammar.byName]]);

  /** Without a token, every production is predicted. */
  predictBefore(type: TokenType | undefined): void {
    let table = this.tables.get(type);
    if (!table) {
      table = {};
      for (let index = 0; index < this.productions.length; index++) {
        const { name, starts } = this.productions[index];
        if (starts && type && !starts.includes(type)) continue;
        table[name] ??= [];
        table[name].push(this.grammar.rules[index]);
      }
      this.tables.set(type, table);
    }
    this.grammar.byName = table;
  }
}

class TokenFeed implements nearley.Lexer {
  taken = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly lookingAhead: Syntax | undefined,
  ) {}

  next(): ReturnType<nearley.Lexer["next"]> {
    const token = this.tokens.at(this.taken++);
    this.lookingAhead?.predictBefore(this.tokens.at(this.taken)?.type);
    return token as unknown as ReturnType<nearley.Lexer["next"]>;
  }

  reset(): void {}

  save(): nearley.LexerState {
    return this;
  }

  formatError(): string {
    return "";
  }
}

let syntax: Syntax | undefined;

export function runNearley(tokens: readonly Token[], lookAhead: boolean): NearleyResult {
  syntax ??= new Syntax();
  syntax.predictBefore(lookAhead ? tokens[0].type : undefined);
  const feed = new TokenFeed(tokens, lookAhead ? syntax : undefined);
  const parser = new nearley.Parser(syntax.grammar, { lexer: feed, keepHistory: tokens.length < LONG_STATEMENT });
  // nearley's own report of a fault walks every derivation, and is never shown.
  Object.assign(parser, { reportError: feed.formatError });
  try {
    parser.feed("");
  } catch (thrown) {
    if (!(thrown instanceof Error && "token" in thrown)) throw thrown;
    const { scannable } = (parser as unknown as Chart).table[parser.current];
    return { stoppedAt: feed.taken - 1, expected: new Set(scannable.map(({ rule, dot }) => rule.symbols[dot].type)) };
  }
  if (parser.results.length !== 1) throw new Error(`syntax.ne reads a statement in ${parser.results.length} ways`);
  return { parsed: parser.results[0] };
}
