import moo from "moo";
import type { Token, TokenType } from "./token.js";

const RESERVED = String.raw`\s(){}[\]<>=:→⟶⇒`;
export const NAME_CHARACTER = `[^${RESERVED}]`;
export const ARROW = "(?:--?>|[–—]>|[→⟶⇒])";

/** A name runs up to a reserved character, an arrow, or a full stop before white space. */
const nameWithout = (separators: string): string =>
  String.raw`[^${RESERVED}${separators}]+?(?=[${RESERVED}${separators}]|\.?(?:\s|$)|${ARROW})`;

const WHOLE_NAME = new RegExp(nameWithout(""), "y");

/** Built on first use: a grammar in another notation does not pay for it. One scanner runs at a time. */
let lexer: moo.Lexer | undefined;

function buildLexer(): moo.Lexer {
  return moo.compile({
    space: { match: /\s+/, lineBreaks: true },
    arrow: new RegExp(ARROW),
    path: { match: /<(?!->)[^<>=(){}[\]:]*>/, lineBreaks: true },
    mark: { match: /<->|<=|==|=>|[=(){}[\]<>~&/|:.]/, type: (text) => text },
    name: new RegExp(nameWithout("/|")),
  });
}

/** Cuts comment-free text into tokens, with no regard to their meaning. No character is a lexical error. */
export class Scanner {
  /** The text up to the end of the stretch. */
  readonly text: string;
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
    lexer ??= buildLexer();
    if (this.at !== this.lexerAt) lexer.reset(this.text.slice(this.at));
    for (let cut = lexer.next(); cut; cut = lexer.next()) {
      const { at } = this;
      this.lexerAt = this.at = at + cut.text.length;
      if (cut.type === "space") continue;
      const token: Token = { type: cut.type as TokenType, text: cut.text, at };
      const goesOn = cut.type === "name" && !onRightSide && (this.text[this.at] === "/" || this.text[this.at] === "|");
      if (goesOn) this.recut(token, "name", this.wholeName(token).length);
      return token;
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

  /** The name that starts at a token, if `~`, `&`, `/`, `|` and `.` can be part of a name. */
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
