import {
  type Application,
  type Connective,
  type Constant,
  type Expression,
  foldSequences,
  isSequence,
  type Sequence,
  type Term,
} from "./expression.js";

/** What is still to be written, last first. */
type Pending = (Term | string)[];

/** As NLTK prints it. Only a term inside a tuple or set gets angle brackets, which tell it from a constant. */
export function printExpression(expression: Expression): string {
  if (!isSequence(expression)) return printMember(expression);
  return foldSequences(
    expression,
    (member) => (member.kind === "constant" || member.kind === "hole" ? printMember(member) : `<${printTerm(member)}>`),
    printSequence,
  );
}

/** Equal exactly for expressions that differ only in the names of bound variables and the order of a set's members. */
export function alphaKey(expression: Expression): string {
  return foldSequences(
    expression,
    (member) => (member.kind === "constant" ? counted("c", member.text) : termKey(member)),
    ({ kind, joined }, keys) =>
      `${kind === "set" ? "{" : "("}${joined ? "+" : ""}${concatenate(kind === "set" ? keys.sort() : keys, "")})`,
  );
}

function printMember(member: Term | Constant): string {
  return member.kind === "constant" ? member.text : printTerm(member);
}

function printSequence({ kind, joined }: Sequence, items: string[]): string {
  const inside = concatenate(items, joined ? "+" : ", ");
  if (kind === "tuple") return `(${inside})`;
  return items.length === 0 ? "{/}" : `{${inside}}`;
}

/** `join` would copy the text of a nested sequence once for each level around it. */
function concatenate(texts: readonly string[], separator: string): string {
  return texts.length === 0 ? "" : texts.reduce((all, text) => all + separator + text);
}

function printTerm(term: Term): string {
  const written: string[] = [];
  const pending: Pending = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") written.push(next);
    else if (next.kind === "name" || next.kind === "hole") written.push(next.name);
    else if (next.kind === "negation") pending.push(next.body, "-");
    else if (next.kind === "application") queueApplication(next, pending);
    else if (next.kind === "connective") queueConnective(next, pending);
    else {
      written.push(next.binder === "\\" ? "\\" : `${next.binder} `, next.variable);
      let body = next.body;
      for (; body.kind === "binding" && body.binder === next.binder; body = body.body) written.push(" ", body.variable);
      pending.push(body, ".");
    }
  }
  return written.join("");
}

/** `see(x,y)` where a name is applied; otherwise one argument at a time, `((\x y.see(x,y))(a))(b)`. */
function queueApplication(application: Application, pending: Pending): void {
  const lastFirst: Term[] = [];
  let head: Term = application;
  for (; head.kind === "application"; head = head.callee) lastFirst.push(head.argument);
  const named = isNamed(head);
  pending.push(")");
  lastFirst.forEach((argument, index) => {
    if (index > 0) pending.push(named ? "," : "))(");
    pending.push(argument);
  });
  if (needsBrackets(head)) pending.push(")(", head, "(");
  else pending.push("(", head);
  if (!named) pending.push("(".repeat(lastFirst.length - 1));
}

function isNamed(term: Term): boolean {
  return term.kind === "name" || term.kind === "hole";
}

function needsBrackets(callee: Term): boolean {
  if (callee.kind !== "binding" || callee.binder !== "\\") return false;
  const { body } = callee;
  return body.kind === "application" ? !isNamed(body.callee) : body.kind !== "connective" || body.operator === "=";
}

/** A chain of `&`, or of `|`, gets one pair of brackets however it is grouped. */
function queueConnective({ operator, left, right }: Connective, pending: Pending): void {
  const chains = operator === "&" || operator === "|";
  const between = ` ${operator} `;
  const operands = [left, right];
  pending.push(")");
  for (let operand = operands.pop(); operand; operand = operands.pop()) {
    if (chains && operand.kind === "connective" && operand.operator === operator) {
      operands.push(operand.left, operand.right);
    } else pending.push(operand, operands.length > 0 ? between : "(");
  }
}

/** Prefixes users' text with its length, so that no character in it can be taken for the key's punctuation. */
function counted(sort: string, text: string): string {
  return `${sort}${text.length}:${text}`;
}

const BINDER_KEYS = { "\\": "L", exists: "E", all: "A", iota: "I" };
const OPERATOR_KEYS = { "&": "&", "|": "|", "->": ">", "<->": "~", "=": "=" };

/** Prefix notation, in which a bound variable is the ordinal of its binder. */
function termKey(term: Term): string {
  const written: string[] = [];
  const bound = new Map<string, string | undefined>();
  const pending: (Term | { kind: "unbind"; variable: string; outer: string | undefined })[] = [term];
  let binders = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    switch (next.kind) {
      case "name":
        written.push(bound.get(next.name) ?? counted("n", next.name));
        break;
      case "hole":
        written.push(counted("h", next.name));
        break;
      case "application":
        written.push("@");
        pending.push(next.argument, next.callee);
        break;
      case "negation":
        written.push("-");
        pending.push(next.body);
        break;
      case "connective":
        written.push(OPERATOR_KEYS[next.operator]);
        pending.push(next.right, next.left);
        break;
      case "binding":
        written.push(BINDER_KEYS[next.binder]);
        pending.push({ kind: "unbind", variable: next.variable, outer: bound.get(next.variable) }, next.body);
        bound.set(next.variable, `v${binders++}`);
        break;
      case "unbind":
        bound.set(next.variable, next.outer);
    }
  }
  return written.join("");
}
