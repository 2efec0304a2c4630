/** The notations that can be read, and how the notation of a file is told. */

import { NOTATION_NAMES, type Notation } from "./declarations.js";
import { NLTK_FILE, nltk } from "./nltk/notation.js";
import { hasKeywordLine } from "./patr/keywords.js";
import { patr } from "./patr/notation.js";
import type { NotationReader } from "./reader.js";
import { tdl } from "./tdl/notation.js";
import { hasPathEquation, hasQuotedWord, textbook } from "./textbook/notation.js";

export const NOTATIONS: Readonly<Record<Notation, NotationReader>> = { tdl, patr, textbook, nltk };

/** The notation of each file of one grammar. The texts are in plain form. */
export function notationsOf(files: readonly { readonly name: string; readonly text: string }[]): Notation[] {
  const found = files.map(({ name, text }) => recognized(name, text));
  // Rules without features are valid in both NLTK's and the textbook notation. The other files decide, or else quotes.
  const hasPaths = found.includes("patr") || found.includes("textbook");
  const isNltk = !hasPaths && (found.includes("nltk") || files.some(({ text }) => hasQuotedWord(text)));
  return found.map((notation) => notation ?? (isNltk ? "nltk" : "textbook"));
}

function recognized(name: string, text: string): Notation | undefined {
  // Each of the other notations would search the whole of a large file, in vain.
  if (NLTK_FILE.test(name) && !hasKeywordLine(text) && !hasPathEquation(text)) return "nltk";
  return NOTATION_NAMES.find((one) => NOTATIONS[one].recognizes(name, text));
}
