/** What the explorer says about files, examples and suites. Its fixed labels are in its page. */
import { counted } from "./message.js";

export function wrotePage(page: string, suites: readonly string[]): string {
  const held = suites.length > 0 ? ` It holds ${suites.join(", ")}, which --no-suite leaves out.` : "";
  return `Wrote ${page}. Open it in a browser.${held}`;
}

export const NO_GRAMMAR_AMONG_FILES =
  "None of these files is a grammar, lexicon or suite. A grammar's name ends in .grm, .fcfg, .cfg, .pcfg or .tdl, or in .txt if it holds rules.";

export const leftOut = (file: string, reason = "no grammar here uses it"): string => `${file} was left out: ${reason}.`;
export const TOO_LARGE = "it is too large";
export const UNREADABLE = "it cannot be read";

export const tooManyFiles = (most: number): string =>
  `That is more than ${most.toLocaleString("en")} files. Choose the folder of one grammar.`;

export const notInPage = (grammar: string): string =>
  `This address is for ${grammar}, which the page does not hold. Open its files to go on.`;

export const LOSES_EDITS = "Your edits have not been downloaded, and will be lost. Go on?";

export const typeASentence = (someWords: readonly string[]): string =>
  `Type a sentence.${someWords.length > 0 ? ` Some words of this grammar: ${someWords.join(", ")}` : ""}`;

export const NEW_SUITE = "# One sentence to a line. Put * before one that must not parse.\n";

export function suiteProgress(passed: number, failed: number, left: number): string {
  const rest = left > 0 ? `, ${counted(left, "sentence")} to go` : "";
  return `${passed} of ${passed + failed} passed${failed > 0 ? `, ${failed} failed` : ""}${rest}`;
}

export const andMore = (count: number): string => `and ${count.toLocaleString("en")} more`;
