/** REPP, the tokenizer files of DELPH-IN grammars: lines that rewrite a sentence, and one that splits it. */
import type { Message } from "../../messages/diagnostics.js";
import type { Source } from "../../messages/source.js";
import * as say from "../../messages/tdl.js";
import type { TokenizerDeclaration } from "../declarations.js";
import type { ReadContext } from "../reader.js";

const WORD_CHARACTERS = String.raw`\p{L}\p{M}\p{N}_`;
const WORD = `[${WORD_CHARACTERS}]`;
/** Perl's escapes that JavaScript lacks, or has for ASCII only, outside a character class. */
const ESCAPES: Readonly<Record<string, string>> = {
  A: "^",
  z: "$",
  Z: "$",
  w: WORD,
  W: `[^${WORD_CHARACTERS}]`,
  b: `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
};
const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alpha: String.raw`\p{L}`,
  alnum: String.raw`\p{L}\p{N}`,
  digit: String.raw`\d`,
  lower: String.raw`\p{Ll}`,
  upper: String.raw`\p{Lu}`,
  punct: String.raw`\p{P}\p{S}`,
  space: String.raw`\s`,
  blank: String.raw` \t`,
};
const PIECE = /\\[xpP]\{\w+\}|\\.|\[:\w+:\]|\[\^?\]?|\{\d+(?:,\d*)?\}|[\]{}]/gu;

/** Undefined after reporting a fault. */
export function readRepp(top: Source, { files, diagnostics }: ReadContext): TokenizerDeclaration | undefined {
  const rewrites: TokenizerDeclaration["rewrites"][number][] = [];
  const separators: (RegExp | undefined)[] = [];
  const filesRead = new Set<Source>();

  const read = (source: Source): void => {
    filesRead.add(source);
    for (const { 0: line, index: at } of source.text.matchAll(/^.*$/gm)) {
      const report = (message: Message): void => diagnostics.report(message, source, at, line.length);
      const rest = line.slice(1);
      if (/^\s*(?:[;@]|$)/.test(line)) continue;
      if (line[0] === ":") {
        if (separators.push(separatorOf(rest, report)) > 1) report(say.separatorCount());
      } else if (line[0] === "!") rewrites.push(...rewriteOf(rest, report));
      else if (line[0] === "<") {
        files.include({ source, at, length: line.length, path: rest.trim() }, (found) =>
          filesRead.has(found) ? report(say.includedTwice(found.name)) : read(found),
        );
      } else if (line[0] === "=") report(say.unsupported("mask"));
      else if (line[0] !== "#" && line[0] !== ">") report(say.expected("tokenizerLine"));
      else if (line.trim() !== "#") report(say.unsupported("group"));
    }
  };
  files.within(top, read);
  if (separators.length === 0) diagnostics.report(say.separatorCount(), top, 0);
  return separators[0] && { rewrites, separator: separators[0] };
}

/** Spaces at the end of the line are stray ones if the pattern matches a space without them. */
function separatorOf(line: string, report: (message: Message) => void): RegExp | undefined {
  const trimmed = compiled(line.trimEnd(), "g", () => {});
  return trimmed && " ".match(trimmed)?.[0] ? trimmed : compiled(line, "g", report);
}

function rewriteOf(line: string, report: (message: Message) => void): TokenizerDeclaration["rewrites"] {
  const [, written, text] = /^([^\t]+)\t+(.*)$/.exec(line) ?? [];
  if (written === undefined) report(say.expected("rewrite"));
  const pattern = written === undefined ? undefined : compiled(written, "gd", report);
  if (!pattern) return [];
  const replacement = (text.match(/\\\d|\\?./gu) ?? []).map((piece) =>
    /^\\\d/.test(piece) ? Number(piece[1]) : piece.replace(/^\\(?=\\)/, ""),
  );
  // With an empty alternative, the pattern matches the empty text and shows how many groups it has.
  const groups = (new RegExp(`|${pattern.source}`, "u").exec("") as RegExpExecArray).length - 1;
  for (const part of replacement) if (typeof part === "number" && part > groups) report(say.missingGroup(part));
  return [{ pattern, replacement }];
}

function compiled(written: string, flags: string, report: (message: Message) => void): RegExp | undefined {
  const ignoresCase = written.startsWith("(?i)");
  try {
    return new RegExp(inJavaScript(written.slice(ignoresCase ? 4 : 0)), `${flags}u${ignoresCase ? "i" : ""}`);
  } catch (fault) {
    report(say.badPattern((fault as Error).message.replace(/^.*: /s, "").toLowerCase()));
    return undefined;
  }
}

/** Perl takes any escaped mark, and a stray bracket, as that character. JavaScript's Unicode patterns do not. */
function inJavaScript(pattern: string): string {
  let isInClass = false;
  return pattern.replace(PIECE, (piece) => {
    if (piece.startsWith("\\x{")) return `\\u${piece.slice(2)}`;
    if (piece[0] === "\\") {
      const escaped = piece.slice(1);
      if (!/^[a-z\d]/i.test(escaped)) return `\\u{${escaped.codePointAt(0)?.toString(16)}}`;
      return isInClass ? (escaped === "w" ? WORD_CHARACTERS : piece) : (ESCAPES[escaped] ?? piece);
    }
    if (piece.startsWith("[:")) {
      const name = piece.slice(2, -2);
      // An unknown name is left for JavaScript to refuse.
      return !isInClass ? piece : Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name] : `\\p{${name}}`;
    }
    if (isInClass) {
      isInClass = !piece.endsWith("]");
      return piece;
    }
    isInClass = piece[0] === "[";
    return isInClass ? piece.replace("]", "\\]") : piece.length === 1 ? `\\${piece}` : piece;
  });
}
