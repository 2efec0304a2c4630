/** Where one statement ends and the next begins. Full stops are optional, and keywords are not reserved. */
import type { FileContext } from "./context.js";
import { BARE_RULE_HEAD, hasHead, type Opening, openingSpelled } from "./keywords.js";
import type { Scanner } from "./scanner.js";
import type { Statement } from "./statement.js";
import type { Token } from "./token.js";

const ENTRY_BODY = /\s+\S+\s*:\s*<\s*cat\s*>/y;

export function startsBareRule(token: Token, scanner: Scanner): boolean {
  return token.type === "name" && scanner.indentAt(token.at) >= 0 && scanner.look(BARE_RULE_HEAD, token.at) !== null;
}

/** What a token opens where no statement is under way. */
export function openingAt(token: Token, scanner: Scanner, context: FileContext): Opening | "bareRule" | undefined {
  if (context.textbook && startsBareRule(token, scanner)) return "bareRule";
  return openingSpelled(token, scanner);
}

/** Whether a name belongs to the next statement rather than to this one. */
export function interrupts(statement: Statement, token: Token, scanner: Scanner, context: FileContext): boolean {
  const { kind, zone, needsOperand } = statement;
  if (kind === "field" || kind === "description") return false;
  const inTest = zone === "test" && (needsOperand || statement.inside !== undefined);
  if (!inTest && kind !== "Rule" && context.textbook && startsBareRule(token, scanner)) return true;
  const opening = openingSpelled(token, scanner);
  if (!opening) return false;
  const indent = scanner.indentAt(token.at);
  // In a matrix, `guess [a]:` could only be a fault; but a value and a label, as in `guess a:`, are well formed.
  if (opening === "Guess" && statement.inside && indent > 0) return false;
  const confirmed = indent >= 0 && hasHead(opening, token, scanner);
  if (needsOperand || statement.inside) {
    // The statement is unfinished here, so the name starts another only if a well-formed head follows it.
    if (opening === "Word" || opening === "Type") return confirmed && indent === 0;
    return confirmed && opening !== "End" && opening !== "Lexicon";
  }
  if (kind === "bareRule") return indent >= 0 && zone !== "rightSide" ? true : confirmed;
  // PC-PATR has no `Type`, and takes `Word` as a keyword only in a lexicon section.
  if (opening === "Type") {
    if (context.templates.has(token.text)) return confirmed && indent === 0;
    return indent === 0 || (confirmed && kind !== "Parameter") || zone === "body" || kind === "Type";
  }
  if (opening === "Word" && zone === "rightSide") return indent >= 0 || scanner.look(ENTRY_BODY) !== null;
  return true;
}

/**
 * Skips prose, or the remains of a faulty statement, up to the next statement. A keyword inside a line counts only
 * with a well-formed head, since "rule" and "end" are everyday words.
 */
export function skipToStatement(scanner: Scanner, context: FileContext): void {
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.type === "path") scanner.at = token.at + 1;
    const opening = openingAt(token, scanner, context);
    if (!opening) continue;
    const startsLine = scanner.indentAt(token.at) >= 0;
    const sure = opening === "bareRule" || (hasHead(opening, token, scanner) && (startsLine || opening !== "End"));
    const likely = startsLine && !context.textbook && /^(?:\\|Rule|Let|Define|Constraint|Parameter)/.test(token.text);
    if (sure || likely) {
      scanner.at = token.at;
      return;
    }
  }
}
