/** Splits a line as a grammar's own tokenizer says: rewrites, then cuts. */
import type { TokenizerDeclaration } from "../notation/declarations.js";
import { LimitReached, withinTime } from "../support/limits.js";

interface RewrittenToken {
  readonly text: string;
  readonly at: number;
}

/** A text, and for each of its characters the offset in the typed line that it came from. */
interface Traced {
  readonly text: string;
  readonly origins: readonly number[];
}

/** Rewrites that keep doubling a line are stopped at this many times its length. */
const MAX_GROWTH = 1000;

/** Escapes and classes, in which `*`, `+` and the like are plain characters. */
const LITERALS = /\\[upP]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]/g;

/** Only a repeated group, or more than one repetition or choice, can make a pattern take more than quadratic time. */
function mayRunLong({ source }: RegExp): boolean {
  return /\)[*+{]|[*+?{|].*[*+?{|]/.test(source.replace(LITERALS, "x"));
}

const watched = new WeakMap<TokenizerDeclaration, boolean>();

/** A token's text is as rewritten, and its offset is in the line as typed. */
export function rewrittenTokens(tokenizer: TokenizerDeclaration, line: string, timeout: number): RewrittenToken[] {
  // A watchdog costs a thread, so harmless patterns go without one.
  const needsWatchdog =
    watched.get(tokenizer) ??
    (mayRunLong(tokenizer.separator) || tokenizer.rewrites.some(({ pattern }) => mayRunLong(pattern)));
  watched.set(tokenizer, needsWatchdog);
  return needsWatchdog ? withinTime(timeout, () => tokensOf(tokenizer, line)) : tokensOf(tokenizer, line);
}

function tokensOf({ rewrites, separator }: TokenizerDeclaration, line: string): RewrittenToken[] {
  const trimmed = line.trim();
  const indent = line.indexOf(trimmed);
  const offsets: number[] = [];
  while (offsets.length < trimmed.length) offsets.push(indent + offsets.length);
  let traced: Traced = { text: trimmed, origins: offsets };
  for (const rewrite of rewrites) {
    traced = rewritten(traced, rewrite);
    if (traced.text.length > MAX_GROWTH * (line.length + 1)) throw new LimitReached("maxWords");
  }
  const { text, origins } = traced;
  const tokens: RewrittenToken[] = [];
  let from = 0;
  const addUpTo = (end: number): void => {
    if (end > from) tokens.push({ text: text.slice(from, end).normalize("NFC"), at: origins[from] });
  };
  for (const { 0: gap, index } of text.matchAll(separator)) {
    addUpTo(index);
    from = index + gap.length;
  }
  addUpTo(text.length);
  return tokens;
}

function rewritten(before: Traced, { pattern, replacement }: TokenizerDeclaration["rewrites"][number]): Traced {
  let text = "";
  const origins: number[] = [];
  const keep = (start: number, end: number): void => {
    text += before.text.slice(start, end);
    for (let at = start; at < end; at++) origins.push(before.origins[at]);
  };
  let done = 0;
  for (const match of before.text.matchAll(pattern)) {
    keep(done, match.index);
    // New text takes the place of what follows the last group that was kept.
    let place = match.index;
    for (const part of replacement) {
      if (typeof part === "string") {
        const origin = before.origins[place] ?? before.origins.at(-1) ?? 0;
        text += part;
        for (let count = 0; count < part.length; count++) origins.push(origin);
      } else {
        const [start, end] = match.indices?.[part] ?? [place, place];
        keep(start, end);
        place = end;
      }
    }
    done = match.index + match[0].length;
  }
  keep(done, before.text.length);
  return { text, origins };
}
