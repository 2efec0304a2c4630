import { unexpected } from "../../messages/patr.js";
import type { Constraint } from "../declarations.js";
import type { Parsed } from "./builders.js";
import type { FileContext } from "./context.js";
import { runNearley } from "./nearley-run.js";
import { plainStatement } from "./plain-statements.js";
import { faultyPart } from "./recovery.js";
import type { Scanner } from "./scanner.js";
import type { Fault, Statement } from "./statement.js";
import type { StatementKind, Token } from "./token.js";
import { tokenize } from "./tokenizer.js";

/** A statement is parsed again for each faulty constraint, so one with more faults than this is rejected whole. */
const MAX_DROPPED = 50;

/**
 * What the statement at the scanner declares, or undefined after reporting an error. Where the statement is sound but
 * for some constraints, their errors say that `--lenient` would drop them, and a lenient load does.
 */
export function parse(kind: StatementKind, first: Token, scanner: Scanner, context: FileContext): Parsed | undefined {
  const plain = plainStatement(kind, scanner, context);
  if (plain) return plain;

  const start = scanner.at;
  const statement = tokenize(kind, first, scanner, context);
  const result = parseTokens(statement, context);
  if ("kind" in result) return result;

  const end = scanner.at;
  const dropped = new Map<number, number>();
  const faults: Fault[] = [];
  let attempt: { statement: Statement; result: Parsed | Fault } = { statement, result };
  while (!("kind" in attempt.result)) {
    const part = faultyPart(attempt.statement, attempt.result, scanner.text.slice(0, scanner.at));
    if (!part || dropped.has(part.start) || dropped.size === MAX_DROPPED) {
      context.report(result.message, result.token);
      scanner.at = end;
      return undefined;
    }
    dropped.set(part.start, part.end);
    faults.push(part.fault);
    scanner.at = start;
    const again = tokenize(kind, first, scanner, context, dropped);
    attempt = { statement: again, result: parseTokens(again, context) };
  }
  for (const { message, token } of faults) {
    context.report(message, token);
    if (message.severity === "error" && !context.diagnostics.isLenient) return undefined;
  }
  return attempt.result;
}

function parseTokens(statement: Statement, context: FileContext): Parsed | Fault {
  if (statement.fault) return statement.fault;
  const { tokens } = statement;
  // With lookahead, nearley cannot list the tokens that it expected, so a faulty statement is parsed again without.
  const quick = context.shortcuts ? runNearley(tokens, true) : undefined;
  const result = quick && "parsed" in quick ? quick : runNearley(tokens, false);
  if ("parsed" in result) return result.parsed;
  const found = tokens[result.stoppedAt];
  const token = tokens.slice(0, result.stoppedAt + 1).findLast(({ text }) => text !== "") ?? found;
  const blamesEarlier = token === found && !result.expected.has("equations");
  return { message: unexpected(found, result.expected, statement.kind), token, blamesEarlier };
}

/** The constraints from the scanner's place to the end of its text, or undefined after reporting a fault. */
export function parseBody(
  kind: "field" | "description",
  scanner: Scanner,
  context: FileContext,
): readonly Constraint[] | undefined {
  const parsed = parse(kind, { type: kind, text: "", at: scanner.at }, scanner, context);
  return parsed?.kind === "body" ? parsed.body : undefined;
}
