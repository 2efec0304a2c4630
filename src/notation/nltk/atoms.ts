import type { AtomValue } from "../declarations.js";
import type { Cursor } from "./cursor.js";
import { isQuote, readString } from "./literals.js";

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
