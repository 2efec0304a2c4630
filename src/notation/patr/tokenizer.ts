/** Gathers the tokens of one statement, and gives each the type that its place calls for. */
import { pastLimit } from "../../messages/message.js";
import { brokenPath, emptyPath, missingRuleKeyword, unclosed, unopened } from "../../messages/patr.js";
import { interrupts, startsBareRule } from "./boundaries.js";
import type { FileContext } from "./context.js";
import { readRun } from "./equation-runs.js";
import { RULE_NAME } from "./keywords.js";
import { addFieldName, addName, isFullStop, isOperator } from "./names.js";
import { addPrinted } from "./printed-matrices.js";
import { addToRightSide, endsRightSide } from "./right-side.js";
import type { Scanner } from "./scanner.js";
import { Statement, type Zone } from "./statement.js";
import type { StatementKind, Token, TokenType } from "./token.js";

const MARK_IN_PATH = /[^<>=\n:(){}[\]]*([:(){}[\]])[^<>=\n]*(?<!-)>/y;
const MARKS_ALLOWED_IN_NAMES = new Set<TokenType>(["~", "&", "/", "|", "."]);

/** The words that end a statement's head, and the zone after each. */
const LINKS: Partial<Record<StatementKind, ReadonlyMap<string, readonly [TokenType, Zone]>>> = {
  Let: new Map([["be", ["be", "body"]]]),
  Define: new Map([["as", ["as", "body"]]]),
  Constraint: new Map([["is", ["is", "test"]]]),
  Parameter: new Map([
    ["is", ["is", "list"]],
    ["at", ["is", "list"]],
  ]),
  Type: new Map([
    ["is", ["is", "list"]],
    ["has", ["has", "body"]],
  ]),
};

/**
 * `first` stands for the statement's keyword. The scanner is left where the next statement starts. `dropped` maps the
 * start of each constraint that is to be left out to its end.
 */
export function tokenize(
  kind: StatementKind,
  first: Token,
  scanner: Scanner,
  context: FileContext,
  dropped?: ReadonlyMap<number, number>,
): Statement {
  const headless = kind === "Word" || kind === "field" || kind === "description";
  const statement = new Statement(kind, { ...first, type: kind }, headless ? "body" : "head", context);
  statement.allowsRuns = context.shortcuts && !dropped;
  for (;;) {
    const token = scanner.next(statement.zone === "rightSide");
    if (!token) break;
    const droppedUntil = statement.zone === "rightSide" ? undefined : dropped?.get(token.at);
    if (droppedUntil !== undefined) {
      statement.zone = "body";
      statement.add({ ...token, type: "equations", equations: [] });
      scanner.at = droppedUntil;
      continue;
    }
    const isMotherOfBareRule = kind === "bareRule" && statement.last.type === kind;
    if (token.type === "name" && !isMotherOfBareRule && interrupts(statement, token, scanner, context)) {
      scanner.at = token.at;
      break;
    }
    // A faulty statement is read on only to find its end, so its names need not be taken apart.
    if (token.type === "name" && statement.failed) {
      statement.add(token);
      continue;
    }
    if (token.type === "." && isFullStop(statement, token, scanner, context)) {
      if (kind === "bareRule") continue;
      break;
    }
    if (statement.zone !== "rightSide") add(statement, token, scanner, context);
    else if (!endsRightSide(statement, token, scanner)) addToRightSide(statement, token, scanner, context);
    else {
      statement.zone = "body";
      statement.mark("constraints");
      if (token.type !== ":") scanner.at = token.at;
    }
  }
  if (statement.zone === "rightSide") statement.mark("constraints");
  statement.finish();
  return statement;
}

