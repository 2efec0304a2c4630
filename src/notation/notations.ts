/** Tells the notations apart. Files run to megabytes, so each test stops at its first find or makes one quick pass. */
import type { Notation } from "./declarations.js";
import { hasStatement } from "./patr/keywords.js";
import { ARROW } from "./patr/scanner.js";
import { PATH_AND_OPERATOR, QUOTED_WORD, withoutTextbookComments } from "./textbook/notation.js";

/** `quoted` and `bare` files are valid in two notations: alone they are NLTK and textbook, else they follow the rest. */
type Evidence = Notation | "quoted" | "bare";

export function hasBareRule(text: string): boolean {
  return new RegExp(String.raw`^[ \t]*[^\s;#|\\/%][^\s[]*?(?:\[.*?|[ \t]*)${ARROW}`, "m").test(text);
}

/** Whether a line that holds a match of the global pattern `clue` passes a test. Comments are left out of it. */
function someLine(text: string, clue: RegExp, passes: (line: string) => boolean): boolean {
  for (let found = clue.exec(text); found; found = clue.exec(text)) {
    const end = text.indexOf("\n", found.index);
    clue.lastIndex = end < 0 ? text.length : end;
    if (passes(withoutTextbookComments(text.slice(text.lastIndexOf("\n", found.index) + 1, clue.lastIndex))))
      return true;
  }
  return false;
}

function hasPathEquation(text: string): boolean {
  // Inside NLTK's brackets, `f(x) = y` is logic.
  return someLine(text, /[>)][ \t]*<?=/g, (line) =>
    new RegExp(String.raw`(?<![^\s:{])${PATH_AND_OPERATOR}`).test(line.split("[", 1)[0]),
  );
}

function evidenceOf(name: string, text: string): Evidence {
  if (hasStatement(text)) return "patr";
  // A file whose statements are all faulty is best told so in their terms.
  if (
    !hasBareRule(text) &&
    /^[ \t]*(?:\\co|\\?(?:rule|let|define|constraint|parameter|type|comment|lexicon))\b|^\|/im.test(text)
  )
    return "patr";
  if (hasPathEquation(text)) return "textbook";
  if (/\.[fp]?cfg$/i.test(name) || someLine(text, /[[%]/g, (line) => /\[|^\s*%\s*start\b/.test(line))) return "nltk";
  return someLine(text, /["']/g, (line) => new RegExp(QUOTED_WORD).test(line)) ? "quoted" : "bare";
}

/** The notation of each file of one grammar. The texts are in plain form. */
export function notationsOf(files: readonly { readonly name: string; readonly text: string }[]): Notation[] {
  const evidence = files.map(({ name, text }) => evidenceOf(name, text));
  const hasPaths = evidence.includes("patr") || evidence.includes("textbook");
  const open = !hasPaths && (evidence.includes("nltk") || evidence.includes("quoted")) ? "nltk" : "textbook";
  return evidence.map((found) => (found === "quoted" || found === "bare" ? open : found));
}
