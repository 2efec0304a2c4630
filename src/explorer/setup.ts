/** What one page is made for: the files, the options and the first sentence. */
import type { LoadOptions } from "../grammar/load.js";

export interface PageFile {
  readonly name: string;
  readonly role: "grammar" | "lexicon";
  readonly text: string;
}

export interface Setup {
  readonly files: readonly PageFile[];
  readonly options: LoadOptions;
  readonly exact: boolean;
  readonly sentence: string;
}

/** The empty element of the built page that takes the setup. */
const SLOT = '<script type="application/json" id="setup">';

/** With no `<` in it, no text of the user's can end the script element or open a comment. */
export function pageWith(template: string, setup: Setup): string {
  return template.replace(SLOT, () => SLOT + JSON.stringify(setup).replaceAll("<", "\\u003c"));
}
