import {
  type Binding,
  type Connective,
  isFunctionVariable,
  isVariable,
  type Term,
} from "../../features/terms/expression.js";
import { printExpression } from "../../features/terms/print.js";
import type { Message } from "../../messages/diagnostics.js";
import * as messages from "../../messages/nltk.js";
import { type Cursor, NEWLINE } from "./cursor.js";

const SYMBOL = /<->|<=>|->|=>|==|!=|[-\\.(),!&^|=→>⟩｜]/y;
const NAME = /(?:[^-\s\\.(),!&^|=→>⟩<]|<(?![-=]>))+/y;
const APP = /app\((\?[a-z]+)\s*,\s*(\?[a-z]+)\)[>⟩]/y;
const LOOKS_LIKE_APP = /\s*app\s*\(\s*\?\w+\s*,\s*\?\w+\s*\)\s*[>⟩]/y;
const DRS = /(?:DRS\s*)?\(\s*\[[^[\]\n]*\]\s*,?\s*\[/y;

/** An operator takes the operand before it if its level is below that of the context. These are NLTK's levels. */
const LEVELS = { "\\": 1, "-": 2, "(": 3, "=": 4, "!=": 4, quantifier: 5, "&": 6, "|": 7, "->": 8, "<->": 9, top: 10 };

type Infix = Connective["operator"] | "!=" | "(";
type Meaning = Infix | Binding["binder"] | "-" | "." | "," | ")" | ">";

const OPERATOR_FORMS: Record<Meaning, readonly string[]> = {
  "\\": ["\\"],
  exists: ["exists", "exist", "some"],
  all: ["all", "forall"],
  iota: ["iota"],
  "-": ["-", "!", "not"],
  "&": ["&", "^", "and"],
  "|": ["|", "｜", "or"],
  "->": ["->", "=>", "→", "implies"],
  "<->": ["<->", "<=>", "iff"],
  "=": ["=", "=="],
  "!=": ["!="],
  "(": ["("],
  ")": [")"],
  ".": ["."],
  ",": [","],
  ">": [">", "⟩"],
};
const MEANINGS = new Map(
  Object.entries(OPERATOR_FORMS).flatMap(([meaning, all]) => all.map((spelling) => [spelling, meaning as Meaning])),
);
const INFIXES: ReadonlySet<string> = new Set<Infix>(["(", "=", "!=", "&", "|", "->", "<->"]);

/** Reads `<...>`, with the cursor on the opening bracket. */
export function readTerm(cursor: Cursor): Term {
  const opener = cursor.at++;
  APP.lastIndex = cursor.at;
  const app = APP.exec(cursor.text);
  if (app) {
    cursor.at = APP.lastIndex;
    return { kind: "application", callee: leaf(app[1]), argument: leaf(app[2]) };
  }
  if (cursor.sees(LOOKS_LIKE_APP)) cursor.report(messages.plainApp(), opener);
  return new TermReader(cursor, opener).read();
}

function leaf(name: string): Term {
  return { kind: name.startsWith("?") || name.startsWith("@") ? "hole" : "name", name };
}

function isInfix(meaning: string): meaning is Infix {
  return INFIXES.has(meaning);
}

function takesArguments(term: Term): boolean {
  if (term.kind === "name") return !isVariable(term.name) || isFunctionVariable(term.name);
  return term.kind === "hole" || term.kind === "application" || (term.kind === "binding" && term.binder === "\\");
}

/** Precedence climbing with one token of lookahead, which the cursor has already passed. */
class TermReader {
  private token = "";
  private tokenAt = 0;
  private meaning: Meaning | "name" = "name";
  /** The height of the last term read. A chain `a & b & c` is read in a loop, yet each link adds a level. */
  private height = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly opener: number,
  ) {}

  read(): Term {
    this.advance();
    const term = this.expression(LEVELS.top, 1);
    if (this.meaning === ")") this.cursor.fail(messages.unopenedBracket(")"), this.tokenAt);
    if (this.meaning !== ">") this.unexpected(messages.expectedOperator(">"));
    return term;
  }

  private advance(): void {
    const { cursor } = this;
    const ended = cursor.skipSpace() === NEWLINE;
    this.tokenAt = cursor.at;
    if (cursor.sees(DRS)) cursor.fail(messages.drs(), cursor.at, cursor.peek() === 0x44 ? "DRS".length : 1);
    this.token = cursor.take(SYMBOL) || cursor.take(NAME);
    this.meaning = MEANINGS.get(this.token) ?? "name";
    // A name may hold nearly anything, but an unmatched `]` closes the matrix around the term: the `>` is missing.
    if (ended || (this.token.includes("]") && !this.token.includes("["))) {
      cursor.fail(messages.unclosedBracket("<", ">"), this.opener);
    }
  }

  private accept(meaning: Meaning): boolean {
    if (this.meaning !== meaning) return false;
    this.advance();
    return true;
  }

  private expression(context: number, depth: number): Term {
    this.cursor.checkNesting(depth, messages.NESTED_TERM, this.opener);
    let term = this.operand(depth);
    for (let infix = this.meaning; isInfix(infix) && LEVELS[infix] < context; infix = this.meaning) {
      term = infix === "(" ? this.applied(term, depth) : this.connected(term, infix, depth);
    }
    return term;
  }

  private operand(depth: number): Term {
    const { meaning, token, tokenAt } = this;
    switch (meaning) {
      case "name":
        this.advance();
        this.height = 0;
        return this.meaning === "(" ? this.applied(leaf(token), depth) : leaf(token);
      case "-":
        this.advance();
        return this.grown({ kind: "negation", body: this.expression(LEVELS["-"], depth + 1) });
      case "(": {
        this.advance();
        const term = this.expression(LEVELS.top, depth + 1);
        this.close(tokenAt);
        return term;
      }
      case "\\":
      case "exists":
      case "all":
      case "iota":
        return this.binding(meaning, depth);
      default:
        return this.unexpected(messages.expectedTerm);
    }
  }

  private binding(binder: Binding["binder"], depth: number): Term {
    const variables: string[] = [];
    this.advance();
    do {
      if (!isVariable(this.token)) this.unexpected(messages.expectedVariable);
      variables.push(this.token);
      this.advance();
    } while (this.meaning === "name");
    this.accept(".");
    return variables.reduceRight(
      (body, variable) => this.grown({ kind: "binding", binder, variable, body }),
      this.expression(binder === "\\" ? LEVELS["\\"] : LEVELS.quantifier, depth + 1),
    );
  }

  private applied(head: Term, depth: number): Term {
    const bracket = this.tokenAt;
    if (!takesArguments(head)) this.cursor.fail(messages.notAFunction(printExpression(head)), bracket);
    let callee = head;
    do {
      const { height } = this;
      this.advance();
      callee = this.grown({ kind: "application", callee, argument: this.expression(LEVELS.top, depth + 1) }, height);
    } while (this.meaning === ",");
    this.close(bracket);
    return callee;
  }

  private connected(left: Term, infix: Exclude<Infix, "(">, depth: number): Term {
    const { height } = this;
    this.advance();
    const right = this.expression(LEVELS[infix], depth + 1);
    const term = this.grown({ kind: "connective", operator: infix === "!=" ? "=" : infix, left, right }, height);
    return infix === "!=" ? this.grown({ kind: "negation", body: term }) : term;
  }

  /** Sets and checks the height of a new node above the last term read and, if given, a part of `otherHeight`. */
  private grown(term: Term, otherHeight = 0): Term {
    this.height = Math.max(this.height, otherHeight) + 1;
    this.cursor.checkNesting(this.height, messages.NESTED_TERM, this.opener);
    return term;
  }

  private close(bracket: number): void {
    if (this.meaning === ">") this.cursor.fail(messages.unclosedBracket("(", ")"), bracket);
    if (!this.accept(")")) this.unexpected(messages.expectedOperator(")"));
  }

  private unexpected(expected: (found: messages.Found) => Message): never {
    return this.cursor.fail(expected(this.token), this.tokenAt, this.token.length);
  }
}
