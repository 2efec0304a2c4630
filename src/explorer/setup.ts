/** What one page is made for: the files, the options and the first sentence. */
import type { LoadSettings, SentenceOptions } from "../api/load.js";

export interface PageFile {
  readonly name: string;
  readonly role: "grammar" | "lexicon" | "included" | "suite";
  readonly text: string;
}

/** A grammar that a visitor can choose. */
export interface Choice {
  readonly name: string;
  readonly summary?: string;
  readonly files: readonly PageFile[];
}

export interface Setup extends Partial<Choice> {
  readonly files: readonly PageFile[];
  /** Present if visitors may choose another grammar, or open their own. */
  readonly others?: readonly Choice[];
  readonly options: LoadSettings;
  readonly sentenceOptions: SentenceOptions;
  readonly sentence: string;
  /** If a lexicon is analysed text: what ends its sentences, and the number of the one to show first. */
  readonly text?: { readonly finalPunctuation?: readonly string[]; readonly chosen?: number };
}

/** The empty element of the built page that takes the setup. */
const SLOT = '<script type="application/json" id="setup">';

/** Every `<` is escaped, so that the user's text cannot end the script element or open an HTML comment. */
export function pageWith(template: string, setup: Setup): string {
  return template.replace(SLOT, () => SLOT + JSON.stringify(setup).replaceAll("<", "\\u003c"));
}
