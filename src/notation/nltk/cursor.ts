import type { Message } from "../../messages/diagnostics.js";
import { pastLimit } from "../../messages/message.js";
import { type Found, unclosedBracket } from "../../messages/nltk.js";
import type { Source } from "../../messages/source.js";
import type { ReadContext } from "../reader.js";

export const NEWLINE = 0x0a;
const SPACE = 0x20;
const BACKSLASH = 0x5c;
const PASTED_ARROW = 0x2192;

/** Letters, marks and digits of all scripts, by blocks: Unicode properties would take milliseconds to compile. */
export const LETTERS =
  "\\w\\xaa\\xb2\\xb3\\xb5\\xb9\\xba\\xbc-\\xbe\\xc0-\\u167f\\u1681-\\u1fff\\u200c\\u200d\\u2070-\\u218f" +
  "\\u2460-\\u24ff\\u2776-\\u2793\\u2c00-\\u2dff\\u3005-\\ufefe\\uff00-\\uff5b\\uff5d-\\uffef";

const BLANKS = /[^\S\n]+/y;
/** The end of a continued line. A comment may follow the backslash. */
const CONTINUATION = /\\[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const COMMENT_LINE = /[^\S\n]*#[^\n]*\n?/y;
const TOKEN = new RegExp(`[${LETTERS}]{1,30}|[-=<>:]{1,7}|[^]`, "y");
const QUOTED_OR_BRACKET = /'[^']*'|"[^"]*"|[[\](){}]/g;
const CLOSERS: Record<string, string> = { "[": "]", "(": ")", "{": "}" };

/** Thrown to give up on a line once its fault is reported. It is no `Error`, since stack traces are slow to make. */
export const FAULT = Symbol("fault");

/** A place in the text that moves forward. A line here runs on over the ends of continued lines. */
export class Cursor {
  readonly text: string;
  at = 0;

  constructor(
    readonly source: Source,
    private readonly context: ReadContext,
  ) {
    this.text = source.text;
  }

  /** The code of the character here. The end of the text reads as the end of a line. */
  peek(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : NEWLINE;
  }

  /** Moves to the next character that means something, or to the end of the line, and gives its code. */
  skipSpace(): number {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === SPACE) continue;
      if (code === NEWLINE || (code > SPACE && code < 0x7f && code !== BACKSLASH)) return code;
      if (!this.skip(BLANKS) && !this.skipContinuation()) return code;
      this.at--;
    }
    return NEWLINE;
  }

  skipContinuation(): boolean {
    if (!this.skip(CONTINUATION)) return false;
    while (this.skip(COMMENT_LINE));
    return true;
  }

  /** Moves past a match of a sticky pattern, if there is one here. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** Moves past a match of a sticky pattern and gives its text, which is empty if there is none. */
  take(pattern: RegExp): string {
    const start = this.at;
    return this.skip(pattern) ? this.text.slice(start, this.at) : "";
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  skipArrow(): boolean {
    const length = this.peek() === PASTED_ARROW ? 1 : this.text.startsWith("->", this.at) ? 2 : 0;
    this.at += length;
    return length > 0;
  }

  /** Moves to the end of a line that a backslash cannot continue. */
  skipComment(): void {
    const end = this.text.indexOf("\n", this.at);
    this.at = end < 0 ? this.text.length : end;
  }

  skipLine(): void {
    while (this.skipSpace() !== NEWLINE) this.at++;
  }

  report(message: Message, at: number, length = 1): void {
    this.context.diagnostics.report(message, this.source, at, length);
  }

  fail(message: Message, at: number, length = 1): never {
    this.report(message, at, length);
    throw FAULT;
  }

  /** Reports the next token as unexpected. If the bracket at `opener` is never closed, reports that instead. */
  unexpected(expected: (found: Found) => Message, opener?: number): never {
    const ended = this.skipSpace() === NEWLINE;
    const { at } = this;
    const found = ended ? undefined : this.take(TOKEN);
    if (opener !== undefined && !this.isClosed(opener)) {
      this.fail(unclosedBracket(this.text[opener], CLOSERS[this.text[opener]]), opener);
    }
    return this.fail(expected(found), at, found?.length);
  }

  checkNesting(depth: number, subject: string, at: number): void {
    const { limits } = this.context;
    if (depth > limits.maxNesting) this.fail(pastLimit(subject, "maxNesting", limits), at);
  }

  private isClosed(opener: number): boolean {
    this.skipLine();
    const bracket = this.text[opener];
    let depth = 0;
    for (const [found] of this.text.slice(opener, this.at).matchAll(QUOTED_OR_BRACKET)) {
      if (found === bracket) depth++;
      else if (found === CLOSERS[bracket] && --depth === 0) return true;
    }
    return false;
  }
}
