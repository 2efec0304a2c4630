import { badEscape, unclosedQuote } from "../../messages/nltk.js";
import type { AtomValue } from "../declarations.js";
import { type Cursor, LETTERS, NEWLINE } from "./cursor.js";

const SINGLE_QUOTES = "'‘’‚";
const DOUBLE_QUOTES = '"“”„';

/** Nearly every word: plain quotes, with no space or backslash inside. */
const SIMPLE_WORD = /'[^'\\\s]*'|"[^"\\\s]*"/y;
const TRIPLE_QUOTED = /'''.*?'''|""".*?"""/y;
const LETTER = new RegExp(`[${LETTERS}]`, "y");
const AFTER_WORD = /\\.(?:[\s|｜]|$)/y;
/** A backslash and a quote, then the rest of a rule in which every quote has its partner and no backslash is stray. */
const BEFORE_WHOLE_PARTS = /\\.(?:[^'"\\#\n]|'(?!\s)[^'\n]*'|"(?!\s)[^"\n]*"|\\[^\S\n]*\n)*(?:[#\n]|$)/y;
const LINE_BREAK = / ?\\[^\S\n]*\n\s*/g;
const ESCAPE = /\\(?:x[\da-fA-F]{0,2}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8}|[0-7]{1,3}|.)/g;
const ESCAPED: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const HEX_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };

export function isQuote(code: number): boolean {
  if (code < 0x80) return code === 0x27 || code === 0x22;
  return (SINGLE_QUOTES + DOUBLE_QUOTES).includes(String.fromCharCode(code));
}

/** A word on a right side, with single spaces. A backslash stands for itself, except in `'don\'t'`. */
export function readWord(cursor: Cursor): string {
  const { text, at } = cursor;
  if (cursor.skip(SIMPLE_WORD)) return text.slice(at + 1, cursor.at - 1);
  const quotes = isPlain(text[at]) ? text[at] : quotesLike(text[at]);
  let escapes = false;
  // NLTK has no escapes in words, so `'\'` is a word. `\'` is an escape only if the word cannot end there, or if the
  // word already has one.
  const isEscape = (): boolean => {
    if (!quotes.includes(text.charAt(cursor.at + 1))) return false;
    escapes ||= !cursor.sees(AFTER_WORD) && !cursor.sees(BEFORE_WHOLE_PARTS);
    return escapes;
  };
  const written = readQuoted(cursor, isEscape);
  const word = written.replace(/\\(.)/g, (pair, next) => (quotes.includes(next) ? next : pair));
  return word.replace(/\s+/g, " ").trim();
}

/** A quoted value, which is a Python string: backslashes are escapes unless it is `raw`. */
function readString(cursor: Cursor, raw: boolean): string {
  const { at } = cursor;
  const triple = cursor.take(TRIPLE_QUOTED);
  const written = triple ? triple.slice(3, -3) : readQuoted(cursor, () => true);
  if (raw) return written;
  const quotes = isPlain(cursor.text[at]) ? `'"` : SINGLE_QUOTES + DOUBLE_QUOTES;
  return written.replace(ESCAPE, (pair) => unescaped(pair, quotes) ?? cursor.fail(badEscape(pair), at, cursor.at - at));
}

function unescaped(written: string, quotes: string): string | undefined {
  const letter = written[1];
  if (letter in HEX_DIGITS) {
    const code = Number.parseInt(written.slice(2), 16);
    return written.length === 2 + HEX_DIGITS[letter] && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }
  if (letter >= "0" && letter <= "7") return String.fromCharCode(Number.parseInt(written.slice(1), 8));
  return letter === "\\" || quotes.includes(letter) ? letter : (ESCAPED[letter] ?? written);
}

function isPlain(quote: string): boolean {
  return quote === "'" || quote === '"';
}

function quotesLike(quote: string): string {
  return SINGLE_QUOTES.includes(quote) ? SINGLE_QUOTES : DOUBLE_QUOTES;
}

/**
 * The text up to the closing quote. Between plain quotes a typographic one is part of the text, as in NLTK. Otherwise
 * any quote of the opener's kind closes, but not the apostrophe in `‘don’t’` or `‘l’’`.
 */
function readQuoted(cursor: Cursor, isEscape: () => boolean): string {
  const { text, at } = cursor;
  const quotes = quotesLike(text[at]);
  const plain = isPlain(text[at]);
  let closer = -1;
  cursor.at++;
  while (cursor.peek() !== NEWLINE) {
    const character = text[cursor.at];
    if (character === "\\" && text[cursor.at + 1] !== "#" && cursor.skipContinuation()) continue;
    if (character === "\\" && isEscape()) cursor.at += 2;
    else {
      cursor.at++;
      if (!quotes.includes(character)) continue;
      const closes = plain ? character === quotes[0] : !cursor.sees(LETTER) && text[cursor.at] !== character;
      if (closes || (plain && closer < 0 && !cursor.sees(LETTER))) closer = cursor.at - 1;
      if (closes) break;
    }
  }
  if (closer < 0) cursor.fail(unclosedQuote(), at);
  cursor.at = closer + 1;
  return text.slice(at + 1, closer).replace(LINE_BREAK, " ");
}

const NUMBER = /^-?\d+$/;
const PRINTS_LIKE_NO_STRING = /^(?:0|-?[1-9]\d*|[+-]|None)$/;
const STRING_PREFIX = /^[uU]?[rR]?$/;

export function atom(text: string, at: number): AtomValue {
  return { kind: "atom", text, at };
}

/** The atom at `at`, of which the cursor has passed `name`, maybe empty. If there is none, the cursor goes back. */
export function readAtom(cursor: Cursor, name: string, at: number): AtomValue | undefined {
  if (isQuote(cursor.peek()) && STRING_PREFIX.test(name)) {
    const text = readString(cursor, /r/i.test(name));
    return PRINTS_LIKE_NO_STRING.test(text) ? { kind: "atom", text, quoted: true, at } : atom(text, at);
  }
  if (NUMBER.test(name)) return atom(name.replace(/^(-?)0+/, "$1").replace(/^-?$/, "0"), at);
  if (name && !name.startsWith("-")) return atom(name === "True" ? "+" : name === "False" ? "-" : name, at);
  cursor.at = at;
  return undefined;
}
