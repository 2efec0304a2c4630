/**
 * A cursor over TDL text. It always rests on the first character of a token. A grammar is read once, before the
 * JavaScript engine has optimised anything, so runs of characters are passed by regular expressions and no token is built.
 */
import type { Diagnostics, Message } from "../../messages/diagnostics.js";
import type { Source } from "../../messages/source.js";
import * as say from "../../messages/tdl.js";

export const NAME_CHARACTER = String.raw`[^\s!"#$%&'(),./:;<=>[\]^|]`;

const NAME = new RegExp(`${NAME_CHARACTER}+`, "y");
/** Bounded, since a regular expression keeps a stack entry for each repetition of a group. */
const SPACING = /\s*(?:;.*\s*){0,1000}/y;
const COMMENT_MARK = /#\||\|#/g;
const STRING_MARK = /\\.|"/gs;
const DOCSTRING_MARK = /\\.|"""/gs;

/** Ends the statement that is being read. The fault has been reported. */
export class Abandoned {}

export class Scanner {
  readonly text: string;
  at = 0;
  /** The character at `at`. Undefined at the end. */
  next: string | undefined;
  /** Where the last token ended. */
  lastEnd = 0;

  constructor(
    readonly source: Source,
    private readonly diagnostics: Diagnostics,
  ) {
    this.text = source.text;
    this.moveTo(0);
  }

  /** Goes to an offset, and on past white space and comments. */
  moveTo(offset: number): void {
    const { text } = this;
    let at = offset;
    this.lastEnd = offset;
    let next = text[at];
    if (next === " ") next = text[++at];
    while (next <= " " || next === ";" || next === "#" || next > "~") {
      SPACING.lastIndex = at;
      SPACING.test(text);
      if (SPACING.lastIndex > at) at = SPACING.lastIndex;
      else if (text.startsWith("#|", at)) at = this.endOfComment(at);
      else break;
      next = text[at];
    }
    this.at = at;
    this.next = next;
  }

  sees(token: string): boolean {
    return this.next === token[0] && this.text.startsWith(token, this.at);
  }

  take(token: string): boolean {
    if (this.next !== token[0] || (token.length > 1 && !this.text.startsWith(token, this.at))) return false;
    this.moveTo(this.at + token.length);
    return true;
  }

  /** Takes what a sticky pattern matches. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.moveTo(pattern.lastIndex);
    return found;
  }

  /** Takes a name, which starts `skipped` characters on. */
  name(expectation: say.Expectation, skipped = 0): string {
    const start = this.at + skipped;
    NAME.lastIndex = start;
    if (!NAME.test(this.text)) this.expected(expectation);
    const end = NAME.lastIndex;
    this.moveTo(end);
    return this.text.slice(start, end);
  }

  /** Takes the string or docstring that starts here, and gives its text. */
  quoted(quote: '"' | '"""'): string {
    const { text, at } = this;
    const marks = quote === '"' ? STRING_MARK : DOCSTRING_MARK;
    marks.lastIndex = at + quote.length;
    let mark = marks.exec(text);
    while (mark && mark[0] !== quote) mark = marks.exec(text);
    const inside = text.slice(at + quote.length, mark?.index);
    // A string that runs into the next definition has lost its closing quote.
    if (!mark || (quote === '"' && inside.includes("\n") && /^\S+\s*:[=+]|[.,]\s*$/m.test(inside)))
      this.fail(say.unclosed(quote === '"' ? "string" : "docstring", quote), at, quote.length);
    this.moveTo(mark.index + quote.length);
    return inside.includes("\\") ? inside.replace(/\\(.)/gs, "$1") : inside;
  }

  expect(token: string, expectation: say.Expectation): void {
    if (!this.take(token)) this.expected(expectation);
  }

  expected(expectation: say.Expectation): never {
    const { text, at, next, lastEnd } = this;
    if (next === "/") this.fail(say.unsupported("default"));
    if (next === "|") this.fail(say.unsupported("disjunction"));
    NAME.lastIndex = at;
    const found = NAME.exec(text)?.[0].slice(0, 40) ?? /^(?::[=+]|.)/s.exec(text.slice(at, at + 2))?.[0] ?? "";
    // What is missing at the end of a line belongs on that line, not before whatever comes next.
    const isOnLastLine = expectation !== "statement" && lastEnd > 0 && (!found || text[at - 1] === "\n");
    return this.fail(say.expected(expectation, found), isOnLastLine ? lastEnd : at, isOnLastLine ? 1 : found.length);
  }

  report(message: Message, at = this.at, length = 1): void {
    this.diagnostics.report(message, this.source, at, length);
  }

  fail(message: Message, at = this.at, length = 1): never {
    this.report(message, at, length);
    throw new Abandoned();
  }

  /** Reads to the end of the file. After a fault, goes on at the next line that looks like the start of a statement. */
  eachStatement(read: () => void): void {
    const start = new RegExp(
      String.raw`^[ \t]*(?:${NAME_CHARACTER}+\s*:[=+<]|:(?:begin|end|include)\b|%\(|#\|)|(?<=\.\n{1,5})${NAME_CHARACTER}`,
      "gim",
    );
    while (this.next !== undefined) {
      const from = this.at;
      try {
        read();
      } catch (fault) {
        if (!(fault instanceof Abandoned)) throw fault;
        start.lastIndex = Math.max(from + 1, this.text.lastIndexOf("\n", this.at - 1) + 1);
        this.moveTo(start.exec(this.text)?.index ?? this.text.length);
      }
    }
  }

  /** Comments nest, as in ACE. One that would then never end stops at the first `|#`, as in the LKB. */
  private endOfComment(at: number): number {
    const { text } = this;
    COMMENT_MARK.lastIndex = at;
    let depth = 0;
    for (let mark = COMMENT_MARK.exec(text); mark; mark = COMMENT_MARK.exec(text)) {
      depth += mark[0] === "#|" ? 1 : -1;
      if (depth === 0) return COMMENT_MARK.lastIndex;
    }
    const first = text.indexOf("|#", at + 2);
    if (first < 0) this.report(say.unclosed("comment", "|#"), at, 2);
    return first < 0 ? text.length : first + 2;
  }
}
