import moo from "moo";
import type { Token, TokenType } from "./token.js";

const RESERVED = String.raw`\s(){}[\]<>=:→⟶⇒`;
export const NAME_CHARACTER = `[^${RESERVED}]`;
export const ARROW = "(?:--?>|[–—]>|[→⟶⇒])";
export const PATH = String.raw`<[^<>=(){}[\]:]*>`;

/** A name runs up to a reserved character, an arrow, or a full stop before white space. */
const nameWithout = (separators: string): string =>
  String.raw`[^${RESERVED}${separators}]+?(?=[${RESERVED}${separators}]|\.?(?:\s|$)|${ARROW})`;

const WHOLE_NAME = new RegExp(nameWithout(""), "y");

function rulesWith(name: string): moo.Rules {
  const marks = ["<=", "==", "=>", "=", "(", ")", "[", "]", "{", "}", "<", ">", "~", "&", "/", "|", ":", "."];
  return {
    space: { match: /\s+/, lineBreaks: true },
    "<->": /<->|↔/,
    arrow: new RegExp(ARROW),
    path: { match: new RegExp(PATH), lineBreaks: true },
    ...Object.fromEntries(marks.map((mark) => [mark, mark])),
    name: new RegExp(name),
  };
}

/** Built on first use: a grammar in another notation does not pay for them. One scanner runs at a time. */
const lexers = new Map<string, moo.Lexer>();

function lexerFor(separators: string): moo.Lexer {
  let lexer = lexers.get(separators);
  if (!lexer) {
    lexer = moo.compile(rulesWith(nameWithout(separators)));
    lexers.set(separators, lexer);
  }
  return lexer;
}

/** Cuts a stretch of comment-free text into tokens, with no regard to what they mean. Every character fits one. */
export class Scanner {
  /** The text up to the end of the stretch. */
  readonly text: string;
  private lexer: moo.Lexer | undefined;
  /** Where `lexer` will read next. */
  private lexerAt = -1;

  constructor(
    text: string,
    /** Where the next token is looked for. It may be moved either way. */
    public at = 0,
    end = text.length,
  ) {
    this.text = text.slice(0, end);
  }

  /** On a rule's right side `/` and `|` split names. */
  next(onRightSide = false): Token | undefined {
    if (this.at >= this.text.length) return undefined;
    const lexer = lexerFor(onRightSide ? "/|" : "");
    if (lexer !== this.lexer || this.at !== this.lexerAt) lexer.reset(this.text.slice(this.at));
    this.lexer = lexer;
    for (let token = lexer.next(); token; token = lexer.next()) {
      const at = this.at;
      this.lexerAt = this.at = at + token.text.length;
      if (token.type !== "space") return { type: token.type as TokenType, text: token.text, at };
    }
    return undefined;
  }

  /** Matches a sticky pattern without moving. */
  look(pattern: RegExp, at = this.at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** Gives a token another type and extent, and goes on after it. */
  recut(token: Token, type: TokenType, length: number): void {
    token.type = type;
    this.at = token.at + length;
    token.text = this.text.slice(token.at, this.at);
  }

  /** The name that starts at a token if `~`, `&`, `/`, `|` and `.` are taken as letters. */
  wholeName(token: Token): string {
    return this.look(WHOLE_NAME, token.at)?.[0] ?? token.text;
  }

  /** The white space between the start of the line and an offset, or -1 if something else stands there. */
  indentAt(offset: number): number {
    let at = offset;
    while (this.text[at - 1] === " " || this.text[at - 1] === "\t") at--;
    return at === 0 || this.text[at - 1] === "\n" ? offset - at : -1;
  }

  skipLine(): void {
    const end = this.text.indexOf("\n", this.at);
    this.at = end < 0 ? this.text.length : end;
  }
}
