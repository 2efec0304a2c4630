import type { Constraint } from "../declarations.js";
import { unexpected } from "../messages/patr.js";
import type { Parsed } from "./builders.js";
import type { FileContext } from "./context.js";
import { runNearley } from "./nearley-run.js";
import type { Scanner } from "./scanner.js";
import { plainDefinition, readRun } from "./shortcuts.js";
import type { Statement } from "./statement.js";
import { tokenize } from "./tokenizer.js";

/** What a statement declares, or undefined after reporting its first fault. */
export function parse(statement: Statement, context: FileContext): Parsed | undefined {
  if (statement.failed) return undefined;
  const { tokens } = statement;
  const plain = context.shortcuts ? plainDefinition(tokens) : undefined;
  if (plain) return plain;
  // A parser that looks ahead does not know what else it could have taken, so a fault is found again without.
  const quick = context.shortcuts ? runNearley(tokens, true) : undefined;
  const outcome = quick && "parsed" in quick ? quick : runNearley(tokens, false);
  if ("parsed" in outcome) return outcome.parsed;
  const found = tokens[outcome.stoppedAt];
  const shown = tokens.slice(0, outcome.stoppedAt + 1).findLast(({ text }) => text !== "") ?? found;
  context.report(unexpected(found, outcome.expected, statement.kind), shown);
  return undefined;
}

/** The constraints from the scanner's place to the end of its text, or undefined after reporting a fault. */
export function parseBody(
  kind: "field" | "description",
  scanner: Scanner,
  context: FileContext,
): readonly Constraint[] | undefined {
  const start = scanner.at;
  if (context.shortcuts) {
    const run = readRun(scanner, start, context, "names");
    if (scanner.at === scanner.text.length) return run;
    scanner.at = start;
  }
  const parsed = parse(tokenize(kind, { type: kind, text: "", at: start }, scanner, context), context);
  return parsed?.kind === "body" ? parsed.body : undefined;
}
