import type { Message } from "../../messages/diagnostics.js";
import { pastLimit } from "../../messages/message.js";
import { emptyAlternatives, unclosed, unopened } from "../../messages/patr.js";
import type { FileContext } from "./context.js";
import type { StatementKind, Token, TokenType } from "./token.js";

/** The part of a statement that the next token falls in. `list` is the names of a parameter or a type's parents. */
export type Zone = "head" | "rightSide" | "list" | "body" | "test";

const OPENER_OF: Partial<Record<TokenType, TokenType>> = { ")": "(", "]": "[", "}": "{" };
const BEFORE_OPERAND = new Set<TokenType>([
  "=",
  "=>",
  "<=",
  "==",
  "~",
  "&",
  "<->",
  "arrow",
  "label",
  "tagOn",
  "unlabelled",
]);

export interface Fault {
  readonly message: Message;
  readonly token: Token;
  /** Whether the token only shows that the constraint before it was left unfinished. */
  readonly blamesEarlier?: boolean;
}

/** The tokens of one statement as they are gathered, with its brackets checked and its depth bounded. */
export class Statement {
  readonly tokens: Token[] = [];
  last: Token;
  /** The first fault. The rest of the statement is then read without reporting any more. */
  fault: Fault | undefined;
  /** The first token of each constraint or template use, and the brace of each choice between constraints. */
  readonly starts: Token[] = [];
  /** Whether equations may be read a run at a time. A run would pass over the start of one that is to be dropped. */
  allowsRuns = false;
  private readonly open: { token: Token; outerDepth: number; inValue: boolean }[] = [];
  /** How deep the declaration is nested here: brackets, the `~` and tags before a value, and the operators of a test. */
  private depth = 0;
  private prefixes = 0;

  constructor(
    readonly kind: StatementKind,
    first: Token,
    public zone: Zone,
    private readonly context: FileContext,
  ) {
    this.last = first;
    this.tokens.push(first);
  }

  get failed(): boolean {
    return this.fault !== undefined;
  }

  /** Whether a constraint or a template use could start with the next token. */
  get isBetweenConstraints(): boolean {
    return (this.zone === "body" || this.zone === "test") && !this.needsOperand && !this.inValue;
  }

  /** Whether matrices may be written as textbooks and NLTK print them. In a PATR file those forms mean other things. */
  get allowsPrintedMatrices(): boolean {
    return this.kind === "description" || this.context.textbook;
  }

  get isRule(): boolean {
    return this.kind === "Rule" || this.kind === "bareRule";
  }

  /** The innermost open bracket. */
  get inside(): TokenType | undefined {
    return this.open.at(-1)?.token.type;
  }

  /** Whether the open brackets belong to a value, and not to a choice between constraints. */
  get inValue(): boolean {
    return this.open.at(-1)?.inValue ?? false;
  }

  /** Whether the statement cannot end here, so that the next name is no keyword. */
  get needsOperand(): boolean {
    const { type } = this.last;
    if (this.zone === "rightSide") return false;
    if (this.zone === "head") return type === "ruleName" || (type === this.kind && type !== "Lexicon");
    if (this.zone === "list") return type === "is";
    return BEFORE_OPERAND.has(type) || (this.zone === "test" && (type === "/" || type === "is"));
  }

  add(token: Token): void {
    const { type } = token;
    if (this.last.type === "label" && (type === "label" || type === "]")) this.last.type = "emptyLabel";
    if (type === "~" || type === "tagOn") this.prefixes++;
    else if (type === "(" || type === "[" || type === "{") {
      this.open.push({ token, outerDepth: this.depth, inValue: type !== "{" || this.needsOperand || this.inValue });
      this.depth += this.prefixes + 1;
      this.prefixes = 0;
    } else if (type !== "type") {
      this.prefixes = 0;
      if (OPENER_OF[type]) this.close(token);
      else if ((type === "path" || type === "equations") && !this.inside) this.depth = 0;
      else if (this.zone === "test" && (type === "&" || type === "/" || type === "arrow" || type === "<->"))
        this.depth++;
    }
    const { limits } = this.context;
    if (this.depth + this.prefixes > limits.maxNesting) this.fail(pastLimit("this", "maxNesting", limits), token);
    this.last = token;
    if (!this.failed) this.tokens.push(token);
  }

  /** Adds a token with no text. A fault found there is shown at the token before. */
  mark(type: TokenType): void {
    this.add({ type, text: "", at: this.last.at });
  }

  finish(): void {
    const unfinished = this.open.at(-1)?.token;
    if (unfinished) this.fail(unclosed(unfinished.type), unfinished);
    this.mark("end");
  }

  fail(message: Message, token: Token): void {
    this.fault ??= { message, token };
  }

  private close(closer: Token): void {
    const opener = OPENER_OF[closer.type];
    const innermost = this.open.pop();
    if (innermost?.token.type === opener && innermost) {
      this.depth = innermost.outerDepth;
      if (this.last.type === "{" && this.zone !== "rightSide") this.fail(emptyAlternatives(), this.last);
    } else if (innermost && !this.failed) {
      this.fail(unclosed(innermost.token.type), innermost.token);
    } else {
      this.fail(unopened(closer.type), closer);
    }
  }
}
