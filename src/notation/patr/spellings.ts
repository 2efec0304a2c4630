/** Reads `Letters` and `Spelling` statements, and the pattern of a `Guess`. They go by lines, not by tokens. */
import * as say from "../../messages/words.js";
import type { Declarations, SpellingDeclaration, WrittenPattern } from "../declarations.js";
import type { FileContext } from "./context.js";
import { hasStatement, hasWordStatement } from "./keywords.js";
import { ARROW, NAME_CHARACTER, type Scanner } from "./scanner.js";
import type { Token } from "./token.js";

const HEAD = new RegExp(String.raw`[ \t]+(${NAME_CHARACTER}+)[ \t]+(?:is|are)\b:?`, "iy");
const SIDES = new RegExp(String.raw`^((?:\\.|[^\\])*?)(${ARROW})(.*)$`);
const CHANGE = new RegExp(String.raw`^(?:\\.|[^\s\\])+?\s*${ARROW}`);
const BARE_NAME = new RegExp(`^${NAME_CHARACTER}+$`);
const PATTERN_PART = /\\(.)|(\*)|\[([^[\]\s]+)\]|([^\s[\]])|(.)/gu;

/** A stretch of one line, without white space at its ends. */
type Stretch = Pick<Token, "text" | "at">;

function trimmed(text: string, at: number): Stretch {
  const kept = /(?:\\.|\S)(?:\s*(?:\\.|\S))*/.exec(text);
  return { text: kept?.[0] ?? "", at: at + (kept?.index ?? 0) };
}

export function readLetters(keyword: Token, scanner: Scanner, { letters }: Declarations, context: FileContext): void {
  const { name, lines } = blockAfter(keyword, scanner, context);
  const members = lines
    .flatMap(({ text, at }) => context.asWritten(at, at + text.length).split(/\s+/))
    .map((member) => member.replace(/(?<=[^\\]),$/, "").replace(/\\(.)/g, "$1"));
  if (members.length === 0) context.report(say.emptyStatement("Letters"), keyword);
  letters.push({ source: context.source, at: keyword.at, name, members });
}

export function readSpelling(
  keyword: Token,
  scanner: Scanner,
  { spellings }: Declarations,
  context: FileContext,
): void {
  const { name, lines } = blockAfter(keyword, scanner, context);
  if (lines.length === 0) context.report(say.emptyStatement("Spelling"), keyword);
  const { source } = context;
  spellings.push({ source, at: keyword.at, name, lines: lines.flatMap((line) => spellingLine(line, context) ?? []) });
}

/** Undefined after reporting a fault. */
export function readPattern({ text, at }: Stretch, context: FileContext): WrittenPattern | undefined {
  if (!/[\s*[\]\\]/.test(text) && text !== "")
    return { parts: [{ kind: "text", text: context.asWritten(at, at + text.length) }], at, length: text.length };
  const parts: WrittenPattern["parts"][number][] = [];
  for (const { 1: escaped, 2: star, 3: name, 5: stray, 0: whole, index } of text.matchAll(PATTERN_PART)) {
    if (stray) {
      context.report(/\s/.test(stray) ? say.spaceInPattern() : say.unclosedClass(), { text: stray, at: at + index });
      return undefined;
    }
    const last = parts.at(-1);
    const letter = context.asWritten(at + index + (escaped ? 1 : 0), at + index + whole.length);
    if (star) parts.push({ kind: "star" });
    else if (name) parts.push({ kind: "class", name, at: at + index });
    else if (last?.kind === "text") parts[parts.length - 1] = { kind: "text", text: last.text + letter };
    else parts.push({ kind: "text", text: letter });
  }
  return { parts, at, length: text.length };
}

function spellingLine(line: Stretch, context: FileContext): SpellingDeclaration["lines"][number] | undefined {
  const { text, at } = line;
  const [, left, arrow, right] = SIDES.exec(text) ?? [];
  if (!arrow && BARE_NAME.test(text) && !text.includes("*")) return { kind: "include", name: text, at };
  const sides = arrow ? [trimmed(left, at)] : [];
  const rightAt = at + (left?.length ?? 0) + (arrow?.length ?? 0);
  if (right !== undefined && !/[/\\]/.test(right)) sides.push(trimmed(right, rightAt));
  else
    for (const { 1: form, index } of right?.matchAll(/(?:^|\/)((?:\\.|[^/])*)/g) ?? [])
      sides.push(trimmed(form, rightAt + index + (index > 0 ? 1 : 0)));
  if (!arrow || SIDES.test(right) || sides.some((side) => side.text === "")) {
    context.report(say.badSpellingLine(), line);
    return undefined;
  }
  const [stem, ...forms] = sides.map((side) => readPattern(side, context));
  if (!stem || !forms.every((form) => form !== undefined)) return undefined;
  return { kind: "change", source: context.source, at, stem, forms };
}

/**
 * The name that the statement defines, and its lines: the rest of the first, and those up to the next statement. A
 * textbook rule looks just like a whole-word line, so there the lines also end where their indentation does, or, if
 * they have none, at an empty line. A final full stop is dropped.
 */
function blockAfter(keyword: Token, scanner: Scanner, context: FileContext): { name: string; lines: Stretch[] } {
  const head = scanner.look(HEAD) as RegExpExecArray;
  const ownIndent = scanner.indentAt(keyword.at);
  const lines: Stretch[] = [];
  let isIndented: boolean | undefined;
  scanner.at += head[0].length;
  for (let isFirst = true; scanner.at < scanner.text.length; isFirst = false) {
    const start = isFirst ? scanner.at : ++scanner.at;
    scanner.skipLine();
    const line = trimmed(scanner.text.slice(start, scanner.at), start);
    if (line.text === "") {
      if (context.textbook && isIndented === false && context.asWritten(start, scanner.at).trim() === "") break;
      continue;
    }
    if (!isFirst) {
      const isDeeper = line.at - start > ownIndent;
      isIndented ??= isDeeper || lines.length > 0;
      const mustBeDeeper = /^\\?letters/i.test(keyword.text) || (context.textbook && isIndented);
      if ((mustBeDeeper && !isDeeper) || startsStatement(line.text, isDeeper)) {
        scanner.at = start;
        break;
      }
    }
    lines.push(line);
  }
  const last = lines.pop();
  const withoutStop = last && trimmed(last.text.replace(/(?<!\\)\.$/, ""), last.at);
  return { name: head[1], lines: withoutStop?.text ? [...lines, withoutStop] : lines };
}

/** `let -> let` and `end -> ended` are lines of a spelling, although they start with keywords. */
function startsStatement(line: string, isIndented: boolean): boolean {
  if (CHANGE.test(line)) return false;
  if (hasStatement(line) || hasWordStatement(line)) return true;
  return !isIndented && /^\\?(?:rule|let|define|constraint|parameter|type|word|lexicon|comment|co|end)\b/i.test(line);
}