function add(statement: Statement, token: Token, scanner: Scanner, context: FileContext): void {
  if (startsConstraint(statement, token)) {
    statement.starts.push(token);
    if (statement.kind === "field" && !statement.inside && addFieldName(statement, token, scanner, context)) return;
  }
  if (MARKS_ALLOWED_IN_NAMES.has(token.type) && !isOperator(statement, token, scanner, context)) {
    scanner.recut(token, "name", scanner.wholeName(token).length);
  }
  const { zone, kind } = statement;
  const isInBody = zone === "body" || zone === "test";
  if (isInBody && statement.allowsPrintedMatrices && addPrinted(statement, token, scanner, context)) return;
  if (token.type === "path") addPath(statement, token, scanner, context);
  else if (token.type === "<") statement.fail(brokenPath(scanner.look(MARK_IN_PATH)?.[1]), token);
  else if (token.type === ">") statement.fail(unopened(">"), token);
  else if (zone === "head" || zone === "list") addToHead(statement, token, scanner);
  else if (token.type === "name") {
    const standsAlone = zone === "body" && !statement.needsOperand && !statement.inside;
    if (standsAlone && kind !== "field" && kind !== "description" && startsBareRule(token, scanner)) {
      statement.fail(missingRuleKeyword(), token);
    }
    addName(statement, token, scanner, context);
  } else {
    if (token.type === "==") statement.zone = "test";
    else if (token.type === "{" && !statement.inside && !statement.needsOperand) statement.zone = "body";
    if (token.type === "|" && kind === "bareRule") token.type = "/";
    statement.add(token);
  }
}

/** Whether the token starts a constraint or a template use, or something stray in the place of one. */
function startsConstraint(statement: Statement, { type }: Token): boolean {
  if (statement.failed || !statement.isBetweenConstraints) return false;
  if (type === "path" || type === "<" || type === "{") return true;
  if (type === "/" || type === "}") return !statement.inside && (statement.zone === "body" || type === "}");
  const { last, starts, zone } = statement;
  // In `<a> = <b> = c` the first constraint is reported as lacking its value, so the second `=` starts nothing.
  if (["=", "==", "<="].includes(type) && statement.kind !== "field") return false;
  const awaitsOperator = last.type === "path" && last === starts.at(-1);
  return zone === "body" && !awaitsOperator && last.type !== "type" && last.type !== "generalize";
}

function addToHead(statement: Statement, token: Token, scanner: Scanner): void {
  const { kind, last } = statement;
  if (token.type === ":" && last.type === "Parameter") return;
  if (token.type === "{" && last.type === "Rule") {
    const name = scanner.look(RULE_NAME, token.at);
    if (name) scanner.recut(token, "ruleName", name[0].length);
  } else if (statement.isRule && (token.type === "arrow" || token.type === "=")) {
    statement.zone = "rightSide";
  } else if (token.type === "name" && !statement.needsOperand) {
    const link = LINKS[kind]?.get(token.text.toLowerCase());
    if (link && (statement.zone === "head" || link[0] === "has")) [token.type, statement.zone] = link;
  }
  statement.add(token);
}

function addPath(statement: Statement, token: Token, scanner: Scanner, context: FileContext): void {
  if (token.text.endsWith("->") && token.text.includes("\n")) {
    // That is the arrow of the next rule, not the end of this path.
    scanner.recut(token, "<", 1);
    statement.fail(unclosed("<"), token);
    return;
  }
  const { inside, isBetweenConstraints } = statement;
  if (isBetweenConstraints) statement.zone = "body";
  const allowsPriorityUnion = statement.isRule && !inside;
  const equations =
    isBetweenConstraints && statement.allowsRuns ? readRun(scanner, token.at, context, allowsPriorityUnion) : [];
  if (equations.length > 0) {
    token.type = "equations";
    token.equations = equations;
    // A fault after the run may cause its last equation to be dropped, but no earlier one.
    statement.starts.push({ ...token, at: equations[equations.length - 1].at });
  } else {
    token.labels = context.labelsOf(token.text);
    if (token.labels.length === 0) statement.fail(emptyPath(), token);
    if (token.labels.length > context.limits.maxNesting)
      statement.fail(pastLimit("this path", "maxNesting", context.limits), token);
  }
  statement.add(token);
}
