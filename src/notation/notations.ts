/** The notations that can be read, and how the notation of a file is told. */

import { NOTATION_NAMES, type Notation } from "./declarations.js";
import { nltk } from "./nltk/notation.js";
import { patr } from "./patr/notation.js";
import type { NotationReader } from "./reader.js";
import { tdl } from "./tdl/notation.js";
import { hasQuotedWord, textbook } from "./textbook/notation.js";

export const NOTATIONS: Readonly<Record<Notation, NotationReader>> = { tdl, patr, textbook, nltk };

/** The notation of each file of one grammar. The texts are in plain form. */
export function notationsOf(files: readonly { readonly name: string; readonly text: string }[]): Notation[] {
  const found = files.map(({ name, text }) => NOTATION_NAMES.find((one) => NOTATIONS[one].recognizes(name, text)));
  // Rules without features are valid in both NLTK's and the textbook notation. The other files decide, or else quotes.
  const hasPaths = found.includes("patr") || found.includes("textbook");
  const isNltk = !hasPaths && (found.includes("nltk") || files.some(({ text }) => hasQuotedWord(text)));
  return found.map((notation) => notation ?? (isNltk ? "nltk" : "textbook"));
}
