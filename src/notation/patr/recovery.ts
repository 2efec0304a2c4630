/** Finds the constraint that holds a syntax fault, so that its statement can be read without it. */
import { unreadableName } from "../../messages/lexicon.js";
import { passable } from "../../messages/message.js";
import { quote, unclosed, unexpected } from "../../messages/patr.js";
import type { Fault, Statement } from "./statement.js";
import type { Token } from "./token.js";

export interface FaultyPart {
  readonly start: number;
  readonly end: number;
  /** Its message says what is dropped. */
  readonly fault: Fault;
}

const NEXT_CONSTRAINT = /<(?!->)[^<>=\n]*>\s*<?=|(?<=\n[ \t/{]*)<(?!->|=)[^<>=\n]*=/y;
/** An equation with a typo in a path, or with punctuation as its value. */
const LOOSE_EQUATION = /[^=\n]*=(?!=)>?[ \t]*(?:<[^<>\n]*>(?!\s*<?=)|[^\s<[{}]+(?=\s|$))/y;
const OPENER_OF: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

/** `text` ends where the statement does. Undefined if the fault is not that of one constraint or template use. */
export function faultyPart(statement: Statement, fault: Fault, text: string): FaultyPart | undefined {
  const { message, token } = fault;
  if (statement.kind === "description" || message.code === "limit" || message.code === "missing-keyword")
    return undefined;
  const { starts } = statement;
  let index = starts.findLastIndex(({ at }) => (fault.blamesEarlier ? at < token.at : at <= token.at));
  // Where the `<` is missing, the labels of the path were taken for names of their own.
  const isLabel = (other: number): boolean =>
    starts[other]?.type === "name" && !text.slice(starts[other].at, token.at).includes("\n");
  if (token.type === ">" || token.type === "=")
    while (isLabel(index - 1) && (isLabel(index) || starts[index] === token)) index--;
  if (index < 0) return undefined;
  const start = starts[index].at;
  const isField = statement.kind === "field";
  // Dropping a brace or slash of a choice would change what the rest of the choice means.
  if ("{/}".includes(text[start]) && !isField) return undefined;

  const { end, opener } = extentOf(statement, text, start, token.at);
  const written = text.slice(start, end);
  if (isField && !/[=:]/.test(written)) {
    const name = (text[start] === "<" && /^<[^<>]*>/.exec(written)?.[0]) || written.split(/\s/, 1)[0];
    return {
      start,
      end: start + name.length,
      fault: { message: unreadableName(name), token: { type: "name", text: name, at: start } },
    };
  }
  const own = (token.at >= end && unfinished(statement, text, end, opener)) || fault;
  return { start, end, fault: { ...own, message: passable(own.message, quote(written.replace(/\s+/g, " "))) } };
}

/** A constraint with no value or an unclosed bracket runs on into the next one, where the parser then fails. */
function unfinished({ kind }: Statement, text: string, end: number, opener: number | undefined): Fault | undefined {
  const tokenAt = (at: number): Token => ({ type: "name", text: text[at], at });
  if (opener !== undefined && opener < end) return { message: unclosed(text[opener]), token: tokenAt(opener) };
  if (text[end - 1] !== "=" || text[end - 2] === "=") return undefined;
  return { message: unexpected({ type: "end", text: "" }, new Set(["variable"]), kind), token: tokenAt(end - 1) };
}

/** Where the constraint ends, and where the first bracket stands that it leaves open. */
function extentOf(
  { isRule }: Statement,
  text: string,
  start: number,
  faultAt: number,
): { end: number; opener?: number } {
  // Outside rules, names of templates may follow on the same line.
  LOOSE_EQUATION.lastIndex = start;
  const loose = !isRule && text[start] === "<" && LOOSE_EQUATION.test(text) ? LOOSE_EQUATION.lastIndex : 0;
  const limit = loose > faultAt ? loose : text.length;
  const open: number[] = [];
  const lastOpen = (bracket: string): number => open.findLastIndex((at) => text[at] === bracket);
  let isTest = false;
  let end = start + 1;
  for (let at = start; at < limit; at++) {
    const character = text[at];
    NEXT_CONSTRAINT.lastIndex = at;
    if (character === "<" && at > start && NEXT_CONSTRAINT.test(text)) break;
    if (character === "}" && at > start && lastOpen("{") < 0) break;
    if (character === "\n" && at > faultAt && open.length === 0 && !isTest) break;
    isTest ||= text.startsWith("==", at);
    if ("([{".includes(character)) open.push(at);
    else if (character in OPENER_OF && lastOpen(OPENER_OF[character]) >= 0)
      open.length = lastOpen(OPENER_OF[character]);
    // A slash or brace before the next constraint belongs to the choice around that one.
    if (!/[\s/{]/.test(character)) end = at + 1;
  }
  return { end, opener: open[0] };
}
